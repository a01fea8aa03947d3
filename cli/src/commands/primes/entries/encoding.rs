//! Turns UTF-16, which Windows PowerShell saves, into UTF-8.

/// Reads UTF-8, unless the input begins with the byte-order mark of UTF-16.
/// Whatever is malformed becomes U+FFFD, which no number holds.
pub(super) struct Decoder(encoding_rs::Decoder);

impl Default for Decoder {
    fn default() -> Self {
        Self(encoding_rs::UTF_8.new_decoder())
    }
}

impl Decoder {
    /// No bytes mean the end of the input.
    pub(super) fn decode(&mut self, bytes: &[u8]) -> Vec<u8> {
        let room = self.0.max_utf8_buffer_length(bytes.len());
        let mut text = String::with_capacity(room.expect("one read is far below `usize::MAX`"));
        // With that much room, it takes all the bytes.
        let _ = self.0.decode_to_string(bytes, &mut text, bytes.is_empty());
        text.into_bytes()
    }
}
