//! Where a check is built and run, and which of the user's settings reach it.

use std::env;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::process::Job;
use crate::course::catalogue::{Course, PACKAGE};
use crate::ui::failure::Failure;

/// The variables of cargo and rustup that say where the toolchain and the crates
/// are. No others of theirs reach a graded build.
const NEEDED_TO_BUILD: [&str; 6] = [
    "CARGO_HOME",
    "CARGO_HTTP_",
    "CARGO_NET_",
    "CARGO_REGISTR",
    "CARGO_SOURCE_",
    "RUSTUP_",
];

/// The only variables that a graded answer inherits.
const NEEDED_TO_RUN: [&str; 3] = ["PATH", "LD_LIBRARY_PATH", "SYSTEMROOT"];

/// What changes a test's result, as cargo sets it by default. Flags outrank every profile.
const RUSTFLAGS: &str = "-Cdebug-assertions=on\x1f-Coverflow-checks=on";

/// The folder for an answer's temporary files, in a copy of the course.
pub(crate) const SCRATCH: &str = "scratch";

/// Rustup may have to install the toolchain before cargo can answer.
const TIME_TO_START_CARGO: Duration = Duration::from_secs(10 * 60);

/// Where a check is built and run.
#[derive(Clone, Copy)]
pub(crate) enum Mode<'a> {
    /// In the clone, by `cargo test` itself, and so with all the user's settings.
    InClone,
    /// In a copy of the course, with none of the user's settings that could change a result.
    InCopy(&'a Path, &'a CleanEnv),
}

/// What it takes to outrank every `config.toml` that cargo may find.
///
/// Those files cannot simply be hidden, since they may name the registry's mirror
/// or the machine's linker.
pub(crate) struct CleanEnv {
    /// The machine's own target, such as `x86_64-unknown-linux-gnu`.
    host: String,
}

impl CleanEnv {
    pub(crate) fn of(course: &Course) -> Result<Self, Failure> {
        let mut cargo = clean_cargo(course);
        cargo.args(["--version", "--verbose"]);
        let said = Job::start(cargo, TIME_TO_START_CARGO)?.finish()?;
        match said.lines().find_map(|line| line.strip_prefix("host: ")) {
            Some(host) => Ok(Self { host: host.into() }),
            None => Err(Failure::Failed(format!("cargo does not start:\n{said}"))),
        }
    }
}

impl Mode<'_> {
    /// The start of a `cargo test` command. In a copy it only builds, since cargo would hand
    /// its own environment, and the `[env]` of its settings, to the tests.
    pub(super) fn cargo_test(self, course: &Course) -> Command {
        let Self::InCopy(workspace, CleanEnv { host }) = self else {
            let mut cargo = cargo(course);
            cargo.arg("test");
            return cargo;
        };
        let mut cargo = clean_cargo(course);
        cargo
            .args(["test", "--no-run", "--target", host, "--manifest-path"])
            .arg(workspace.join("Cargo.toml"))
            // These would be most of the disk space and the time.
            .env("CARGO_PROFILE_TEST_LTO", "false")
            .env("CARGO_PROFILE_TEST_DEBUG", "false")
            // A verdict on speed or stack must not depend on the teacher's taste.
            .env("CARGO_PROFILE_TEST_OPT_LEVEL", "0")
            .env("CARGO_TARGET_DIR", workspace.join("target"))
            .env("CARGO_BUILD_BUILD_DIR", workspace.join("target"));
        cargo
    }
}

/// The start of a command that runs a copy's check, from the folder that cargo would use.
pub(super) fn isolated(program: &Path, workspace: &Path) -> Command {
    let needed = NEEDED_TO_RUN.map(|name| Some((name, env::var_os(name)?)));
    let mut command = Command::new(program);
    command
        .current_dir(workspace.join(PACKAGE))
        .env_clear()
        .envs(needed.into_iter().flatten())
        .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, workspace.join(SCRATCH))))
        .env("CARGO_MANIFEST_DIR", workspace.join(PACKAGE));
    command
}

/// The clone decides the toolchain and cargo's settings.
pub(crate) fn cargo(course: &Course) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(&course.root);
    cargo
}

fn clean_cargo(course: &Course) -> Command {
    let mut cargo = cargo(course);
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy().to_uppercase();
        let is_setting = text.starts_with("CARGO_") || text.starts_with("RUST");
        let is_needed = NEEDED_TO_BUILD.iter().any(|start| text.starts_with(start));
        if is_setting && !is_needed && !text.ends_with("_LINKER") {
            cargo.env_remove(name);
        }
    }
    // An empty variable, unlike a missing one, outranks `config.toml`.
    cargo
        .env("CARGO_ENCODED_RUSTFLAGS", RUSTFLAGS)
        .env("RUSTC_WRAPPER", "")
        .env("RUSTC_WORKSPACE_WRAPPER", "")
        .env("CARGO_BUILD_WARNINGS", "warn")
        .env("CARGO_INCREMENTAL", "0");
    cargo
}
