//! Getting a cursor's next token from its scanner: past the trivia, and whatever the input holds.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::mem;

use crate::base::Span;
use crate::cut::Found;
use crate::machine::{ActionId, Machine};
use crate::scanner::{Lexer, Report, Scanner, Step, Supply};

/// A token that can be current.
#[derive(Clone)]
pub(super) struct Entry<T> {
    pub(super) token: T,
    pub(super) span: Span,
    pub(super) gap: Gap<T>,
}

/// What the lexer has found on the way to a token.
#[derive(Clone)]
pub(super) struct Gap<T> {
    pub(super) trivia: Vec<(T, Span)>,
    /// The message of the error that the token stands for.
    pub(super) error: Option<Box<str>>,
}

/// Whole input, with an ear for whether the last item's rule is marked `trivia`.
struct Listening {
    is_trivia: bool,
}

impl Listening {
    fn note_report<M: Machine>(&mut self, report: &Report) {
        self.is_trivia =
            matches!(report.found, Some(Found::Action(it)) if it.changes::<M>().0.trivia);
    }
}

impl Supply for Listening {
    /// The cursor wants to see an error before it becomes a variant.
    const RECOVERS: bool = false;

    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        let mut report = Report::default();
        let step = scanner.step_after_cut(cut, &mut report);
        self.note_report::<T::__Machine>(&report);
        step
    }

    fn note_plain<M: Machine>(&mut self, action: ActionId) {
        self.is_trivia = M::HAS_TRAITS && M::TRAITS[action.0 as usize].trivia;
    }

    #[inline(always)]
    fn note_act<'s, T: Lexer<'s>>(
        &mut self,
        _: &mut Scanner<'s, T>,
        action: ActionId,
        _: &Step<T, T::Error>,
    ) {
        self.is_trivia = action.changes::<T::__Machine>().0.trivia;
    }
}

impl<'s, T: Lexer<'s>> Entry<T> {
    /// The next token. Up to the `barrier`, matches take that for the end of the input.
    #[inline(never)]
    pub(super) fn lex(scanner: &mut Scanner<'s, T>, barrier: Option<usize>) -> Self {
        let mut gap = Gap { trivia: Vec::new(), error: None };
        let (mut report, mut supply) = (Report::default(), Listening { is_trivia: false });
        let token = loop {
            let step = barrier.map(|barrier| scanner.step_to_item(barrier, &mut report));
            supply.note_report::<T::__Machine>(&report);
            match step {
                Some(Step::Item(Ok(token))) if supply.is_trivia => {
                    gap.trivia.push((token, scanner.unnoted_span()));
                }
                Some(Step::Item(Ok(token))) => break token,
                Some(Step::Item(Err(error))) => break gap.stand_in(scanner, Some(error)),
                _ => break gap.cross(scanner),
            }
        };
        Self { token, span: scanner.unnoted_span(), gap }
    }

    /// Becomes the next token, in place, and returns the old one.
    #[inline(always)]
    pub(super) fn advance(&mut self, scanner: &mut Scanner<'s, T>) -> T {
        self.gap.trivia.clear();
        self.gap.error = None;
        let token = self.gap.cross(scanner);
        self.span = scanner.unnoted_span();
        mem::replace(&mut self.token, token)
    }
}

impl<'s, T: Lexer<'s>> Gap<T> {
    /// Adds the trivia that come next, and returns the token after them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cross(&mut self, scanner: &mut Scanner<'s, T>) -> T {
        let mut supply = Listening { is_trivia: false };
        loop {
            let item = scanner.drive(
                &mut supply,
                #[inline(always)]
                |_| (),
                #[inline(always)]
                |(), item| item,
            );
            match item {
                Some(Ok(token)) if !supply.is_trivia => return token,
                Some(Ok(token)) => self.trivia.push((token, scanner.unnoted_span())),
                Some(Err(error)) => return self.stand_in(scanner, Some(error)),
                None => return self.stand_in(scanner, None),
            }
        }
    }

    /// The `error` variant for an error, and otherwise `eof`.
    ///
    /// An `error` variant can fail to be made, if its field is parsed from the text. The cursor then
    /// stands on `eof`, which no parser takes for more input, and the message is kept.
    #[cold]
    fn stand_in(&mut self, scanner: &mut Scanner<'s, T>, error: Option<T::Error>) -> T {
        if let Some(error) = error {
            let message =
                T::__display(&error).map_or_else(|| format!("{error:?}"), ToString::to_string);
            self.error = Some(message.into());
            if let Ok(token) = scanner.recover(Err(error)) {
                return token;
            }
        } else if let Step::Item(Ok(token)) = scanner.eof() {
            return token;
        }
        let eof = T::__Machine::EOF.and_then(|eof| scanner.plain_token(eof, 0..0));
        eof.expect("an `eof` variant holds nothing, or the empty text")
    }
}
