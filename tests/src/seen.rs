//! Tokens and errors in a form that is the same for every grammar.

use std::fmt::{Debug, Display};

use maxmunch::{Located, OwnedToken, Position, Span, Token};

/// A token or an error.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Seen {
    /// The `Debug` form of the token, or `!` and that of the error.
    pub kind: String,
    /// Its place in bytes.
    pub span: Span,
    /// Its line and column.
    pub position: Position,
}

impl Seen {
    /// The variant's name, or `!` and the error's.
    pub fn name(&self) -> &str {
        self.kind.split(['(', ' ']).next().unwrap_or_default()
    }
}

impl<T: Debug, S: ?Sized> From<Token<'_, T, S>> for Seen {
    fn from(Token { kind, span, position, .. }: Token<'_, T, S>) -> Self {
        Self { kind: format!("{kind:?}"), span, position }
    }
}

impl<T: Debug, S> From<OwnedToken<T, S>> for Seen {
    fn from(OwnedToken { kind, span, position, .. }: OwnedToken<T, S>) -> Self {
        Self { kind: format!("{kind:?}"), span, position }
    }
}

impl<E: Debug> From<Located<E>> for Seen {
    fn from(Located { error, span, position }: Located<E>) -> Self {
        Self { kind: format!("!{error:?}"), span, position }
    }
}

impl<T: Into<Self>, E: Into<Self>> From<Result<T, E>> for Seen {
    fn from(result: Result<T, E>) -> Self {
        result.map_or_else(Into::into, Into::into)
    }
}

/// `Name("a") !Unrecognized`.
pub fn kinds_of(all: &[Seen]) -> String {
    all.iter().map(|seen| seen.kind.as_str()).collect::<Vec<&str>>().join(" ")
}

/// `Name@0..1 !Unrecognized@1..3`.
pub fn spans_of(all: &[Seen]) -> String {
    let words = all.iter().map(|seen| format!("{}@{:?}", seen.name(), seen.span));
    words.collect::<Vec<String>>().join(" ")
}

/// The position of each offset of `input` and of its end, counted from `start`.
pub fn naive_positions(input: &[u8], start: usize, is_text: bool) -> Vec<Position> {
    let mut position = Position { line: 1, column: 1 };
    let mut positions = vec![position; start + 1];
    for (at, byte) in input.iter().enumerate().skip(start) {
        match byte {
            b'\r' if input.get(at + 1) == Some(&b'\n') => {}
            b'\r' | b'\n' => position = Position { line: position.line + 1, column: 1 },
            0x80..0xC0 if is_text => {}
            _ => position.column += 1,
        }
        positions.push(position);
    }
    positions
}

/// Like `assert_eq!`, but shows only where the lists part.
#[track_caller]
pub fn assert_same<T: PartialEq + Debug>(
    got: &[T],
    expected: &[T],
    input: &[u8],
    what: impl Display,
) {
    let agreed = got.iter().zip(expected).take_while(|(one, other)| one == other).count();
    let near =
        |list: &[T]| format!("{:?}", &list[agreed.saturating_sub(1)..list.len().min(agreed + 2)]);
    let shown = &input[..input.len().min(3000)];
    assert!(
        got == expected,
        "{what}\ninput:    b\"{}\"\ngot:      {}\nexpected: {}",
        shown.escape_ascii(),
        near(got),
        near(expected),
    );
}
