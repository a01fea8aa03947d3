//! The modules of `kata` import in one direction, as `docs/architecture.md` says.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// A module's path from the crate's root, such as `["commands", "learn", "keys"]`.
type Module = Vec<String>;

/// The code of each module below `folder`, without its tests.
fn modules(folder: &Path, parent: &[String]) -> BTreeMap<Module, String> {
    let mut found = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let mut module = parent.to_vec();
        module.extend((name != "mod" && name != "main").then(|| name.to_owned()));
        if path.is_dir() {
            found.extend(modules(&path, &module));
        } else if name != "tests" {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|line| *line != "mod tests {");
            let code = code.filter(|line| !line.trim_start().starts_with("//"));
            found.insert(module, code.collect());
        }
    }
    found
}

/// The paths in `code` that start with `crate::` or `super::`, with `{a, b}` spelt out.
fn paths_in(code: &str, module: &[String]) -> Vec<Module> {
    let mut paths = Vec::new();
    for (at, _) in code
        .match_indices("crate::")
        .chain(code.match_indices("super::"))
    {
        let is_in_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
        let (prefix, rest) = code[at..].split_at(code[at..].find(|c| !is_in_path(c)).unwrap());
        let list = rest
            .strip_prefix('{')
            .and_then(|list| list.split(';').next());
        for item in list.unwrap_or("").split([',', '{', '}']) {
            let mut path = module.to_vec();
            for name in format!("{prefix}{}", item.trim()).split("::") {
                match name {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    name => path.push(name.to_owned()),
                }
            }
            paths.push(path);
        }
    }
    paths
}

/// Who imports whom. A module and the folders that hold it count as one.
fn imports(modules: &BTreeMap<Module, String>) -> Vec<(&Module, &Module)> {
    let mut imports = Vec::new();
    for (module, code) in modules {
        for path in paths_in(code, module) {
            let imported = modules.keys().rfind(|it| path.starts_with(it)).unwrap();
            if !module.starts_with(imported) {
                imports.push((module, imported));
            }
        }
    }
    imports
}

fn modules_of_kata() -> BTreeMap<Module, String> {
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[])
}

/// Peels off the modules that import nothing, until only circles and their users are left.
fn in_circles<'a>(mut imports: Vec<(&'a Module, &'a Module)>) -> Vec<(&'a Module, &'a Module)> {
    loop {
        let importers: Vec<_> = imports.iter().map(|import| import.0).collect();
        imports.retain(|(_, imported)| importers.contains(imported));
        if imports.len() == importers.len() {
            return imports;
        }
    }
}

#[test]
fn no_layer_imports_a_later_one() {
    let page = include_str!("../../../docs/architecture.md");
    let (_, table) = page.split_once("## The layers of `kata`").unwrap();
    let rows = table.lines().take_while(|line| !line.starts_with('#'));
    let layers: Vec<_> = rows
        .filter_map(|row| row.strip_prefix("| `")?.split('`').next())
        .collect();
    let layer = |module: &Module| {
        let place = layers.iter().position(|layer| *layer == module[0]);
        place.unwrap_or_else(|| panic!("the manual has no layer {}", module[0]))
    };

    let modules = modules_of_kata();
    let imports = imports(&modules);
    assert!(imports.iter().any(|(from, to)| from[0] != to[0]));
    for (from, to) in imports {
        assert!(layer(to) <= layer(from), "{from:?} imports {to:?}");
    }
}

#[test]
fn no_modules_import_each_other() {
    assert_eq!(in_circles(imports(&modules_of_kata())), []);
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let modules = [
        ("", ""),
        ("a", "use crate::b::{Thing, inner};"),
        ("b", ""),
        ("b inner", "fn f() { super::super::a::g() }"),
    ];
    let named = |path: &str| path.split_whitespace().map(str::to_owned).collect();
    let modules = BTreeMap::from(modules.map(|(path, code)| (named(path), code.to_owned())));
    assert!(!in_circles(imports(&modules)).is_empty());
}
