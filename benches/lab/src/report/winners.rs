//! Says who wins at which sizes, and by how much.

use itertools::Itertools;

use crate::group::{Contender, Group, Kind};
use crate::units;

/// Two contenders are level unless one is this many times as fast, and a winner keeps its place
/// while it is level with the fastest. Otherwise noise would cut a tie into a line for each size.
const CLEAR_LEAD: f64 = 1.15;

const HEADING: &str = "Group             Sizes        Fastest               Its speed\n";

/// Each contender's name and seconds at one size: the winner first, and the others rising.
type Ranking<'a> = Vec<(&'a str, f64)>;

/// A line for each run of sizes that has one winner, in each group that has a chart.
pub(super) fn lines(groups: &[Group]) -> String {
    let mut text = String::new();
    for group in groups.iter().filter(|group| !group.y_axes.is_empty()) {
        let name = &group.name;
        for run in rankings(group).chunk_by(|a, b| a.1[0].0 == b.1[0].0) {
            let ends = [&run[0], &run[run.len() - 1]].map(|(size, _)| units::size(*size));
            let sizes = ends.iter().dedup().join(" to ");
            // The margin is that of the largest size at which the winner still has a rival.
            let with_rivals = run.iter().rfind(|(_, ranking)| ranking.len() > 1);
            let (size, ranking) = with_rivals.unwrap_or(&run[run.len() - 1]);
            let (size, winner, margin) = (units::size(*size), ranking[0].0, margin(ranking));
            text += if text.is_empty() { HEADING } else { "" };
            text += &format!("{name:<18}{sizes:<13}{winner:<21} {margin} at {size}\n");
        }
    }
    text
}

/// The ranking at each size.
fn rankings(group: &Group) -> Vec<(u64, Ranking<'_>)> {
    let mut rankings: Vec<(u64, Ranking)> = Vec::new();
    for size in group.measured_sizes() {
        let is_right = |(one, _): &(&Contender, _)| one.kind != Kind::WrongOnPurpose;
        let right = group.at(size).filter(is_right);
        let mut ranking = Vec::from_iter(right.map(|(one, at)| (&*one.name, at.seconds()[0])));
        ranking.sort_by(|a, b| a.1.total_cmp(&b.1));
        let holder = rankings.last().map(|(_, earlier)| earlier[0].0);
        let holds =
            |&(name, seconds): &_| holder == Some(name) && seconds < CLEAR_LEAD * ranking[0].1;
        if let Some(place) = ranking.iter().position(holds) {
            ranking[..=place].rotate_right(1);
        }
        rankings.extend((!ranking.is_empty()).then_some((size, ranking)));
    }
    rankings
}

/// The winner's speed against the next contender and against the slowest. Alone, its time.
fn margin(ranking: &Ranking) -> String {
    let seconds = ranking[0].1;
    let against = |&(name, theirs): &(&str, f64)| match theirs / seconds {
        ..CLEAR_LEAD => format!("level with {name}"),
        speed => format!("{} {name}", units::ratio(speed)),
    };
    match &ranking[1..] {
        [] => units::time(seconds),
        [next] => against(next),
        [next, .., slowest] => format!("{}, {}", against(next), against(slowest)),
    }
}
