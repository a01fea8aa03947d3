//! Reads the manual.

use std::fs;
use std::path::Path;

/// The path and the text of the README and of each page in `docs`.
pub(crate) fn pages(root: &Path) -> Vec<(String, String)> {
    let docs = fs::read_dir(root.join("docs")).unwrap();
    let docs = docs.map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let paths = docs
        .filter(|path| path.ends_with(".md"))
        .chain(["README.md".into()]);
    paths
        .map(|path| (path.clone(), fs::read_to_string(root.join(path)).unwrap()))
        .collect()
}

/// The code of each block in `language`, with the line above its fence.
pub(crate) fn blocks<'a>(page: &'a str, language: &str) -> Vec<(&'a str, &'a str)> {
    let fence = format!("\n```{language}\n");
    let block = |(at, fence): (usize, &str)| {
        let (code, _) = page[at + fence.len()..]
            .split_once("```\n")
            .expect("an open fence");
        (page[..at].rsplit('\n').next().unwrap_or_default(), code)
    };
    page.match_indices(&fence).map(block).collect()
}
