//! Lays out the Markdown of a lesson or a hint for a terminal.

use anstyle::Style;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use crate::ui::style::CYAN;

const ITEM_INDENT: &str = "  ";

/// Turns marks into styles, and wraps each paragraph and list item afresh. Code and tables
/// keep their own lines. Each block is followed by a blank line.
pub(super) fn render(markdown: &str, width: usize) -> String {
    // `block` is the paragraph or item so far, and `indent` what its later lines start with.
    let (mut out, mut block, mut indent) = (String::new(), String::new(), String::new());
    let (mut style, mut is_in_code) = (Style::new(), false);
    for (event, source) in Parser::new(markdown).into_offset_iter() {
        use TagEnd::{Heading, Item, Paragraph};
        let ends_a_block = matches!(
            event,
            Event::End(Paragraph | Heading(_) | Item)
                | Event::Start(Tag::List(_) | Tag::CodeBlock(_))
        );
        if ends_a_block && !block.is_empty() {
            let options = textwrap::Options::new(width).subsequent_indent(&indent);
            out += &(textwrap::fill(&std::mem::take(&mut block), options) + "\n");
        }
        match event {
            Event::Text(code) if is_in_code => out += &textwrap::indent(&code, "  "),
            Event::Text(text) | Event::InlineHtml(text) | Event::Html(text) => {
                block += &styled(&text, style);
            }
            Event::Code(code) => block += &styled(&code, CYAN),
            Event::SoftBreak if !markdown[source.end..].starts_with('|') => block.push(' '),
            Event::SoftBreak | Event::HardBreak => block.push('\n'),
            Event::Start(Tag::Heading { .. } | Tag::Strong) => style = style.bold(),
            Event::Start(Tag::Emphasis) => style = style.italic(),
            Event::Start(Tag::CodeBlock(_)) => is_in_code = true,
            Event::Start(Tag::Item) => {
                let marker = markdown[source].split_whitespace().next().unwrap_or("-");
                block = format!("{indent}{marker} ");
                indent += ITEM_INDENT;
            }
            Event::End(Item) => indent.truncate(indent.len() - ITEM_INDENT.len()),
            Event::End(TagEnd::Strong | TagEnd::Emphasis) => style = Style::new(),
            Event::End(Paragraph | Heading(_) | TagEnd::CodeBlock | TagEnd::List(_)) => {
                (style, is_in_code) = (Style::new(), false);
                out.push('\n');
            }
            _ => {}
        }
    }
    out
}

/// Each word gets its own codes, so that a style survives a line break and scrolling.
fn styled(text: &str, style: Style) -> String {
    let words = text.split(' ').map(|it| format!("{style}{it}{style:#}"));
    Vec::from_iter(words).join(" ")
}

#[cfg(test)]
mod tests {
    use anstream::adapter::strip_str;

    use super::*;

    fn plain(markdown: &str, width: usize) -> String {
        strip_str(render(markdown, width).trim_end()).to_string()
    }

    #[test]
    fn prose_is_wrapped_afresh_and_code_lists_and_tables_keep_their_lines() {
        for (markdown, text) in [
            ("## Title\nOne\ntwo.", "Title\n\nOne two."),
            (
                "So:\n```text\na  *b*\nc\n```\nEnd",
                "So:\n\n  a  *b*\n  c\n\nEnd",
            ),
            ("- first\n  item\n  - inner", "- first item\n  - inner"),
            ("1. a\n2. b", "1. a\n2. b"),
            ("- `one` **two** three four", "- one two three\n  four"),
            ("| a | b |\n| c | d |", "| a | b |\n| c | d |"),
        ] {
            assert_eq!(plain(markdown, 16), text);
        }
    }

    #[test]
    fn marks_become_styles_and_arithmetic_keeps_its_stars() {
        for (markdown, text) in [
            (
                "**Task:** a *run*, `a * b` and `*x`",
                "Task: a run, a * b and *x",
            ),
            (
                "2 * 3 * 5, a Vec<bool> and a lone `",
                "2 * 3 * 5, a Vec<bool> and a lone `",
            ),
        ] {
            assert_eq!(plain(markdown, 80), text);
        }
        let bold = Style::new().bold();
        let lines = format!("{bold}one{bold:#}\n{bold}two{bold:#}\n\n");
        assert_eq!(render("**one two**", 4), lines);
    }
}
