//! `kata history`, run as a user runs it.

use std::process::{Command, Output};

fn run(args: &[&str]) -> Output {
    let mut kata = Command::new(env!("CARGO_BIN_EXE_kata"));
    kata.arg("history").args(args).output().unwrap()
}

fn history(args: &[&str]) -> String {
    let output = run(args);
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

/// Each kata's name, with the name and the source of each of its stages.
fn katas() -> [(&'static str, Vec<(&'static str, &'static str)>); 3] {
    macro_rules! stages {
        ($kata:ident) => {
            Vec::from_iter($kata::stages::STAGES.iter().map(|s| (s.name, s.source)))
        };
    }
    [
        ("sieve", stages!(kata_sieve)),
        ("combos", stages!(kata_combos)),
        ("strings", stages!(kata_strings)),
    ]
}

#[test]
fn the_list_numbers_every_stage_of_the_kata_asked_for() {
    let everything = history(&[]);
    for (kata, stages) in katas() {
        let list = history(&[kata]);
        let rows = Vec::from_iter(list.lines().filter(|line| line.starts_with("  ")));
        assert_eq!(rows.len(), stages.len());
        for (number, (row, (name, _))) in rows.iter().zip(stages).enumerate() {
            assert!(row.starts_with(&format!("  {number}  {name} ")), "{row}");
            assert!(everything.contains(row));
        }
    }
}

#[test]
fn a_kata_is_also_known_by_the_name_of_its_track() {
    assert_eq!(history(&["subsets"]), history(&["combos"]));
    assert_eq!(history(&["refactor", "3"]), history(&["sieve", "3"]));
}

#[test]
fn each_diff_leads_from_one_stage_to_the_next() {
    for (kata, stages) in katas() {
        assert!(history(&[kata, "0"]).ends_with(stages[0].1));
        for number in 1..stages.len() {
            let shown = history(&[kata, &number.to_string()]);
            let (_, diff) = shown.split_once("\n\n").unwrap();
            for (other_side, (_, source)) in [('+', stages[number - 1]), ('-', stages[number])] {
                let side = diff.lines().filter(|line| !line.starts_with(other_side));
                assert!(
                    side.map(|line| &line[1..]).eq(source.lines()),
                    "{kata} {number}"
                );
            }
        }
    }
}

#[test]
fn a_stage_goes_by_its_name_as_well_and_gives_its_reason() {
    let shown = history(&["Combos", "lazy"]);
    assert_eq!(shown, history(&["combos", "2"]));
    assert!(shown.starts_with("combos 2: lazy\n"));
    assert!(shown.contains(kata_combos::stages::STAGES[2].reason));
}

#[test]
fn an_unknown_kata_or_stage_is_a_usage_error_that_names_the_choices() {
    let cases: [(&[&str], &str); 4] = [
        (&["strings", "4"], "its stages are 0 to 3"),
        (&["strings", "-1"], "no stage '-1'"),
        (&["combos", "eager"], "no stage 'eager'"),
        (&["trees"], "sieve, combos, strings"),
    ];
    for (args, cause) in cases {
        let output = run(args);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(cause),
            "{output:?}"
        );
    }
}
