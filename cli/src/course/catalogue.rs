//! Finds the clone, and reads its list of exercises.
//!
//! The list is the `[[test]]` entries of `exercises/Cargo.toml`, so that cargo
//! and `kata` cannot disagree about it.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::ui::failure::{Failure, cannot};

/// The course's package, within a clone.
pub(crate) const PACKAGE: &str = "exercises";

const MANIFEST: &str = "exercises/Cargo.toml";
const ABOUT: &str = "about.toml";

#[derive(Debug)]
pub(crate) struct Course {
    pub(crate) root: PathBuf,
    pub(crate) exercises: Vec<Exercise>,
    pub(crate) time_per_test: Duration,
    /// Whether `kata handout` wrote this course, which then has no solutions, no
    /// finished katas and no manual.
    pub(crate) is_handout: bool,
}

/// The first four fields are those of the exercise's `about.toml`.
#[derive(Debug, Default, PartialEq, Deserialize)]
pub(crate) struct Exercise {
    pub(crate) goal: String,
    pub(crate) hints: [String; 3],
    /// Where to go after a pass: the race, a stage or a page.
    pub(crate) onward: Option<String>,
    /// The test that the starter fails, which the course's proof runs.
    pub(crate) starter_fails: Option<String>,
    #[serde(skip)]
    pub(crate) name: String,
    #[serde(skip)]
    pub(crate) track: String,
    /// Why the exercise cannot be used. The rest of the course still can.
    #[serde(skip)]
    pub(crate) damage: Option<Damage>,
    /// Relative to a clone's root, with `/` on every system.
    #[serde(skip)]
    pub(crate) folder: String,
    #[serde(skip)]
    root: PathBuf,
}

/// What is wrong with an exercise's own files, and what to do about it.
#[derive(Debug, PartialEq)]
pub(crate) enum Damage {
    Deleted(String),
    Invalid(String),
}

/// The files in an exercise's folder.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Part {
    /// What the learner edits.
    Answer,
    Starter,
    Solution,
    Check,
}

impl Part {
    pub(crate) fn file_name(self) -> &'static str {
        match self {
            Self::Answer => "exercise.rs",
            Self::Starter => "starter.rs",
            Self::Solution => "solution.rs",
            Self::Check => "check.rs",
        }
    }
}

impl Course {
    /// The course of the clone that holds the working directory.
    pub(crate) fn find() -> Result<Self, Failure> {
        let here = env::current_dir().map_err(cannot("find", "the working directory".as_ref()))?;
        let place = here.display();
        Self::around(&here)?.ok_or(Failure::Usage(format!(
            "this command needs a clone of the Katas repository, and {place} is not inside one"
        )))
    }

    /// The course of the clone that holds `path`, which must be absolute.
    pub(crate) fn around(path: &Path) -> Result<Option<Self>, Failure> {
        let manifests = path.ancestors().map(|root| (root, root.join(MANIFEST)));
        for (root, file) in manifests.filter(|(_, file)| file.is_file()) {
            let manifest: Value = read_toml(&file)?;
            if let Some(settings) = manifest.pointer("/package/metadata/course") {
                let course = Self::new(root, settings, &manifest["test"]);
                return course.map(Some).map_err(invalid(&file));
            }
        }
        Ok(None)
    }

    fn new(root: &Path, settings: &Value, tests: &Value) -> Result<Self, String> {
        let seconds = settings["seconds-per-test"].as_u64();
        let mut course = Self {
            root: root.to_owned(),
            exercises: Vec::new(),
            time_per_test: Duration::from_secs(seconds.ok_or("it needs `seconds-per-test`")?),
            is_handout: settings["handout"] == true,
        };
        for test in tests.as_array().ok_or("it lists no exercise")? {
            let [name, path] = ["name", "path"].map(|key| test[key].as_str().unwrap_or_default());
            let track = path.strip_suffix(&format!("/{name}/check.rs"));
            let track = track.filter(|track| !track.contains('/'));
            let track = track.ok_or(format!(
                "the path of '{name}' must be TRACK/{name}/check.rs"
            ))?;
            course.exercises.push(course.read_exercise(track, name));
        }
        Ok(course)
    }

    fn read_exercise(&self, track: &str, name: &str) -> Exercise {
        let folder = format!("{PACKAGE}/{track}/{name}");
        let about = self.read_about(&folder).unwrap_or_else(|damage| Exercise {
            goal: "(its files need repair)".into(),
            damage: Some(damage),
            ..Exercise::default()
        });
        Exercise {
            name: name.into(),
            track: track.into(),
            folder,
            root: self.root.clone(),
            ..about
        }
    }

    fn read_about(&self, folder: &str) -> Result<Exercise, Damage> {
        // Only what is gone is named, since restoring the whole folder would
        // overwrite an answer that is still there.
        let files = [ABOUT, "check.rs", "starter.rs"].map(|file| format!("{folder}/{file}"));
        for mut gone in [vec![folder.to_owned()], files.to_vec()] {
            gone.retain(|path| !self.root.join(path).exists());
            if !gone.is_empty() {
                return Err(Damage::Deleted(self.how_to_restore(&gone)));
            }
        }
        read_toml(&self.root.join(&files[0])).map_err(|why| Damage::Invalid(why.to_string()))
    }

    /// Says that these paths are gone, and how to get them back.
    fn how_to_restore(&self, paths: &[String]) -> String {
        let (gone, paths) = (paths.join(" or "), paths.join(" "));
        if self.is_handout || !self.root.join(".git").exists() {
            return format!("cannot find {gone}.\nTo get it back, copy it from a fresh course.");
        }
        format!(
            "cannot find {gone}.\nTo get it back, run this in the clone's root:\n    \
             git checkout HEAD -- {paths}\n\
             If you have committed the deletion, write origin/HEAD in place of HEAD."
        )
    }
}

impl Exercise {
    /// The exercise, unless its files need repair.
    pub(crate) fn intact(&self) -> Result<&Self, Failure> {
        match &self.damage {
            Some(Damage::Deleted(why) | Damage::Invalid(why)) => Err(Failure::Failed(why.clone())),
            None => Ok(self),
        }
    }

    /// The path of a part within any clone.
    pub(crate) fn relative(&self, part: Part) -> String {
        format!("{}/{}", self.folder, part.file_name())
    }

    /// The path of a part in this clone.
    pub(crate) fn path(&self, part: Part) -> PathBuf {
        self.root.join(self.relative(part))
    }
}

pub(crate) fn read_toml<T: DeserializeOwned>(path: &Path) -> Result<T, Failure> {
    let text = fs::read_to_string(path).map_err(cannot("read", path))?;
    toml::from_str(&text).map_err(invalid(path))
}

fn invalid<E: Display>(path: &Path) -> impl FnOnce(E) -> Failure {
    move |error| Failure::Failed(format!("{} is not valid: {error}", path.display()))
}
