//! Significant indentation: which `newline`, `indent` and `dedent` tokens are due.

use super::stack::Stack;
use super::{ActionId, Bracket};
use crate::LexError;

#[derive(Clone, Copy)]
pub struct LayoutRules {
    pub newline: ActionId,
    pub indent: ActionId,
    pub dedent: ActionId,
    pub newline_before: bool,
    pub unit: Option<u32>,
}

/// A line's indentation, measured with tabs of 8 and with tabs of 1. Two lines are unambiguous if
/// both measures order them alike.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Width {
    wide: u32,
    narrow: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Line {
    /// In the leading white space of a logical line.
    #[default]
    Indenting,
    /// Past it, but there has been no token that counts.
    Blank,
    /// The first has been seen, and waits behind some marks.
    Marking,
    Open,
    /// In the leading white space after a line break between brackets.
    Continuing,
}

/// A token or error of layout's own.
pub(crate) struct Mark {
    pub(crate) what: Result<ActionId, LexError>,
    /// How much of the white space before the current offset it spans.
    pub(crate) len: usize,
}

#[derive(Clone, Default)]
pub struct Layout {
    line: Line,
    width: Width,
    has_tab: bool,
    /// The bytes of leading white space, while they lie just before the current offset.
    lead: usize,
    lead_is_lost: bool,
    brackets: usize,
    blocks: Stack<Width>,
    // What is due, in the order in which it is produced.
    error: Option<LexError>,
    last_newline: bool,
    indent: bool,
    dedents: usize,
    first_newline: bool,
}

impl Layout {
    /// Whether tokens can be produced without consulting layout.
    #[inline(always)]
    pub(crate) fn is_open(&self) -> bool {
        self.line == Line::Open
    }

    pub(crate) fn awaits_first_token(&self) -> bool {
        self.line == Line::Blank
    }

    pub(crate) fn start_mid_line(&mut self) {
        self.line = Line::Open;
    }

    /// The bytes before the current offset that a mark may yet span.
    #[cfg(feature = "alloc")]
    pub(crate) fn lead(&self) -> usize {
        self.lead
    }

    pub(crate) fn lose_lead(&mut self) {
        (self.lead, self.lead_is_lost) = (0, true);
    }

    /// Takes leading white space from `rest`, if it is at the start of a line, and returns its
    /// length. If that is all of `rest`, there may be more.
    pub(crate) fn measure(&mut self, rest: &[u8], is_last: bool, longest: usize) -> usize {
        let next = match self.line {
            Line::Indenting => Line::Blank,
            Line::Continuing => Line::Open,
            Line::Blank | Line::Marking | Line::Open => return 0,
        };
        let mut len = 0;
        for byte in rest {
            let Width { wide, narrow } = self.width;
            let narrow = narrow.saturating_add(1);
            self.width = match byte {
                b' ' => Width { wide: wide.saturating_add(1), narrow },
                b'\t' => Width { wide: (wide | 7).saturating_add(1), narrow },
                b'\x0C' => Width::default(),
                _ => break,
            };
            self.has_tab |= *byte == b'\t';
            len += 1;
        }
        self.lead += len;
        if self.lead_is_lost || self.lead > longest {
            self.lose_lead();
        }
        if len < rest.len() || is_last {
            self.line = next;
        }
        len
    }

    /// Takes a line break, and tells whether it is a `newline` token.
    pub(crate) fn break_line(&mut self, rules: &LayoutRules) -> bool {
        let was_open = self.is_open();
        if was_open && self.brackets > 0 {
            self.line = Line::Continuing;
            self.lose_lead();
            return false;
        }
        self.line = Line::Indenting;
        (self.width, self.has_tab) = (Width::default(), false);
        (self.lead, self.lead_is_lost) = (0, false);
        was_open && !rules.newline_before
    }

    pub(crate) fn bracket(&mut self, bracket: Bracket) {
        self.brackets = match bracket {
            Bracket::Opens => self.brackets.saturating_add(1),
            Bracket::Closes => self.brackets.saturating_sub(1),
        };
    }

    /// Takes the line's first token that counts, and tells whether marks are due before it.
    pub(crate) fn open_line(&mut self, rules: &LayoutRules) -> bool {
        self.first_newline = rules.newline_before;
        self.error = match rules.unit {
            Some(unit) => self.fit_units(unit),
            None => self.fit_freely(),
        }
        .err();
        let is_due = self.error.is_some() || self.indent || self.dedents > 0 || self.first_newline;
        self.line = if is_due { Line::Marking } else { Line::Open };
        is_due
    }

    fn level(&self) -> Width {
        self.blocks.top().unwrap_or_default()
    }

    fn open_block(&mut self) -> Result<(), LexError> {
        self.blocks.push(self.width)?;
        self.indent = true;
        Ok(())
    }

    fn close_blocks_deeper_than(&mut self, wide: u32) {
        while self.level().wide > wide {
            self.blocks.pop();
            self.dedents += 1;
        }
    }

    fn fit_freely(&mut self) -> Result<(), LexError> {
        self.close_blocks_deeper_than(self.width.wide);
        let level = self.level();
        let fits = if self.width.wide == level.wide {
            self.width == level
        } else if self.dedents == 0 {
            self.open_block()?;
            self.width.narrow > level.narrow
        } else {
            // The last block stays open at the new width, so that its other lines are no errors.
            self.dedents -= 1;
            self.blocks.push(self.width)?;
            false
        };
        if fits { Ok(()) } else { Err(LexError::BadIndent) }
    }

    fn fit_units(&mut self, unit: u32) -> Result<(), LexError> {
        self.close_blocks_deeper_than(self.width.wide);
        match self.width.wide - self.level().wide {
            _ if self.has_tab => Err(LexError::BadIndent),
            0 => Ok(()),
            deeper if deeper == unit => self.open_block(),
            _ => Err(LexError::BadIndent),
        }
    }

    /// Takes the end of the input, and tells whether marks are due.
    pub(crate) fn close(&mut self, rules: &LayoutRules) -> bool {
        self.last_newline = self.is_open() && !rules.newline_before;
        self.line = Line::Blank;
        self.close_blocks_deeper_than(0);
        self.last_newline || self.dedents > 0
    }

    pub(crate) fn next_mark(&mut self, rules: &LayoutRules) -> Option<Mark> {
        use core::mem::take;
        let (what, len) = if let Some(error) = self.error.take() {
            (Err(error), take(&mut self.lead))
        } else if take(&mut self.last_newline) {
            (Ok(rules.newline), 0)
        } else if take(&mut self.indent) {
            (Ok(rules.indent), take(&mut self.lead))
        } else if self.dedents > 0 {
            self.dedents -= 1;
            (Ok(rules.dedent), 0)
        } else if take(&mut self.first_newline) {
            (Ok(rules.newline), 0)
        } else {
            if self.line == Line::Marking {
                self.line = Line::Open;
                self.lose_lead();
            }
            return None;
        };
        Some(Mark { what, len })
    }
}
