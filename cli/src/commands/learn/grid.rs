//! The list of exercises, laid out in columns so that the whole course fits on a screen.

use super::events::Direction;
use crate::course::catalogue::{Course, Exercise};
use crate::ui::messages::PROSE_WIDTH;

/// What stands before a name: a space, the cursor, the tick and a space.
const MARKS_WIDTH: usize = 4;

pub(super) struct Grid<'a> {
    /// Each track starts a new row.
    pub(super) rows: Vec<&'a [Exercise]>,
    pub(super) track_width: usize,
    pub(super) name_width: usize,
}

impl<'a> Grid<'a> {
    pub(super) fn of(course: &'a Course) -> Self {
        let widest = |text: fn(&Exercise) -> &str| {
            let widths = course.exercises.iter().map(|exercise| text(exercise).len());
            widths.max().unwrap_or(0)
        };
        let (track_width, name_width) = (widest(|it| &it.track), widest(|it| &it.name));
        let columns = (PROSE_WIDTH.saturating_sub(track_width) / (name_width + MARKS_WIDTH)).max(1);
        let tracks = course.exercises.chunk_by(|a, b| a.track == b.track);
        Self {
            rows: tracks.flat_map(|track| track.chunks(columns)).collect(),
            track_width,
            name_width,
        }
    }

    /// The row and the column of an exercise.
    pub(super) fn place_of(&self, exercise: &Exercise) -> (usize, usize) {
        let mut rows = self.rows.iter().enumerate();
        rows.find_map(|(row, names)| Some((row, names.iter().position(|it| it == exercise)?)))
            .expect("the grid has every exercise")
    }

    /// Where the cursor goes from `exercise`. It stops at the edges.
    pub(super) fn beside(&self, exercise: &'a Exercise, direction: Direction) -> &'a Exercise {
        let (row, column) = self.place_of(exercise);
        let (above, below) = (self.rows[..row].last(), self.rows.get(row + 1));
        let in_this_column = |names: &&'a [Exercise]| names.get(column).or(names.last());
        let beside = match direction {
            Direction::Up => above.and_then(in_this_column),
            Direction::Down => below.and_then(in_this_column),
            Direction::Back => self.rows[row][..column].last().or_else(|| above?.last()),
            Direction::Forward => self.rows[row].get(column + 1).or_else(|| below?.first()),
        };
        beside.unwrap_or(exercise)
    }
}
