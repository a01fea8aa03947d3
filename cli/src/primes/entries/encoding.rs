//! Turns UTF-16, which Windows PowerShell saves, into UTF-8.

/// UTF-16 is known by its byte-order mark. All else passes through.
#[derive(Debug, Default)]
pub(super) struct Decoder {
    encoding: Encoding,
    /// Bytes that cannot be decoded until more arrive.
    pending: Vec<u8>,
}

#[derive(Debug, Default, Clone, Copy)]
enum Encoding {
    #[default]
    Unknown,
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

impl Decoder {
    /// No bytes mean the end of the input.
    pub(super) fn decode(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.pending.extend_from_slice(bytes);
        if let Encoding::Unknown = self.encoding {
            self.encoding = match self.pending[..] {
                [0xFF, 0xFE, ..] => Encoding::Utf16(u16::from_le_bytes),
                [0xFE, 0xFF, ..] => Encoding::Utf16(u16::from_be_bytes),
                [0xFF | 0xFE] if !bytes.is_empty() => return Vec::new(),
                _ => Encoding::Utf8,
            };
        }
        let Encoding::Utf16(unit) = self.encoding else {
            return std::mem::take(&mut self.pending);
        };
        // No number holds a surrogate pair, so each half can become U+FFFD.
        let (pairs, odd_byte) = self.pending.as_chunks();
        let to_char =
            |&pair| char::from_u32(unit(pair).into()).unwrap_or(char::REPLACEMENT_CHARACTER);
        let mut text: String = pairs.iter().map(to_char).collect();
        if bytes.is_empty() && !odd_byte.is_empty() {
            text.push(char::REPLACEMENT_CHARACTER);
        }
        self.pending = odd_byte.to_vec();
        text.into_bytes()
    }
}
