mod exercise;

use course::{Advise, Bug, MutationTest, Verdict};

course::exercise!();

#[test]
fn your_tests_accept_what_is_correct() -> Verdict {
    MUTATION_TEST
        .accepts_what_is_correct()
        .advise("Assert only what the lesson promises, and check your expected values.")
}

#[test]
fn your_tests_catch_every_bug() -> Verdict {
    MUTATION_TEST
        .catches_every_bug()
        .advise("Try such texts, and compare the whole result with what the rules give.")
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<fn(&str) -> String> = MutationTest {
    suite: |subject| exercise::suite(|text| subject.ask(|quote| quote(text))),
    correct: &[
        ("character by character", right),
        ("one replacement after another", |text| {
            quoted(&with_controls_escaped(
                &text.replace('\\', r"\\").replace('"', "\\\""),
            ))
        }),
    ],
    bugs: &[
        Bug {
            class: "a text with a quote",
            code: |text| {
                quoted(&with_controls_escaped(
                    &text.replace('"', "\\\"").replace('\\', r"\\"),
                ))
            },
        },
        Bug {
            class: "a text with several quotes",
            code: |text| {
                quoted(&with_controls_escaped(
                    &text.replace('\\', r"\\").replacen('"', "\\\"", 1),
                ))
            },
        },
        Bug {
            class: "a text in which only backslashes need escaping",
            code: |text| {
                let looks_harmless = !text.contains(|letter| letter == '"' || letter < ' ');
                if looks_harmless {
                    quoted(text)
                } else {
                    right(text)
                }
            },
        },
        Bug {
            class: "a quote that looks as if it were escaped already",
            code: |text| right(&text.replace("\\\"", "\"")),
        },
        Bug {
            class: "a line feed",
            code: |text| except(text, |letter| (letter == '\n').then(|| "\n".into())),
        },
        Bug {
            class: "a control character whose code has one hexadecimal digit",
            code: |text| {
                let is_short = |letter| letter < '\x10' && letter != '\n';
                except(text, |letter| {
                    is_short(letter).then(|| format!("\\u00{:x}", letter as u32))
                })
            },
        },
        Bug {
            class: "the highest character that becomes `\\u` and a code",
            code: |text| except(text, |letter| (letter == '\x1f').then(|| letter.into())),
        },
        Bug {
            class: "the lowest character that stays as it is",
            code: |text| except(text, |letter| (letter == ' ').then(|| r"\u0020".into())),
        },
        Bug {
            class: "a character of several bytes",
            code: |text| right(&text.bytes().map(char::from).collect::<String>()),
        },
        Bug {
            class: "a text that is empty",
            code: |text| {
                if text.is_empty() {
                    String::new()
                } else {
                    right(text)
                }
            },
        },
    ],
};

fn right(text: &str) -> String {
    except(text, |_| None)
}

/// Quotes by the rules, except for the characters that `instead` has another text for.
fn except(text: &str, instead: impl Fn(char) -> Option<String>) -> String {
    let escaped = |letter| match letter {
        '"' | '\\' => format!("\\{letter}"),
        _ => control_escaped(letter),
    };
    let pieces = text
        .chars()
        .map(|letter| instead(letter).unwrap_or_else(|| escaped(letter)));
    quoted(&pieces.collect::<String>())
}

fn with_controls_escaped(text: &str) -> String {
    text.chars().map(control_escaped).collect()
}

fn control_escaped(letter: char) -> String {
    match letter {
        '\n' => r"\n".into(),
        '\0'..='\x1f' => format!("\\u{:04x}", letter as u32),
        _ => letter.into(),
    }
}

fn quoted(inside: &str) -> String {
    format!("\"{inside}\"")
}
