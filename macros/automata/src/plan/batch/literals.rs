//! Decimal numbers and plain strings.
//!
//! The runtime cuts these by a fixed shape, and the proof is that every text of that shape is one
//! token. With JSON's rules, `-12.5` and all like it end in states that accept a number. Those go
//! on before `e` or `E`, so `12` is doubtful in `12e3`. With `"([^"\\]|\\.)*"`, the state after
//! the opening quote loops on `a`, is reached again after `\"`, and is left for a token by `"`. So
//! in `"a\"b"` the token ends at the first quote that is not escaped.

use super::Batch;
use crate::collecting::PushAll;
use crate::ids::StateId;
use crate::plan::byte_set::ByteSet;
use crate::plan::prover::{Ending, Prover};

const DIGITS: &[u8] = b"0123456789";

pub struct Numbers {
    pub are_names: bool,
    pub after: ByteSet,
    pub signed: bool,
    pub fractions: bool,
    pub lone_zero: bool,
}

pub struct Strings {
    pub quote: u8,
    pub special: ByteSet,
    pub escapable: Option<ByteSet>,
}

impl Numbers {
    /// The states that any number of this shape leads to.
    fn states(&self, prover: &Prover<'_>) -> Vec<StateId> {
        let mut starts = prover.starts.clone();
        if self.signed {
            starts.push_all(prover.step(&prover.starts, b"-"));
        }
        let firsts = if self.lone_zero { &DIGITS[1..] } else { DIGITS };
        let mut states = prover.run(prover.step(&starts, firsts), DIGITS);
        states.push_all(prover.step(&starts, b"0"));
        if self.fractions {
            let after_point = prover.step(&states, b".");
            states.push_all(prover.run(prover.step(&after_point, DIGITS), DIGITS));
        }
        states
    }
}

impl Batch {
    /// Finds the widest shape of which all numbers are one token. JSON's has a sign and a fraction,
    /// and no digit after a leading zero.
    pub(super) fn add_numbers(&mut self, prover: &Prover<'_>) {
        let are_names = self.names.contains(b'0');
        let is_free = |byte: u8| {
            self.irregular.contains(byte)
                && !self.operators.0.contains(byte)
                && !self.operators.1.contains(byte)
        };
        if !DIGITS.iter().all(|&it| is_free(it) && self.names.contains(it) == are_names) {
            return;
        }
        // Where there are names, `-` and `.` are tokens of their own, or parts of names.
        let may_have = |byte: u8| self.names.is_empty() && is_free(byte);
        let mut numbers = Numbers {
            are_names,
            after: ByteSet::EMPTY,
            signed: false,
            fractions: false,
            lone_zero: false,
        };
        let prove = |numbers: &Numbers| prover.ending(&numbers.states(prover));
        numbers.lone_zero = prove(&numbers).is_none();
        numbers.signed = may_have(b'-');
        numbers.signed = numbers.signed && prove(&numbers).is_some();
        numbers.fractions = may_have(b'.');
        numbers.fractions = numbers.fractions && prove(&numbers).is_some();
        let Some(Ending { action, bad_after }) = prove(&numbers) else { return };
        // What goes on over a space is text, in which digits are nothing special.
        if bad_after.contains(b' ') {
            return;
        }
        numbers.after = bad_after;
        if are_names {
            numbers.after.remove_all(&self.names);
        }
        for &digit in DIGITS {
            numbers.after.remove(digit);
            self.admit(digit, action);
        }
        if numbers.signed {
            self.admit(b'-', action);
        }
        self.numbers = Some(numbers);
    }

    /// A string is a piece if the opening quote leads to one state, which most bytes loop on, and
    /// which the closing quote leaves for a token. An escape must come back to that state.
    pub(super) fn add_strings(&mut self, prover: &Prover<'_>) {
        let (edges, quote) = (prover.edges, b'"');
        let [body] = prover.step(&prover.starts, &[quote])[..] else { return };
        let Some(ending) = prover.ending(&[edges.step(body, quote)]) else { return };
        let mut special = prover.bytes_not_leading(body, body);
        if special.contains(b'a') || !special.contains(quote) || self.blanks.contains(quote) {
            return;
        }
        special.remove(quote);
        let mut escapable: ByteSet = (0..128).collect();
        escapable.remove_all(&prover.bytes_not_leading(edges.step(body, b'\\'), body));
        let has_escapes = special.contains(b'\\') && escapable.contains(quote);
        self.admit(quote, ending.action);
        self.doubtful.add(quote, &ending.bad_after);
        self.strings =
            Some(Strings { quote, special, escapable: has_escapes.then_some(escapable) });
    }
}
