//! Sorting 64 bytes into classes of any shape, for batches and the window.
//!
//! A test by ranges costs more for each range, and a set such as `!%&*+-/<=>^|` has many. With a
//! byte shuffle, which looks up 16 or 32 bytes in a table of 16 at once, every set costs the same.

use core::marker::PhantomData;

use super::places::{Edges, Places, write_by_words};
use super::{BLOCK, Block, ByteRange, Chunk, Vectors};

/// A set of bytes that has all of those over 127, or none of them.
///
/// ASCII is a grid with a row for each low nibble and a column for each high one. A row fits in a
/// byte, so one shuffle finds each byte's row, a second finds the bit of its column, and the byte
/// is a member if the row has that bit. For the class `*:z`, row 0xA is `1000_1100`:
///
/// ```text
/// byte     * 0x2A      J 0x4A      z 0x7A
/// column   0000_0100   0001_0000   1000_0000
/// in row   yes         no          yes
/// ```
///
/// If no row has two members, as with digits or blanks, one shuffle is enough: it finds the only
/// member that the byte could be, and a comparison tells whether it is.
#[derive(Clone, Copy)]
pub struct Class {
    ranges: &'static [ByteRange],
    negated: bool,
    pub rows: Chunk,
    pub has_non_ascii: bool,
    /// The one member of each row, if none has more. An empty row has a byte of another row.
    pub by_low_nibble: Option<Chunk>,
    /// The member, if there is just one.
    pub only: Option<u8>,
}

impl Class {
    /// The bytes that are in `ranges`, or with `negated` the others.
    #[inline]
    pub const fn new(ranges: &'static [ByteRange], negated: bool) -> Self {
        let (mut rows, mut has_non_ascii) = ([if negated { 0xFF } else { 0 }; 16], negated);
        let mut rest = ranges;
        while let [range, others @ ..] = rest {
            has_non_ascii ^= range.high == 0xFF;
            let mut byte = range.low;
            while byte <= range.high && byte.is_ascii() {
                let columns = 1 << (byte >> 4) | 1 << ((byte & !range.fold) >> 4);
                rows[byte as usize % 16] ^= columns;
                byte += 1;
            }
            rest = others;
        }
        let (mut members, mut is_sparse, mut row) = ([0; 16], !has_non_ascii, 0);
        while row < 16 {
            let columns: u8 = rows[row];
            is_sparse &= columns.count_ones() <= 1;
            members[row] = if columns == 0 {
                !row as u8 & 0x0F
            } else {
                (columns.ilog2() as u8) << 4 | row as u8
            };
            row += 1;
        }
        let only = match ranges {
            &[ByteRange { low, high, fold: 0 }] if low == high && !negated => Some(low),
            _ => None,
        };
        let by_low_nibble = if is_sparse { Some(members) } else { None };
        Self { ranges, negated, rows, has_non_ascii, by_low_nibble, only }
    }

    #[inline(always)]
    pub fn contains(&self, byte: u8) -> bool {
        match self.only {
            Some(only) => byte == only,
            None if byte.is_ascii() => self.rows[usize::from(byte) % 16] >> (byte >> 4) & 1 == 1,
            None => self.has_non_ascii,
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty() && !self.negated
    }
}

pub(crate) const LINE_BREAKS: &Class =
    &Class::new(&[ByteRange::only(b'\n'), ByteRange::only(b'\r')], false);

/// A block of text and the byte after it, ready to be tested.
#[derive(Clone, Copy)]
pub(crate) struct Stretch<'a, I>(pub(crate) I, pub(crate) &'a [u8; BLOCK + 1]);

impl<I: Classifier> Stretch<'_, I> {
    /// The bytes of the block that are in `class`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn members(self, class: &Class) -> u64 {
        let [block @ .., _] = self.1;
        if class.is_empty() { 0 } else { self.0.members(block, class) }
    }

    /// The bytes of the block that stand directly before one that is in `class`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn before_members(self, class: &Class) -> u64 {
        let [_, shifted @ ..] = self.1;
        self.0.members(shifted, class)
    }
}

