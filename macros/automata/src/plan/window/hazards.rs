//! Packing the hazards into the bit sets that the runtime tests.
//!
//! A piece goes to the arms if `by_first[first] & (after[next] | lengths[len])` is not zero. So
//! each distinct set of bad lengths, and each of bad following bytes, gets a bit. If `r` and `b`
//! may both go on before `"`, one bit is set in `by_first['r']`, `by_first['b']` and `after['"']`.
//! When the bits run out, sets share one, which only sends more pieces to the arms.
//!
//! If a rule looks behind, the test also takes in `before[previous]`, by the byte before the piece.
//! All such rules share one bit.

use super::LENGTHS;
use super::pieces::Piece;
use crate::ids::Interner;
use crate::plan::NO_BYTE;

const LENGTH_BITS: usize = 8;
const AFTER_BITS: usize = u32::BITS as usize - LENGTH_BITS - 1;
const BEFORE_BIT: u32 = 1 << (LENGTH_BITS + AFTER_BITS);

pub(super) struct Hazards {
    pub(super) by_first: Vec<u32>,
    pub(super) before: Vec<u32>,
    pub(super) after: Vec<u32>,
    pub(super) lengths: Vec<u32>,
}

impl Hazards {
    pub(super) fn new(pieces: &[Piece]) -> Self {
        let (mut by_first, mut before, mut after, mut lengths) =
            (Vec::new(), Vec::new(), vec![0; 256], vec![0; LENGTHS + 1]);
        let (mut length_sets, mut after_sets) = (Interner::default(), Interner::default());
        // "Every length" must have a bit to itself: a piece that shared it would never be a token.
        length_sets.intern(&u64::MAX);
        for piece in pieces {
            let mut own = 0;
            if piece.bad_lengths != 0 {
                let bit = 1 << length_sets.intern(&piece.bad_lengths).min(LENGTH_BITS - 1);
                for (len, hazards) in lengths[..LENGTHS].iter_mut().enumerate() {
                    if piece.bad_lengths >> len & 1 == 1 {
                        *hazards |= bit;
                    }
                }
                own |= bit;
            }
            if !piece.bad_after.is_empty() {
                let bit =
                    1 << (LENGTH_BITS + after_sets.intern(&piece.bad_after).min(AFTER_BITS - 1));
                for byte in piece.bad_after.iter() {
                    after[usize::from(byte)] |= bit;
                }
                own |= bit;
            }
            if let Some(bad_before) = &piece.bad_before {
                before.resize(NO_BYTE + 1, 0);
                for index in bad_before.iter().map(usize::from).chain([NO_BYTE]) {
                    before[index] = BEFORE_BIT;
                }
                own |= BEFORE_BIT;
            }
            by_first.push(own);
        }
        Self { by_first, before, after, lengths }
    }
}
