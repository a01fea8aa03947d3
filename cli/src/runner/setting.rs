//! Where a check is built and run, and which of the user's settings reach it.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use toml::{Table, Value};

use crate::course::catalogue::{Course, PACKAGE, read_toml};
use crate::runner::process::{self, Halt};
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

/// The keys of a profile that change what a test does, with cargo's defaults.
const BEHAVIOUR: [(&str, &str); 3] = [
    ("opt-level", "0"),
    ("debug-assertions", "true"),
    ("overflow-checks", "true"),
];

/// Rustup may have to install the toolchain before cargo can answer.
const TIME_TO_START_CARGO: Duration = Duration::from_secs(10 * 60);

#[derive(Clone, Copy)]
pub(crate) enum Setting<'a> {
    /// In the clone, with all the user's settings, just as under `cargo test`.
    Clone,
    /// In a copy of the course, with none of the user's settings that could change a result.
    Copy(&'a Path, &'a Insulation),
}

/// Arguments that outrank every `config.toml` that cargo may find.
///
/// Those files cannot simply be hidden, since they may name the registry's mirror
/// or the machine's linker.
pub(crate) struct Insulation(Vec<String>);

impl Insulation {
    pub(crate) fn of(course: &Course) -> Result<Self, Halt> {
        let mut arguments = vec![format!("--target={}", host(course)?)];
        let manifest: Value = read_toml(&course.root.join("Cargo.toml"))?;
        let package: Value = read_toml(&course.root.join(PACKAGE).join("Cargo.toml"))?;
        let name = package
            .get("package")
            .and_then(|it| it.get("name")?.as_str());
        let name = name.unwrap_or_default();

        // Each key is set to what the clone's own manifest makes it. A setting for one
        // package outranks that for its profile, so both are needed.
        let profiles = ["test", "dev"].map(|profile| manifest.get("profile")?.get(profile));
        for (key, default) in BEHAVIOUR {
            let mut profiles = profiles.iter().flatten();
            let for_all = profiles.clone().find_map(|it| it.get(key));
            let for_package = profiles.find_map(|it| it.get("package")?.get(name)?.get(key));
            let text = |value: Option<&Value>| value.map_or(default.into(), Value::to_string);
            let (for_package, for_all) = (text(for_package.or(for_all)), text(for_all));
            arguments.push(format!("--config=profile.test.{key}={for_all}"));
            arguments.push(format!(
                "--config=profile.test.package.{name}.{key}={for_package}"
            ));
        }
        // These would be most of the disk space and the time.
        arguments.push("--config=profile.test.lto=false".into());
        arguments.push("--config=profile.test.debug=false".into());
        Ok(Self(arguments))
    }
}

impl Setting<'_> {
    /// The start of a `cargo test` command.
    pub(super) fn cargo_test(self, course: &Course) -> Command {
        let Self::Copy(workspace, Insulation(arguments)) = self else {
            let mut cargo = cargo(course);
            cargo.arg("test");
            return cargo;
        };
        let mut cargo = insulated_cargo(course);
        cargo
            .arg("test")
            .args(arguments)
            .arg("--manifest-path")
            .arg(workspace.join("Cargo.toml"))
            .env("CARGO_TARGET_DIR", workspace.join("target"))
            .env("CARGO_BUILD_BUILD_DIR", workspace.join("target"));
        cargo
    }

    /// The start of a command that runs a built check, from the folder that cargo uses.
    pub(super) fn test_program(self, course: &Course, program: &Path) -> Command {
        let mut command = Command::new(program);
        let workspace = match self {
            Self::Clone => {
                command.envs(configured_variables(&course.root));
                &course.root
            }
            Self::Copy(workspace, _) => {
                let needed = NEEDED_TO_RUN.map(|name| Some((name, env::var_os(name)?)));
                let scratch = Self::scratch_folder(workspace);
                command
                    .env_clear()
                    .envs(needed.into_iter().flatten())
                    .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, &scratch)))
                    // One learner's counterexample is not saved for the next.
                    .env("PROPTEST_DISABLE_FAILURE_PERSISTENCE", "1");
                workspace
            }
        };
        let package = workspace.join(PACKAGE);
        command
            .current_dir(&package)
            .env("CARGO_MANIFEST_DIR", &package)
            .env("RUST_BACKTRACE", "0");
        command
    }

    /// Where an answer's temporary files go, in a copy of the course.
    pub(crate) fn scratch_folder(workspace: &Path) -> PathBuf {
        workspace.join("scratch")
    }
}

/// The clone decides the toolchain and cargo's settings.
pub(crate) fn cargo(course: &Course) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(&course.root);
    cargo
}

fn insulated_cargo(course: &Course) -> Command {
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
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .env("RUSTC_WRAPPER", "")
        .env("RUSTC_WORKSPACE_WRAPPER", "")
        .env("CARGO_BUILD_WARNINGS", "warn")
        .env("CARGO_INCREMENTAL", "0");
    cargo
}

/// The machine's own target, such as `x86_64-unknown-linux-gnu`.
fn host(course: &Course) -> Result<String, Halt> {
    let mut cargo = insulated_cargo(course);
    cargo.args(["--version", "--verbose"]);
    let run = process::run(cargo, TIME_TO_START_CARGO, &mut || false)?;
    match run.stdout.lines().find_map(|it| it.strip_prefix("host: ")) {
        Some(host) => Ok(host.to_owned()),
        None => {
            Err(Failure::Failed(format!("cargo does not start:\n{}", run.stderr.trim())).into())
        }
    }
}

/// What the `[env]` tables of cargo's configuration add to a test's environment.
/// The file nearest to the clone comes last, and so wins.
fn configured_variables(root: &Path) -> Vec<(String, OsString)> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let home = home.or_else(|| Some(env::home_dir()?.join(".cargo")));
    let folders: Vec<_> = root
        .ancestors()
        .map(|it| it.join(".cargo"))
        .chain(home)
        .collect();

    let mut variables = Vec::new();
    for folder in folders.iter().rev() {
        let mut config: Table = read_toml(&folder.join("config.toml")).unwrap_or_default();
        let Some(Value::Table(table)) = config.remove("env") else {
            continue;
        };
        for (name, entry) in table {
            let is = |flag| entry.get(flag).and_then(Value::as_bool) == Some(true);
            let value = entry.get("value").unwrap_or(&entry).as_str().unwrap_or("");
            let value = match folder.parent() {
                Some(base) if is("relative") => base.join(value).into(),
                _ => value.into(),
            };
            if is("force") || env::var_os(&name).is_none() {
                variables.push((name, value));
            }
        }
    }
    variables
}
