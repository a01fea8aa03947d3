//! Turns what a user has typed into exercises: a name, a track or a path.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use super::catalogue::{Course, Exercise, PACKAGE};
use crate::ui::failure::Failure;

/// A part of the course.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Selection<'a> {
    Everything,
    Track(&'a str),
    One(&'a Exercise),
}

impl Course {
    pub(crate) fn exercises_in(&self, selection: Selection) -> Vec<&Exercise> {
        let is_selected = |exercise: &&Exercise| match selection {
            Selection::Everything => true,
            Selection::Track(track) => exercise.track == track,
            Selection::One(one) => *exercise == one,
        };
        self.exercises.iter().filter(is_selected).collect()
    }

    /// The exercises of these tracks, or of all if none is named.
    pub(crate) fn exercises_of_tracks(&self, wanted: &[String]) -> Result<Vec<&Exercise>, Failure> {
        let tracks = tracks_of(&self.exercises);
        if let Some(unknown) = wanted.iter().find(|it| !tracks.contains(&it.as_str())) {
            let tracks = tracks.join(", ");
            return Err(Failure::Usage(format!(
                "there is no track '{unknown}'. The tracks are: {tracks}"
            )));
        }
        let is_wanted = |it: &&Exercise| wanted.is_empty() || wanted.contains(&it.track);
        Ok(self.exercises.iter().filter(is_wanted).collect())
    }

    /// The exercise or the track that has this name, or lies at this path.
    pub(crate) fn select(&self, typed: &Path) -> Result<Selection<'_>, Failure> {
        let unknown = || self.unknown(typed, "exercise or track", tracks_of(&self.exercises));
        self.look_up(typed).ok_or_else(unknown)
    }

    /// The one exercise that has this name, or lies at this path.
    pub(crate) fn exercise(&self, typed: &Path) -> Result<&Exercise, Failure> {
        match self.look_up(typed) {
            Some(Selection::One(exercise)) => Ok(exercise),
            Some(Selection::Track(track)) => Err(Failure::Usage(format!(
                "'{track}' is a track, and this command takes one exercise. \
                 `kata exercises` lists them."
            ))),
            _ => Err(self.unknown(typed, "exercise", Vec::new())),
        }
    }

    /// A path may start from the working directory, the clone's root or the course's folder.
    fn look_up(&self, typed: &Path) -> Option<Selection<'_>> {
        let (name, all) = (typed.as_os_str(), &self.exercises);
        let one = all.iter().find(|it| name == &*it.name).map(Selection::One);
        let track = tracks_of(all).into_iter().find(|it| name == *it);
        let starts = [".".into(), self.root.clone(), self.root.join(PACKAGE)];
        let at_path = || starts.iter().find_map(|it| self.at_path(&it.join(typed)));
        one.or(track.map(Selection::Track)).or_else(at_path)
    }

    fn at_path(&self, path: &Path) -> Option<Selection<'_>> {
        let path = fs::canonicalize(path).ok()?;
        let root = fs::canonicalize(&self.root).ok()?;
        if path == root || path == root.join(PACKAGE) {
            return Some(Selection::Everything);
        }
        self.exercises.iter().find_map(|exercise| {
            if path.starts_with(root.join(&exercise.folder)) {
                return Some(Selection::One(exercise));
            }
            let track = root.join(PACKAGE).join(&exercise.track);
            (path == track).then_some(Selection::Track(&exercise.track))
        })
    }

    fn unknown<'a>(&'a self, typed: &Path, kind: &str, mut names: Vec<&'a str>) -> Failure {
        names.extend(self.exercises.iter().map(|exercise| &*exercise.name));
        let typed = typed.to_string_lossy();
        let advice = match closest_to(&typed, names) {
            Some(closest) => format!("Did you mean '{closest}'?"),
            None => "`kata exercises` lists them.".into(),
        };
        Failure::Usage(format!("there is no {kind} '{typed}'. {advice}"))
    }
}

/// The names of the tracks that these exercises belong to, each once, in the order of the course.
pub(crate) fn tracks_of<'a>(exercises: impl IntoIterator<Item = &'a Exercise>) -> Vec<&'a str> {
    let mut seen = HashSet::new();
    let tracks = exercises.into_iter().map(|exercise| &*exercise.track);
    tracks.filter(|track| seen.insert(*track)).collect()
}

fn closest_to<'a>(typed: &str, names: Vec<&'a str>) -> Option<&'a str> {
    let typed = &typed.to_lowercase().replace('-', "_");
    let likeness = |name: &str| {
        let overlaps = typed.contains(name) || typed.len() > 2 && name.contains(typed);
        // In a mistaken path, the last part says the most.
        let ends_alike = typed.ends_with(name);
        strsim::jaro_winkler(typed, name) + f64::from(overlaps) + f64::from(ends_alike)
    };
    let alike = names.into_iter().filter(|name| likeness(name) > 0.75);
    alike.max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}
