//! The crate's behaviour, as a caller sees it. It is one binary, which keeps the build short.

mod audit;
mod classes;
mod function;
mod strategies;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::Command;
use std::{env, fs};

/// The message with which `failing` panics.
#[track_caller]
fn message_of(failing: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(failing)).expect_err("it passed");
    *panic.downcast().unwrap()
}

/// Compiles a file of tests, and gives the path of the output.
fn rustc(name: &str, source: &str, flags: &[&str]) -> String {
    let stem = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    let (input, output) = (format!("{stem}.rs"), stem + env::consts::EXE_SUFFIX);
    fs::write(&input, source).unwrap();
    let compiler = Command::new(env::var("RUSTC").unwrap_or("rustc".into()))
        .args(["--test", "--edition=2024", &input, "-o", &output])
        .args(flags)
        .output()
        .unwrap();
    assert!(
        compiler.status.success(),
        "{}",
        String::from_utf8_lossy(&compiler.stderr)
    );
    output
}
