//! The limits on an automaton's size. All of them grow with `max_states`.

use std::fmt::{self, Display};

/// A 1,000-keyword grammar with Unicode names takes about a fifth of this.
pub const DEFAULT_MAX_STATES: usize = 32_768;

/// A limit that has been passed, with its value. It prints as the words after "the limit of".
#[derive(Clone, Copy)]
pub enum Limit {
    States(usize),
    /// States times classes of characters.
    Cells(usize),
    /// The same, summed over the modes.
    CellsOfModes(usize),
    /// The patterns' size, with their counted repetitions written out.
    Parts(usize),
    Work(usize),
    /// What a search for named groups keeps at a time.
    Offsets(usize),
    /// The table that tells such a search which offsets to keep.
    Operations(usize),
}

/// Every later stage goes over each cell of the table.
pub(super) fn most_cells(max_states: usize) -> usize {
    max_states.max(DEFAULT_MAX_STATES).saturating_mul(100)
}

/// Steps of work. This bounds time and memory when the states are few but large.
pub(super) fn most_work(max_states: usize) -> usize {
    max_states.max(DEFAULT_MAX_STATES).saturating_mul(600)
}

/// About as many as the NFA has states.
pub(super) fn most_parts(max_states: usize) -> usize {
    max_states.max(1024).saturating_mul(8)
}

impl Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const CELLS: &str = "cells (states times classes of characters)";
        let millions = |count: usize| format!("{:.1} million", count as f64 / 1e6);
        match *self {
            Self::States(most) => write!(f, "{most} states"),
            Self::Cells(most) => write!(f, "{} {CELLS}", millions(most)),
            Self::CellsOfModes(most) => write!(f, "{} {CELLS} in all modes", millions(most)),
            Self::Parts(most) => write!(f, "{most} parts, with repetitions written out"),
            Self::Work(most) => write!(f, "{} steps of work", millions(most)),
            Self::Offsets(most) => write!(f, "{most} offsets kept at a time"),
            Self::Operations(most) => write!(f, "{most} entries in the table of offsets to keep"),
        }
    }
}
