//! Fails `the_offset_is_worked_out_by_hand`.

/// What follows the first `delimiter` in `text`, if there is one.
pub fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    Some(text.split_once(delimiter)?.1)
}
