use std::io::{BufRead, BufReader};

use crate::primes::{command, run};

#[test]
fn bad_usage_exits_2_and_names_the_cause() {
    for (line, cause) in [
        ("count 10 5", "START (10) is above STOP (5)"),
        ("list 1 2 3", "got 3 numbers"),
        ("count -1", "negative"),
        ("count 0-1e9", "negative"),
        ("list 1.5", "not a whole number"),
        ("count 1.000", "ambiguous"),
        ("count 9^9^9", "too large"),
        ("count 10 --tuplets 7", "2 to 6"),
        ("count 10 --threads -1", "negative"),
        ("count 10 --variant smid", "simd"),
        ("count 1e12 --variant bools", "too much memory"),
        ("nth 0", "the first prime"),
        ("nth 1e18", "beyond 2^64-1"),
        ("factor 1,00", "groups of three"),
    ] {
        let (code, out, err) = run(&format!("primes {line}"), b"");
        assert_eq!((code, out.as_str()), (2, ""), "{line}");
        assert!(err.contains(cause), "{line}: {err}");
    }
}

#[test]
fn factor_names_each_bad_argument_and_goes_on() {
    let (code, out, err) = run("primes factor 2^63-1 2^127-1 -5 abc 15", b"");
    let factors = "9223372036854775807: 7 7 73 127 337 92737 649657\n15: 3 5\n";
    assert_eq!((code, out.as_str()), (2, factors));
    let causes = [
        "'2^127-1': it is too large",
        "'-5': it is negative",
        "'abc'",
    ];
    assert_eq!(err.lines().count(), causes.len(), "{err}");
    for (line, cause) in err.lines().zip(causes) {
        assert!(line.starts_with("error: ") && line.contains(cause), "{err}");
    }
}

#[test]
fn factor_reports_a_bad_entry_with_its_line_and_goes_on() {
    let input = format!("4\n\n\x1b[2J\n{}\n9", "7".repeat(5000));
    let (code, out, err) = run("primes factor", input.as_bytes());
    assert_eq!((code, out.as_str()), (1, "4: 2 2\n9: 3 3\n"));
    let [escape, long] = Vec::from_iter(err.lines())[..] else {
        panic!("{err}")
    };
    assert!(
        escape.starts_with(r"error: line 3: cannot factor '\u{1b}[2J'"),
        "{escape}"
    );
    assert!(
        long.starts_with("error: line 4")
            && long.ends_with("7…': it is too long: the limit is 256 bytes")
    );
}

#[test]
fn factor_stops_at_input_that_is_not_text() {
    let (code, out, err) = run("primes factor", b"4\n6\0\n8\n");
    assert_eq!((code, out.as_str()), (1, "4: 2 2\n"));
    assert!(err.contains("line 2: the input is not text"), "{err}");
}

#[test]
fn a_closed_pipe_ends_a_list_quietly() {
    let mut child = command("primes list 2^64-1").spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "2");
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_exits_1() {
    let primes = [
        "primes count 10",
        "primes list 10",
        "primes nth 1",
        "primes factor 4",
    ];
    for line in primes.into_iter().chain([
        "race 10",
        "race 10 --json",
        "history",
        "completions bash",
        "--help",
    ]) {
        let full = std::fs::File::create("/dev/full").unwrap();
        let ended = command(line).stdout(full).output().unwrap();
        assert_eq!(ended.status.code(), Some(1), "{line}");
        assert!(
            ended.stderr.starts_with(b"error: cannot write the output"),
            "{line}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_count_whose_tables_do_not_fit_in_memory_is_refused() {
    for line in [
        "count 5e18 --threads 2",
        "count 1e18 5e18 --threads 1",
        "nth 1e17 --threads 2",
    ] {
        let ended = std::process::Command::new("sh")
            .arg("-c")
            .arg(format!("ulimit -v 100000; exec \"$0\" primes {line}"))
            .arg(env!("CARGO_BIN_EXE_kata"))
            .output()
            .unwrap();
        let message = String::from_utf8(ended.stderr).unwrap();
        assert_eq!(ended.status.code(), Some(1), "{line}: {message}");
        assert!(message.contains("needs too much memory"), "{message}");
    }
}
