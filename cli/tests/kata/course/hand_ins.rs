//! The shapes in which learners' work arrives.

use crate::course::miniature::*;

#[test]
fn an_answer_is_found_wherever_it_lies_and_however_it_is_encoded() {
    let teacher = Miniature::new();
    hand_in(&teacher, "class/zipped/katas-main", RIGHT);
    teacher.write("class/zipped/katas-main/Cargo.toml", "");
    teacher.write(
        "class/zipped/katas-main/src/first.rs",
        "// A library's module",
    );
    teacher.write("class/zipped/__MACOSX/first/exercise.rs", "");
    teacher.write("class/flat/First.rs", RIGHT);
    teacher.write("class/folders/first/exercise.rs", RIGHT);
    hand_in(&teacher, "class/beside", STARTER);
    teacher.write("class/beside/first.rs", RIGHT);
    let marked = format!("\u{feff}{}", RIGHT.replace('\n', "\r\n"));
    let utf_16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    hand_in(&teacher, "class/utf-16", utf_16);
    hand_in(
        &teacher,
        "class/latin-1",
        [b"// \xE9\n", RIGHT.as_bytes()].concat(),
    );
    teacher.write("class/roster.txt", "");
    teacher.write("class/.hidden/notes.txt", "");

    let ended = teacher.kata("grade class/* --format csv");
    assert_eq!(
        ended.stdout.matches(",1,2,passed,missing\n").count(),
        6,
        "{ended:#?}"
    );
    assert_eq!(ended.stdout.lines().count(), 7);
    for words in [
        "roster.txt is not a folder",
        "saved as UTF-16",
        "saved as Latin-1",
    ] {
        ended.complains(0, words);
    }
    teacher
        .kata("grade nobody/*")
        .complains(2, "cannot grade nobody/*");
    teacher
        .kata("grade class/roster.txt")
        .complains(2, "no folder to grade");
}

#[test]
fn what_is_ambiguous_is_named_and_not_guessed() {
    let teacher = Miniature::new();
    hand_in(&teacher, "a/old", STARTER);
    hand_in(&teacher, "a/new", RIGHT);
    teacher.write("b/exercise.rs", RIGHT);
    let ended = teacher.kata("grade a b --format csv");
    ended.says(0, "a,0,2,missing");
    for words in ["ambiguous", "old", "new", "cannot tell which exercise"] {
        ended.complains(0, words);
    }
}

#[test]
fn a_starter_from_an_earlier_release_is_untouched() {
    let teacher = Miniature::new();
    let with = |value| STARTER.replace('0', value);
    hand_in(
        &teacher,
        "lesson",
        format!("//! An earlier lesson\n\n{STARTER}"),
    );
    teacher.write("exercises/basics/first/earlier/0.1.0.rs", with("1"));
    hand_in(&teacher, "kept", with("1"));
    for (folder, code) in [("unknown", with("2")), ("mistaken", with("42"))] {
        hand_in(&teacher, folder, &code);
        teacher.write(&format!("{folder}/exercises/basics/first/starter.rs"), code);
    }
    teacher
        .kata("grade lesson kept unknown mistaken --format csv")
        .says(0, "lesson,0,2,untouched")
        .says(0, "kept,0,2,untouched")
        .says(0, "unknown,0,2,untouched")
        .says(0, "mistaken,1,2,passed");
}
