//! Where every lexer sends its tokens, and the two functions that `measure.py` calls.
//!
//! Each side of a row is a shared library. Its root has this module, and a function
//! `run(text, sink)` that lexes one file.

use std::hash::{Hash, Hasher};
use std::hint::black_box;
use std::mem::discriminant;
use std::ops::Range;
use std::{slice, str};

/// The kind of every error.
const ERROR: usize = 0xFFFF;

/// A lexer that loops must stop the benchmark before it fills the machine's memory.
const MOST_TOKENS: usize = 1 << 25;

pub trait Sink {
    /// Whether the tokens are compared rather than timed. A peer that keeps its spans to itself
    /// may then work them out by a slower way.
    const IS_CHECKED: bool;

    fn push(&mut self, kind: usize, span: Range<usize>);

    #[inline(always)]
    fn token<T>(&mut self, token: &T, span: Range<usize>) {
        // Otherwise the optimizer could leave the fields unmade.
        if size_of::<T>() > size_of::<u16>() {
            black_box(token);
        }
        let mut kind = Kind(0);
        discriminant(token).hash(&mut kind);
        self.push(kind.0, span);
    }

    #[inline(always)]
    fn item<T, E>(&mut self, item: Result<&T, E>, span: Range<usize>) {
        match item {
            Ok(token) => self.token(token, span),
            Err(_) => self.error(span),
        }
    }

    #[inline(always)]
    fn error(&mut self, span: Range<usize>) {
        self.push(ERROR, span);
    }
}

/// Catches the integer that a discriminant hashes as. Unlike `as`, this works with fields.
struct Kind(usize);

impl Hasher for Kind {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        let mut wide = [0; size_of::<usize>()];
        wide[..bytes.len()].copy_from_slice(bytes);
        self.0 = usize::from_le_bytes(wide);
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}

/// The cheapest way to use every kind and span.
struct Checksum(usize);

impl Sink for Checksum {
    const IS_CHECKED: bool = false;

    #[inline(always)]
    fn push(&mut self, kind: usize, span: Range<usize>) {
        self.0 = self.0.rotate_left(5) ^ (kind + 2 * span.start + 8 * span.end);
    }
}

impl Sink for Vec<[usize; 3]> {
    const IS_CHECKED: bool = true;

    fn push(&mut self, kind: usize, span: Range<usize>) {
        assert!(self.len() < MOST_TOKENS, "the lexer does not come to an end");
        Vec::push(self, [kind, span.start, span.end]);
    }
}

/// One file's text. `measure.py` points it at UTF-8 that outlives the call.
#[repr(C)]
struct File {
    start: *const u8,
    len: usize,
}

impl File {
    fn text(&self) -> &str {
        // SAFETY: See the type.
        unsafe { str::from_utf8_unchecked(slice::from_raw_parts(self.start, self.len)) }
    }
}

/// The work that is measured: a new lexer for each of the `count` files.
#[unsafe(no_mangle)]
unsafe extern "C" fn measured_pass(files: *const File, count: usize) -> usize {
    // SAFETY: The caller passes an array and its length.
    let files = unsafe { slice::from_raw_parts(files, count) };
    files.iter().fold(0, |sum, file| {
        let mut checksum = Checksum(sum);
        crate::run(file.text(), &mut checksum);
        checksum.0
    })
}

/// Lends `receive` the kind, start and end of each token of one file.
#[unsafe(no_mangle)]
extern "C" fn list_tokens(file: &File, receive: extern "C" fn(*const [usize; 3], usize)) {
    let mut tokens = Vec::new();
    crate::run(file.text(), &mut tokens);
    receive(tokens.as_ptr(), tokens.len());
}
