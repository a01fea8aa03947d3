//! primesieve as a contender, without the cost of starting its process.
//!
//! Its program reports its own time, but in whole milliseconds, which is too coarse below 1e8.
//! So a few lines of C call its library, and time that. The benchmarks themselves do not link
//! to it, and so build the same whether it is installed or not.

use std::cell::LazyCell;
use std::env;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::group::{Contender, Failure, Kind};
use crate::program::{self, command};

const TOO_COARSE: &str = "is timed from 1e8 on. For less, install its library and `cc`";

pub(super) fn contender() -> Contender {
    let timer = LazyCell::new(compile_timer);
    Contender::new("primesieve", Kind::Program, move |limit, calls| {
        let mut run = if let Some(timer) = &*timer {
            let mut timer = Command::new(timer);
            timer.args([limit.to_string(), calls.to_string()]);
            program::run(timer.stdout(Stdio::piped()), 1)?
        } else {
            let line = format!("primesieve {limit} -q -t1 --time");
            let run = Some(program::run(&mut command(&line), calls)?);
            run.filter(|_| limit >= 100_000_000)
                .ok_or(Failure::Skipped(TOO_COARSE.into()))?
        };
        // The peak of a process does not compare with the peaks of the others' heaps.
        run.peak_bytes = None;
        Ok(run)
    })
}

/// Looks for the library in the `lib` beside the program's `bin`, and where the C compiler does.
fn compile_timer() -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    let bin = env::split_paths(&path).find(|bin| bin.join("primesieve").exists())?;
    let lib = bin.with_file_name("lib").display().to_string();
    let timer = env::current_exe().ok()?.with_extension("primesieve");
    let mut cc = command("cc -O2 benches/lab/src/suites/primesieve.c -lprimesieve -o");
    cc.arg(&timer)
        .args([format!("-L{lib}"), format!("-Wl,-rpath,{lib}")]);
    cc.output().ok()?.status.success().then_some(timer)
}
