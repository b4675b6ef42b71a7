//! Telling from its first bytes that input is in a wide encoding, which as UTF-8 would give an
//! error at every other byte.

use maxmunch::Encoding;

use crate::failure::Failure;

const SAMPLE_LEN: usize = 4096;

/// Judges again as bytes arrive, because waiting for a full sample would hold back a typed line.
#[derive(Default)]
pub struct Sniffer {
    sample: Vec<u8>,
}

impl Sniffer {
    pub fn check(&mut self, piece: &[u8]) -> Result<(), Failure> {
        let room = SAMPLE_LEN - self.sample.len();
        if room == 0 {
            return Ok(());
        }
        self.sample.extend(piece.iter().take(room));
        match self.sample[..] {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(Failure::Utf32),
            [1..=0x7F, 0, 0, 0, _, _, 0, 0, ..] | [0, 0, 0, 1..=0x7F, 0, 0, _, _, ..] => {
                Err(Failure::Utf32)
            }
            _ if Encoding::for_bom(&self.sample).is_some() => Ok(()),
            _ if self.has_high_bytes_at(1) => Err(Failure::Unmarked("utf-16le")),
            _ if self.has_high_bytes_at(0) => Err(Failure::Unmarked("utf-16be")),
            _ => Ok(()),
        }
    }

    /// In UTF-16 each ASCII character has a zero, always on the same side of its pair of bytes.
    fn has_high_bytes_at(&self, side: usize) -> bool {
        let pairs = self.sample.chunks_exact(2);
        let zeros_at = |side: usize| pairs.clone().filter(|pair| pair[side] == 0).count();
        let zeros = zeros_at(side);
        let is_mostly_ascii = zeros >= 2 && zeros * 4 > pairs.len() * 3;
        let is_partly_ascii = zeros >= 8 && zeros * 32 > pairs.len();
        (is_mostly_ascii || is_partly_ascii) && zeros_at(1 - side) * 2 <= zeros
    }
}
