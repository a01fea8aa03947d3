/// The text after the first delimiter, or "" if there is none.
///
/// An absent text or delimiter gives an absent result.
pub(super) fn substring_after(text: Option<&str>, delimiter: Option<&str>) -> Option<String> {
    let (text, delimiter) = (text?, delimiter?);
    match text.find(delimiter) {
        Some(start) => Some(text[start + delimiter.len()..].to_string()),
        None => Some(String::new()),
    }
}
