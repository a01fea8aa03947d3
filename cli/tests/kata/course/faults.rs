//! A grade depends on the answer alone, whatever the machine and the teacher's shell do.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::course::miniature::*;

/// Grades with a cargo that reports a full disk whenever the shell's `condition` holds.
fn grade_while_the_disk_fills(teacher: &Miniature, condition: &str) -> Ended {
    let script = format!(
        "#!/bin/sh
        if {condition}; then
            echo 'error: failed to write: No space left on device (os error 28)' >&2
            exit 101
        fi
        exec '{}' \"$@\"",
        env!("CARGO")
    );
    teacher.write("cargo", script);
    fs::set_permissions(teacher.path("cargo"), Permissions::from_mode(0o755)).unwrap();
    teacher.write("a/first.rs", RIGHT);
    teacher.write("a/second.rs", RIGHT);
    finish(
        teacher
            .command("grade a --format csv")
            .env("CARGO", teacher.path("cargo")),
    )
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_full_disk_is_an_error_and_the_results_so_far_are_kept() {
    let teacher = Miniature::new();
    let at_the_second = r#"[ "${*%--test second*}" != "$*" ]"#;
    grade_while_the_disk_fills(&teacher, at_the_second)
        .says(1, "a,1,2,passed,ungraded")
        .complains(1, "No space left")
        .complains(1, "not complete");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_passing_fault_costs_no_grade() {
    let teacher = Miniature::new();
    let only_once = r#"[ "${*%--test second*}" != "$*" ] && mkdir once 2>/dev/null"#;
    grade_while_the_disk_fills(&teacher, only_once).says(0, "a,2,2,passed,passed");
    assert!(teacher.path("once").exists());
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_broken_check_is_told_from_an_answer_that_does_not_fit_it() {
    let teacher = Miniature::new();
    teacher.write("a/first.rs", RIGHT.replace("answer", "renamed"));
    teacher.write(
        "b/first.rs",
        "unsafe extern \"C\" { pub safe fn answer() -> u32; }",
    );
    let ended = teacher.kata("grade a b --format csv");
    ended
        .says(0, "a,0,2,compile-error")
        .says(0, "b,0,2,compile-error");

    teacher.write("c/first.rs", RIGHT);
    teacher.write("c/second.rs", RIGHT);
    teacher.write("exercises/basics/second/check.rs", "oops");
    let ended = teacher.kata("grade c --format csv");
    ended.complains(1, "your own copy of exercises/basics/second");
    assert!(!ended.stdout.contains("compile-error"), "{ended:#?}");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn the_teachers_settings_change_no_grade() {
    let teacher = Miniature::new();
    let config = "
        build = { rustflags = ['-Dwarnings'], rustc-wrapper = 'broken', target = 'wasm32-wasip1' }
        profile.dev.overflow-checks = false
        profile.dev.package.miniature.overflow-checks = false
        profile.test.debug-assertions = false
        env.PROPTEST_CASES = '100'";
    teacher.write(".cargo/config.toml", config);
    let has_a_warning = r#"pub fn answer() -> u32 {
        let unused = 1;
        assert!(cfg!(debug_assertions) && std::env::var("PROPTEST_CASES").is_err());
        42
    }"#;
    hand_in(&teacher, "a", has_a_warning);
    hand_in(
        &teacher,
        "b",
        "pub fn answer() -> u32 { std::hint::black_box(u32::MAX) + 43 }",
    );

    let mut kata = teacher.command("grade a b --format csv");
    kata.envs([
        ("RUSTFLAGS", "-Dwarnings"),
        ("RUSTC_WRAPPER", "broken"),
        ("CARGO_PROFILE_TEST_OVERFLOW_CHECKS", "false"),
        ("PROPTEST_CASES", "100"),
        ("RUST_MIN_STACK", "1"),
    ]);
    finish(&mut kata)
        .says(0, "a,1,2,passed")
        .says(0, "b,0,2,failed");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_hang_up_stops_grading_except_under_nohup() {
    // Under `nohup cargo test` the signal is ignored, which a child would inherit. A caught
    // signal is reset to its default in a child.
    signal_hook::flag::register(signal_hook::consts::SIGHUP, Default::default()).unwrap();
    let teacher = Miniature::new();
    let waits_to_be_let_go = format!(
        "pub fn answer() -> u32 {{
            std::fs::write({:?}, \"\").unwrap();
            while !std::path::Path::new({:?}).exists() {{
                std::thread::sleep(std::time::Duration::from_millis(10));
            }}
            42
        }}",
        teacher.path("started"),
        teacher.path("go")
    );
    hand_in(&teacher, "a", waits_to_be_let_go);

    for (launcher, code) in [("env", 1), ("nohup", 0)] {
        let mut kata = teacher.program(launcher, "--");
        kata.args([env!("CARGO_BIN_EXE_kata"), "grade", "a"]);
        let kata = kata
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        wait_until("the answer runs", || {
            fs::remove_file(teacher.path("started")).is_ok()
        });
        kill_process(Pid::from_child(&kata), Signal::HUP).unwrap();
        if launcher == "nohup" {
            teacher.write("go", "");
        }
        assert_eq!(kata.wait_with_output().unwrap().status.code(), Some(code));
    }
}
