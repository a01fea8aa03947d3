//! Turns the measurements into a summary, a page, a table and a CSV file. `page.html` and
//! `chart.svg`, in this folder, are the templates, with the words and the style.

mod chart;
mod machine;
mod tables;
#[cfg(test)]
mod tests;
mod winners;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io};

use itertools::Itertools;

use crate::group::{Failure, Group};

/// Who wins at which sizes, and who was left out. A group without a chart gives its table.
pub fn summary(groups: &[Group]) -> String {
    let table = tables::markdown(groups.iter().filter(|group| group.y_axes.is_empty()));
    let parts = [table, winners::lines(groups), notes(groups)];
    parts.iter().filter(|part| !part.is_empty()).join("\n") + "\n"
}

/// A line for each failure.
pub fn notes(groups: &[Group]) -> String {
    let mut lines = Vec::new();
    for group in groups {
        let name = &group.name;
        lines.extend(group.contenders.iter().filter_map(|one| {
            Some(match one.failure.as_ref()? {
                Failure::Fault(why) => format!("error: {name}/{} is left out: {why}\n", one.name),
                Failure::Skipped(why) => format!("note: {} {why}\n", one.name),
            })
        }));
    }
    lines.into_iter().unique().collect()
}

/// A run fails if a contender has a fault.
pub fn exit_code(groups: &[Group]) -> ExitCode {
    let mut contenders = groups.iter().flat_map(|group| &group.contenders);
    let has_fault = contenders.any(|one| matches!(one.failure, Some(Failure::Fault(_))));
    ExitCode::from(u8::from(has_fault))
}

/// Writes the report on the points that have samples, and gives the path of `report.html`.
/// Beside it are `results.csv`, `table.md` and the first chart, `chart.svg`.
///
/// # Errors
///
/// If the folder or a file cannot be written.
pub fn write(groups: &mut [Group], folder: &Path) -> io::Result<PathBuf> {
    for one in groups.iter_mut().flat_map(|group| &mut group.contenders) {
        one.points.retain(|_, point| !point.samples.is_empty());
    }
    let (groups, caches) = (&*groups, machine::caches());
    let (mut sections, mut first_chart) = (String::new(), None);
    let is_measured = |group: &&Group| !group.measured_sizes().is_empty();
    for group in groups.iter().filter(is_measured) {
        let draw = |&axis| chart::draw(groups, group, axis, &caches);
        let charts = group.y_axes.iter().filter_map(draw).collect_vec();
        let open = if charts.is_empty() { " open" } else { "" };
        let table = escape(&tables::markdown([group]));
        sections += &format!("<h2>{}</h2>\n{}", group.name, charts.concat());
        sections +=
            &format!("<details{open}><summary>Figures</summary><pre>{table}</pre></details>\n");
        first_chart = first_chart.or(charts.into_iter().next());
    }
    let machine = escape(&machine::describe(&caches));
    let summary = escape(&(winners::lines(groups) + &notes(groups)));
    let page = format!(include_str!("page.html"), machine, summary, sections);

    fs::create_dir_all(folder)?;
    tables::write_csv(groups, &folder.join("results.csv"))?;
    fs::write(folder.join("table.md"), tables::markdown(groups))?;
    fs::write(folder.join("chart.svg"), first_chart.unwrap_or_default())?;
    fs::write(folder.join("report.html"), page)?;
    Ok(folder.join("report.html"))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
