//! A page of verdicts for each learner, ready to send.

use std::collections::HashSet;
use std::fs::{self, File};
use std::hash::Hasher;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anstream::adapter::strip_str;
use fnv::FnvHasher;

use super::gradebook::{Gradebook, Learner};
use crate::commands::show::{COMPILER_LINES, write_verdict};
use crate::course::catalogue::PACKAGE;
use crate::course::verdict::Status;
use crate::ui::failure::Failure;
use crate::ui::messages::{PROSE_WIDTH, cannot, remark};

/// How a page's last line starts. A checksum follows.
const SEAL: &str = "Written by kata grade: ";

/// Leaves room for a number and `.txt` within the usual limit of 255 bytes.
const NAME_BYTES: usize = 200;

pub(super) fn write_pages(folder: &Path, book: &Gradebook) -> Result<(), Failure> {
    let mut written = HashSet::new();
    for learner in &book.learners {
        let owner = fs::canonicalize(&learner.folder).unwrap_or_else(|_| learner.folder.clone());
        let name = name_of(&learner.folder, &owner);
        let text = page(book, learner, &name)?;
        let path = save(folder, &name, &owner, &text, &mut written)?;
        if !path.ends_with(format!("{name}.txt")) {
            let (folder, path) = (learner.label(), path.display());
            remark(format!(
                "note: {name}.txt is taken, so the page for {folder} is {path}"
            ));
        }
    }
    Ok(())
}

/// The name of the learner's folder, or of the one above if that is `exercises`.
fn name_of(typed: &Path, owner: &Path) -> String {
    let name_in = |path: &Path| {
        let folder = if path.ends_with(PACKAGE) {
            path.parent()?
        } else {
            path
        };
        Some(
            folder
                .file_name()?
                .to_string_lossy()
                .replace(char::is_control, "_"),
        )
    };
    let mut name = name_in(typed)
        .or_else(|| name_in(owner))
        .unwrap_or("learner".into());
    while name.len() > NAME_BYTES {
        name.pop();
    }
    name
}

fn page(book: &Gradebook, learner: &Learner, name: &str) -> io::Result<String> {
    let out = &mut Vec::new();
    let (solved, total) = (book.count(learner, Status::Passed), book.exercises.len());
    writeln!(out, "Feedback for {name}: {solved} of {total} solved\n")?;
    let width = book
        .exercises
        .iter()
        .map(|it| it.name.len())
        .max()
        .unwrap_or(0);
    for grade in book.grades(learner) {
        writeln!(
            out,
            "  {:width$}  {}",
            grade.exercise.name,
            grade.status.word()
        )?;
    }

    let rule = "-".repeat(PROSE_WIDTH);
    for grade in book.grades(learner) {
        let has_obstacle = grade.verdict.is_none_or(|it| !it.obstacle.is_empty());
        match grade.verdict {
            Some(verdict) if grade.status.is_tried() => {
                writeln!(out, "\n{rule}")?;
                write_verdict(out, grade.exercise, verdict, COMPILER_LINES)?;
            }
            _ if has_obstacle => {
                writeln!(out, "\n{rule}\n{}: {}", grade.exercise.name, grade.reason())?;
            }
            _ => {}
        }
    }
    writeln!(out, "\n{rule}")?;
    Ok(strip_str(&String::from_utf8_lossy(out)).to_string())
}

/// Saves the page as `NAME.txt`, or else as `NAME-2.txt` and so on.
fn save(
    folder: &Path,
    name: &str,
    owner: &Path,
    text: &str,
    written: &mut HashSet<String>,
) -> Result<PathBuf, Failure> {
    let sealed = format!("{text}{}", seal(text, owner));
    let mut number = 0_u64;
    loop {
        number += 1;
        let file_name = match number {
            1 => format!("{name}.txt"),
            _ => format!("{name}-{number}.txt"),
        };
        // Names that differ only in case are one name on some systems.
        if written.contains(&file_name.to_lowercase()) {
            continue;
        }
        let path = folder.join(&file_name);
        if is_earlier_page(&path, owner) {
            fs::remove_file(&path).map_err(cannot("replace", &path))?;
        }
        match File::create_new(&path).and_then(|mut file| file.write_all(sealed.as_bytes())) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            Err(error) => return Err(cannot("write", &path)(error)),
            Ok(()) => {
                written.insert(file_name.to_lowercase());
                return Ok(path);
            }
        }
    }
}

/// The last line of a page. Its checksum covers the text and the learner's folder, so
/// it fits neither a page that the teacher has added to, nor that of a namesake.
fn seal(text: &str, owner: &Path) -> String {
    let mut hasher = FnvHasher::default();
    hasher.write(owner.as_os_str().as_encoded_bytes());
    hasher.write(text.as_bytes());
    format!("{SEAL}{:016x}\n", hasher.finish())
}

fn is_earlier_page(path: &Path, owner: &Path) -> bool {
    let is_file = fs::symlink_metadata(path).is_ok_and(|it| it.is_file());
    let page = is_file.then(|| fs::read_to_string(path).ok()).flatten();
    page.is_some_and(|page| {
        let (text, last_line) = page.split_at(page.rfind(SEAL).unwrap_or(0));
        last_line == seal(text, owner)
    })
}
