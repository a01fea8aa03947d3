//! Finds the clone, and reads its list of exercises.
//!
//! The list is the `[[test]]` entries of `exercises/Cargo.toml`, so that cargo
//! and `kata` cannot disagree about it.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::ui::failure::Failure;
use crate::ui::messages::cannot;

/// The course's package, within a clone.
pub(crate) const PACKAGE: &str = "exercises";

const ABOUT: &str = "about.toml";

#[derive(Debug)]
pub(crate) struct Course {
    pub(crate) root: PathBuf,
    pub(crate) exercises: Vec<Exercise>,
    pub(crate) time_per_test: Duration,
    is_handout: bool,
}

#[derive(Debug)]
pub(crate) struct Exercise {
    pub(crate) name: String,
    pub(crate) track: String,
    pub(crate) goal: String,
    pub(crate) hints: [String; 3],
    /// Where to go after a pass: the race, a stage or a page.
    pub(crate) onward: Option<String>,
    /// The test that the starter fails, which the course's proof runs.
    pub(crate) starter_fails: Option<String>,
    /// Why the exercise cannot be used. The rest of the course still can.
    pub(crate) damage: Option<Damage>,
    /// Relative to a clone's root, with `/` on every system.
    pub(crate) folder: String,
    root: PathBuf,
}

/// What is wrong with an exercise's own files, and what to do about it.
#[derive(Debug)]
pub(crate) enum Damage {
    Deleted(String),
    Invalid(String),
}

impl Damage {
    pub(crate) fn message(&self) -> &str {
        let (Self::Deleted(message) | Self::Invalid(message)) = self;
        message
    }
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

#[derive(Deserialize)]
struct Manifest {
    test: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    name: String,
    path: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Settings {
    seconds_per_test: u64,
    #[serde(default)]
    handout: bool,
}

#[derive(Default, Deserialize)]
struct About {
    goal: String,
    hints: [String; 3],
    onward: Option<String>,
    starter_fails: Option<String>,
}

impl Course {
    /// The course of the clone that holds the working directory.
    pub(crate) fn find() -> Result<Self, Failure> {
        let here =
            env::current_dir().map_err(cannot("find", Path::new("the working directory")))?;
        Self::around(&here)?.ok_or_else(|| {
            Failure::Usage(format!(
                "this command needs a clone of the Katas repository, and {} is not inside one",
                here.display()
            ))
        })
    }

    /// The course of the clone that holds `path`, which must be absolute.
    pub(crate) fn around(path: &Path) -> Result<Option<Self>, Failure> {
        let mut courses = path
            .ancestors()
            .filter_map(|root| Self::at(root).transpose());
        courses.next().transpose()
    }

    fn at(root: &Path) -> Result<Option<Self>, Failure> {
        let path = &root.join(PACKAGE).join("Cargo.toml");
        if !path.is_file() {
            return Ok(None);
        }
        let manifest: toml::Value = read_toml(path)?;
        let mut keys = ["package", "metadata", "course"].iter();
        let Some(settings) = keys.try_fold(&manifest, |table, key| table.get(key)) else {
            return Ok(None);
        };
        let settings: Settings = settings.clone().try_into().map_err(invalid(path))?;
        let manifest: Manifest = manifest.try_into().map_err(invalid(path))?;

        let mut course = Self {
            root: root.to_owned(),
            exercises: Vec::new(),
            time_per_test: Duration::from_secs(settings.seconds_per_test),
            is_handout: settings.handout,
        };
        for entry in manifest.test {
            course.exercises.push(course.read_exercise(entry)?);
        }
        Ok(Some(course))
    }

    fn read_exercise(&self, Entry { name, path }: Entry) -> Result<Exercise, Failure> {
        let track = match path.split('/').collect::<Vec<_>>()[..] {
            [track, folder, "check.rs"] if folder == name => track.to_owned(),
            _ => {
                return Err(Failure::Failed(format!(
                    "in {PACKAGE}/Cargo.toml, the path of '{name}' must be TRACK/{name}/check.rs"
                )));
            }
        };
        let folder = format!("{PACKAGE}/{track}/{name}");
        let (about, damage) = match self.read_about(&folder) {
            Ok(about) => (about, None),
            Err(damage) => {
                let goal = "(its files need repair)".into();
                (
                    About {
                        goal,
                        ..About::default()
                    },
                    Some(damage),
                )
            }
        };
        Ok(Exercise {
            name,
            track,
            goal: about.goal,
            hints: about.hints,
            onward: about.onward,
            starter_fails: about.starter_fails,
            damage,
            folder,
            root: self.root.clone(),
        })
    }

    fn read_about(&self, folder: &str) -> Result<About, Damage> {
        let is_gone = |path: &String| !self.root.join(path).exists();
        // Only what is gone is named, since restoring the whole folder would
        // overwrite an answer that is still there.
        let gone: Vec<_> = if is_gone(&folder.to_owned()) {
            vec![folder.to_owned()]
        } else {
            let needed = [ABOUT, Part::Check.file_name(), Part::Starter.file_name()];
            let paths = needed.iter().map(|file| format!("{folder}/{file}"));
            paths.filter(is_gone).collect()
        };
        if !gone.is_empty() {
            return Err(Damage::Deleted(self.how_to_restore(&gone)));
        }
        let about = read_toml(&self.root.join(folder).join(ABOUT));
        about.map_err(|failure| Damage::Invalid(failure.to_string()))
    }

    /// Says that these paths are gone, and how to get them back.
    pub(crate) fn how_to_restore(&self, paths: &[String]) -> String {
        let gone = format!("cannot find {}.", paths.join(" or "));
        if self.root.join(".git").exists() && !self.is_handout {
            let paths = paths.join(" ");
            format!(
                "{gone}\nTo get it back, run this in the clone's root:\n    \
                 git checkout HEAD -- {paths}\n\
                 If you have committed the deletion, write origin/HEAD in place of HEAD."
            )
        } else {
            format!("{gone}\nTo get it back, copy it from a fresh copy of the course.")
        }
    }

    /// Whether `kata handout` wrote this course, which then has no solutions, no
    /// finished katas and no manual.
    pub(crate) fn is_handout(&self) -> bool {
        self.is_handout
    }
}

impl Exercise {
    /// The exercise, unless its files need repair.
    pub(crate) fn intact(&self) -> Result<&Self, Failure> {
        match &self.damage {
            Some(damage) => Err(Failure::Failed(damage.message().to_owned())),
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

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

pub(crate) fn read_toml<T: DeserializeOwned>(path: &Path) -> Result<T, Failure> {
    let text = fs::read_to_string(path).map_err(cannot("read", path))?;
    toml::from_str(&text).map_err(invalid(path))
}

fn invalid(path: &Path) -> impl FnOnce(toml::de::Error) -> Failure {
    move |error| Failure::Failed(format!("{} is not valid: {error}", path.display()))
}
