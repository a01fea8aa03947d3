//! The measurements as rows: in Markdown for people, and in CSV for programs.

use std::io;
use std::path::Path;

use crate::group::{Contender, Group, Kind, Point, median_and_spread};
use crate::units;

const HEADING: &str = "\
| Group               |   Size | Contender                 |    Time |  Memory | Speed (spread) |
|---------------------|-------:|---------------------------|--------:|--------:|---|\n";

/// Every point of `group`, size by size.
fn points(group: &Group) -> impl Iterator<Item = (u64, (&Contender, &Point))> {
    let at = |size| group.at(size).map(move |point| (size, point));
    group.measured_sizes().into_iter().flat_map(at)
}

/// How many times as fast as the group's first contender `point` is, with the spread. Each
/// ratio is of two samples from one round, counted from the last.
pub(super) fn speed(group: &Group, size: u64, point: &Point) -> Option<[f64; 3]> {
    let first = group.first_measured()?.points.get(&size)?;
    let rounds = first.samples.iter().rev().zip(point.samples.iter().rev());
    let speeds = rounds.map(|(theirs, ours)| theirs / ours);
    Some(median_and_spread(speeds.collect()))
}

/// One table for all of `groups`, padded so that it also reads well as plain text.
pub(super) fn markdown<'a>(groups: impl IntoIterator<Item = &'a Group>) -> String {
    let mut table = String::new();
    for group in groups {
        for (size, (one, point)) in points(group) {
            let speed = match speed(group, size, point).map(|speeds| speeds.map(units::ratio)) {
                Some([median, least, most]) if least == most => median,
                Some([median, least, most]) => format!("{median} ({least} to {most})"),
                None => String::new(),
            };
            let peak = point.check.peak_bytes;
            let memory = peak.map_or(String::new(), |peak| units::bytes(peak as f64));
            let (size, time) = (units::size(size), units::time(point.seconds()[0]));
            let (group, name) = (&group.name, one.label() + &point.check.remark);
            let id = format!("{group:19} | {size:>6} | {name:25}");
            table += if table.is_empty() { HEADING } else { "" };
            table += &format!("| {id} | {time:>7} | {memory:>7} | {speed} |\n");
        }
    }
    table
}

pub(super) fn write_csv(groups: &[Group], file: &Path) -> io::Result<()> {
    let mut csv = csv::Writer::from_path(file)?;
    let columns = "group,name,size,threads,seconds,peak_bytes,least_seconds,most_seconds,wrong";
    csv.write_record(columns.split(','))?;
    for group in groups {
        for (size, (one, point)) in points(group) {
            let (id, [median, least, most]) = ((&group.name, &one.name, size), point.seconds());
            let (peak, is_wrong) = (point.check.peak_bytes, one.kind == Kind::WrongOnPurpose);
            csv.serialize((id, one.threads, median, peak, least, most, is_wrong))?;
        }
    }
    csv.flush()
}
