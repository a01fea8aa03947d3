//! Numbers as arguments of a command.

use std::ffi::OsString;

use super::spelling::is_group;

pub(crate) const HELP: &str = "Numbers: 1000000, 1_000_000, 1,000,000, 2.5e9, 0xFF, \"10^6\", \
    \"10**6\", \"3*2^20\", \"2^64-1\"; at most 256 bytes and 16 levels of parentheses. \
    Put arithmetic in double quotes: cmd.exe drops a bare ^, and other shells take * for \
    file names.";

/// Keeps clap from taking arithmetic such as `-2^2+5` for the option `-2`.
///
/// No option starts with a digit or a parenthesis. So such an argument gets a space in
/// front, which the parser skips. clap's `allow_hyphen_values` is no help here: it
/// would also take every option after a list of numbers for one more number.
pub(crate) fn shield_signs(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.collect();
    if let [_program, command, rest @ ..] = &mut arguments[..]
        && (command == "primes" || command == "race")
    {
        for argument in rest {
            if let Some(text) = argument.to_str()
                && let [b'-', b'0'..=b'9' | b'(', ..] = text.as_bytes()
                && text.parse::<i128>().is_err()
            {
                *argument = format!(" {text}").into();
            }
        }
    }
    arguments
}

/// A warning if some of these arguments were probably meant as one number.
///
/// A shell passes `1 000 003` as three arguments, and each is a valid number. The sign of
/// the mistake is a group with a leading zero. `97 101 103` is an ordinary list.
pub(crate) fn split_number_warning(arguments: &[impl AsRef<str>]) -> Option<String> {
    let words: Vec<&str> = arguments.iter().map(|it| it.as_ref().trim()).collect();
    let is_one_number = |run: &&[&str]| {
        let starts_with_zero = |word: &&str| word.starts_with('0');
        run[0].starts_with(|c| matches!(c, '1'..='9')) && run.iter().any(starts_with_zero)
    };
    let is_digits = |word: &str| word.bytes().all(|b| b.is_ascii_digit() || b == b',');
    let mut runs = words.chunk_by(|before, word| is_digits(before) && is_group(word));
    let run = runs.find(is_one_number)?;
    let (apart, together) = (run.join(" "), run.concat().replace(',', ""));
    Some(format!(
        "'{apart}' is read as separate numbers; for one number, write {together}"
    ))
}
