//! Remembering what is open, as the error for input that ends too soon points only at the end.

use maxmunch::{Located, Position, Span};

/// More are not remembered, so that endless input needs no endless memory.
const MAX_DEPTH: usize = 1024;

/// The tokens that opened the modes and brackets that are still open, outermost first.
#[derive(Default)]
pub struct Openers {
    open: Vec<(Span, Position)>,
    /// How many of them were open when a string ran to the end of its line. In `f("a)` the string
    /// has taken the `)`, so the open `(` is no second mistake.
    excused: usize,
}

impl Openers {
    /// Takes each token's place, and the depth of modes and brackets after it.
    pub fn follow(&mut self, span: Span, position: Position, depth: usize) {
        // One token may open both a mode and a bracket.
        self.open.resize(depth.min(MAX_DEPTH), (span, position));
        self.excused = self.excused.min(depth);
    }

    pub fn excuse_all(&mut self) {
        self.excused = self.open.len();
    }

    /// The error for the innermost opener, unless it is excused.
    pub fn unclosed(&self, is_at_line_break: bool) -> Option<Located<&'static str>> {
        let (span, position) = self.open[self.excused..].last()?.clone();
        let error = if is_at_line_break {
            "unterminated: the line ends before this is closed"
        } else {
            "unterminated: the input ends before this is closed"
        };
        Some(Located { error, span, position })
    }
}
