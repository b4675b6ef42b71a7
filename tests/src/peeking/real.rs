//! Making calls on a look-ahead.

use std::fmt::Debug;

use maxmunch::{
    Checkpoint, Feed, Located, Lookahead, OwnedToken, Position, Scanner, Span, Stream, StreamError,
    Streamable, Token, TokenSource,
};

use super::calls::Call;
use super::{Answers, Peekable};
use crate::choppy::Choppy;
use crate::subject::FromBytes;

/// Not generic, so that it is compiled once.
pub(super) fn show(value: &dyn Debug) -> String {
    format!("{value:?}")
}

/// An item in full. An error has no text.
pub(super) fn describe(kind: &str, text: Option<&[u8]>, span: &Span, position: Position) -> String {
    format!("{kind} `{}` {span:?} {position}", text.unwrap_or_default().escape_ascii())
}

pub(super) fn token(kind: &dyn Debug, text: &[u8], span: &Span, position: Position) -> String {
    describe(&format!("Ok({kind:?})"), Some(text), span, position)
}

pub(super) fn error<E: Debug>(Located { error, span, position }: &Located<E>) -> String {
    describe(&format!("Err({error:?})"), None, span, *position)
}

pub(super) fn fresh<'s, T: Peekable<'s>>(
    input: &'s [u8],
    origin: Position,
    extras: T::Extras,
) -> Scanner<'s, T> {
    T::lexer_with_extras(FromBytes::from_bytes(input), extras).starting_at(origin)
}

/// The calls on modes and depths, for which the front ends have the same methods but no trait.
macro_rules! answer_control {
    ($it:expr, $modes:expr, $call:expr) => {
        match $call {
            Call::Depths => {
                show(&($it.mode(), $it.mode_depth(), $it.bracket_depth(), $it.block_depth()))
            }
            Call::PushMode(index) => show(&$it.push_mode($modes[index % $modes.len()])),
            Call::SwitchMode(index) => show(&$it.switch_mode($modes[index % $modes.len()])),
            Call::PopMode => show(&$it.pop_mode()),
            Call::ResetModes => show(&$it.reset_modes()),
            Call::CloseBrackets => show(&$it.close_brackets()),
            _ => return None,
        }
    };
}

pub(super) use answer_control;

/// The calls that are the same over any source.
fn control<S: TokenSource<Mode: Copy + Debug>>(
    tokens: &mut Lookahead<S>,
    modes: &[S::Mode],
    call: Call,
) -> Option<String> {
    Some(match call {
        Call::Split(n) => show(&tokens.split(n)),
        Call::Span => show(&tokens.span()),
        Call::Position => show(&tokens.position()),
        _ => answer_control!(tokens, modes, call),
    })
}

pub(super) struct OverScanner<'s, T: Peekable<'s>> {
    input: &'s [u8],
    origin: Position,
    modes: Vec<T::Mode>,
    /// `None` only while it is being replaced.
    tokens: Option<Lookahead<Scanner<'s, T>>>,
    saved: Checkpoint<'s, T>,
}

impl<'s, T: Peekable<'s>> OverScanner<'s, T> {
    pub(super) fn new(input: &'s [u8], origin: Position, modes: Vec<T::Mode>) -> Self {
        let tokens = fresh::<T>(input, origin, Default::default()).lookahead().restoring_extras();
        Self { input, origin, modes, saved: tokens.checkpoint(), tokens: Some(tokens) }
    }

    fn replace(&mut self, call: Call) -> Option<String> {
        let (old, mut answer) = (self.tokens.take()?, show(&()));
        let new = match call {
            Call::Clone => old.clone(),
            Call::Morph => old.morph(),
            Call::Resume => {
                let old = old.into_inner();
                let (offset, state) = (old.span().end, old.state());
                fresh::<T>(self.input, self.origin, old.extras).resume(offset, &state).lookahead()
            }
            _ => {
                let scanner = old.into_inner();
                answer = show(&scanner.extras);
                scanner.lookahead()
            }
        };
        self.tokens = Some(new.restoring_extras());
        Some(answer)
    }
}

