//! Draws a chart as SVG: a line for each contender, with its spread and its name. Both axes are
//! logarithmic.

use itertools::Itertools;

use super::{escape, tables};
use crate::group::{Axis, Group, Point};
use crate::units;

/// The edges of the plot, in a picture of 960 by 540. The names stand to its right.
const LEFT: f64 = 76.0;
const RIGHT: f64 = 720.0;
const TOP: f64 = 56.0;
const BOTTOM: f64 = 490.0;
const LINE_HEIGHT: f64 = 16.0;

/// Dark enough to read as text on white, and ordered so that neighbours differ most.
const COLOURS: &str = "#d62728 #e67e00 #8c564b #2ca02c #0aa5b5 #9450d0 #1550d0 #e0309c \
    #8a8a00 #708090 #111111 #006b54 #b08850 #7b1048 #6a8fe8 #1c2a66";
/// How the names of other people's code start. Their lines are dashed.
const PEERS: [&str; 4] = ["primal", "primesieve", "itertools", "std"];

/// A size, and the value there: by the median, and at the two ends of the spread.
type Dot = (u64, [f64; 3]);

/// One chart of `group`, which is one of `groups`. Nothing, if the run has not measured it.
pub(super) fn draw(
    groups: &[Group],
    group: &Group,
    axis: Axis,
    caches: &[(&str, u64)],
) -> Option<String> {
    let dot = |(&size, point)| Some((size, values(axis, group, size, point)?));
    let mut lines: Vec<(_, Vec<Dot>)> = Vec::new();
    for contender in &group.contenders {
        lines.push((contender, contender.points.iter().filter_map(dot).collect()));
    }
    lines.retain(|(_, dots)| !dots.is_empty());
    let all = || lines.iter().flat_map(|(_, dots)| dots);
    let x = Scale::new(all().map(|dot| dot.0 as f64), LEFT, RIGHT)?;
    let y = Scale::new(all().map(|dot| dot.1[0]), BOTTOM, TOP)?;
    let mut body = rules(group, axis, caches, [&x, &y]);

    let end = |dots: &[Dot]| y.place(dots[dots.len() - 1].1[0]);
    lines.sort_by(|a, b| end(&a.1).total_cmp(&end(&b.1)));
    let name_heights = spread_out(lines.iter().map(|(_, dots)| end(dots)).collect());
    for ((contender, dots), name_y) in lines.iter().zip(name_heights) {
        let (label, colour) = (escape(&contender.label()), colour(groups, &contender.name));
        body += &format!(r#"<g fill="{colour}" stroke="{colour}">"#);
        body += &line(&label, dots, [&x, &y], name_y);
        for &(size, [value, ..]) in dots {
            let (x, y) = (x.place(size as f64), y.place(value));
            let tip = format!(
                "{label} at {}: {}",
                units::size(size),
                in_words(axis, value)
            );
            body += &format!(r#"<circle cx="{x}" cy="{y}" r="2.5"><title>{tip}</title></circle>"#);
        }
        body += "</g>\n";
    }
    let (first, x_axis) = (&group.first_measured()?.name, group.x_axis);
    let title = escape(&match axis {
        Axis::TimePer(unit, _) => format!("{}: time for each {unit} (lower is faster)", group.name),
        Axis::Memory => format!("{}: the peak of Rust's heap", group.name),
        Axis::SpeedUp => format!("{}: speed against {first} (higher is faster)", group.name),
    });
    Some(format!(include_str!("chart.svg"), title, x_axis, body))
}

/// The grid with its figures, and the marks of the caches.
fn rules(group: &Group, axis: Axis, caches: &[(&str, u64)], [x, y]: [&Scale; 2]) -> String {
    let mut svg = String::new();
    for size in group.measured_sizes() {
        let words = units::size(size);
        svg += &upright("grid", x.place(size as f64), BOTTOM + 16.0, &words);
    }
    for value in y.round_values() {
        svg += &level("grid", y.place(value), LEFT - 8.0, &in_words(axis, value));
    }
    for (name, bytes) in caches.iter().map(|&(name, bytes)| (name, bytes as f64)) {
        if matches!(axis, Axis::Memory) && y.shows(bytes) {
            svg += &level("cache", y.place(bytes), LEFT + 28.0, name);
        } else if matches!(axis, Axis::TimePer("number", _)) && x.shows(bytes) {
            // Against time, a cache stands at the limit where a byte for each number fills it.
            let words = format!("{name} full of bools");
            svg += &upright("cache", x.place(bytes), TOP - 8.0, &words);
        }
    }
    svg
}

fn in_words(axis: Axis, value: f64) -> String {
    match axis {
        Axis::TimePer(..) => units::time(value),
        Axis::Memory => units::bytes(value),
        Axis::SpeedUp => units::ratio(value),
    }
}

fn values(axis: Axis, group: &Group, size: u64, point: &Point) -> Option<[f64; 3]> {
    match axis {
        Axis::TimePer(_, units) => Some(point.seconds().map(|time| time / units(size) as f64)),
        // A logarithmic axis has no place for 0.
        Axis::Memory => Some([point.check.peak_bytes.filter(|&bytes| bytes > 0)? as f64; 3]),
        Axis::SpeedUp => tables::speed(group, size, point),
    }
}

/// The colour goes by the name's first place among all contenders, measured or not. So it is
/// the same in every chart, and with any filter.
fn colour(groups: &[Group], name: &str) -> &'static str {
    let contenders = groups.iter().flat_map(|group| &group.contenders);
    let mut coloured = contenders.zip(COLOURS.split(' ').cycle());
    coloured
        .find(|(one, _)| one.name == name)
        .map_or("black", |(_, colour)| colour)
}

/// A contender's band and line. A dotted leader joins the line's end to its name.
fn line(label: &str, dots: &[Dot], [x, y]: [&Scale; 2], name_y: f64) -> String {
    let corner = |dot: &Dot, i: usize| format!("{},{}", x.place(dot.0 as f64), y.place(dot.1[i]));
    let line = dots.iter().map(|dot| corner(dot, 0)).join(" ");
    let there = dots.iter().map(|dot| corner(dot, 1)).join(" ");
    let back = dots.iter().rev().map(|dot| corner(dot, 2)).join(" ");
    let is_peer = PEERS.iter().any(|peer| label.starts_with(peer));
    let class = if is_peer { "line peer" } else { "line" };
    let (end, name_x) = (corner(&dots[dots.len() - 1], 0), RIGHT + 28.0);
    format!(
        r#"<polygon points="{there} {back}"/><polyline class="{class}" points="{line}"/>
<path class="leader" d="M{end}H{RIGHT}L{name_x},{name_y}"/>
<text x="{name_x}" y="{name_y}" dx="4">{label}</text>"#
    )
}

/// A vertical rule, with words at the height `y`.
fn upright(class: &str, x: f64, y: f64, words: &str) -> String {
    let rule = format!(r#"<path class="{class}" d="M{x},{TOP}V{BOTTOM}"/>"#);
    rule + &format!(r#"<text class="{class} x" x="{x}" y="{y}">{words}</text>"#)
}

/// A horizontal rule, with words that end at `x`.
fn level(class: &str, y: f64, x: f64, words: &str) -> String {
    let rule = format!(r#"<path class="{class}" d="M{LEFT},{y}H{RIGHT}"/>"#);
    rule + &format!(r#"<text class="{class} y" x="{x}" y="{y}">{words}</text>"#)
}

/// Moves rising heights apart until a line of text fits at each. A name goes below the one
/// before it, but leaves room on the plot for those after it.
fn spread_out(mut heights: Vec<f64>) -> Vec<f64> {
    let (mut last, count) = (f64::MIN, heights.len());
    for (index, height) in heights.iter_mut().enumerate() {
        let lowest = BOTTOM - LINE_HEIGHT * (count - 1 - index) as f64;
        *height = height.max(last + LINE_HEIGHT).min(lowest);
        last = *height;
    }
    heights
}

/// Maps values to pixels along one axis.
struct Scale {
    /// The logarithms of the values at the two ends.
    ends: [f64; 2],
    pixels: [f64; 2],
}

impl Scale {
    /// It spans at least half a decade, so that noise in a flat line does not fill the plot.
    fn new(values: impl Iterator<Item = f64>, from: f64, to: f64) -> Option<Self> {
        let (least, most) = values.map(f64::log10).minmax().into_option()?;
        let margin = ((0.5 - (most - least)) / 2.0).max((most - least) / 30.0);
        let (ends, pixels) = ([least - margin, most + margin], [from, to]);
        Some(Self { ends, pixels })
    }

    /// A value beyond an end is placed at that end.
    fn place(&self, value: f64) -> f64 {
        let ([start, end], [from, to]) = (self.ends, self.pixels);
        let share = ((value.log10() - start) / (end - start)).clamp(0.0, 1.0);
        (from + (to - from) * share).round()
    }

    fn shows(&self, value: f64) -> bool {
        !self.pixels.contains(&self.place(value))
    }

    /// The powers of ten on the axis, and more values between them the shorter it is.
    fn round_values(&self) -> impl Iterator<Item = f64> {
        let factors: &[f64] = match self.ends[1] - self.ends[0] {
            ..1.2 => &[1.0, 1.2, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0],
            ..4.0 => &[1.0, 3.0],
            _ => &[1.0],
        };
        let pairs = (-15..15).cartesian_product(factors);
        let values = pairs.map(|(power, factor)| factor * 10_f64.powi(power));
        values.filter(|&value| self.shows(value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dozen_names_at_one_height_do_not_overlap_or_leave_the_plot() {
        for height in [TOP, (TOP + BOTTOM) / 2.0, BOTTOM] {
            let heights = spread_out(vec![height; 12]);
            assert!(
                heights
                    .windows(2)
                    .all(|pair| pair[1] - pair[0] >= LINE_HEIGHT)
            );
            assert!(heights[0] >= TOP && heights[11] <= BOTTOM);
        }
    }
}
