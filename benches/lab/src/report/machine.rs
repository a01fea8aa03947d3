//! What the measurements were taken on, from Linux's files, macOS's `sysctl` or Windows'
//! variables.

use std::{env, fs};

use crate::{program, suites};

/// The name and the bytes of each data cache that the system tells of.
pub(super) fn caches() -> Vec<(&'static str, u64)> {
    let on_linux = |index| {
        let file = format!("/sys/devices/system/cpu/cpu0/cache/index{index}/size");
        let size = fs::read_to_string(file).ok()?;
        Some(size.trim().strip_suffix('K')?.parse::<u64>().ok()? * 1024)
    };
    let sysctl = |key| output_of(&format!("sysctl -n hw.{key}cachesize"));
    let on_macos = |key| sysctl(key)?.parse().ok();
    // Linux's index 1 is the cache for instructions.
    let caches = [("L1", 0, "l1d"), ("L2", 2, "l2"), ("L3", 3, "l3")];
    let size = |(name, index, key)| Some((name, on_linux(index).or_else(|| on_macos(key))?));
    caches.into_iter().filter_map(size).collect()
}

/// A line each on the CPU, its caches, the compiler and the commit.
pub(super) fn describe(caches: &[(&str, u64)]) -> String {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = |line: &str| line.strip_prefix("model name\t: ").map(String::from);
    let cpu = (cpuinfo.lines().find_map(model))
        .or_else(|| output_of("sysctl -n machdep.cpu.brand_string"))
        .or(env::var("PROCESSOR_IDENTIFIER").ok());
    let commit = output_of("git describe --always --dirty");
    let facts = [cpu, output_of("rustc -V"), commit];
    let [cpu, compiler, commit] = facts.map(|fact| fact.unwrap_or("unknown".into()));
    let cache = |(name, bytes): &(&str, u64)| format!(", {name} {} KiB", bytes / 1024);
    let (caches, cores) = (String::from_iter(caches.iter().map(cache)), suites::cores());
    format!("Machine   {cpu}, {cores} cores{caches}\nCompiler  {compiler}\nCommit    {commit}")
}

fn output_of(line: &str) -> Option<String> {
    let output = program::command(line).output().ok()?;
    let text = String::from_utf8_lossy(&output.stdout).trim().to_owned();
    output.status.success().then_some(text)
}
