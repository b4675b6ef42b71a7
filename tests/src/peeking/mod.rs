//! Holding the front ends against a plain scanner, under random calls.

mod bare;
mod calls;
mod model;
mod real;

use std::any::type_name;
use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{Lexer, Position, Streamable};

use crate::steps::steps_of;
use crate::subject::FromBytes;
use bare::{BareFeed, BareScanner};
use calls::{Call, Mix};
use model::{Model, PASSED};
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

/// Checks a scanner, a feed, and a look-ahead over a scanner and over a stream. `T` and `U` are as for
/// [`check_stream_peeking`], and must count their steps.
///
/// On a short input the model has no caches. On a long one, the calls must take linear time.
#[track_caller]
pub fn check_front_ends<'s, T, U>(input: &'s [u8], may_split: MaySplit, seed: u64)
where
    T: Peekable<'s>,
    U: for<'a> Streamable<Lent<'a> = U, Mode = T::Mode, Extras: Default + Clone + Debug> + Debug,
{
    let (rng, origin) = (&mut Rng::with_seed(seed), Position::default());
    let is_short = input.len() < 500;
    for front_end in ["scanner", "feed", "look-ahead", "stream's look-ahead"] {
        let mut model = Model::<T>::new(input, origin, may_split);
        let (modes, is_stream) =
            (model.modes.clone(), matches!(front_end, "feed" | "stream's look-ahead"));
        // A clone or a new scanner starts without caches, and may have to pay for that.
        let mix = Mix::new(rng.fork(), is_stream)
            .only(|call| is_short || !matches!(call, Call::Clone | Call::Resume));
        let (mut real, mix): (Box<dyn Answers>, Mix) = match front_end {
            "scanner" => {
                (Box::new(BareScanner::<T>::new(input, modes)), mix.only(bare::on_scanner))
            }
            "feed" => (Box::new(BareFeed::<U>::new(input, modes, seed)), mix.only(bare::on_feed)),
            "look-ahead" => (Box::new(OverScanner::<T>::new(input, origin, modes)), mix),
            _ => (Box::new(OverStream::<U>::new(input, modes, seed)), mix),
        };
        model.rewinds_by_resuming = front_end == "scanner";
        if is_stream {
            model.start_unread();
        }
        if is_short {
            model.do_without_caches();
        }
        let start = input[..input.len().min(if is_short { 500 } else { 40 })].escape_ascii();
        let name = format!("{}, {front_end}, on b\"{start}\"", type_name::<T>());
        PASSED.set(input.len());
        let steps = compare(&mut *real, &mut model, mix.with_habits(), &name, seed);
        let passed = PASSED.get();
        assert!(is_short || steps <= 8 * passed, "{name}, seed {seed}: {steps} steps for {passed}");
    }
}

/// Returns the steps that `real` has taken.
#[track_caller]
fn compare(
    real: &mut dyn Answers,
    model: &mut dyn Answers,
    mut mix: Mix,
    name: &str,
    seed: u64,
) -> usize {
    let (mut history, mut steps): (Vec<(Call, Option<String>)>, usize) = (Vec::new(), 0);
    loop {
        let call = mix.next();
        let expected = model.answer(call);
        match (&expected, call) {
            (None, Call::Pop | Call::PopKind | Call::Next | Call::TakeFromSource) => return steps,
            // A peek past the end must leave no trace.
            (None, Call::Peek(_) | Call::PeekKind(_)) => drop(real.answer(call)),
            (None, _) => continue,
            (Some(_), _) => {
                let (mut got, last) = (None, &history[history.len().saturating_sub(12)..]);
                steps += steps_of(|| got = real.answer(call));
                assert_eq!(got, expected, "{name}, seed {seed}: {call:?} after {last:?}");
            }
        }
        history.push((call, expected));
    }
}
