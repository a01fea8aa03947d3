//! The manual is true to the code. `doctests.rs` runs its Rust, and the command
//! line's tests run its commands.

mod formula;
mod layers;
mod pages;

use std::fs;
use std::path::Path;

use katas::{combos, sieve, strings};
use pages::{blocks, pages};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The file that a `<!-- source: FILE -->` comment names.
fn source_in(line: &str) -> Option<&str> {
    line.strip_prefix("<!-- source: ")?.strip_suffix(" -->")
}

#[test]
fn code_that_does_not_run_is_quoted_from_a_file() {
    let mut quotes = 0;
    for (path, page) in pages(root()) {
        for (above, code) in blocks(&page, "rust,ignore") {
            let source = source_in(above);
            let source = source.unwrap_or_else(|| panic!("{path} names no source for:\n{code}"));
            assert!(
                read(source).contains(code),
                "{path} misquotes {source}:\n{code}"
            );
            quotes += 1;
        }
    }
    assert!(quotes > 0);
}

#[test]
fn a_table_that_names_its_source_is_quoted_from_there() {
    let mut quotes = 0;
    for (path, page) in pages(root()) {
        for (above, text) in blocks(&page, "text") {
            if let Some(source) = source_in(above) {
                assert!(
                    read(source).contains(text),
                    "{path} misquotes {source}:\n{text}"
                );
                quotes += 1;
            }
        }
    }
    assert!(quotes > 0);
}

#[test]
fn every_page_is_a_doctest_and_is_in_the_readme() {
    let (doctests, readme) = (include_str!("doctests.rs"), read("README.md"));
    for (path, _) in pages(root()) {
        assert!(
            doctests.contains(&format!("{path:?}")),
            "doctests.rs lacks {path}"
        );
        assert!(
            path == "README.md" || readme.contains(&format!("]({path})")),
            "README.md lacks {path}"
        );
    }
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages(root()) {
        let targets = page
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.starts_with("http")) {
            let folder = root().join(&path).with_file_name("");
            assert!(folder.join(target).exists(), "{path} links to {target}");
        }
    }
}

#[test]
fn every_stage_and_variant_is_in_the_manual() {
    let expect = |path, words: Vec<&str>| {
        let page = read(path).replace('\n', " ");
        words
            .iter()
            .for_each(|word| assert!(page.contains(word), "{path} lacks: {word}"));
    };
    expect(
        "docs/history.md",
        sieve::stages::STAGES
            .iter()
            .flat_map(|s| [s.name, s.smell, s.reason])
            .collect(),
    );
    expect(
        "docs/history.md",
        combos::stages::STAGES.iter().map(|s| s.name).collect(),
    );
    expect(
        "docs/history.md",
        strings::stages::STAGES.iter().map(|s| s.name).collect(),
    );
    expect(
        "docs/variants.md",
        sieve::variants::VARIANTS
            .iter()
            .flat_map(|v| [v.name, v.idea])
            .collect(),
    );
}

/// In zsh, as macOS sets it up, and in cmd.exe, the words of a comment become arguments.
#[test]
fn no_command_to_paste_has_a_comment() {
    let readmes = ["boundaries", "cli", "combos", "sieve", "strings"]
        .map(|package| format!("{package}/README.md"))
        .map(|path| (path.clone(), read(&path)));
    let mut commands = 0;
    for (path, page) in pages(root()).into_iter().chain(readmes) {
        let scripts = blocks(&page, "sh");
        let sessions = blocks(&page, "console");
        let typed = sessions.iter().flat_map(|(_, text)| text.lines());
        let typed = typed.filter(|line| line.starts_with("$ "));
        let pasted = scripts.iter().flat_map(|(_, text)| text.lines());
        for command in pasted.chain(typed) {
            assert!(!command.contains(" # "), "{path} has: {command}");
            commands += 1;
        }
    }
    assert!(commands > 0);
}
