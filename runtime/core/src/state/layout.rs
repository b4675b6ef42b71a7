//! Significant indentation: which `newline`, `indent` and `dedent` tokens are due.
//!
//! Those tokens, and layout's errors, are called marks. A token *counts* unless it is skipped or
//! `trivia`. The first token of a line that counts opens the line, and makes its marks due.

use super::stack::Stack;
use crate::base::LexError;
use crate::machine::{ActionId, LayoutRules};

/// A line's indentation, measured with tabs of 8 and with tabs of 1. Two lines are unambiguous if
/// both measures order them alike.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Width {
    wide: u32,
    narrow: u32,
}

impl Width {
    const ZERO: Self = Self { wide: 0, narrow: 0 };
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
enum Phase {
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
    /// The input has ended, and its last marks are due.
    Closing,
}

/// A token or error of layout's own.
pub(crate) struct Mark {
    pub(crate) what: Result<ActionId, LexError>,
    /// How much of the white space before the current offset it spans.
    pub(crate) len: usize,
}

/// All of layout's state but for the widths of the open blocks.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Line {
    width: Width,
    pub(super) brackets: u32,
    /// The bytes of leading white space that the next mark may span, or `DETACHED`.
    indentation: u32,
    /// The marks that are due: 1 for an indent, or minus the number of dedents.
    block_change: i16,
    is_newline_due: bool,
    /// An error that is due. It comes before the other marks.
    error: Option<LexError>,
    has_tab: bool,
    phase: Phase,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Layout {
    pub(super) line: Line,
    pub(super) blocks: Stack<Width>,
}

/// The line's leading white space no longer lies just before the current offset.
const DETACHED: u32 = u32::MAX;

impl Layout {
    /// Whether tokens can be produced without consulting layout.
    #[inline(always)]
    pub(crate) fn is_open(&self) -> bool {
        matches!(self.line.phase, Phase::Open)
    }

    #[inline(always)]
    pub(crate) fn awaits_first_token(&self) -> bool {
        matches!(self.line.phase, Phase::Blank)
    }

    /// Whether nothing of this physical line has been read.
    #[inline(always)]
    pub(crate) fn is_at_line_start(&self) -> bool {
        matches!(self.line.phase, Phase::Indenting | Phase::Continuing)
            && self.line.indentation == 0
    }

    /// Whether the line break before this line has ended a logical line.
    #[inline(always)]
    pub(crate) fn is_indenting(&self) -> bool {
        matches!(self.line.phase, Phase::Indenting)
    }

    pub(crate) fn start_mid_line(&mut self) {
        (self.line.phase, self.line.indentation) = (Phase::Open, DETACHED);
    }

    /// The bytes before the current offset that a mark may yet span.
    #[inline(always)]
    pub(crate) fn indentation(&self) -> usize {
        if self.line.indentation == DETACHED { 0 } else { self.line.indentation as usize }
    }

    /// Notes that something has come between the leading white space and the current offset.
    #[inline(always)]
    pub(crate) fn detach_indentation(&mut self) {
        self.line.indentation = DETACHED;
    }

    /// Notes that the last token has grown. If it is a line break, the indentation is yet to come.
    #[inline(always)]
    pub(crate) fn note_bump(&mut self) {
        if !self.is_at_line_start() {
            self.detach_indentation();
        }
    }

    /// Notes that the current offset is back at the end of `len` bytes of leading white space.
    pub(crate) fn attach_indentation(&mut self, len: usize) {
        self.line.indentation = len as u32;
    }

    /// Makes a state from another text fit one that has only `len` bytes before the current offset.
    pub(crate) fn attach_at_most(&mut self, len: usize) {
        if self.indentation() > len {
            self.detach_indentation();
        }
    }

    /// Opens the line if it has stayed shut only for a token that waited behind its marks.
    pub(crate) fn stop_waiting(&mut self) {
        if self.line.phase == Phase::Marking && !self.has_marks() {
            self.start_mid_line();
        }
    }

    /// The indents that have been produced, less the dedents.
    pub(super) fn announced_blocks(&self) -> usize {
        usize::from(self.blocks.len().wrapping_add_signed(-self.line.block_change))
    }

