//! Numbers as people type, paste and pipe them.

use crate::primes::{output, run};

fn factored(input: &str) -> (i32, String, String) {
    run("primes factor", input.as_bytes())
}

#[test]
fn arithmetic_may_start_with_a_minus_and_options_may_follow_it() {
    assert_eq!(
        output("primes factor -2^2+5 -(2-10) --exponents 300+(-200)"),
        "1:\n8: 2^3\n100: 2^2 5^2\n"
    );
    assert_eq!(output("primes count -1+11 --threads 1"), "4\n");
    assert_eq!(output("primes nth -1+2"), "2\n");
}

#[test]
fn exponents_stand_only_on_repeated_factors() {
    let expected = "3000: 2^3 3 5^3\n0:\n1:\n7: 7\n9223372036854775808: 2^63\n";
    assert_eq!(
        output("primes factor --exponents 3000 0 1 7 2^63"),
        expected
    );
    assert_eq!(
        run("primes factor --exponents", b"3000 0 1 7 2^63").1,
        expected
    );
}

#[test]
fn digit_groups_are_used_as_separate_numbers_with_a_warning() {
    for (line, result, remedy) in [
        ("factor 1 000 003", "1:\n0:\n3: 3\n", "write 1000003"),
        ("count 10 050", "11\n", "write 10050"),
        ("list 40 043", "41\n43\n", "write 40043"),
    ] {
        let (code, out, err) = run(&format!("primes {line}"), b"");
        assert_eq!((code, out.as_str()), (0, result), "{line}");
        assert_eq!(err.lines().count(), 1, "{err}");
        assert!(
            err.starts_with("warning: ") && err.contains(remedy),
            "{err}"
        );
    }
}

#[test]
fn a_list_of_three_digit_numbers_gets_no_warning() {
    let expected = "97: 97\n101: 101\n103: 103\n";
    assert_eq!(output("primes factor 97 101 103"), expected);
    assert_eq!(factored("97 101 103"), (0, expected.into(), String::new()));
    assert_eq!(output("primes count 10 100"), "21\n");
}

#[test]
fn pasted_input_is_read() {
    let expected = "2147483647: 2147483647\n1000003: 1000003\n";
    for input in [
        "2^31 − 1 1'000'003",
        "[2³¹–1, 1×10⁶+3]",
        "\"2147483647\"\n\"1,000,003\",\n",
    ] {
        assert_eq!(
            factored(input),
            (0, expected.into(), String::new()),
            "{input}"
        );
    }
    assert_eq!(output("primes factor 2, 3, 5"), "2: 2\n3: 3\n5: 5\n");
}

#[test]
fn utf_16_is_read_across_reads_and_half_a_unit_spoils_its_number() {
    let text = format!("\u{feff}{}", "12 2³\r\n".repeat(1000));
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes = Vec::from_iter(text.encode_utf16().flat_map(to_bytes));
        let expected = "12: 2 2 3\n8: 2 2 2\n".repeat(1000);
        assert_eq!(run("primes factor", &bytes), (0, expected, String::new()));
    }
    let (code, out, err) = run("primes factor", b"\xFF\xFE1\x002");
    assert_eq!((code, out.as_str()), (1, ""));
    assert!(err.contains("'1\u{fffd}': it is not in UTF-8"), "{err}");
}

#[test]
fn what_is_not_read_gets_one_error_that_names_the_cause() {
    for (input, cause) in [
        ("1k", "'k' does not belong"),
        ("2.5M", "'M' does not belong"),
        ("12,15,18", "put spaces between numbers"),
        ("12;15", "';' does not belong"),
        ("2,5e9", "a point before decimals"),
        ("1 000 003", "a space between digits"),
        ("3 x 10^9", "'x' does not belong"),
        ("10 / 2", "'/' does not belong"),
    ] {
        let (code, out, err) = factored(input);
        assert_eq!(
            (code, out.as_str(), err.lines().count()),
            (1, "", 1),
            "{input}"
        );
        assert!(err.contains(cause), "{err}");
    }
}

#[test]
fn the_help_quotes_every_example_that_a_shell_would_change() {
    for name in [
        "primes count",
        "primes list",
        "primes nth",
        "primes factor",
        "race",
    ] {
        let help = output(&format!("{name} --help"));
        assert!(help.contains("cmd.exe"), "{name}");
        let (_, examples) = help.split_once("\nExample").unwrap();
        for word in examples
            .split_whitespace()
            .filter(|word| word.contains(['^', '*']))
        {
            assert!(
                word.starts_with('"') && word.ends_with('"'),
                "{name}: {word}"
            );
        }
    }
}

/// What four runs at once write to one pipe, from both of their outputs, sorted.
#[cfg(unix)]
fn lines_of_four_runs(line: &str, input: &str) -> Vec<String> {
    use std::io::{self, Read};
    use std::process::Stdio;

    use crate::primes::command;

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let (mut reader, writer) = io::pipe().unwrap();
    let shared = || Stdio::from(writer.try_clone().unwrap());
    let children = [(); 4].map(|()| {
        let mut command = command(line);
        command.stdin(file.reopen().unwrap());
        command.stdout(shared()).stderr(shared()).spawn().unwrap()
    });
    drop(writer);
    // A slow reader keeps the pipe full, which is when a long write gets split.
    let (mut text, mut piece) = (Vec::new(), [0; 64]);
    while let len @ 1.. = reader.read(&mut piece).unwrap() {
        text.extend(&piece[..len]);
    }
    for mut child in children {
        child.wait().unwrap();
    }
    let mut lines: Vec<String> = String::from_utf8(text)
        .unwrap()
        .lines()
        .map(Into::into)
        .collect();
    lines.sort();
    lines
}

#[test]
#[cfg(unix)]
fn runs_that_share_a_pipe_keep_their_lines_whole() {
    let entry = |number: u32| match number % 2000 {
        ..100 => format!("bad{number}\n"),
        _ => format!("{number}\n"),
    };
    let numbers: String = (0..10_000).map(entry).collect();
    for (line, input) in [("primes factor", &numbers[..]), ("primes list 1e6", "")] {
        let lines = lines_of_four_runs(line, input);
        assert!(lines.len() >= 40_000, "{line}");
        for copies in lines.chunks(4) {
            assert_eq!(copies, [&copies[0]; 4].map(String::as_str), "{line}");
        }
    }
}
