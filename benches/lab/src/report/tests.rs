//! The report, on times that the tests make up.

use super::*;
use crate::group::{Axis, Contender, Point};

/// A contender whose calls take these seconds at 1e3, 1e4 and so on, give or take a tenth.
fn taking(name: &str, seconds: &[f64]) -> Contender {
    let mut contender = Contender::call(name, |size| size, |_| Ok(0)).into_stage();
    for (power, seconds) in (3..).zip(seconds) {
        let point = contender.points.entry(10_u64.pow(power)).or_default();
        point.samples = vec![0.9 * seconds, *seconds, 1.1 * seconds];
        point.check.peak_bytes = Some(10_u64.pow(power));
    }
    contender
}

fn curves(contenders: impl IntoIterator<Item = Contender>) -> Group {
    let axes = [Axis::TimePer("number", |n| n), Axis::Memory, Axis::SpeedUp];
    let group = Group::new("sieve", "1e3 1e4 1e5 1e6").with(contenders);
    group.charts("limit", &axes)
}

/// The page and the CSV file.
fn written(groups: &mut [Group]) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    let page = write(groups, folder.path()).unwrap();
    assert!(page.ends_with("report.html"));
    let read = |file| fs::read_to_string(file).unwrap();
    (read(page.clone()), read(page.with_file_name("results.csv")))
}

fn winners(group: Group) -> Vec<String> {
    let words = |line: &str| line.split_whitespace().join(" ");
    winners::lines(&[group])
        .lines()
        .skip(1)
        .map(words)
        .collect()
}

#[test]
fn the_summary_says_who_wins_at_which_sizes_and_by_how_much() {
    let group = curves([
        taking("bools", &[1.0, 20.0, 900.0]),
        taking("wheel", &[2.0, 40.0, 300.0]),
        taking("simd", &[8.0, 80.0, 100.0, 1000.0]),
    ]);
    let expected = [
        "sieve 1e3 to 1e4 bools 2× wheel, 4× simd at 1e4",
        "sieve 1e5 to 1e6 simd 3× wheel, 9× bools at 1e5",
    ];
    assert_eq!(winners(group), expected);
}

#[test]
fn noise_does_not_cut_a_tie_into_many_lines() {
    let tie = [
        taking("a", &[1.0, 1.02, 1.0]),
        taking("b", &[1.02, 1.0, 1.02]),
    ];
    assert_eq!(
        winners(curves(tie)),
        ["sieve 1e3 to 1e5 a level with b at 1e5"]
    );
}

#[test]
fn a_stage_that_is_wrong_on_purpose_is_marked_and_never_wins() {
    let group = || curves([taking("wrong-shift", &[1.0]), taking("lazy", &[2.0])]);
    assert_eq!(winners(group()), ["sieve 1e3 lazy 2 s at 1e3"]);
    let (page, csv) = written(&mut [group()]);
    assert!(page.contains(">wrong-shift (wrong)</text>"));
    assert!(csv.contains("sieve,wrong-shift,1000,1,1.0,1000,0.9,1.1,true\n"));
}

#[test]
fn the_csv_has_a_row_for_each_point_and_none_for_what_was_not_timed() {
    let mut untimed = taking("untimed", &[]);
    untimed.points.insert(1000, Point::default());
    let timed = taking("a,b", &[1.0]).on_threads(2);
    let (page, csv) = written(&mut [curves([taking("filtered", &[]), untimed, timed])]);
    let expected = "group,name,size,threads,seconds,peak_bytes,least_seconds,most_seconds,wrong\n\
        sieve,\"a,b\",1000,2,1.0,1000,0.9,1.1,false\n";
    assert_eq!(csv, expected);
    assert!(!page.contains("untimed") && !page.contains("filtered"));
    assert!(page.contains("speed against a,b"));
}

#[test]
fn the_page_stands_alone_and_names_the_machine_and_what_was_left_out() {
    let mut broken = taking("broken", &[1.0]);
    broken.fail(Failure::Fault("at 25 it gives 10".into()));
    let (page, csv) = written(&mut [curves([taking("<b>", &[1.0, 2.0]), broken])]);
    for words in [
        "Machine ",
        "rustc ",
        "Commit ",
        "sieve/broken is left out: at 25",
    ] {
        assert!(page.contains(words), "{words}");
    }
    for words in ["<b>", "src=", "href=", "NaN", "inf"] {
        assert!(!page.contains(words), "{words}");
    }
    assert!(!csv.contains("broken"));
}

#[test]
fn a_dozen_contenders_have_a_colour_each_which_is_the_same_in_every_chart() {
    let dozen = (0..12).map(|n| taking(&format!("sieve{n}"), &[1.0, f64::from(n + 1)]));
    let (page, _) = written(&mut [curves(dozen), curves([taking("sieve7", &[1.0])])]);
    let colour_and_name = |line: &str| {
        let (_, name) = line.split("</text>").next()?.rsplit_once('>')?;
        Some((line[..7].to_owned(), name.to_owned()))
    };
    let lines = page.split("<g fill=\"").skip(1).filter_map(colour_and_name);
    let pairs = lines.unique().collect_vec();
    assert_eq!(pairs.len(), 12);
    assert!(pairs.iter().map(|(colour, _)| colour).all_unique());
}

#[test]
fn a_cache_is_marked_only_where_the_axis_reaches_it() {
    let groups = [curves([taking("bools", &[1.0, 2.0, 3.0])])];
    for &axis in &groups[0].y_axes[..2] {
        let caches = [("L1", 32 << 10), ("L3", 32 << 20)];
        let svg = chart::draw(&groups, &groups[0], axis, &caches).unwrap();
        assert!(svg.contains(">L1") && !svg.contains(">L3"));
    }
}

#[test]
fn a_group_without_charts_is_summed_up_by_its_table() {
    let mut contenders = [taking("primal", &[3.0]), taking("primes", &[1.0])];
    // Against 2.7, 3 and 3.3 seconds in the same rounds.
    contenders[1].points.get_mut(&1000).unwrap().samples = vec![1.35, 1.0, 0.825];
    let summary = summary(&[Group::new("collect", "1e3").with(contenders)]);
    let last_row = summary.split_whitespace().join(" ");
    assert!(last_row.ends_with("| collect | 1e3 | primes | 1 s | 1 kB | 3× (2× to 4×) |"));
}
