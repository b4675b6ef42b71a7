//! What a front end should answer, from a scanner that peeks by cloning itself.

use std::cell::Cell;
use std::collections::VecDeque;

use maxmunch::{Piece, Position, Scanner, Span};

use super::calls::Call;
use super::real::{describe, fresh, show};
use super::{Answers, MaySplit, Peekable};
use crate::subject::FromBytes;

thread_local! {
    /// The bytes and items that models have passed, in peeks too. A front end may pay for as many.
    pub(super) static PASSED: Cell<usize> = const { Cell::new(0) };
}

/// A token or an error, and where it is.
#[derive(Clone)]
struct Item {
    kind: String,
    is_token: bool,
    span: Span,
    position: Position,
}

/// All that a checkpoint saves.
#[derive(Clone)]
struct Place<'s, T: Peekable<'s>> {
    scanner: Scanner<'s, T>,
    /// The parts of a split token, each with the scanner after it. `None` is a skip.
    parts: VecDeque<(Option<Item>, Scanner<'s, T>)>,
    taken: (Span, Position),
    /// If set, each item comes from a new scanner with this origin, and so from one without caches.
    afresh: Option<Position>,
}

impl<'s, T: Peekable<'s>> Place<'s, T> {
    fn at(mut scanner: Scanner<'s, T>, afresh: Option<Position>) -> Self {
        let taken = (scanner.span(), scanner.position());
        Self { taken, scanner, parts: VecDeque::new(), afresh }
    }

    fn pop(&mut self) -> Option<Item> {
        let start = self.scanner.span().end;
        let item = loop {
            let Some((part, after)) = self.parts.pop_front() else {
                if let Some(origin) = self.afresh {
                    let old = &self.scanner;
                    self.scanner = fresh::<T>(old.source().as_ref(), origin, old.extras.clone())
                        .resume(old.span().end, &old.state());
                }
                let result = self.scanner.next()?;
                break item(&result, &mut self.scanner);
            };
            self.scanner = after;
            if let Some(item) = part {
                break item;
            }
        };
        PASSED.set(PASSED.get() + 1 + item.span.end.saturating_sub(start));
        self.taken = (item.span.clone(), item.position);
        Some(item)
    }

    fn peek(&self, n: usize) -> Option<Item> {
        let mut ahead = self.clone();
        std::iter::from_fn(|| ahead.pop()).nth(n)
    }

    /// The scanner, with the parts given back.
    fn unpeeked(&mut self) -> &mut Scanner<'s, T> {
        self.parts.clear();
        &mut self.scanner
    }
}

fn item<'s, T: Peekable<'s>>(result: &Result<T, T::Error>, scanner: &mut Scanner<'s, T>) -> Item {
    let (span, position) = (scanner.span(), scanner.position());
    Item { kind: show(result), is_token: result.is_ok(), span, position }
}

pub(super) struct Model<'s, T: Peekable<'s>> {
    input: &'s [u8],
    origin: Position,
    may_split: MaySplit,
    /// The modes that the text reaches.
    pub(super) modes: Vec<T::Mode>,
    now: Place<'s, T>,
    saved: Place<'s, T>,
    /// The span before the first token, if the real source cannot know it.
    unknown_span: Option<Span>,
    /// The real source goes back by `resume`, after which its span is empty.
    pub(super) rewinds_by_resuming: bool,
}

