//! A clone with two exercises, `first` and `second`, whose `answer()` must be 42.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;
use std::time::Duration;

use tempfile::TempDir;

pub(crate) const STARTER: &str = "pub fn answer() -> u32 {\n    0\n}\n";
pub(crate) const RIGHT: &str = "pub fn answer() -> u32 {\n    42\n}\n";
pub(crate) const WRONG: &str = "pub fn answer() -> u32 {\n    41\n}\n";
pub(crate) const BROKEN: &str = "pub fn answer() -> u32 {\n    \"42\"\n}\n";
pub(crate) const ENDLESS: &str = "pub fn answer() -> u32 {\n    loop {}\n}\n";

/// Starts a second process, and waits for ever. Both hold a lock on `alive` for as
/// long as they live, and the second makes `started`. A test runs in `exercises`, so
/// these files are in the clone's root.
pub(crate) const FORKS_AND_HANGS: &str = r#"
use std::{env, fs::File, process::Command, thread};
pub fn answer() -> u32 {
    let alive = File::create("../alive").unwrap();
    alive.lock_shared().unwrap();
    if env::var_os("IS_CHILD").is_none() {
        Command::new(env::current_exe().unwrap()).env("IS_CHILD", "").spawn().unwrap();
    } else {
        File::create("../started").unwrap();
    }
    loop { thread::park() }
}"#;

const CHECK: &str = r#"
mod exercise;
const _: Option<&str> = option_env!("KATA_FINGERPRINT");
#[test]
fn it_is_the_answer() { assert_eq!(exercise::answer(), library::ANSWER); }
"#;

const WORKSPACE: &str = r#"
[workspace]
members = ["exercises", "library"]
resolver = "3"
dependencies.library.path = "library"
"#;

const PACKAGE: &str = r#"
test = [
    { name = "first", path = "basics/first/check.rs", test = false },
    { name = "second", path = "basics/second/check.rs", test = false },
]
dependencies.library.workspace = true
[package]
name = "miniature"
edition = "2024"
metadata.course.seconds-per-test = 60
"#;

pub(crate) struct Miniature(TempDir);

/// How a command ended.
#[derive(Debug, PartialEq)]
pub(crate) struct Ended {
    pub(crate) code: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Miniature {
    pub(crate) fn new() -> Self {
        let clone = Self(TempDir::with_prefix("a clone é ").unwrap());
        clone.write("Cargo.toml", WORKSPACE);
        clone.write("Cargo.lock", "version = 4\n");
        clone.write(
            "library/Cargo.toml",
            "[package]\nname = 'library'\nedition = '2024'\n",
        );
        clone.write("library/src/lib.rs", "pub const ANSWER: u32 = 42;");
        clone.write("exercises/Cargo.toml", PACKAGE);
        for name in ["first", "second"] {
            let about = "goal = 'Find it'\nhints = ['The idea', 'The place', 'The input']";
            clone.write(&format!("exercises/basics/{name}/about.toml"), about);
            clone.write(&format!("exercises/basics/{name}/check.rs"), CHECK);
            clone.write(&format!("exercises/basics/{name}/starter.rs"), STARTER);
            clone.write(&format!("exercises/basics/{name}/solution.rs"), RIGHT);
            clone.answer(name, STARTER);
        }
        clone
    }

    /// For a test that waits for a time-out.
    pub(crate) fn impatient() -> Self {
        let clone = Self::new();
        clone.write("exercises/Cargo.toml", PACKAGE.replace("= 60", "= 2"));
        clone
    }

    /// Adds the track `extra`, whose one exercise is `third`.
    pub(crate) fn with_two_tracks() -> Self {
        let clone = Self::new();
        let entry = r#"{ name = "third", path = "extra/third/check.rs", test = false },"#;
        let package = PACKAGE.replace("\n]", &format!("\n{entry}\n]"));
        clone.write("exercises/Cargo.toml", package);
        for file in [
            "about.toml",
            "check.rs",
            "exercise.rs",
            "solution.rs",
            "starter.rs",
        ] {
            let text = clone.read(&format!("exercises/basics/first/{file}"));
            clone.write(&format!("exercises/extra/third/{file}"), text);
        }
        clone
    }

    pub(crate) fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    pub(crate) fn write(&self, relative: &str, contents: impl AsRef<[u8]>) {
        write(&self.path(relative), contents);
    }

    pub(crate) fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap()
    }

    pub(crate) fn answer(&self, name: &str, code: impl AsRef<[u8]>) {
        self.write(&file(name), code);
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        self.program(env!("CARGO_BIN_EXE_kata"), arguments)
    }

    /// Any program, in the clone and with its build folder.
    pub(crate) fn program(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command
            .args(arguments.split(' '))
            .current_dir(self.0.path());
        command.env("CARGO_TARGET_DIR", self.path("target"));
        command.env("CARGO_BUILD_BUILD_DIR", self.path("target"));
        command.env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn kata(&self, arguments: &str) -> Ended {
        finish(&mut self.command(arguments))
    }

    /// The names with a tick in `kata exercises`.
    pub(crate) fn solved(&self) -> Vec<String> {
        let list = self.kata("exercises").stdout;
        let name = |line: &str| Some(line.split_once("✓ ")?.1.split(' ').next()?.to_owned());
        list.lines().filter_map(name).collect()
    }

    /// For [`FORKS_AND_HANGS`].
    pub(crate) fn assert_no_process_is_left(&self) {
        assert!(self.path("started").exists());
        let alive = File::open(self.path("alive")).unwrap();
        wait_until("both processes are gone", || alive.try_lock().is_ok());
    }
}

impl Ended {
    #[track_caller]
    pub(crate) fn says(&self, code: i32, words: &str) -> &Self {
        assert_eq!(self.code, Some(code), "{self:#?}");
        assert!(self.stdout.contains(words), "no {words:?} in {self:#?}");
        self
    }

    #[track_caller]
    pub(crate) fn complains(&self, code: i32, words: &str) -> &Self {
        assert_eq!(self.code, Some(code), "{self:#?}");
        assert!(self.stderr.contains(words), "no {words:?} in {self:#?}");
        self
    }
}

pub(crate) fn file(name: &str) -> String {
    format!("exercises/basics/{name}/exercise.rs")
}

pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, contents).unwrap();
}

/// Hands in an answer to `first` from a folder inside the teacher's clone.
pub(crate) fn hand_in(teacher: &Miniature, folder: &str, code: impl AsRef<[u8]>) {
    teacher.write(&format!("{folder}/{}", file("first")), code);
}

/// Every file below `folder`, with its contents.
pub(crate) fn snapshot(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let files = |path: PathBuf| match path.is_dir() {
        true => snapshot(&path),
        false => BTreeMap::from([(path.clone(), fs::read(path).unwrap())]),
    };
    let entries = fs::read_dir(folder).unwrap();
    entries
        .flat_map(|entry| files(entry.unwrap().path()))
        .collect()
}

pub(crate) fn finish(command: &mut Command) -> Ended {
    let output = command.output().unwrap();
    Ended {
        code: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The limit only keeps a broken build from hanging. Nothing is judged by speed.
#[track_caller]
pub(crate) fn wait_until(what: &str, mut is_so: impl FnMut() -> bool) {
    for _ in 0..6000 {
        if is_so() {
            return;
        }
        thread::sleep(Duration::from_millis(20));
    }
    panic!("gave up waiting until {what}");
}
