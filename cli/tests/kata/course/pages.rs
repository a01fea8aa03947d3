//! What `kata learn` shows on a terminal of 80 columns and 24 rows.

use std::fs::File;
use std::io::Write;
use std::process::Child;
use std::sync::{Arc, Mutex};

use super::miniature::*;
use super::terminal::open_terminal;

struct Learning {
    kata: Child,
    keyboard: File,
    output: Arc<Mutex<Vec<u8>>>,
}

impl Learning {
    fn start(clone: &Miniature) -> Self {
        let (keyboard, terminal, output) = open_terminal();
        let end = || terminal.try_clone().unwrap();
        // In a session of its own, it cannot take its size from the terminal of `cargo test`.
        let mut kata = clone.program("setsid", "--wait");
        kata.args([env!("CARGO_BIN_EXE_kata"), "learn"]);
        let kata = kata.stdin(end()).stdout(end()).spawn().unwrap();
        Self {
            kata,
            keyboard,
            output,
        }
    }

    /// Waits until the page has these words, and returns it.
    #[track_caller]
    fn page_with(&self, words: &str) -> String {
        let mut page = String::new();
        wait_until(words, || {
            let output = String::from_utf8_lossy(&self.output.lock().unwrap()).into_owned();
            // Each page starts by clearing the screen, and ends with the keys.
            page =
                anstream::adapter::strip_str(output.rsplit("\x1b[J").next().unwrap()).to_string();
            page.contains(words) && page.contains("q quit")
        });
        let fits = page.lines().count() <= 24 && page.lines().all(|it| it.chars().count() <= 80);
        assert!(fits, "{page}");
        page
    }

    fn press(&self, keys: &str) {
        (&self.keyboard).write_all(keys.as_bytes()).unwrap();
    }
}

impl Drop for Learning {
    fn drop(&mut self) {
        self.press("\x03");
        let _ = self.kata.wait();
    }
}

fn with_a_long_lesson() -> Miniature {
    let clone = Miniature::new();
    let lines: String = (1..=40).map(|it| format!("//! - step {it}.\n")).collect();
    let starter = format!("//! # Title\n//!\n//! **Task:** use `code`.\n//!\n{lines}{STARTER}");
    clone.write("exercises/basics/first/starter.rs", starter);
    clone
}

#[test]
fn the_lesson_comes_first_and_every_compiler_error_can_be_reached() {
    let clone = with_a_long_lesson();
    let learn = Learning::start(&clone);
    let page = learn.page_with("not solved");
    assert!(
        page.contains("Task: use code.") && !page.contains("left: 0"),
        "{page}"
    );
    learn.press("v");
    learn.page_with("left: 0");
    learn.press("k");
    learn.page_with(&"─".repeat(79));

    let errors: String = (1..=30)
        .map(|it| format!("missing_{it}_{};\n", "x".repeat(90)))
        .collect();
    clone.answer("first", format!("pub fn answer() -> u32 {{\n{errors}0 }}"));
    learn.page_with("missing_1_");
    learn.press(&"\x1b[6~".repeat(30));
    learn.page_with("missing_30_");
    learn.press("r");
    learn.page_with("Title");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn reading_does_not_disturb_a_check_and_a_warm_build_promises_no_minute() {
    let clone = with_a_long_lesson();
    clone.kata("check first").says(1, "left: 0");
    let waits = "pub fn answer() -> u32 {
        std::fs::File::create_new(\"../started\").unwrap();
        while !std::path::Path::new(\"../go\").exists() {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        41
    }";
    clone.answer("first", waits);
    let learn = Learning::start(&clone);
    wait_until("the answer runs", || clone.path("started").exists());
    learn.press("jjjjjjjjjj\r");
    assert!(!learn.page_with("step 20.").contains("minute"));
    learn.press("h");
    assert!(learn.page_with("The idea").contains("Checking"));

    // A second run would fail to make its file.
    clone.write("go", "");
    learn.page_with("left: 41");
}
