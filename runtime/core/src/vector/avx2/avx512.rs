//! The step of a batch for which AVX-512 has a far quicker instruction. It is written in
//! assembly because Rust 1.88 has no intrinsics for it.

use core::arch::asm;

use super::Avx2;
use crate::vector::places::{BLOCKS, Places};
use crate::vector::{BLOCK, Block};

/// Each byte is its own place.
const PLACES: &Block = &{
    let (mut places, mut place) = ([0; BLOCK], 0);
    while place < BLOCK {
        places[place] = place as u8;
        place += 1;
    }
    places
};

/// Proof that this processor has AVX-512 with VBMI2, as those from Ice Lake and Zen 4 on may. The
/// older ones, which slow their clock for wide vectors, do not have that.
#[derive(Clone, Copy)]
pub(super) struct Avx512(());

impl Avx512 {
    #[inline(always)]
    pub(super) fn detect(_: Avx2) -> Option<Self> {
        // The assembly needs pointers that fill a 64-bit register, which those of x32 do not.
        #[cfg(all(feature = "std", target_pointer_width = "64"))]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx512vbmi2") && has!("avx512bw") && has!("avx512f") {
                return Some(Self(()));
            }
        }
        None
    }

    /// Writes the places of the bits in the first `blocks` of `words`, and by block how many come
    /// before it. Returns their number.
    ///
    /// `vpcompressb` moves the bytes that a word selects to the front, so `01100100` makes 1, 2, 5
    /// of [`PLACES`]. They are widened and written 32 at a time, which is enough for most blocks.
    #[inline(always)]
    pub(super) fn write_places(
        self,
        words: &[u64; BLOCKS],
        blocks: usize,
        ranks: &mut [u16; BLOCKS],
        places: &mut Places,
    ) -> usize {
        let count;
        // SAFETY: `self` proves the instructions. The loop runs for 1 to `BLOCKS` blocks, and reads
        // one word and writes one rank for each. At most 64 places come of a block, so the 64 that
        // may be written after those of the earlier blocks are within a batch's length. Every
        // register that changes is named, and no other memory is touched.
        unsafe {
            asm!(
                "vmovdqu64 zmm0, [{all_places}]",
                "vpbroadcastw zmm1, {block_len:e}",
                "vpxor xmm2, xmm2, xmm2",
                ".p2align 5",
                "2:",
                "mov [{ranks} + 2 * {block}], {count:x}",
                "kmovq k1, [{words} + 8 * {block}]",
                "popcnt {bits}, [{words} + 8 * {block}]",
                // Zen would otherwise wait for the old value, although all of it is replaced.
                "vpxor xmm3, xmm3, xmm3",
                "vpcompressb zmm3 {{k1}} {{z}}, zmm0",
                "vpmovzxbw zmm4, ymm3",
                "vpaddw zmm4, zmm4, zmm2",
                "vmovdqu64 [{places} + 2 * {count}], zmm4",
                "cmp {bits}, 32",
                "ja 4f",
                "3:",
                "add {count}, {bits}",
                "vpaddw zmm2, zmm2, zmm1",
                "inc {block}",
                "cmp {block}, {blocks}",
                "jb 2b",
                "jmp 5f",
                "4:",
                "vextracti64x4 ymm3, zmm3, 1",
                "vpmovzxbw zmm4, ymm3",
                "vpaddw zmm4, zmm4, zmm2",
                "vmovdqu64 [{places} + 2 * {count} + 64], zmm4",
                "jmp 3b",
                "5:",
                all_places = in(reg) PLACES.as_ptr(),
                block_len = in(reg) BLOCK,
                words = in(reg) words.as_ptr(),
                ranks = in(reg) ranks.as_mut_ptr(),
                places = in(reg) places.as_mut_ptr(),
                blocks = in(reg) blocks.min(BLOCKS),
                block = inout(reg) 0_usize => _,
                count = inout(reg) 0_usize => count,
                bits = out(reg) _,
                out("zmm0") _, out("zmm1") _, out("zmm2") _, out("zmm3") _, out("zmm4") _,
                out("k1") _,
                options(nostack),
            );
        }
        count
    }
}
