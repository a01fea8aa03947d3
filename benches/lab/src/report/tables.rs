//! The measurements as rows: in Markdown for people, and in CSV for programs.

use std::io;
use std::path::Path;

use crate::group::{Contender, Group, Kind, Point};
use crate::units;

/// Every point of `group`, size by size.
fn points(group: &Group) -> impl Iterator<Item = (u64, (&Contender, &Point))> {
    let at = |size| group.at(size).map(move |point| (size, point));
    group.measured_sizes().into_iter().flat_map(at)
}

/// How many times as fast as the group's first contender `point` is: by the medians, and then
/// at the least and at the most that the two spreads allow.
pub(super) fn speed(group: &Group, size: u64, point: &Point) -> Option<[f64; 3]> {
    let first = group.contenders[0].points.get(&size)?;
    let (ours, theirs) = (point.seconds(), first.seconds());
    let speeds = [
        theirs[0] / ours[0],
        theirs[1] / ours[2],
        theirs[2] / ours[1],
    ];
    Some(if std::ptr::eq(first, point) {
        [1.0; 3]
    } else {
        speeds
    })
}

/// One table for all of `groups`, padded so that it also reads well as plain text.
pub(super) fn markdown<'a>(groups: impl IntoIterator<Item = &'a Group>) -> String {
    let line = |[group, size, name, time, memory, speed]: [&str; 6]| {
        format!("| {group:17} | {size:>6} | {name:24} | {time:>7} | {memory:>7} | {speed} |\n")
    };
    let heading = line([
        "Group",
        "Size",
        "Contender",
        "Time",
        "Memory",
        "Speed (least to most)",
    ]) + &line(["---", "--:", "---", "--:", "--:", "---"]);
    let mut rows = String::new();
    for group in groups {
        for (size, (one, point)) in points(group) {
            let speed = match speed(group, size, point).map(|speeds| speeds.map(units::ratio)) {
                Some([median, least, most]) if least == most => median,
                Some([median, least, most]) => format!("{median} ({least} to {most})"),
                None => String::new(),
            };
            let memory = point.check.peak_bytes.map(|peak| units::bytes(peak as f64));
            let (size, time) = (units::size(size), units::time(point.seconds()[0]));
            let (name, memory) = (
                one.label() + &point.check.remark,
                memory.unwrap_or_default(),
            );
            rows += &line([&group.name, &size, &name, &time, &memory, &speed]);
        }
    }
    if rows.is_empty() {
        rows
    } else {
        heading + &rows
    }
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
