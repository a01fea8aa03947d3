/// The text after the first delimiter, or "" if there is none.
///
/// Wrong on purpose: it panics on an absent text or delimiter.
pub(super) fn substring_after(text: Option<&str>, delimiter: Option<&str>) -> Option<String> {
    let (text, delimiter) = (text.unwrap(), delimiter.unwrap());
    match text.find(delimiter) {
        Some(start) => Some(text[start + delimiter.len()..].to_string()),
        None => Some(String::new()),
    }
}
