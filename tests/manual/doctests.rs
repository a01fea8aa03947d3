//! Runs the Rust in the manual as doctests of the facade, which includes this file.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!(concat!("../../", $path))] mod $name {})*
    };
}

pages! {
    readme: "README.md",
    architecture: "docs/architecture.md",
    boundaries: "docs/boundaries.md",
    boundaries_design: "docs/boundaries-design.md",
    checks: "docs/checks.md",
    command_line: "docs/command-line.md",
    course: "docs/course.md",
    engine: "docs/engine.md",
    history: "docs/history.md",
    primes: "docs/primes.md",
    speed: "docs/speed.md",
    speed_track: "docs/speed-track.md",
    strings: "docs/strings.md",
    subsets: "docs/subsets.md",
    teaching: "docs/teaching.md",
    variants: "docs/variants.md",
    released: "tests/released/37a6463.md",
}
