use std::io::{BufRead, BufReader, Write};

use kata_sieve::variants::VARIANTS;

use crate::primes::{command, output, run};

#[test]
fn count_and_nth_print_a_bare_number() {
    for (line, number) in [
        ("count 1e9", 50_847_534),
        ("count 7 7", 1),
        ("count 3 --threads 1 100", 24),
        ("count 2^64-1e6-1 2^64-1", 22_475),
        ("count 1e6 --threads 0", 78_498),
        ("count 1e6 --threads 1000000", 78_498),
        ("count 1e6 --tuplets 2", 8169),
        ("count 1e6 --tuplets 2 --variant odd", 8169),
        ("nth 1", 2),
        ("nth 1,000,000", 15_485_863),
    ] {
        assert_eq!(
            output(&format!("primes {line}")),
            format!("{number}\n"),
            "{line}"
        );
    }
    for variant in VARIANTS {
        assert_eq!(
            output(&format!("primes count 4 961 --variant {}", variant.name)),
            "160\n"
        );
    }
}

#[test]
fn list_prints_a_prime_or_a_tuplet_a_line() {
    assert_eq!(output("primes list 0 7"), "2\n3\n5\n7\n");
    assert_eq!(output("primes list 1"), "");
    assert_eq!(output("primes list 9970 10007 --reverse"), "10007\n9973\n");
    assert_eq!(
        output("primes list 2^64-60 2^64-1"),
        "18446744073709551557\n"
    );
    assert_eq!(
        output("primes list 13 --tuplets 2"),
        "(3, 5)\n(5, 7)\n(11, 13)\n"
    );
    assert_eq!(
        output("primes list 13 --tuplets 3 --reverse"),
        "(7, 11, 13)\n(5, 7, 11)\n"
    );
}

#[test]
fn a_long_list_is_in_order_on_any_number_of_threads() {
    let expected: String = kata_sieve::primes(..=20_000_000)
        .map(|prime| format!("{prime}\n"))
        .collect();
    assert!(output("primes list 2e7 --threads 1") == expected);
    assert!(
        output("primes list 2e7 --reverse")
            .lines()
            .eq(expected.lines().rev())
    );
}

#[test]
fn factor_takes_arguments_or_input() {
    assert_eq!(
        output("primes factor 12 0 1 2^3"),
        "12: 2 2 3\n0:\n1:\n8: 2 2 2\n"
    );
    let saved_on_windows = "\u{feff}12\r\n\r\n  9773 7 \r\n".as_bytes();
    let factors = "12: 2 2 3\n9773: 29 337\n7: 7\n";
    assert_eq!(
        run("primes factor", saved_on_windows),
        (0, factors.into(), String::new())
    );
}

#[test]
fn factor_answers_each_line_before_the_next_arrives() {
    let mut child = command("primes factor").spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"6\n").unwrap();
    let answer = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(answer.unwrap().unwrap(), "6: 2 3");
    assert!(child.wait().unwrap().success());
}

#[test]
fn completions_know_the_commands_and_the_variants() {
    for shell in ["bash", "zsh", "fish"] {
        let script = output(&format!("completions {shell}"));
        assert!(
            script.contains("factor") && script.contains("segmented"),
            "{shell}"
        );
    }
}

#[test]
fn the_help_of_every_command_has_an_example() {
    let mut commands = vec![String::new()];
    let mut seen = 0;
    while let Some(command) = commands.pop() {
        let help = output(&format!("{command} --help"));
        let examples = help
            .split_once("\nExample")
            .map_or("", |(_, examples)| examples);
        assert!(
            examples.contains(&format!("kata{command}")),
            "kata{command}"
        );
        let listed = help.lines().skip_while(|&line| line != "Commands:").skip(1);
        let rows = listed
            .take_while(|line| !line.is_empty())
            .filter(|line| !line.starts_with("   "));
        let names = rows
            .filter_map(|line| line.split_whitespace().next())
            .filter(|&name| name != "help");
        commands.extend(names.map(|name| format!("{command} {name}")));
        seen += 1;
    }
    assert!(seen > 10);
}
