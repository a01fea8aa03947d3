use std::fs::{self, File};
use std::process::Stdio;
use std::time::SystemTime;

use crate::course::miniature::*;

#[test]
fn the_verdict_and_the_exit_code_follow_the_answer() {
    let clone = Miniature::new();
    clone
        .kata("check first")
        .says(1, "✗ it is the answer")
        .says(1, "left: 0");
    clone.answer("first", BROKEN);
    clone
        .kata("check first")
        .says(1, "mismatched types")
        .says(1, "exercise.rs:2");
    clone.answer("first", RIGHT);
    clone
        .kata("check first")
        .says(0, "✓ it is the answer")
        .says(0, "Solved");
    fs::remove_file(clone.path(&file("first"))).unwrap();
    clone.kata("check first").says(1, "kata reset first");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn an_older_file_that_is_moved_into_place_is_rebuilt() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    clone.kata("check first").says(0, "Solved");

    clone.answer("first", WRONG);
    let answer = File::options().write(true).open(clone.path(&file("first")));
    answer
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    clone.kata("check first").says(1, "left: 41");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn the_course_is_finished_only_when_every_exercise_is() {
    let clone = Miniature::new();
    clone.answer("second", RIGHT);
    let ended = clone.kata("check");
    ended.says(1, "1 of 2 solved").says(1, "first: Find it");
    assert!(!ended.stdout.contains("finished"));

    clone.answer("first", RIGHT);
    clone
        .kata("check")
        .says(0, "2 of 2 solved. You have finished");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn leaving_the_test_early_is_no_pass() {
    let clone = Miniature::new();
    clone.answer("first", "pub fn answer() -> u32 { std::process::exit(0) }");
    clone.kata("check first").says(1, "ended in the middle");
    let wrong_and_crashes = format!("{WRONG} #[test] fn own() {{ own(); own() }}");
    clone.answer("first", wrong_and_crashes);
    clone.kata("check first").says(1, "ran out of stack");
    clone.answer("first", "#![cfg(false)]");
    clone.kata("check first").says(1, "error");
}

#[test]
fn an_endless_loop_times_out_and_leaves_no_process() {
    let clone = Miniature::impatient();
    clone.answer("first", FORKS_AND_HANGS);
    clone.kata("check first").says(1, "stopped after 2 s");
    clone.assert_no_process_is_left();
}

#[test]
#[ignore = "slow: it runs cargo"]
fn endless_printing_times_out_and_is_capped() {
    let clone = Miniature::impatient();
    let code = r#"pub fn answer() -> u32 { loop { println!("out\x07"); eprint!("err"); } }"#;
    clone.answer("first", code);
    let ended = clone.kata("check first");
    ended.says(1, "stopped after 2 s").says(1, "    errout");
    assert!(
        ended.stdout.len() < 2000 && !ended.stdout.contains('\x07'),
        "{ended:#?}"
    );
}

#[test]
fn a_missing_cargo_is_named() {
    let clone = Miniature::new();
    finish(clone.command("check first").env("CARGO", "no-such-cargo"))
        .complains(1, "cannot run no-such-cargo");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_track_or_a_path_chooses_what_is_checked() {
    let clone = Miniature::with_two_tracks();
    clone.write("exercises/extra/third/exercise.rs", RIGHT);
    for track in ["extra", "exercises/extra/"] {
        let ended = clone.kata(&format!("check {track}"));
        ended.says(0, "1 of 1 solved. You have finished the track extra");
    }
    clone.kata("check basics").says(1, "0 of 2 solved");
    for path in ["exercises/extra/third/exercise.rs", "extra/third"] {
        clone
            .kata(&format!("check {path}"))
            .says(0, "third: Find it");
    }

    let folder = clone.path("exercises/extra/third");
    finish(clone.command("check .").current_dir(&folder)).says(0, "third: Find it");
    let outside = std::env::temp_dir();
    finish(clone.command("check").arg(&folder).current_dir(outside)).says(0, "third: Find it");
    clone
        .kata("check library")
        .complains(2, "no exercise or track");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn kata_and_cargo_agree() {
    let clone = Miniature::new();
    clone.write(".cargo/config.toml", "env.FROM_CONFIG = 'yes'");
    let like_cargo = r#"
        #[test] #[ignore] fn ignored() { panic!() }
        #[test] #[should_panic] fn panics() { panic!() }
        #[test] fn surroundings() {
            assert!(std::env::var("PROPTEST_RNG_SEED").is_err());
            assert!(std::env::var("FROM_CONFIG").is_ok());
            assert!(std::path::Path::new("basics").is_dir());
        }"#;
    let share_a_static = "
        static ONCE: std::sync::OnceLock<u8> = std::sync::OnceLock::new();
        #[test] fn one() { ONCE.set(1).unwrap() }
        #[test] fn two() { ONCE.set(2).unwrap() }";
    for (tests, code, words) in [
        (like_cargo, 0, "Solved"),
        (share_a_static, 1, "✓ exercise::one\n  ✗ exercise::two"),
    ] {
        clone.answer("first", format!("{RIGHT}{tests}"));
        clone.kata("check first").says(code, words);
        let cargo = finish(&mut clone.program(env!("CARGO"), "test --test first"));
        assert_eq!(cargo.code == Some(0), code == 0, "{cargo:#?}");
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_pass_shows_warnings_output_measurements_and_the_way_onward() {
    let clone = Miniature::new();
    let about = "exercises/basics/first/about.toml";
    clone.write(about, clone.read(about) + "\nonward = 'Now race it.'");
    let code = r#"pub fn answer() -> u32 {
        let unused = 1;
        println!("hello");
        for _ in 0..20_000 { eprintln!("noise") }
        eprintln!("Measured: 5 bytes, down from 9");
        for _ in 0..20_000 { eprintln!("noise") }
        dbg!(42)
    }"#;
    clone.answer("first", code);
    let ended = clone.kata("check first");
    for words in [
        "unused variable",
        "42 = 42",
        "\nMeasured: 5 bytes, down from 9\n",
        "Now race it.",
    ] {
        ended.says(0, words);
    }
    assert!(ended.stdout.lines().count() < 40, "{ended:#?}");

    clone.answer(
        "first",
        r#"pub fn answer() -> u32 { println!("hello"); 42 }"#,
    );
    clone
        .kata("check first")
        .says(0, "Your code printed:\n    hello\n\nSolved");
}

#[test]
fn a_file_that_is_not_utf_8_has_its_encoding_named() {
    let clone = Miniature::new();
    let marked = format!("\u{feff}{RIGHT}");
    let utf_16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    clone.answer("first", &utf_16);
    clone.kata("check first").says(1, "saved as UTF-16");
    // Without its mark, it is the compiler that names the cause.
    clone.answer("first", &utf_16[2..]);
    clone.kata("check first").says(1, "must contain UTF-8");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn waiting_for_another_cargo_is_explained() {
    let clone = Miniature::new();
    clone.kata("check first").says(1, "left: 0");
    let lock = File::open(clone.path("target/debug/.cargo-lock")).unwrap();
    lock.lock().unwrap();

    let mut kata = clone.command("check first");
    kata.stdout(Stdio::null())
        .stderr(File::create(clone.path("said")).unwrap());
    let mut kata = kata.spawn().unwrap();
    wait_until("it says so", || {
        clone.read("said").contains("Waiting for another cargo")
    });
    drop(lock);
    assert_eq!(kata.wait().unwrap().code(), Some(1));
}

#[test]
fn a_checks_records_are_its_verdict_and_its_test_of_own_work_shows_only_in_red() {
    let clone = Miniature::new();
    let check = r#"
        mod exercise;
        const _: Option<&str> = option_env!("KATA_FINGERPRINT");
        #[test] fn the_answer_is_your_own() { assert_ne!(exercise::answer(), 41) }
        #[test] fn it_is_right() {
            if exercise::answer() != 42 {
                std::env::var("KATA_RECORDS").unwrap();
                println!("Error: the learner's own words");
                println!("kata:failure: counterexample");
                panic!()
            }
        }"#;
    clone.write("exercises/basics/first/check.rs", check);
    let ended = clone.kata("check first");
    ended.says(1, "printed:\n    Error: the learner's own words\n");
    assert!(ended.stdout.ends_with("\nError: counterexample\n"));
    assert!(!ended.stdout.contains("your own"), "{ended:#?}");

    clone.answer("first", WRONG);
    clone
        .kata("check first")
        .says(1, "✗ the answer is your own");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn only_an_orderly_failure_is_the_red_that_the_proof_expects() {
    let clone = Miniature::new();
    let proof = |test| clone.kata(&format!("check first --must-fail {test}"));
    proof("it_is_the_answer").says(0, "left: 0");
    proof("no_such_test").complains(1, "no verdict");
    for (answer, words) in [
        (RIGHT, "Solved"),
        (BROKEN, "mismatched types"),
        (
            "pub fn answer() -> u32 { std::process::abort() }",
            "ended in the middle",
        ),
        (
            "pub fn answer() -> u32 { std::process::exit(101) }",
            "ended in the middle",
        ),
    ] {
        clone.answer("first", answer);
        proof("it_is_the_answer").says(1, words);
    }
}

#[test]
#[cfg(unix)]
#[ignore = "slow: it runs cargo"]
fn a_check_starts_as_under_cargo() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    let mut dynamic = clone.command("check first");
    finish(dynamic.env("RUSTFLAGS", "-Cprefer-dynamic")).says(0, "Solved");

    let runner = "target.'cfg(all())'.runner = ['env', 'ANSWER=42']";
    clone.write(".cargo/config.toml", runner);
    let needs_the_runner =
        r#"pub fn answer() -> u32 { std::env::var("ANSWER").map_or(0, |_| 42) }"#;
    clone.answer("first", needs_the_runner);
    clone.kata("check first").says(0, "Solved");

    for broken in ["no-such-runner", "false", "true"] {
        let runner = format!("target.'cfg(all())'.runner = '{broken}'");
        clone.write(".cargo/config.toml", runner);
        clone.kata("check first").complains(1, "no verdict");
        assert_eq!(clone.solved(), ["first"]);
    }
}

#[test]
#[ignore = "takes some seconds"]
fn the_time_limit_is_for_each_test() {
    let clone = Miniature::impatient();
    let nap = "std::thread::sleep(std::time::Duration::from_millis(500))";
    let tests: String = (0..6)
        .map(|n| format!("#[test] fn t{n}() {{ {nap} }}"))
        .collect();
    clone.answer("first", format!("{RIGHT}{tests}"));
    clone.kata("check first").says(0, "Solved");
}
