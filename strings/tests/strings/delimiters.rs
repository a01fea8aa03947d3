//! The ways to write a delimiter. Much of what these tests guard is that they compile.

use kata_strings::{Delimiter, Predicate, SubstringExt, SubstringsBetween};

#[test]
fn a_set_of_characters_is_an_array_or_a_slice() {
    let set = ['/', '?'];
    let (by_reference, as_slice) = (&set, &set[..]);
    assert_eq!("host?q/r".substring_before(set), Some("host"));
    assert_eq!("host?q/r".substring_after_last(by_reference), Some("r"));
    assert_eq!("host?q/r".substring_between(as_slice, set), Some("q"));
    assert_eq!("host".substring_before([]), None);
}

#[test]
fn a_test_is_a_function_a_closure_or_a_reference_to_one() {
    let is_space = |character| character == ' ';
    let erased: &dyn Fn(char) -> bool = &is_space;
    assert_eq!("a\u{2003}b".substring_after(char::is_whitespace), Some("b"));
    assert_eq!("a b c".substring_before_last(|c| c == ' '), Some("a b"));
    assert_eq!("a b c".substring_between(is_space, erased), Some("b"));
    let words = "1a 2b ".substrings_between(char::is_numeric, is_space);
    assert!(words.eq(["a", "b"]));
}

#[test]
fn a_test_may_keep_state() {
    let mut depth = 0;
    let outer_comma = |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ',' && depth == 0
    };
    assert_eq!("f(a,b),c".split_around(outer_comma), Some(("f(a,b)", "c")));
}

#[test]
fn a_test_of_bytes_searches_from_either_end() {
    let (text, is_high) = (b"a\xffb\x80c", |byte: &u8| *byte > 127);
    assert_eq!(text.substring_before(is_high), Some(&b"a"[..]));
    assert_eq!(text.substring_after_last(is_high), Some(&b"c"[..]));
    assert_eq!(text.substring_after(u8::is_ascii_digit), None);
}

#[test]
fn bytes_need_no_type_annotation() {
    let text = &[1_u8, 2, 3][..];
    assert_eq!(text.substring_after(2), Some(&[3][..]));
    assert_eq!(text.substring_after([1, 2]), Some(&[3][..]));
    assert_eq!(text.substring_after([]), Some(text));
    #[cfg(feature = "std")]
    assert_eq!(text.substring_after(Vec::new()), Some(text));
}

#[test]
fn generic_code_can_lend_its_delimiter() {
    fn after(text: &str, delimiter: impl Delimiter<str>) -> Option<&str> {
        text.substring_after(&delimiter)?.substring_after(delimiter)
    }
    fn lend<D: Delimiter<str>>(text: &str, delimiter: D) -> Option<&str> {
        after(after(text, &delimiter)?, delimiter)
    }
    assert_eq!(lend("a,b,c,d,e", ','), Some("e"));
}

#[test]
fn the_iterator_is_named_by_its_delimiters() {
    let tags: SubstringsBetween<'_, str, &str, char> =
        "<a>".substrings_between::<&str, char>("<", '>');
    assert!(tags.eq(["a"]));
}

#[test]
fn an_iterator_with_a_closure_can_be_kept_in_a_struct() {
    struct Fields<'a, F>(SubstringsBetween<'a, str, char, Predicate<F>>);

    let end = ';';
    let fields = Fields("a=1;b=2;".substrings_between('=', move |c: char| c == end));
    assert!(fields.0.eq(["1", "2"]));
}

#[test]
#[cfg(feature = "std")]
fn a_delimiter_may_be_behind_any_of_stds_pointers() {
    use std::rc::Rc;
    use std::sync::Arc;

    fn check_string(arrow: impl Delimiter<str> + Delimiter<[u8]>) {
        assert_eq!("a->b->c".substring_after(&arrow), Some("b->c"));
        check_bytes(arrow);
    }
    fn check_bytes(arrow: impl Delimiter<[u8]>) {
        assert_eq!(b"a->b->c".substring_after_last(&arrow), Some(&b"c"[..]));
    }
    check_string(Box::<str>::from("->"));
    check_string(Rc::<str>::from("->"));
    check_string(Arc::<str>::from("->"));
    check_bytes(Box::<[u8]>::from(*b"->"));
    check_bytes(Rc::<[u8]>::from(*b"->"));
    check_bytes(Arc::<[u8]>::from(*b"->"));
}
