//! Holding a `Lookahead` against a plain scanner, under random calls.
//!
//! A look-ahead cuts matches in batches and makes tokens early, but only after 64 tokens and with a
//! kilobyte to go. So give it long texts; the calls that start it afresh are rare for that reason.

mod calls;
mod model;
mod real;

use std::any::type_name;
use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{Lexer, Position, Streamable};

use crate::subject::FromBytes;
use calls::{Call, Mix};
use model::Model;
use real::{OverScanner, OverStream};

/// A token enum whose look-ahead has every method.
pub trait Peekable<'s>:
    Lexer<'s, Source: FromBytes, Extras: Default + Clone + Debug, Error: Clone> + Clone + Debug
{
}

impl<'s, T> Peekable<'s> for T where
    T: Lexer<'s, Source: FromBytes, Extras: Default + Clone + Debug, Error: Clone> + Clone + Debug
{
}

/// Takes calls, and answers in a form that is the same for every grammar.
trait Answers {
    /// `None` if the call cannot be made here, or if it reaches the end of the input.
    fn answer(&mut self, call: Call) -> Option<String>;
}

/// Whether a token with this text may be split. The model lexes the parts from a shortened text, so
/// refuse those in which a callback would read ahead, or layout would see a line break.
pub type MaySplit = fn(&[u8]) -> bool;

/// Checks a look-ahead over all of `input`.
#[track_caller]
pub fn check_peeking<'s, T: Peekable<'s>>(input: &'s [u8], may_split: MaySplit, seed: u64) {
    let origin = [Position::default(), Position { line: 40, column: 9 }][seed as usize % 2];
    let mut model = Model::<T>::new(input, origin, may_split);
    let mut real = OverScanner::<T>::new(input, origin, model.modes.clone());
    compare(&mut real, &mut model, Mix::new(Rng::with_seed(seed), false), type_name::<T>(), seed);
}

/// Checks a look-ahead over a reader that yields `input` in pieces, and often fails. `T` and `U` are
/// the same enum: rustc cannot take one type for a lexer and for its own `Lent`.
#[track_caller]
pub fn check_stream_peeking<'s, T, U>(input: &'s [u8], may_split: MaySplit, seed: u64)
where
    T: Peekable<'s>,
    U: for<'a> Streamable<Lent<'a> = U, Mode = T::Mode, Extras: Default + Clone + Debug> + Debug,
{
    let mut model = Model::<T>::new(input, Position::default(), may_split);
    let mut real = OverStream::<U>::new(input, model.modes.clone(), seed);
    model.start_unread();
    compare(&mut real, &mut model, Mix::new(Rng::with_seed(seed), true), type_name::<T>(), seed);
}

#[track_caller]
fn compare(real: &mut dyn Answers, model: &mut dyn Answers, mut mix: Mix, name: &str, seed: u64) {
    let mut history: Vec<(Call, Option<String>)> = Vec::new();
    loop {
        let call = mix.next();
        let expected = model.answer(call);
        match (&expected, call) {
            (None, Call::Pop | Call::PopKind | Call::Next | Call::TakeFromSource) => return,
            // A peek past the end must leave no trace.
            (None, Call::Peek(_) | Call::PeekKind(_)) => drop(real.answer(call)),
            (None, _) => continue,
            (Some(_), _) => {
                let (got, last) = (real.answer(call), &history[history.len().saturating_sub(12)..]);
                assert_eq!(got, expected, "{name}, seed {seed}: {call:?} after {last:?}");
            }
        }
        history.push((call, expected));
    }
}
