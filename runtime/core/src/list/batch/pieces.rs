//! The first pass: cutting a block into pieces by its bitmaps alone.
//!
//! A piece is a name, a number, an operator, a plain string or one other byte. Where the bitmaps
//! cannot tell that a token ends, the two pieces are joined and marked as doubtful:
//!
//! ```text
//! text        x::y = r"a" + 12;
//! firsts      11011111001111101
//! blanks      00001010000101000
//! doubtful    00000000101000000
//! ```
//!
//! The plan is a constant, so only the steps that a grammar needs are compiled.

use super::bits::{Escapes, Quotes, Shift, Sum};
use crate::base::rarely;
use crate::machine::{BatchPlan, Numbers, Strings};
use crate::vector::ByteRange;
use crate::vector::classifier::{Class, Classifier, LINE_BREAKS, Stretch};

const DIGITS: &Class = &Class::new(&[ByteRange { low: b'0', high: b'9', fold: 0 }], false);
const ZERO: &Class = &Class::new(&[ByteRange::only(b'0')], false);
const MINUS: &Class = &Class::new(&[ByteRange::only(b'-')], false);
const POINT: &Class = &Class::new(&[ByteRange::only(b'.')], false);
const BACKSLASH: &Class = &Class::new(&[ByteRange::only(b'\\')], false);

/// The pieces of one block.
pub(super) struct BlockPieces {
    /// The first byte of each piece. Each blank is a piece too.
    pub(super) firsts: u64,
    pub(super) blanks: u64,
    /// A piece that has one of these bytes is left to the arms.
    pub(super) doubtful: u64,
    /// So is a piece that starts with one of these.
    pub(super) irregular: u64,
}

/// How bytes relate to the byte before them.
struct Links {
    /// They are in its piece.
    joined: u64,
    /// They are in its piece, and that is doubtful.
    doubtful: u64,
}

/// What one block needs to know of those before it.
#[derive(Default)]
pub(super) struct PieceCutter {
    names: Shift,
    spaces: Shift,
    operators: Shift,
    doubtful: Shift,
    within_lines: Shift,
    digits: Shift,
    /// Signs, points and leading zeros: the bytes for which it matters whether a digit follows.
    number_marks: Shift,
    digit_runs: Sum,
    escapes: Escapes,
    quotes: Quotes,
}

impl PieceCutter {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn cut(
        &mut self,
        text: Stretch<'_, impl Classifier>,
        plan: &BatchPlan,
    ) -> BlockPieces {
        let (names, spaces) = (text.members(&plan.names), text.members(&plan.spaces));
        let after_names = self.names.after(names);
        let after_operators = self.operators.after(text.members(&plan.operators.first));
        let after_doubtful = self.doubtful.after(text.members(&plan.doubtful.first));
        let mut links = Links {
            joined: after_names & names
                | self.spaces.after(spaces) & spaces
                | after_operators & text.members(&plan.operators.second),
            doubtful: after_names & text.members(&plan.after_names)
                | after_doubtful & text.members(&plan.doubtful.second),
        };
        if let Some(numbers) = &plan.numbers {
            self.link_numbers(text, numbers, names, after_names, &mut links);
        }
        if let Some(strings) = &plan.strings {
            self.link_strings(text, strings, &mut links);
        }
        let firsts = !(links.joined | links.doubtful);
        let (mut blanks, mut irregular) =
            (text.members(&plan.blanks), text.members(&plan.irregular));
        if plan.keeps_line_starts {
            let within_lines = self.within_lines.after(!text.members(LINE_BREAKS));
            irregular |= blanks & !within_lines;
            blanks &= within_lines;
        }
        BlockPieces { firsts, blanks, doubtful: links.doubtful, irregular }
    }

    /// Joins the sign, the digits and the point of each number, and doubts any other shape:
    ///
    /// ```text
    /// text       -1.5 007 1.2.3 2e4
    /// joined     011100110011110000
    /// doubtful   000000100000100010
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link_numbers(
        &mut self,
        text: Stretch<'_, impl Classifier>,
        numbers: &Numbers,
        names: u64,
        after_names: u64,
        links: &mut Links,
    ) {
        let (digits, mut goes_on) = (text.members(DIGITS), text.members(&numbers.after));
        let zeros = if numbers.lone_zero { text.members(ZERO) } else { 0 };
        if numbers.are_names {
            let leading = digits & !after_names;
            let ends = self.digit_runs.add(leading, digits) & !digits;
            links.doubtful |=
                ends & (goes_on | names) | self.number_marks.after(leading & zeros) & digits;
            return;
        }
        let after_digits = self.digits.after(digits);
        let mut leading_zeros = zeros & !after_digits;
        let signs = if numbers.signed { text.members(MINUS) } else { 0 };
        let points = if numbers.fractions { text.members(POINT) } else { 0 };
        if numbers.fractions {
            // A point's carry clears the digits after it, and sets a second point.
            let sum = self.digit_runs.add(points, digits | points);
            leading_zeros &= sum;
            links.doubtful |= sum & points;
            goes_on &= !points;
        }
        // A sign or a point must have a digit after it, and a leading zero must not. Either way,
        // it is wrong for both bytes to be digits or for neither to be.
        let after_marks = self.number_marks.after(signs | points | leading_zeros);
        links.joined |= after_digits & (digits | points) | after_marks & digits;
        links.doubtful |= after_marks & !(after_digits ^ digits) | after_digits & goes_on;
    }

    /// Joins each string, and replaces the doubts inside it with the string's own.
    ///
    /// A quote in a comment would turn the strings after it inside out. That costs speed but no
    /// token is wrong, as no token then starts where such a piece does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link_strings(
        &mut self,
        text: Stretch<'_, impl Classifier>,
        strings: &Strings,
        links: &mut Links,
    ) {
        let (quotes, mut special) = (text.members(&strings.quote), text.members(&strings.special));
        let before = self.quotes;
        let mut inside = self.quotes.inside(quotes);
        // Escapes are too rare to be looked for in every block, so a backslash is special too.
        if let Some(escapable) = &strings.escapable
            && (special & inside != 0 || self.escapes.is_pending())
        {
            rarely();
            let backslashes = text.members(BACKSLASH);
            let escaped = self.escapes.escaped(backslashes);
            self.quotes = before;
            inside = self.quotes.inside(quotes & !escaped);
            special = special & !(backslashes | escaped) | escaped & !text.members(escapable);
            // Outside a string, an escaped quote would be taken for a string of one byte.
            links.doubtful |= escaped;
        }
        links.joined |= inside;
        links.doubtful = links.doubtful & !inside | special & inside;
    }
}
