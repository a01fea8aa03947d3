use std::fs;

use crate::course::miniature::*;

#[test]
fn each_reset_saves_the_work_under_a_new_name_and_says_where() {
    let clone = Miniature::new();
    let versions: [&[u8]; 2] = [b"\xEF\xBB\xBFmine\r\n", b"not UTF-8: \xFF"];
    let backups = versions.map(|work| {
        clone.answer("first", work);
        let ended = clone.kata("reset first");
        ended.says(0, "is the starter again");
        assert_eq!(clone.read(&file("first")), STARTER);
        let (_, rest) = ended.stdout.split_once("saved in ").unwrap();
        rest.lines().next().unwrap().to_owned()
    });
    assert_eq!(backups.map(|backup| fs::read(backup).unwrap()), versions);
}

#[test]
fn without_a_backup_there_is_no_reset() {
    let clone = Miniature::new();
    clone.answer("first", WRONG);
    clone.write(".kata/backups", "a file where the folder should be");
    clone
        .kata("reset first")
        .complains(1, "cannot save a backup");
    assert_eq!(clone.read(&file("first")), WRONG);
}

#[test]
fn a_deleted_file_comes_back() {
    let clone = Miniature::new();
    fs::remove_file(clone.path(&file("first"))).unwrap();
    clone.kata("reset").says(0, "nothing to save");
    assert_eq!(clone.read(&file("first")), STARTER);
}

#[test]
fn a_reset_starts_the_hints_again() {
    let clone = Miniature::new();
    clone.kata("hint first").says(0, "Hint 1");
    clone.kata("reset first").says(0, "saved");
    assert!(!clone.kata("hint first").stdout.contains("Hint 2"));
}

#[test]
fn the_file_is_replaced_whole_and_no_draft_is_left() {
    let clone = Miniature::new();
    clone.answer("first", WRONG);
    // A write in place, which a kill could cut short, would show through this link.
    fs::hard_link(clone.path(&file("first")), clone.path("link")).unwrap();
    clone.write(".kata/.draft-killed", "");
    clone.write(".kata/backups/.draft-killed", "");

    clone.kata("reset first").says(0, "is the starter again");
    assert_eq!(clone.read("link"), WRONG);
    let files = format!("{:?}", snapshot(&clone.path("")).keys());
    assert!(!files.contains(".draft"), "{files}");
}

/// This is in doubt only on Windows.
#[test]
fn files_that_another_program_has_open_are_replaced() {
    let clone = Miniature::new();
    clone.answer("first", WRONG);
    clone.kata("hint first").says(0, "Hint 1");
    let _open =
        [&file("first"), ".kata/progress.json"].map(|it| fs::File::open(clone.path(it)).unwrap());
    assert_eq!(
        clone.kata("reset first").says(0, "starter again").stderr,
        ""
    );
    assert_eq!(clone.read(&file("first")), STARTER);
}
