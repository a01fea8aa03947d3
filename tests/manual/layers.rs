//! The sieve's folders import in the direction that `docs/architecture.md` says.

use std::fs;
use std::path::{Path, PathBuf};

use super::{read, root};

/// The Rust files below `folder`, but for tests.
fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let not_tests = paths.filter(|path| path.file_stem().is_some_and(|stem| stem != "tests"));
    not_tests
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

#[test]
fn no_layer_of_the_sieve_imports_a_later_one() {
    let page = read("docs/architecture.md");
    let (_, table) = page.split_once("## The sieve's layers").unwrap();
    let (table, _) = table.split_once("\n## ").unwrap();
    let rows = table.lines().filter_map(|line| line.strip_prefix("| `"));
    let layers: Vec<&str> = rows.filter_map(|row| row.split('`').next()).collect();
    assert_eq!((layers[0], layers[layers.len() - 1]), ("support", "api"));

    for (index, layer) in layers.iter().enumerate() {
        let path = root().join("sieve/src").join(layer);
        let files = if path.is_dir() {
            sources(&path)
        } else {
            vec![path.with_extension("rs")]
        };
        for file in files {
            let text = fs::read_to_string(&file).unwrap();
            let code = text.lines().take_while(|line| *line != "mod tests {");
            for line in code.filter(|line| !line.trim_start().starts_with("//")) {
                for later in &layers[index + 1..] {
                    let path = format!("crate::{}", later.replace('/', "::"));
                    assert!(!line.contains(&path), "{} uses {path}", file.display());
                }
            }
        }
    }
}