/// By high nibble, the bits that a byte's row must have. A byte over 127 has an empty row, so
/// asking for no bits lets it in, and asking for all keeps it out.
#[inline(always)]
#[allow(dead_code, reason = "not every target has a byte shuffle")]
pub(crate) fn column_bits(has_non_ascii: bool) -> &'static Chunk {
    if has_non_ascii {
        &[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]
    } else {
        &[1, 2, 4, 8, 16, 32, 64, 128, 255, 255, 255, 255, 255, 255, 255, 255]
    }
}

/// An instruction set, as batches and the window use it. Holding a value means that the
/// processor has it.
pub trait Classifier: Copy {
    const NAME: &'static str;
    const HAS_SHUFFLE: bool = true;

    /// Bit `i` tells whether `block[i]` is in `class`.
    fn members(self, block: &Block, class: &Class) -> u64;

    /// Bit `i` is `flags[i]`, which is 0 or 1.
    #[inline(always)]
    fn bitmap(self, flags: &Block) -> u64 {
        self.members(flags, const { &Class::new(&[ByteRange { low: 1, high: 1, fold: 0 }], false) })
    }

    /// Writes the places of the bits in the first `blocks` of each of two bitmaps to the front of
    /// its array, and returns their number, which is the same for both. What comes after them in
    /// the arrays is arbitrary.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_places(
        self,
        edges: &mut Edges,
        blocks: usize,
        arrays: [&mut Places; 2],
        _allows_avx512: bool,
    ) -> usize {
        write_by_words(edges, blocks, arrays)
    }
}

/// Work that is compiled once for each instruction set. [`Vectors::at_best`] picks one.
pub trait Task {
    type Output;

    /// Must be inlined, or it is compiled without the instruction set's features.
    fn run<I: Classifier>(self, classifier: I) -> Self::Output;
}

/// Picks the instruction set for a task of a grammar whose vectors are `V`.
pub trait Dispatch {
    const ALLOWS_AVX512: bool = true;

    fn run<V: Vectors, T: Task>(task: T) -> Option<T::Output>;

    /// The name of the instruction set that it picks, if there is one.
    #[inline(always)]
    fn name<V: Vectors>() -> Option<&'static str> {
        Self::run::<V, _>(Name)
    }
}

struct Name;

impl Task for Name {
    type Output = &'static str;

    #[inline(always)]
    fn run<C: Classifier>(self, _: C) -> &'static str {
        C::NAME
    }
}

/// Picks one with a byte shuffle. Without that, batches are slower than the window.
pub enum Best {}

impl Dispatch for Best {
    fn run<V: Vectors, T: Task>(task: T) -> Option<T::Output> {
        V::at_best(IfShuffles(task))
    }
}

struct IfShuffles<T>(T);

impl<T: Task> Task for IfShuffles<T> {
    type Output = Option<T::Output>;

    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I) -> Self::Output {
        if const { I::HAS_SHUFFLE } { Some(self.0.run(classifier)) } else { None }
    }
}

/// For tests: picks as [`Best`] would on a processor without AVX-512.
pub enum WithoutAvx512 {}

impl Dispatch for WithoutAvx512 {
    const ALLOWS_AVX512: bool = false;

    fn run<V: Vectors, T: Task>(task: T) -> Option<T::Output> {
        Best::run::<V, T>(task)
    }
}

impl<W: Vectors> Dispatch for ByRanges<W> {
    fn run<V: Vectors, T: Task>(task: T) -> Option<T::Output> {
        Some(task.run(Self::NEW))
    }
}

/// The classifier for vectors that have no byte shuffle. Tests hold the others against it.
pub struct ByRanges<V>(PhantomData<V>);

impl<V> ByRanges<V> {
    pub(crate) const NEW: Self = Self(PhantomData);
}

impl<V> Clone for ByRanges<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for ByRanges<V> {}

impl<V: Vectors> Classifier for ByRanges<V> {
    const NAME: &'static str = "ranges";
    const HAS_SHUFFLE: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        let inside = V::block_members(block, class.ranges);
        if class.negated { !inside } else { inside }
    }
}
