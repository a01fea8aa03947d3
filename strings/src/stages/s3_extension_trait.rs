pub(super) trait SubstringAfter {
    /// The text after the first delimiter, or "" if there is none.
    fn substring_after(&self, delimiter: &str) -> &str;
}

impl SubstringAfter for str {
    fn substring_after(&self, delimiter: &str) -> &str {
        self.split_once(delimiter).map_or("", |(_, after)| after)
    }
}

/// An absent text or delimiter gives an absent result.
pub(super) fn substring_after(text: Option<&str>, delimiter: Option<&str>) -> Option<String> {
    Some(text?.substring_after(delimiter?).to_string())
}
