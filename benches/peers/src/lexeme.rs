//! Tokens in a form that all lexers share.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;
use std::ops::Range;

/// A token's kind and span. The re2c lexers fill in the same layout.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[repr(C)]
pub struct Lexeme {
    /// The variant's place in its enum, or [`ERROR`](Self::ERROR).
    pub kind: u64,
    /// The offset of the first byte.
    pub start: u64,
    /// The offset after the last byte.
    pub end: u64,
}

impl Lexeme {
    /// The kind of a lexing error.
    pub const ERROR: u64 = 0xffff;

    /// Describes a token, or with `None` an error.
    #[inline(always)]
    pub fn new<T>(token: Option<&T>, span: Range<usize>) -> Self {
        let kind = token.map_or(Self::ERROR, Self::kind_of);
        Self { kind, start: span.start as u64, end: span.end as u64 }
    }

    /// A variant's place in its enum. Unlike `as`, this works on enums with fields.
    #[inline(always)]
    pub fn kind_of<T>(token: &T) -> u64 {
        let mut tag = Tag(0);
        discriminant(token).hash(&mut tag);
        tag.finish()
    }

    /// The offsets, for slicing.
    pub fn span(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Folds kind and span into a checksum, cheaply: this is all that most timed loops do.
    #[inline(always)]
    pub fn mix_into(self, sum: u64) -> u64 {
        sum.rotate_left(5) ^ (self.kind + 2 * self.start + 8 * self.end)
    }
}

/// Catches the integer that a discriminant hashes as.
struct Tag(u64);

impl Hasher for Tag {
    #[inline(always)]
    fn write_isize(&mut self, tag: isize) {
        self.0 = tag as u64;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("an enum with no `repr` has `isize` discriminants");
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
}

/// Tokens in flat arrays, as a compiler keeps them.
#[derive(Default)]
pub struct Columns {
    /// Each variant's place in its enum, or 0xFF for an error.
    pub kinds: Vec<u8>,
    /// The offset of each token's first byte.
    pub starts: Vec<u32>,
    /// The offset after each token's last byte.
    pub ends: Vec<u32>,
}

impl Columns {
    /// Removes the tokens, and keeps the memory.
    pub fn clear(&mut self) {
        self.kinds.clear();
        self.starts.clear();
        self.ends.clear();
    }

    /// Adds a token.
    #[inline(always)]
    pub fn push(&mut self, token: Lexeme) {
        self.kinds.push(token.kind as u8);
        self.starts.push(token.start as u32);
        self.ends.push(token.end as u32);
    }
}

/// One grammar, as one generator derived it.
#[derive(Clone, Copy)]
pub struct Loops {
    /// The timed loop. Returns a checksum of the tokens.
    pub digest: fn(&str) -> u64,
    /// A timed loop that keeps the tokens, in place of those that the columns held.
    pub fill: fn(&str, &mut Columns),
    /// The tokens themselves, for comparing.
    pub list: fn(&str) -> Vec<Lexeme>,
}

/// The grammars that both generators derive.
pub struct Lexers {
    /// C's preprocessing tokens, with keywords.
    pub c: Loops,
    /// Go, with its automatic semicolons.
    pub go: Loops,
    /// JSON.
    pub json: Loops,
    /// Python without layout.
    pub python: Loops,
    /// Rust, with no fields.
    pub rust: Loops,
    /// Rust, with names and literals that borrow their text.
    pub rust_with_text: Loops,
    /// The same, under a consumer that branches on each kind and reads the text.
    pub rust_outline: Loops,
    /// SQL.
    pub sql: Loops,
}