impl<'s, T: Peekable<'s>> Model<'s, T> {
    pub(super) fn new(input: &'s [u8], origin: Position, may_split: MaySplit) -> Self {
        let mut scanner = fresh::<T>(input, origin, Default::default());
        let (now, mut modes) = (Place::at(scanner.clone(), None), vec![scanner.mode()]);
        while scanner.next().is_some() {
            if !modes.contains(&scanner.mode()) {
                modes.push(scanner.mode());
            }
        }
        let (saved, unknown_span, rewinds_by_resuming) = (now.clone(), None, false);
        Self { input, origin, may_split, modes, saved, now, unknown_span, rewinds_by_resuming }
    }

    /// From now on, the model keeps nothing between items but a saved state. That takes quadratic time.
    pub(super) fn do_without_caches(&mut self) {
        (self.now.afresh, self.saved.afresh) = (Some(self.origin), Some(self.origin));
    }

    /// A scanner starts after a BOM, but a stream learns of one only when it reads.
    pub(super) fn start_unread(&mut self) {
        self.unknown_span = Some(self.now.taken.0.clone()).filter(|span| span.start > 0);
    }

    /// A scanner that goes on where `old` is, and takes the input to end at `end`.
    fn resumed(&self, old: &Scanner<'s, T>, end: usize) -> Scanner<'s, T> {
        fresh::<T>(&self.input[..end], self.origin, old.extras.clone())
            .resume(old.span().end, &old.state())
    }

    fn is_boundary(&self, at: usize) -> bool {
        self.input.get(at).is_some_and(|byte| !T::Source::IS_STR || byte & 0xC0 != 0x80)
    }

    fn split(&mut self, n: usize) -> Option<bool> {
        let Item { span, is_token, .. } = self.now.peek(0)?;
        if !is_token || n == 0 || n >= span.len() || !self.is_boundary(span.start + n) {
            return Some(false);
        }
        // What was skipped before the token is lexed again too.
        let start = self.now.scanner.span().end.min(span.start);
        if span.start < self.now.scanner.span().end
            || !(self.may_split)(&self.input[start..span.end])
        {
            return None;
        }
        let (mut scanner, mut parts) = (self.now.scanner.clone(), VecDeque::new());
        for barrier in [span.start + n, span.end] {
            let mut pieces = self.resumed(&scanner, barrier).pieces();
            while scanner.span().end < barrier {
                let (piece, span) = pieces.next().expect("the pieces reach the end of their text");
                if span != pieces.get_ref().span() {
                    // These are blanks that layout has taken on the way to the next piece.
                    continue;
                }
                scanner = pieces.get_ref().clone();
                let part = match piece {
                    Piece::Token(token) => Some(item(&Ok(token), &mut scanner)),
                    Piece::Error(error) => Some(item(&Err(error), &mut scanner)),
                    Piece::Skipped(_) => None,
                };
                parts.push_back((part, self.resumed(&scanner, self.input.len())));
            }
        }
        let has_parts = parts.iter().any(|part| part.0.is_some());
        self.now.parts = if has_parts { parts } else { VecDeque::new() };
        Some(has_parts)
    }
}

impl<'s, T: Peekable<'s>> Answers for Model<'s, T> {
    fn answer(&mut self, call: Call) -> Option<String> {
        let (input, now) = (self.input, &mut self.now);
        let mode = |index: usize| self.modes[index % self.modes.len()];
        let whole = |Item { kind, is_token, span, position }| {
            describe(&kind, is_token.then(|| &input[span.clone()]), &span, position)
        };
        Some(match call {
            Call::Peek(n) => whole(now.peek(n)?),
            Call::PeekKind(n) => now.peek(n)?.kind,
            Call::Pop | Call::Next => whole(now.pop()?),
            Call::PopKind => now.pop()?.kind,
            Call::Split(n) => show(&self.split(n)?),
            Call::Span if self.unknown_span.as_ref() == Some(&now.taken.0) => return None,
            Call::Span => show(&now.taken.0),
            Call::Position => show(&now.taken.1),
            Call::Slice => show(&T::Source::from_bytes(&input[now.taken.0.clone()]).as_ref()),
            Call::Depths => {
                let it = &now.scanner;
                show(&(it.mode(), it.mode_depth(), it.bracket_depth(), it.block_depth()))
            }
            Call::PushMode(index) => show(&now.unpeeked().push_mode(mode(index))),
            Call::SwitchMode(index) => show(&now.unpeeked().switch_mode(mode(index))),
            Call::PopMode => show(&now.unpeeked().pop_mode()),
            Call::ResetModes => show(&now.unpeeked().reset_modes()),
            Call::CloseBrackets => show(&now.unpeeked().close_brackets()),
            Call::Extras | Call::Rebuild => show(&now.unpeeked().extras),
            Call::State => show(&(now.unpeeked().state(), &now.taken)),
            Call::TakeFromSource => {
                now.unpeeked();
                now.pop()?.kind
            }
            Call::Bump => {
                let end = now.taken.0.end + 1;
                self.is_boundary(end).then_some(())?;
                self.now.taken.0.end = end;
                show(&self.now.unpeeked().bump(1))
            }
            Call::Checkpoint => show(&self.saved.clone_from(now)),
            Call::Rewind if self.rewinds_by_resuming => {
                now.clone_from(&self.saved);
                self.answer(Call::Resume)?
            }
            Call::Rewind => show(&now.clone_from(&self.saved)),
            Call::Clone => show(&()),
            Call::Morph => {
                now.scanner = now.unpeeked().clone().morph();
                show(&())
            }
            Call::Resume => {
                self.now = Place::at(self.resumed(&self.now.scanner, input.len()), self.now.afresh);
                show(&())
            }
        })
    }
}
