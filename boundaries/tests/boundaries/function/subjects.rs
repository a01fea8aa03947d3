// Functions of every kind of argument and result. The printed tests are compiled beside this file.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};
use std::num::ParseIntError;

#[derive(Clone, Debug)]
pub(crate) enum Way {
    Up,
    Down,
}

pub(crate) struct Opaque;

pub(crate) mod legacy {
    pub(crate) fn fee(grams: u32) -> u64 {
        u64::from(grams) * 3
    }
}

pub(crate) fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    text.get(text.find(delimiter)? + 1..)
}

pub(crate) fn quotient(a: i64, b: i64) -> (i64, bool) {
    (a / b, a < b)
}

pub(crate) fn inverse(x: f64) -> f64 {
    1.0 / x
}

pub(crate) fn narrow(x: f32, way: Way) -> Vec<Option<f32>> {
    vec![Some(-x), matches!(way, Way::Up).then_some(x)]
}

pub(crate) fn shout(text: String) -> String {
    text.to_uppercase()
}

pub(crate) fn words(text: Option<&str>) -> Vec<String> {
    let words = text.unwrap_or_default().split_whitespace();
    words.map(String::from).collect()
}

pub(crate) fn parse(text: &str) -> Result<u8, ParseIntError> {
    text.parse()
}

pub(crate) fn first(list: &[&str]) -> Result<Option<char>, String> {
    Ok(list.first().ok_or("it is \"empty\"")?.chars().next())
}

pub(crate) fn tail(list: &[i8]) -> &[i8] {
    list.get(1..).unwrap_or_default()
}

pub(crate) fn least(list: &[String]) -> Option<&String> {
    list.iter().min()
}

pub(crate) fn chunks(list: Option<&[u8]>) -> Vec<Vec<u8>> {
    let chunks = list.unwrap_or_default().split(|&byte| byte == 0);
    chunks.map(Vec::from).collect()
}

pub(crate) fn distinct(list: Vec<&str>) -> HashSet<&str> {
    list.into_iter().collect()
}

pub(crate) fn places(list: Vec<char>) -> BTreeMap<char, usize> {
    list.into_iter().zip(0..).collect()
}

pub(crate) fn lossy(bytes: &[u8]) -> Cow<'_, str> {
    String::from_utf8_lossy(bytes)
}

pub(crate) fn is_set(flag: bool, letter: char, name: Option<String>) -> bool {
    flag && name.is_some_and(|name| name.contains(letter))
}

pub(crate) fn nothing(_: Vec<f64>, _: Option<isize>) {}

pub(crate) fn opaque(_: u8) -> Opaque {
    Opaque
}

pub(crate) fn refuses(text: &str) {
    assert!(text.is_ascii(), "not ASCII:\n\u{202e}{text}\r");
}