    /// Takes leading white space from `rest`, if it is at the start of a line, and returns its
    /// length. If that is all of `rest`, there may be more. A mark spans at most `longest` bytes.
    pub(crate) fn measure(&mut self, rest: &[u8], is_last: bool, longest: usize) -> usize {
        let line = &mut self.line;
        let next = match line.phase {
            Phase::Indenting => Phase::Blank,
            Phase::Continuing => Phase::Open,
            Phase::Blank | Phase::Marking | Phase::Open | Phase::Closing => return 0,
        };
        let mut len = 0;
        while len < rest.len() {
            let Width { wide, narrow } = line.width;
            let narrow = narrow.saturating_add(1);
            line.width = match rest[len] {
                b' ' => Width { wide: wide.saturating_add(1), narrow },
                b'\t' => Width { wide: (wide | 7).saturating_add(1), narrow },
                b'\x0C' => Width::ZERO,
                _ => break,
            };
            line.has_tab |= rest[len] == b'\t';
            len += 1;
        }
        line.indentation = line.indentation.saturating_add(len.try_into().unwrap_or(DETACHED));
        if self.indentation() > longest {
            self.detach_indentation();
        }
        if len < rest.len() || is_last {
            self.line.phase = next;
            if next == Phase::Open {
                self.settle();
            }
        }
        len
    }

    /// As [`measure`](Self::measure), for `spaces` spaces that a token which counts is known to
    /// follow. The line is then open, or has marks due.
    #[inline(always)]
    pub(crate) fn open_after_spaces(&mut self, rules: &LayoutRules, spaces: u32) {
        debug_assert!(self.is_at_line_start());
        let level = self.level();
        let is_level = level.wide == spaces && level.narrow == spaces && !rules.newline_before;
        if is_level || matches!(self.line.phase, Phase::Continuing) {
            return self.start_mid_line();
        }
        self.line.width = Width { wide: spaces, narrow: spaces };
        self.line.indentation = spaces;
        self.open_line(rules);
    }

    /// If just one indent or dedent is due, takes it, and gives its variant and length.
    #[inline(always)]
    pub(crate) fn only_mark(&mut self, rules: &LayoutRules) -> Option<(ActionId, usize)> {
        let mark = match self.line.block_change {
            _ if self.line.is_newline_due || matches!(self.line.error, Some(_)) => return None,
            1 => (rules.indent, self.indentation()),
            -1 => (rules.dedent, 0),
            _ => return None,
        };
        self.line.block_change = 0;
        self.start_mid_line();
        Some(mark)
    }

    /// Takes the start of a line whose blanks are text. It neither opens nor closes a block.
    pub(crate) fn pass_indentation(&mut self) {
        if self.line.phase == Phase::Continuing {
            return self.start_mid_line();
        }
        (self.line.phase, self.line.width) = (Phase::Blank, self.level());
    }

    /// Takes a line break, and tells whether it is a `newline` token.
    #[inline(always)]
    pub(crate) fn break_line(&mut self, rules: &LayoutRules) -> bool {
        let was_open = self.is_open();
        let continues = was_open && self.line.brackets > 0;
        self.line.phase = if continues { Phase::Continuing } else { Phase::Indenting };
        (self.line.width, self.line.has_tab, self.line.indentation) = (Width::ZERO, false, 0);
        was_open && !continues && !rules.newline_before
    }

    /// Takes skipped `text` on a line that has had no token that counts.
    ///
    /// If it comes straight after the indentation and ends with a line break, the line goes on
    /// below. As in CPython, the blanks there are the indentation if there was none so far; and
    /// before a backslash a tab counts as its full width in both measures.
    pub(crate) fn skip_on_blank_line(&mut self, text: &[u8]) {
        let continues =
            self.line.indentation != DETACHED && matches!(text.last(), Some(b'\n' | b'\r'));
        self.detach_indentation();
        if continues && self.line.width.wide == 0 {
            (self.line.phase, self.line.has_tab, self.line.indentation) =
                (Phase::Indenting, false, 0);
        } else if continues && text[0] == b'\\' {
            self.line.width.narrow = self.line.width.wide;
        }
    }

    #[inline(always)]
    pub(crate) fn add_brackets(&mut self, change: i8) {
        // One more closer than openers wraps to the greatest value, and counts as none.
        let sum = self.line.brackets.wrapping_add(change as u32);
        self.line.brackets = if sum == u32::MAX { 0 } else { sum };
    }

    /// Whether marks would be due if the line were opened now.
    pub(crate) fn would_mark(&self, rules: &LayoutRules) -> bool {
        let has_bad_tab = self.line.has_tab && rules.unit.is_some();
        rules.newline_before || self.line.width != self.level() || has_bad_tab
    }

