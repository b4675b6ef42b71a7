//! Making calls on a scanner or a feed that has no look-ahead round it.

use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{Feed, Next, Position, Scanner, Streamable};

use super::calls::Call;
use super::real::{answer_control, describe, error, fresh, show, token};
use super::{Answers, Peekable};
use crate::choppy::cut;

pub(super) fn on_scanner(call: Call) -> bool {
    !matches!(call, Call::Peek(_) | Call::PeekKind(_) | Call::Split(_) | Call::Rebuild)
}

pub(super) fn on_feed(call: Call) -> bool {
    on_scanner(call) && !matches!(call, Call::Span | Call::Position)
}

pub(super) struct BareScanner<'s, T: Peekable<'s>> {
    modes: Vec<T::Mode>,
    scanner: Scanner<'s, T>,
    saved: Scanner<'s, T>,
}

impl<'s, T: Peekable<'s>> BareScanner<'s, T> {
    pub(super) fn new(input: &'s [u8], modes: Vec<T::Mode>) -> Self {
        let scanner = fresh::<T>(input, Position::default(), Default::default());
        Self { modes, saved: scanner.clone(), scanner }
    }

    /// Puts the scanner itself through `change`. A clone would have lost some of its caches.
    fn change(&mut self, change: impl FnOnce(Scanner<'s, T>) -> Scanner<'s, T>) -> String {
        self.scanner = change(std::mem::replace(&mut self.scanner, self.saved.clone()));
        show(&())
    }
}

impl<'s, T: Peekable<'s>> Answers for BareScanner<'s, T> {
    fn answer(&mut self, call: Call) -> Option<String> {
        let it = &mut self.scanner;
        Some(match call {
            Call::Pop | Call::Next => {
                let item = it.next()?;
                let text = item.is_ok().then(|| it.slice().as_ref());
                describe(&show(&item), text, &it.span(), it.position())
            }
            Call::PopKind | Call::TakeFromSource => show(&it.next()?),
            Call::Span => show(&it.span()),
            Call::Position => show(&it.position()),
            Call::Slice => show(&it.slice().as_ref()),
            Call::Extras => show(&it.extras),
            Call::State => show(&(it.state(), (it.span(), it.position()))),
            Call::Bump => show(&it.bump(1)),
            Call::Checkpoint => show(&self.saved.clone_from(it)),
            Call::Clone => self.change(|old| old.clone()),
            Call::Morph => self.change(Scanner::morph),
            Call::Rewind | Call::Resume => {
                let from = if matches!(call, Call::Rewind) { &self.saved } else { &*it };
                let (offset, state, extras) = (from.span().end, from.state(), from.extras.clone());
                it.extras = extras;
                self.change(|old| old.resume(offset, &state))
            }
            _ => answer_control!(it, self.modes, call),
        })
    }
}

pub(super) struct BareFeed<'s, T: Streamable> {
    modes: Vec<T::Mode>,
    feed: Feed<T>,
    pieces: std::vec::IntoIter<&'s [u8]>,
    rng: Rng,
}

impl<'s, T: Streamable<Extras: Default>> BareFeed<'s, T> {
    pub(super) fn new(input: &'s [u8], modes: Vec<T::Mode>, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self { modes, feed: Feed::default(), pieces: cut(input, &mut rng).into_iter(), rng }
    }

    fn supply(&mut self) {
        match self.pieces.next() {
            Some(piece) => self.feed.push(piece),
            None => self.feed.finish(),
        }
    }
}

impl<T> Answers for BareFeed<'_, T>
where
    T: for<'a> Streamable<Lent<'a> = T, Extras: Default + Debug> + Debug,
{
    fn answer(&mut self, call: Call) -> Option<String> {
        // Input also comes when the feed has not asked for it.
        if self.rng.usize(..8) == 0 {
            self.supply();
        }
        let is_whole = match call {
            Call::Pop | Call::Next => true,
            Call::PopKind | Call::TakeFromSource => false,
            Call::Extras => return Some(show(self.feed.extras())),
            _ => return Some(answer_control!(self.feed, self.modes, call)),
        };
        loop {
            return Some(match self.feed.next_token() {
                Next::Token(it) if is_whole => {
                    token(&it.kind, it.text.as_ref(), &it.span, it.position)
                }
                Next::Token(it) => format!("Ok({:?})", it.kind),
                Next::Error(located) if is_whole => error(&located),
                Next::Error(located) => format!("Err({:?})", located.error),
                Next::Done => return None,
                Next::NeedsInput => {
                    self.supply();
                    continue;
                }
            });
        }
    }
}
