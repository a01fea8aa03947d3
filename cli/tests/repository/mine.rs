//! `kata race --mine`, in a small clone that has the real `race` library.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

const STARTER: &str = "pub fn count(limit: usize) -> usize {
    (2..=limit).filter(|n| (2..*n).all(|divisor| n % divisor != 0)).count()
}";
const FASTER: &str = "pub fn count(limit: usize) -> usize {
    println!(\"only chatter\");
    (2..=limit).filter(|n| (2..=n.isqrt()).all(|divisor| n % divisor != 0)).count()
}";

const RACE_PACKAGE: &str = "
workspace = {}
package = { name = 'kata-race', edition = '2024' }
features.answers = []
dependencies.cap = '0.1'
";

/// A clone with an exercise for each name, and with that answer in place.
fn clone_with(answers: &[(&str, &str)]) -> TempDir {
    let clone = TempDir::with_prefix("a clone ").unwrap();
    let write = |path: &str, text: &str| {
        let path = clone.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    };
    let real = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let read = |path: &Path| fs::read_to_string(path).unwrap();
    for file in ["race/src/lib.rs", "cli/src/commands/race/timer.rs"] {
        write(file, &read(&real.join(file)));
    }
    write("race/Cargo.toml", RACE_PACKAGE);
    write("race/Cargo.lock", &read(&real.join("Cargo.lock")));

    let mut manifest = "package.metadata.course.seconds-per-test = 20\n".to_owned();
    for (name, answer) in answers {
        manifest += &format!("[[test]]\nname = '{name}'\npath = 'fast/{name}/check.rs'\n");
        let folder = format!("exercises/fast/{name}");
        write(
            &format!("{folder}/about.toml"),
            "goal = 'Count'\nhints = ['a', 'b', 'c']",
        );
        write(&format!("{folder}/starter.rs"), STARTER);
        write(&format!("{folder}/exercise.rs"), answer);
        let program = format!(
            "#[path = \"../../{folder}/exercise.rs\"] mod exercise;
             #[path = \"../../{folder}/starter.rs\"] mod starter;
             kata_race::main!(|answer, limit| answer::count(limit));"
        );
        write(&format!("race/examples/{name}.rs"), &program);
    }
    write("exercises/Cargo.toml", &manifest);
    clone
}

fn race(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_kata"))
        .args(["race", "--mine"])
        .args(arguments)
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", folder.join("target"))
        .env("CARGO_BUILD_BUILD_DIR", folder.join("build"))
        .env("LC_ALL", "C")
        .env_remove("COLUMNS")
        .env_remove("CLICOLOR_FORCE")
        .output()
        .unwrap()
}

#[test]
#[ignore = "builds seven programs, and waits for one that hangs"]
fn a_faulty_sieve_sits_out_with_its_reason_and_the_others_race() {
    let faults = [
        ("broken", "\"25\"", "it does not compile"),
        ("wrong", "26", "it counts wrong: 26 primes, not 25"),
        ("panics", "panic!(\"oh no\")", "it panics: oh no"),
        ("exits", "std::process::exit(0)", "it ends without a count"),
        (
            "hoards",
            "std::hint::black_box(vec![1_u8; 2_100_000_000]).len()",
            "too much memory",
        ),
        ("hangs", "loop { std::thread::park() }", "it hangs"),
    ];
    let sources =
        faults.map(|(_, body, _)| format!("pub fn count(_: usize) -> usize {{ {body} }}"));
    let mut answers = vec![("right", FASTER)];
    answers.extend(
        faults
            .iter()
            .zip(&sources)
            .map(|(fault, source)| (fault.0, source.as_str())),
    );

    let output = race(clone_with(&answers).path(), &["100", "--json"]);
    assert!(output.status.success(), "{output:?}");
    let entries: Vec<Value> = serde_json::from_slice(&output.stdout).unwrap();
    let entry = |name: &str| entries.iter().find(|entry| entry["name"] == name).unwrap();

    for name in ["simd", "mine-right"] {
        let seconds = entry(name)["seconds"].as_f64().unwrap();
        assert_eq!(
            entry(name),
            &json!({"name": name, "count": 25, "seconds": seconds})
        );
    }
    for (name, _, reason) in faults {
        let entry = entry(&format!("mine-{name}"));
        assert!(
            entry["skipped"]
                .as_str()
                .is_some_and(|given| given.contains(reason)),
            "{entry}"
        );
    }
}

#[test]
#[ignore = "builds three programs"]
fn each_sieve_gets_its_gain_or_its_fault_and_only_the_chosen_are_built() {
    let wrong_at_25 = FASTER.replace(".count()", ".count() + usize::from(limit == 25)");
    let clone = clone_with(&[
        ("edited", FASTER),
        ("as_given", STARTER),
        ("off_by_one", &wrong_at_25),
    ]);
    let only = race(
        clone.path(),
        &["100", "--only", "edited", "--json", "--runs", "4"],
    );
    let entries: Vec<Value> = serde_json::from_slice(&only.stdout).unwrap();
    assert_eq!(
        (entries.len(), &entries[0]["name"]),
        (1, &json!("mine-edited"))
    );
    assert_eq!(entries[0]["samples"].as_array().unwrap().len(), 4);
    assert!(entries[0]["gain"].is_f64());
    let is_built = |name| {
        clone
            .path()
            .join(format!("target/release/examples/{name}.d"))
            .exists()
    };
    assert!(is_built("edited") && !is_built("as_given"));

    let chart = String::from_utf8(race(clone.path(), &["100"]).stdout).unwrap();
    let row = |name| {
        chart
            .lines()
            .find(|line| line.contains(name))
            .unwrap_or_default()
    };
    assert!(row("Counting").ends_with("Shorter is faster."), "{chart}");
    assert!(row("mine-edited").contains("x  gain "), "{chart}");
    assert!(row("mine-as_given").contains("x  untouched "), "{chart}");
    assert!(
        row("mine-off_by_one").ends_with("10 primes, not 9, up to 25"),
        "{chart}"
    );
    assert!(chart.ends_with("agree: 25 primes.\n"), "{chart}");
}

#[test]
fn a_right_sieve_races() {
    let output = race(
        clone_with(&[("right", FASTER)]).path(),
        &["100", "--json", "--only", "mine"],
    );
    let entries: Vec<Value> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(entries.len(), 1);
    assert!(entries[0]["name"] == "mine-right" && entries[0]["count"] == 25);
}

#[test]
fn without_the_race_package_the_error_says_what_is_missing() {
    let clone = clone_with(&[("right", FASTER)]);
    fs::remove_dir_all(clone.path().join("race")).unwrap();
    let output = race(clone.path(), &[]);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("has no sieves to race"));
}
