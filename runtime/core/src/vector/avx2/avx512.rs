//! Two steps of a batch for which AVX-512 has far quicker instructions. They are written in
//! assembly because Rust 1.88 has no intrinsics for it.

use core::arch::asm;

use super::Avx2;
use crate::vector::places::{BATCH, BLOCKS, Places};
use crate::vector::stripe::{BatchPlanes, STRIPES};
use crate::vector::{BLOCK, Block};

/// The operands of the five steps of [`Avx512::write_planes`] that need a constant one.
const OPERANDS: &[Block; 5] = &{
    let (mut operands, mut at) = ([[0; BLOCK]; 5], 0);
    while at < BLOCK {
        let (word, byte) = (at as u8 / 8, at as u8 % 8);
        operands[0][at] = 8 * word + (7 - byte);
        operands[1][at] = 1 << byte;
        operands[2][at] = 8 * byte + word / 2 + 4 * (word % 2);
        operands[3][at] = [0, 1, 8, 9, 2, 3, 10, 11][at / 8];
        operands[4][at] = operands[3][at] + 4;
        at += 1;
    }
    operands
};

/// Each byte is its own place.
const PLACES: &Block = &{
    let (mut places, mut place) = ([0; BLOCK], 0);
    while place < BLOCK {
        places[place] = place as u8;
        place += 1;
    }
    places
};

/// Proof that this processor has AVX-512 with VBMI, VBMI2 and GFNI, as those from Ice Lake and
/// Zen 4 on may. The older ones, which slow their clock for wide vectors, do not have these.
#[derive(Clone, Copy)]
pub(super) struct Avx512(());

impl Avx512 {
    #[inline(always)]
    pub(super) fn detect(_: Avx2) -> Option<Self> {
        // The assembly needs pointers that fill a 64-bit register, which those of x32 do not.
        #[cfg(all(feature = "std", target_pointer_width = "64"))]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx512vbmi2")
                && has!("avx512vbmi")
                && has!("gfni")
                && has!("avx512bw")
                && has!("avx512f")
            {
                return Some(Self(()));
            }
        }
        None
    }

    /// Writes the planes of the first `stripes`, or of one if that is 0.
    ///
    /// GFNI multiplies by a matrix of 8 by 8 bits. With 8 bytes of text in reverse as the matrix,
    /// the product with the byte `1 << i` holds bit `i` of each. So each word comes to have a byte
    /// of every plane. A shuffle then gives each block a word of the planes 0, 4, 1, 5 and so on,
    /// and two more bring the four blocks' words of each plane together.
    #[inline(always)]
    pub(super) fn write_planes(
        self,
        bytes: &[u8; BATCH],
        stripes: usize,
        planes: &mut BatchPlanes,
    ) {
        // SAFETY: `self` proves the instructions. The loop runs for 1 to `STRIPES` stripes. For each
        // it reads 256 bytes and writes 256, and both arrays have `STRIPES` times that. Every
        // register that changes is named, and no other memory is written.
        unsafe {
            asm!(
                "vmovdqu64 zmm8, [{operands}]",
                "vmovdqu64 zmm9, [{operands} + 64]",
                "vmovdqu64 zmm10, [{operands} + 128]",
                "vmovdqu64 zmm11, [{operands} + 192]",
                "vmovdqu64 zmm12, [{operands} + 256]",
                "2:",
                "vpermb zmm0, zmm8, [{bytes}]",
                "vpermb zmm1, zmm8, [{bytes} + 64]",
                "vpermb zmm2, zmm8, [{bytes} + 128]",
                "vpermb zmm3, zmm8, [{bytes} + 192]",
                "vgf2p8affineqb zmm0, zmm9, zmm0, 0",
                "vgf2p8affineqb zmm1, zmm9, zmm1, 0",
                "vgf2p8affineqb zmm2, zmm9, zmm2, 0",
                "vgf2p8affineqb zmm3, zmm9, zmm3, 0",
                "vpermb zmm0, zmm10, zmm0",
                "vpermb zmm1, zmm10, zmm1",
                "vpermb zmm2, zmm10, zmm2",
                "vpermb zmm3, zmm10, zmm3",
                "vpunpcklqdq zmm4, zmm0, zmm1",
                "vpunpcklqdq zmm5, zmm2, zmm3",
                "vpunpckhqdq zmm6, zmm0, zmm1",
                "vpunpckhqdq zmm7, zmm2, zmm3",
                "vmovdqa64 zmm0, zmm4",
                "vmovdqa64 zmm2, zmm6",
                "vpermt2q zmm0, zmm11, zmm5",
                "vpermt2q zmm4, zmm12, zmm5",
                "vpermt2q zmm2, zmm11, zmm7",
                "vpermt2q zmm6, zmm12, zmm7",
                "vmovdqu64 [{planes}], zmm0",
                "vmovdqu64 [{planes} + 64], zmm4",
                "vmovdqu64 [{planes} + 128], zmm2",
                "vmovdqu64 [{planes} + 192], zmm6",
                "add {bytes}, 256",
                "add {planes}, 256",
                "sub {left}, 1",
                "ja 2b",
                operands = in(reg) OPERANDS.as_ptr(),
                bytes = inout(reg) bytes.as_ptr() => _,
                planes = inout(reg) planes.0.as_mut_ptr() => _,
                left = inout(reg) stripes.min(STRIPES) => _,
                out("zmm0") _, out("zmm1") _, out("zmm2") _, out("zmm3") _, out("zmm4") _,
                out("zmm5") _, out("zmm6") _, out("zmm7") _, out("zmm8") _, out("zmm9") _,
                out("zmm10") _, out("zmm11") _, out("zmm12") _,
                options(nostack),
            );
        }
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
