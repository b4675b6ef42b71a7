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
use super::plan::{BatchPlan, Numbers, Strings};
use crate::engine::rarely;
use crate::vector::classifier::{Class, Classifier};
use crate::vector::{Block, ByteRange};

const DIGITS: &Class = &Class::new(&[ByteRange { low: b'0', high: b'9', fold: 0 }], false);
const ZERO: &Class = &Class::new(&[ByteRange::only(b'0')], false);
const MINUS: &Class = &Class::new(&[ByteRange::only(b'-')], false);
const POINT: &Class = &Class::new(&[ByteRange::only(b'.')], false);
const BACKSLASH: &Class = &Class::new(&[ByteRange::only(b'\\')], false);
const LINE_BREAKS: &Class = &Class::new(&[ByteRange::only(b'\n'), ByteRange::only(b'\r')], false);

/// The pieces of one block.
pub(super) struct Pieces {
    /// The first byte of each piece. Each blank is a piece too.
    pub(super) firsts: u64,
    pub(super) blanks: u64,
    /// A piece that has one of these bytes is left to the arms.
    pub(super) doubtful: u64,
    /// So is a piece that starts with one of these.
    pub(super) irregular: u64,
}

/// How bytes relate to the byte before them.
#[derive(Default)]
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
    fussy: Shift,
    digit_runs: Sum,
    escapes: Escapes,
    quotes: Quotes,
}

/// A block, and the means to test it.
#[derive(Clone, Copy)]
struct Tester<'a, C>(C, &'a Block);

impl<C: Classifier> Tester<'_, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all(self, class: &Class) -> u64 {
        if class.is_empty() { 0 } else { self.0.members(self.1, class) }
    }
}

impl PieceCutter {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn cut(
        &mut self,
        classifier: impl Classifier,
        plan: &BatchPlan,
        block: &Block,
    ) -> Pieces {
        let find = Tester(classifier, block);
        let (names, spaces) = (find.all(&plan.names), find.all(&plan.spaces));
        let after_names = self.names.after(names);
        let after_operators = self.operators.after(find.all(&plan.operators.first));
        let after_doubtful = self.doubtful.after(find.all(&plan.doubtful.first));
        let mut links = Links {
            joined: after_names & names
                | self.spaces.after(spaces) & spaces
                | after_operators & find.all(&plan.operators.second),
            doubtful: after_names & find.all(&plan.after_names)
                | after_doubtful & find.all(&plan.doubtful.second),
        };
        if let Some(numbers) = &plan.numbers {
            self.link_numbers(find, numbers, names, after_names, &mut links);
        }
        if let Some(strings) = &plan.strings {
            self.link_strings(find, strings, &mut links);
        }
        let firsts = !(links.joined | links.doubtful);
        let (mut blanks, mut irregular) = (find.all(&plan.blanks), find.all(&plan.irregular));
        if plan.keeps_line_starts {
            let within_lines = self.within_lines.after(!find.all(LINE_BREAKS));
            irregular |= blanks & !within_lines;
            blanks &= within_lines;
        }
        Pieces { firsts, blanks, doubtful: links.doubtful, irregular }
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
        find: Tester<'_, impl Classifier>,
        numbers: &Numbers,
        names: u64,
        after_names: u64,
        links: &mut Links,
    ) {
        let (digits, mut goes_on) = (find.all(DIGITS), find.all(&numbers.after));
        let zeros = if numbers.lone_zero { find.all(ZERO) } else { 0 };
        if numbers.are_names {
            let leading = digits & !after_names;
            let ends = self.digit_runs.add(leading, digits) & !digits;
            links.doubtful |= ends & (goes_on | names) | self.fussy.after(leading & zeros) & digits;
            return;
        }
        let after_digits = self.digits.after(digits);
        let mut leading_zeros = zeros & !after_digits;
        let signs = if numbers.signed { find.all(MINUS) } else { 0 };
        let points = if numbers.fractions { find.all(POINT) } else { 0 };
        if numbers.fractions {
            // A point's carry clears the digits after it, and sets a second point.
            let sum = self.digit_runs.add(points, digits | points);
            leading_zeros &= sum;
            links.doubtful |= sum & points;
            goes_on &= !points;
        }
        // A sign or a point must have a digit after it, and a leading zero must not. Either way,
        // it is wrong for both bytes to be digits or for neither to be.
        let after_fussy = self.fussy.after(signs | points | leading_zeros);
        links.joined |= after_digits & (digits | points) | after_fussy & digits;
        links.doubtful |= after_fussy & !(after_digits ^ digits) | after_digits & goes_on;
    }

    /// Joins each string, and replaces the doubts inside it with the string's own.
    ///
    /// A quote in a comment would turn the strings after it inside out. That costs speed but no
    /// token is wrong, as no token then starts where such a piece does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link_strings(
        &mut self,
        find: Tester<'_, impl Classifier>,
        strings: &Strings,
        links: &mut Links,
    ) {
        let (quotes, mut special) = (find.all(&strings.quote), find.all(&strings.special));
        let before = self.quotes;
        let mut inside = self.quotes.inside(find.0, quotes);
        // Escapes are too rare to be looked for in every block, so a backslash is special too.
        if let Some(escapable) = &strings.escapable
            && special & inside | self.escapes.pending() != 0
        {
            rarely();
            let backslashes = find.all(BACKSLASH);
            let escaped = self.escapes.escaped(backslashes);
            self.quotes = before;
            inside = self.quotes.inside(find.0, quotes & !escaped);
            special = special & !(backslashes | escaped) | escaped & !find.all(escapable);
            // Outside a string, an escaped quote would be taken for a string of one byte.
            links.doubtful |= escaped;
        }
        links.joined |= inside;
        links.doubtful = links.doubtful & !inside | special & inside;
    }
}
