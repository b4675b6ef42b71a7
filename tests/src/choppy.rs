//! Input that comes in awkward pieces.

use std::io::{self, ErrorKind, Read};

use fastrand::Rng;

/// Cuts `input` at random. Pieces may be empty, tiny, or long enough for the fast paths.
pub fn cut<'a>(mut input: &'a [u8], rng: &mut Rng) -> Vec<&'a [u8]> {
    let longest = [3, 20, 200, input.len().max(1)][rng.usize(..4)];
    let mut pieces = Vec::new();
    while !input.is_empty() {
        let piece;
        (piece, input) = input.split_at(rng.usize(..=longest).min(input.len()));
        pieces.push(piece);
    }
    pieces
}

/// `input` with up to three bytes put in that are not UTF-8 by themselves.
pub fn damage(input: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut damaged = input.to_vec();
    for _ in 0..rng.usize(1..4) {
        damaged.insert(rng.usize(..=damaged.len()), [0x80, 0xC3, 0xF0, 0xF8][rng.usize(..4)]);
    }
    damaged
}

/// A reader that yields random pieces, and between them fails with `Interrupted` or `WouldBlock`.
pub struct Choppy<'a> {
    rest: &'a [u8],
    longest: usize,
    rng: Rng,
}

impl<'a> Choppy<'a> {
    /// Yields `input` in pieces of at most `longest` bytes.
    pub fn new(input: &'a [u8], longest: usize, seed: u64) -> Self {
        Self { rest: input, longest, rng: Rng::with_seed(seed) }
    }
}

impl Read for Choppy<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.rng.usize(1..=self.longest).min(buffer.len());
        match self.rng.usize(..6) {
            0 => Err(ErrorKind::Interrupted.into()),
            1 => Err(ErrorKind::WouldBlock.into()),
            _ => self.rest.read(&mut buffer[..len]),
        }
    }
}
