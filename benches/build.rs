//! Finds the files in `contenders`, and writes the code that makes each a module and lists it.

use std::path::Path;
use std::{env, fs, io};

/// The workspace's lints are not for a user's own file.
const ALLOW: &str = "#[allow(unreachable_pub, unsafe_code)]";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=contenders");
    let variable = |name| env::var(name).map_err(io::Error::other);
    let folder = Path::new(&variable("CARGO_MANIFEST_DIR")?).join("contenders");
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> = files.map(|file| file.path()).collect();
    files.sort();

    let (mut modules, mut list) = (String::new(), String::new());
    for (index, file) in files.iter().enumerate() {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        // Editors and macOS leave hidden files such as `._atkin.rs` beside the real one.
        if let Some(name) = name.strip_suffix(".rs")
            && !name.starts_with('.')
        {
            // The module is numbered, so that the file may be called `my-sieve.rs`.
            modules += &format!("{ALLOW} #[path = {file:?}] mod contender_{index};\n");
            list += &format!("({name:?}, contender_{index}::count_primes),\n");
        }
    }
    let code =
        format!("{modules}const CONTENDERS: &[kata_lab::suites::sieve::Entrant] = &[\n{list}];\n");
    fs::write(Path::new(&variable("OUT_DIR")?).join("contenders.rs"), code)
}
