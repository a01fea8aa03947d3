use crate::course::miniature::*;

#[test]
#[ignore = "slow: it runs cargo"]
fn each_learner_gets_a_page_with_the_reasons_even_if_two_share_a_name() {
    let teacher = Miniature::new();
    hand_in(&teacher, "monday/kim", WRONG);
    hand_in(&teacher, "friday/kim", BROKEN);
    teacher
        .kata("grade monday/kim friday/kim/exercises --feedback pages")
        .complains(0, "kim-2.txt");

    let pages = ["pages/kim.txt", "pages/kim-2.txt"].map(|page| teacher.read(page));
    assert!(
        pages[0].contains("0 of 2 solved") && pages[0].contains("left: 41"),
        "{pages:#?}"
    );
    assert!(
        pages[1].contains("mismatched types") && !pages[1].contains('\x1b'),
        "{pages:#?}"
    );
}

#[test]
fn only_a_page_as_it_was_written_for_that_learner_is_replaced() {
    let teacher = Miniature::new();
    for folder in ["a", "b", "c", "other/a"] {
        hand_in(&teacher, folder, STARTER);
    }
    teacher.write("pages/c.txt", "The teacher's own notes");
    teacher.kata("grade a b c --feedback pages").says(0, "0/2");
    teacher.write(
        "pages/b.txt",
        format!("Well done.\n{}", teacher.read("pages/b.txt")),
    );

    teacher.write("a/second.rs", STARTER);
    teacher
        .kata("grade other/a a b c --feedback pages")
        .says(0, "0/2");
    let pages = snapshot(&teacher.path("pages"));
    let names: Vec<_> = pages.keys().map(|path| path.file_name().unwrap()).collect();
    assert_eq!(
        names,
        ["a-2.txt", "a.txt", "b-2.txt", "b.txt", "c-2.txt", "c.txt"]
    );
    assert!(teacher.read("pages/a.txt").contains("second  untouched"));
    assert!(teacher.read("pages/b.txt").starts_with("Well done."));
    assert_eq!(teacher.read("pages/c.txt"), "The teacher's own notes");
}