    /// Takes the line's first token that counts, and tells whether marks are due before it.
    #[inline]
    pub(crate) fn open_line(&mut self, rules: &LayoutRules) -> bool {
        self.line.is_newline_due = rules.newline_before;
        let fit = match rules.unit {
            Some(unit) => self.fit_units(unit),
            None => self.fit_freely(),
        };
        if let Err(error) = fit {
            self.line.error = Some(error);
        }
        let is_due = self.has_marks();
        self.line.phase = Phase::Marking;
        (self.line.width, self.line.has_tab) = (Width::ZERO, false);
        if !is_due {
            self.settle();
        }
        is_due
    }

    #[inline(always)]
    pub(crate) fn has_marks(&self) -> bool {
        matches!(self.line.error, Some(_))
            || self.line.block_change != 0
            || self.line.is_newline_due
    }

    /// Opens the line. What no longer matters is reset, so that equal states compare equal.
    #[inline(always)]
    fn settle(&mut self) {
        (self.line.width, self.line.has_tab) = (Width::ZERO, false);
        self.start_mid_line();
    }

    #[inline(always)]
    fn level(&self) -> Width {
        if let Some(level) = self.blocks.top() { level } else { Width::ZERO }
    }

    #[inline]
    fn open_block(&mut self) -> Result<(), LexError> {
        self.blocks.push(self.line.width)?;
        self.line.block_change += 1;
        Ok(())
    }

    #[inline]
    fn close_blocks_deeper_than(&mut self, wide: u32) {
        while self.level().wide > wide {
            self.line.block_change -= 1;
            self.blocks.pop();
        }
    }

    #[inline]
    fn fit_freely(&mut self) -> Result<(), LexError> {
        let width = self.line.width;
        self.close_blocks_deeper_than(width.wide);
        let level = self.level();
        let fits = if width.wide == level.wide {
            width.narrow == level.narrow
        } else {
            // After a dedent to an unknown level, this keeps the last block open at the new
            // width, so that its other lines are no errors.
            let is_indent = self.line.block_change == 0;
            self.open_block()?;
            is_indent && width.narrow > level.narrow
        };
        if fits { Ok(()) } else { Err(LexError::BadIndent) }
    }

    fn fit_units(&mut self, unit: u32) -> Result<(), LexError> {
        self.close_blocks_deeper_than(self.line.width.wide);
        match self.line.width.wide - self.level().wide {
            _ if self.line.has_tab => Err(LexError::BadIndent),
            0 => Ok(()),
            deeper if deeper == unit => self.open_block(),
            _ => Err(LexError::BadIndent),
        }
    }

    /// Takes the end of the input, and tells whether marks are due. After the last of them a new line
    /// starts, as the state may be resumed on a longer text.
    pub(crate) fn close(&mut self, rules: &LayoutRules) -> bool {
        let was_open = self.is_open();
        self.line.is_newline_due = was_open && !rules.newline_before;
        self.settle();
        self.close_blocks_deeper_than(0);
        if self.has_marks() {
            self.line.phase = Phase::Closing;
        } else if !was_open {
            (self.line.phase, self.line.indentation) = (Phase::Indenting, 0);
        }
        self.has_marks()
    }

    /// The next mark that is due. After the last one the line is open, unless `token_waits`.
    #[inline]
    pub(crate) fn next_mark(&mut self, rules: &LayoutRules, token_waits: bool) -> Option<Mark> {
        let len = self.indentation();
        let line = &mut self.line;
        let is_newline_next = !rules.newline_before || line.block_change == 0;
        let mark = if let Some(error) = line.error {
            line.error = None;
            Some(Mark { what: Err(error), len })
        } else if line.is_newline_due && is_newline_next {
            line.is_newline_due = false;
            Some(Mark { what: Ok(rules.newline), len: 0 })
        } else if line.block_change > 0 {
            line.block_change = 0;
            Some(Mark { what: Ok(rules.indent), len })
        } else if line.block_change < 0 {
            line.block_change += 1;
            Some(Mark { what: Ok(rules.dedent), len: 0 })
        } else {
            None
        };
        if matches!(mark, Some(_)) {
            self.detach_indentation();
        }
        if matches!(self.line.phase, Phase::Closing) && !self.has_marks() {
            (self.line.phase, self.line.indentation) = (Phase::Indenting, 0);
        } else if !token_waits {
            self.stop_waiting();
        }
        mark
    }
}
