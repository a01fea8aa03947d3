//! A page of verdicts for each learner, ready to send.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anstream::adapter::strip_str;

use super::gradebook::{Gradebook, Learner};
use crate::commands::show::{COMPILER_LINES, bare_verdict};
use crate::course::answer::fingerprint_of;
use crate::course::catalogue::PACKAGE;
use crate::course::verdict::Status;
use crate::ui::failure::{Failure, cannot};
use crate::ui::messages::{PROSE_WIDTH, remark};

/// How a page's last line starts. A checksum follows.
const SIGNATURE: &str = "Written by kata grade: ";

/// Leaves room for a number and `.txt` within the usual limit of 255 bytes.
const NAME_BYTES: usize = 200;

pub(super) fn write_pages(folder: &Path, book: &Gradebook) -> Result<(), Failure> {
    for learner in &book.learners {
        let owner = fs::canonicalize(&learner.folder).unwrap_or_else(|_| learner.folder.clone());
        let name = page_name(&learner.folder).or(page_name(&owner));
        let name = name.unwrap_or("learner".into());
        let path = save(folder, &name, &owner, &page(book, learner, &name)?)?;
        if !path.ends_with(format!("{name}.txt")) {
            let path = path.display();
            remark(format!(
                "note: {name}.txt is taken, so the page for {learner} is {path}"
            ));
        }
    }
    Ok(())
}

/// The name of the learner's folder, or of the one above if that is `exercises`.
fn page_name(path: &Path) -> Option<String> {
    let folder = path.parent().filter(|_| path.ends_with(PACKAGE));
    let name = folder.unwrap_or(path).file_name()?.to_string_lossy();
    let mut name = name.replace(char::is_control, "_");
    while name.len() > NAME_BYTES {
        name.pop();
    }
    Some(name)
}

fn page(book: &Gradebook, learner: &Learner, name: &str) -> Result<String, Failure> {
    let out = &mut Vec::new();
    let (solved, total) = (learner.solved(), book.exercises.len());
    writeln!(out, "Feedback for {name}: {solved} of {total} solved\n")?;
    let width = (book.exercises.iter()).fold(0, |width, it| it.name.len().max(width));
    for grade in &learner.grades {
        let (name, status) = (&grade.exercise.name, grade.verdict.status.word());
        writeln!(out, "  {name:width$}  {status}")?;
    }
    for warning in &learner.warnings {
        writeln!(out, "\nWarning: {}", warning.text)?;
    }

    let rule = "-".repeat(PROSE_WIDTH);
    for grade in &learner.grades {
        if grade.verdict.status.is_tried() {
            writeln!(out, "\n{rule}")?;
            out.extend(bare_verdict(grade.exercise, &grade.verdict, COMPILER_LINES).bytes());
        } else if grade.verdict.status == Status::Ungraded {
            let (name, reason) = (&grade.exercise.name, book.explain(learner, grade));
            writeln!(out, "\n{rule}\n{name}: {reason}")?;
        }
    }
    writeln!(out, "\n{rule}")?;
    Ok(strip_str(&String::from_utf8_lossy(out)).to_string())
}

/// Saves the page as `NAME.txt`, or else as `NAME-2.txt` and so on. The only file that it
/// replaces is this learner's earlier page, as it was written.
fn save(folder: &Path, name: &str, owner: &Path, text: &str) -> Result<PathBuf, Failure> {
    let signed = format!("{text}{}", signature(text, owner));
    let (mut path, mut number) = (folder.join(format!("{name}.txt")), 1_u64);
    loop {
        if is_earlier_page(&path, owner) {
            fs::remove_file(&path).map_err(cannot("replace", &path))?;
        }
        match File::create_new(&path).and_then(|mut file| file.write_all(signed.as_bytes())) {
            Ok(()) => return Ok(path),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(cannot("write", &path)(error)),
        }
        path = folder.join(format!("{name}-{number}.txt"));
    }
}

/// The last line of a page. Its checksum covers the text and the learner's folder, so it
/// fits neither a page that the teacher has added to, nor that of a learner of the same name.
fn signature(text: &str, owner: &Path) -> String {
    let signed = [owner.as_os_str().as_encoded_bytes(), text.as_bytes()].concat();
    format!("{SIGNATURE}{}\n", fingerprint_of(&signed))
}

fn is_earlier_page(path: &Path, owner: &Path) -> bool {
    let is_file = fs::symlink_metadata(path).is_ok_and(|it| it.is_file());
    is_file
        && fs::read_to_string(path).is_ok_and(|page| {
            let (text, last_line) = page.split_at(page.rfind(SIGNATURE).unwrap_or(0));
            last_line == signature(text, owner)
        })
}
