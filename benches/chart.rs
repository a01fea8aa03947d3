//! Measures the ladder and its peers in one run, draws `docs/chart.svg`, and prints
//! the table that stands under the chart in `docs/speed.md`.
//!
//! `cargo bench --bench chart`

mod harness;

use std::fmt::{self, Write};
use std::{fs, thread};

use harness::{
    Runner, call, duration, in_turns, is_installed, median, median_seconds, program, speed_ratios,
};
use katas::sieve::variants::VARIANTS;

const LIMIT: u64 = 1_000_000_000;
const ROUNDS: usize = 7;

/// The chart's measures, in pixels.
const WIDTH: f64 = 720.0;
const LABELS: f64 = 190.0;
const LONGEST_BAR: f64 = 440.0;
const TOP: usize = 70;
const ROW: usize = 28;

struct Bar {
    label: String,
    is_ours: bool,
    /// How many times as fast as the peer that all are held against.
    speed: f64,
}

fn main() {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let (labels, runners): (Vec<String>, Vec<Runner>) = contenders(cores).into_iter().unzip();
    let runs = in_turns(&runners, ROUNDS);
    // primesieve on one thread if it is installed, and otherwise primal.
    let peer = labels
        .iter()
        .position(|label| label == "primesieve")
        .unwrap_or(VARIANTS.len());

    println!(
        "| Sieve | Time | Speed against {} |\n|---|--:|--:|",
        labels[peer]
    );
    let mut bars = Vec::new();
    for (index, label) in labels.iter().enumerate() {
        let speed = median(speed_ratios(&runs[index], &runs[peer]));
        println!(
            "| {label} | {} | {speed:.2} |",
            duration(median_seconds(&runs[index]))
        );
        bars.push(Bar {
            label: label.clone(),
            is_ours: index < VARIANTS.len(),
            speed,
        });
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/chart.svg");
    let chart = draw(&bars, &labels[peer], cores).expect("a string takes any text");
    fs::write(path, chart).expect("cannot write the chart");
    eprintln!("drew {path}");
}

/// The variants, and then the peers.
fn contenders(cores: usize) -> Vec<(String, Runner)> {
    let mut contenders = Vec::new();
    for variant in VARIANTS {
        let line = format!("kata primes count {LIMIT} --variant {}", variant.name);
        contenders.push((variant.name.into(), program(line)));
    }
    let primal = || primal::StreamingSieve::prime_pi(LIMIT as usize) as u64;
    contenders.push(("primal".into(), call(primal)));
    if is_installed("primesieve") {
        for (label, threads) in [("primesieve", 1), ("primesieve, all cores", cores)] {
            contenders.push((
                label.into(),
                program(format!("primesieve {LIMIT} -q -t{threads}")),
            ));
        }
    }
    contenders
}

/// A bar's length and its label are the same number: its speed.
fn draw(bars: &[Bar], peer: &str, cores: usize) -> Result<String, fmt::Error> {
    let fastest = bars.iter().map(|bar| bar.speed).fold(0.0, f64::max);
    let height = TOP + ROW * bars.len() + 12;
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="14">
<rect width="100%" height="100%" rx="6" fill="white"/>
<text x="16" y="28" font-size="17" font-weight="bold">Speed of sieving to one billion, against {peer} on one thread</text>
<text x="16" y="50" font-size="13" fill="dimgray">Median of {ROUNDS} runs in turns, on {cores} cores. Peers are grey.</text>
"#
    );
    for (
        index,
        Bar {
            label,
            is_ours,
            speed,
        },
    ) in bars.iter().enumerate()
    {
        let (y, length) = (TOP + ROW * index, LONGEST_BAR * speed / fastest);
        let (baseline, label_end, bar_end) = (y + 15, LABELS - 10.0, LABELS + length + 8.0);
        let fill = if *is_ours { "steelblue" } else { "darkgray" };
        writeln!(
            svg,
            r#"<text x="{label_end}" y="{baseline}" text-anchor="end">{label}</text>
<rect x="{LABELS}" y="{y}" width="{length:.1}" height="20" fill="{fill}"/>
<text x="{bar_end:.1}" y="{baseline}">{speed:.2}×</text>"#
        )?;
    }
    writeln!(svg, "</svg>")?;
    Ok(svg)
}
