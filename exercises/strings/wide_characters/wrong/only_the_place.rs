//! Fails `a_character_may_take_several_bytes`.

/// What follows the first `delimiter` in `text`, if there is one.
pub fn substring_after(text: &str, delimiter: char) -> Option<&str> {
    let start = text.find(delimiter)?;
    Some(&text[start + 1..])
}
