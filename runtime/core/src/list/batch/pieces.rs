//! The first pass: cutting a stripe into pieces by its bitmaps alone.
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
use crate::vector::stripe::{Bits, LINE_BREAKS, Stripe, StripeClass};

const DIGITS: &StripeClass =
    &StripeClass::new(&[ByteRange { low: b'0', high: b'9', fold: 0 }], false);
const ZERO: &StripeClass = &StripeClass::new(&[ByteRange::only(b'0')], false);
const MINUS: &StripeClass = &StripeClass::new(&[ByteRange::only(b'-')], false);
const POINT: &StripeClass = &StripeClass::new(&[ByteRange::only(b'.')], false);
const BACKSLASH: &StripeClass = &StripeClass::new(&[ByteRange::only(b'\\')], false);

/// The pieces of one stripe.
pub(super) struct StripePieces<B> {
    /// The first byte of each piece. Each blank is a piece too.
    pub(super) firsts: B,
    pub(super) blanks: B,
    /// A piece that has one of these bytes is left to the arms.
    pub(super) doubtful: B,
    /// So is a piece that starts with one of these.
    pub(super) irregular: B,
}

/// How bytes relate to the byte before them.
struct Links<B> {
    /// They are in its piece.
    joined: B,
    /// They are in its piece, and that is doubtful.
    doubtful: B,
}

/// What one stripe needs to know of those before it.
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
    pub(super) fn cut<S: Stripe>(&mut self, stripe: &S, plan: &BatchPlan) -> StripePieces<S::Bits> {
        let (names, spaces) = (stripe.members(&plan.names), stripe.members(&plan.spaces));
        let after_names = self.names.after(names);
        let after_operators = self.operators.after(stripe.members(&plan.operators.first));
        let after_doubtful = self.doubtful.after(stripe.members(&plan.doubtful.first));
        let mut links = Links {
            joined: after_names & names
                | self.spaces.after(spaces) & spaces
                | after_operators & stripe.members(&plan.operators.second),
            doubtful: after_names & stripe.members(&plan.after_names)
                | after_doubtful & stripe.members(&plan.doubtful.second),
        };
        if let Some(numbers) = &plan.numbers {
            self.link_numbers(stripe, numbers, names, after_names, &mut links);
        }
        if let Some(strings) = &plan.strings {
            self.link_strings(stripe, strings, &mut links);
        }
        let firsts = !(links.joined | links.doubtful);
        let (mut blanks, mut irregular) =
            (stripe.members(&plan.blanks), stripe.members(&plan.irregular));
        if plan.keeps_line_starts {
            let within_lines = self.within_lines.after(!stripe.members(LINE_BREAKS));
            irregular = irregular | blanks & !within_lines;
            blanks = blanks & within_lines;
        }
        StripePieces { firsts, blanks, doubtful: links.doubtful, irregular }
    }

    /// Joins the sign, the digits and the point of each number, and doubts any other shape:
    ///
    /// ```text
    /// text       -1.5 007 1.2.3 2e4
    /// joined     011100110011110000
    /// doubtful   000000100000100010
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link_numbers<S: Stripe>(
        &mut self,
        stripe: &S,
        numbers: &Numbers,
        names: S::Bits,
        after_names: S::Bits,
        links: &mut Links<S::Bits>,
    ) {
        let (digits, mut goes_on) = (stripe.members(DIGITS), stripe.members(&numbers.after));
        let zeros = if numbers.lone_zero { stripe.members(ZERO) } else { stripe.repeat(0) };
        if numbers.are_names {
            let leading = digits & !after_names;
            let ends = self.digit_runs.add(leading, digits) & !digits;
            links.doubtful = links.doubtful
                | ends & (goes_on | names)
                | self.number_marks.after(leading & zeros) & digits;
            return;
        }
        let after_digits = self.digits.after(digits);
        let mut leading_zeros = zeros & !after_digits;
        let signs = if numbers.signed { stripe.members(MINUS) } else { stripe.repeat(0) };
        let points = if numbers.fractions { stripe.members(POINT) } else { stripe.repeat(0) };
        if numbers.fractions {
            // A point's carry clears the digits after it, and sets a second point.
            let sum = self.digit_runs.add(points, digits | points);
            leading_zeros = leading_zeros & sum;
            links.doubtful = links.doubtful | sum & points;
            goes_on = goes_on & !points;
        }
        // A sign or a point must have a digit after it, and a leading zero must not. Either way,
        // it is wrong for both bytes to be digits or for neither to be.
        let after_marks = self.number_marks.after(signs | points | leading_zeros);
        links.joined = links.joined | after_digits & (digits | points) | after_marks & digits;
        links.doubtful =
            links.doubtful | after_marks & !(after_digits ^ digits) | after_digits & goes_on;
    }

    /// Joins each string, and replaces the doubts inside it with the string's own.
    ///
    /// A quote in a comment would turn the strings after it inside out. That costs speed but no
    /// token is wrong, as no token then starts where such a piece does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link_strings<S: Stripe>(
        &mut self,
        stripe: &S,
        strings: &Strings,
        links: &mut Links<S::Bits>,
    ) {
        let (quotes, mut special) =
            (stripe.members(&strings.quote), stripe.members(&strings.special));
        let before = self.quotes;
        let mut inside = self.quotes.inside(quotes);
        // Escapes are too rare to be looked for in every stripe, so a backslash is special too.
        if let Some(escapable) = &strings.escapable
            && ((special & inside).occupied_words() != 0 || self.escapes.is_pending())
        {
            rarely();
            let backslashes = stripe.members(BACKSLASH);
            let escaped = self.escapes.escaped(stripe, backslashes);
            self.quotes = before;
            inside = self.quotes.inside(quotes & !escaped);
            special = special & !(backslashes | escaped) | escaped & !stripe.members(escapable);
            // Outside a string, an escaped quote would be taken for a string of one byte.
            links.doubtful = links.doubtful | escaped;
        }
        links.joined = links.joined | inside;
        links.doubtful = links.doubtful & !inside | special & inside;
    }
}