impl<'s, T: Peekable<'s>> Answers for OverScanner<'s, T> {
    fn answer(&mut self, call: Call) -> Option<String> {
        let whole = |item: &Result<Token<'s, T>, Located<T::Error>>| match item {
            Ok(it) => token(&it.kind, it.text.as_ref(), &it.span, it.position),
            Err(located) => error(located),
        };
        let tokens = self.tokens.as_mut()?;
        Some(match call {
            Call::Peek(n) => whole(tokens.peek(n)?),
            Call::PeekKind(n) => show(&tokens.peek_kind(n)?),
            Call::Pop => whole(&tokens.pop()?),
            Call::Next => whole(&tokens.next()?),
            Call::PopKind => show(&tokens.pop_kind()?),
            Call::Slice => show(&tokens.slice().as_ref()),
            Call::Extras => show(&tokens.get_mut().extras),
            Call::TakeFromSource => show(&tokens.get_mut().next()?),
            Call::State => {
                let scanner = tokens.get_mut();
                show(&(scanner.state(), (scanner.span(), scanner.position())))
            }
            Call::Bump => show(&tokens.get_mut().bump(1)),
            Call::Checkpoint => {
                self.saved = tokens.checkpoint();
                show(&())
            }
            Call::Rewind => show(&tokens.rewind(self.saved.clone())),
            Call::Clone | Call::Morph | Call::Resume | Call::Rebuild => self.replace(call)?,
            _ => control(tokens, &self.modes, call)?,
        })
    }
}

pub(super) struct OverStream<'s, T: for<'a> Streamable<Lent<'a> = T>> {
    modes: Vec<T::Mode>,
    /// `None` only while it is being replaced.
    tokens: Option<Lookahead<Stream<Choppy<'s>, T>>>,
}

impl<'s, T> OverStream<'s, T>
where
    T: for<'a> Streamable<Lent<'a> = T, Extras: Default + Clone + Debug> + Debug,
{
    pub(super) fn new(input: &'s [u8], modes: Vec<T::Mode>, seed: u64) -> Self {
        let reader = Choppy::new(input, [3, 40, 3000][seed as usize % 3], seed);
        let tokens = Stream::new(reader, Feed::default()).lookahead().restoring_extras();
        Self { modes, tokens: Some(tokens) }
    }

    /// `Err` if the reader has failed.
    fn attempt(&mut self, call: Call) -> Option<Result<String, ()>> {
        let failure = |found: &StreamError<T::Error>, is_whole: bool| match found {
            StreamError::Lex(located) if is_whole => Ok(error(located)),
            StreamError::Lex(located) => Ok(format!("Err({:?})", located.error)),
            StreamError::Io(_) => Err(()),
        };
        let whole = |item: &Result<OwnedToken<T, _>, _>| match item {
            Ok(OwnedToken { kind, text, span, position, .. }) => {
                Ok(token(kind, AsRef::<T::Source>::as_ref(text).as_ref(), span, *position))
            }
            Err(found) => failure(found, true),
        };
        let kind = |item: Result<&T, &_>| match item {
            Ok(kind) => Ok(format!("Ok({kind:?})")),
            Err(found) => failure(found, false),
        };
        let tokens = self.tokens.as_mut()?;
        Some(match call {
            Call::Peek(n) => whole(tokens.peek(n)?),
            Call::PeekKind(n) => kind(tokens.peek_kind(n)?),
            Call::Pop => whole(&tokens.pop()?),
            Call::Next => whole(&tokens.next()?),
            Call::PopKind => kind(tokens.pop_kind()?.as_ref()),
            Call::TakeFromSource => kind(tokens.get_mut().next()?.as_ref().map(|it| &it.kind)),
            Call::Extras => Ok(show(tokens.get_mut().extras())),
            Call::Split(_) if matches!(tokens.peek(0), Some(Err(StreamError::Io(_)))) => Err(()),
            Call::Rebuild => {
                let stream = self.tokens.take()?.into_inner();
                let extras = show(stream.extras());
                self.tokens = Some(stream.lookahead().restoring_extras());
                Ok(extras)
            }
            _ => Ok(control(tokens, &self.modes, call)?),
        })
    }
}

impl<T> Answers for OverStream<'_, T>
where
    T: for<'a> Streamable<Lent<'a> = T, Extras: Default + Clone + Debug> + Debug,
{
    fn answer(&mut self, call: Call) -> Option<String> {
        std::iter::from_fn(|| self.attempt(call)).find_map(Result::ok)
    }
}
