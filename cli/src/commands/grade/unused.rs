//! Warns of each file that a learner handed in and that is not graded.
//!
//! Only the course's own files, and exact copies of a graded answer, get no warning.

use std::fs;
use std::path::{Path, PathBuf};

use super::hand_in::{HandIn, is_archive, is_in_folder_of, is_named, is_starter};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::files::name_of;

/// Something about a hand-in that both the teacher and the learner should know.
pub(super) struct Warning<'a> {
    /// `None` if it could concern any exercise, as an archive does.
    pub(super) exercise: Option<&'a Exercise>,
    pub(super) text: String,
}

/// `answers` has each exercise that is graded, with the files that were taken for it.
pub(super) fn warning_about<'a>(
    path: &Path,
    course: &'a Course,
    hand_in: &HandIn,
    answers: &[(&Exercise, &[PathBuf])],
) -> Option<Warning<'a>> {
    let file = hand_in.show(path);
    let exercise = exercise_named_in(&file, course);
    let answer = answers.iter().find(|(it, _)| Some(*it) == exercise);
    let mut taken = answers.iter().flat_map(|(_, files)| *files);
    // `starts_with`, because `path` may be a link to a folder of answers.
    let is_taken = taken.any(|it| it.starts_with(path));
    let needs_no_warning = match answer {
        Some((_, files)) if is_copy(path, files) => true,
        Some((it, _)) if is_own_work(path, it) && !is_starter(path, it) => false,
        _ => came_with_the_course(path, course, hand_in),
    };
    if is_taken || needs_no_warning {
        return None;
    }

    let name = exercise.map_or("", |it| &it.name);
    let advice = match answer.map(|&(_, files)| files) {
        _ if is_archive(path) => "It is an archive: unpack it, and hand in its files.",
        _ if path.is_dir() => "It is a link: hand in the folder itself.",
        Some([graded]) => &format!(
            "An answer is one file, and for {name} that is {}. If the other is meant, \
             put it in that file's place.",
            hand_in.show(graded)
        ),
        Some(_) => &format!("If it answers {name}, hand it in as {name}.rs, in no subfolder."),
        None if exercise.is_some() => &format!("{name} is not in a track that is graded."),
        None => "kata cannot tell which exercise it answers. Name it NAME.rs, or NAME/exercise.rs",
    };
    let text = format!("{file} is not graded. {advice}");
    Some(Warning { exercise, text })
}

/// The exercise that a path such as `Long Delimiter (1).rs.txt` seems to be meant for.
/// The longest name wins, so `wide_masks.rs` is not taken for `masks`.
fn exercise_named_in<'a>(path: &str, course: &'a Course) -> Option<&'a Exercise> {
    let letters = |text: &str| text.to_lowercase().replace(['_', '-', ' '], "");
    let (path, exercises) = (letters(path), course.exercises.iter());
    let named = exercises.filter(|it| path.contains(&letters(&it.name)));
    named.max_by_key(|exercise| exercise.name.len())
}

fn is_copy(path: &Path, originals: &[PathBuf]) -> bool {
    let mut originals = originals.iter().flat_map(|it| Answer::read(it));
    Answer::read(path).is_ok_and(|text| originals.any(|it| it == text))
}

/// Whether a file that is not the starter is the learner's work, though the course uses its
/// name: a second `exercise.rs`, an edited `starter.rs`, or a `solution.rs` in a handout.
fn is_own_work(path: &Path, exercise: &Exercise) -> bool {
    let is = |part: Part| is_in_folder_of(exercise, path) && is_named(path, part.file_name());
    // Only a clone has `wrong`, and a clone has solutions of its own.
    let is_in_clone = path.with_file_name("wrong").exists();
    is(Part::Answer) || is(Part::Starter) || (is(Part::Solution) && !is_in_clone)
}

/// Whether the file is part of the learner's clone or handout.
///
/// It is if the teacher's clone has the same file. A clone of another release also has other
/// files, so any file counts that is in a folder such as `docs` or `sieve`, where no exercise
/// is. The exceptions are an archive, and a file like `src/masks.rs`, which
/// may be an answer in the wrong place.
fn came_with_the_course(path: &Path, course: &Course, hand_in: &HandIn) -> bool {
    let is_within = |theirs: &Path| {
        let ours = original_of(theirs, course)?;
        let below = path.strip_prefix(theirs).ok()?;
        let top = ours.join(below.iter().next()?);
        let is_other_folder = top.is_dir() && !course.has_exercise_in(&top);
        let has_its_name = exercise_named_in(&name_of(path), course).is_some();
        let may_be_an_answer = is_archive(path) || (has_its_name && below.iter().count() == 2);
        Some(ours.join(below).exists() || (is_other_folder && !may_be_an_answer))
    };
    hand_in.ancestors(path).filter_map(is_within).any(|it| it)
}

/// The teacher's folder that this one is a copy of: the clone, its package of exercises,
/// or one exercise's folder.
fn original_of(folder: &Path, course: &Course) -> Option<PathBuf> {
    let is_the_package = |folder: &Path| {
        fs::read_to_string(folder.join("Cargo.toml")).is_ok_and(|it| it.contains("metadata.course"))
    };
    let mut exercises = course.exercises.iter();
    let relative = match exercises.find(|it| is_named(folder, &it.name)) {
        _ if is_the_package(&folder.join(PACKAGE)) => "",
        _ if is_the_package(folder) => PACKAGE,
        exercise => &exercise?.folder,
    };
    Some(course.root.join(relative))
}
