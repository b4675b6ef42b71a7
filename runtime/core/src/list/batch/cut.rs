//! A batch's arrays, and the order of its passes.

use alloc::boxed::Box;
use core::marker::PhantomData;
use core::ops::Range;

use super::comments::CommentCutter;
use super::pieces::PieceCutter;
use super::{actions, doubts, spans, wide};
use crate::machine::{ActionId, BatchPlan, Machine, ModeCode, ModeId, ModeJob};
use crate::vector::classifier::{Classifier, Dispatch, Stretch, Task};
pub use crate::vector::places::BATCH;
use crate::vector::places::{BLOCKS, Edges, Places};
use crate::vector::{BLOCK, bytes_at};

/// A batch's bytes and some more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = BATCH + BLOCK;

pub(super) type Bytes = [u8; REACH];

/// The matches of a stretch of text, in order and without plain skips.
pub struct Matches {
    /// The offset in the text from which `starts` and `lasts` count.
    pub base: usize,
    pub len: usize,
    /// Where the last match or skip ends.
    pub end: usize,
    /// The one after the last is `UNDECIDED`.
    pub actions: [ActionId; BATCH + BLOCK],
    pub starts: Places,
    /// The last byte of each.
    pub lasts: Places,
}

impl Matches {
    /// A block's worth of actions, starts and lasts from `index` on. Some may be past the last
    /// match.
    #[inline(always)]
    pub(crate) fn group(&self, index: usize) -> (&[ActionId; BLOCK], &[u16; BLOCK], &[u16; BLOCK]) {
        let index = index.min(BATCH);
        let (starts, lasts) =
            (self.starts[index..].as_chunks().0, self.lasts[index..].as_chunks().0);
        (&self.actions[index..].as_chunks().0[0], &starts[0], &lasts[0])
    }

    #[inline]
    pub(crate) fn span(&self, index: usize) -> Range<usize> {
        self.base + usize::from(self.starts[index])..self.base + usize::from(self.lasts[index]) + 1
    }
}

/// A bit for each byte of a batch, and for a block after it.
pub(super) type Bitmap = [u64; BLOCKS + 1];

/// A batch ends early if the arms find this many matches that are not skipped.
pub(super) const MOST_SCANNED: usize = 512;

/// A match that the arms have found.
#[derive(Clone, Copy)]
pub(super) struct Scanned {
    pub(super) action: ActionId,
    pub(super) start: u16,
    pub(super) last: u16,
}

/// What the passes hand to each other.
pub(super) struct Work {
    /// How many bytes are cut into pieces, and the blocks that hold them.
    pub(super) len: usize,
    pub(super) blocks: usize,
    /// `Dispatch::ALLOWS_AVX512`, for the batch that is being cut.
    pub(super) allows_avx512: bool,
    /// As in `BlockPieces`.
    pub(super) firsts: Bitmap,
    pub(super) blanks: Bitmap,
    pub(super) doubtful: Bitmap,
    /// The bytes that the arms' matches cover, apart from the first of each that is not skipped.
    /// Until the third pass it holds what `doubts::cover` says.
    pub(super) covered: Bitmap,
    /// Nothing is covered before this block.
    pub(super) first_covered: usize,
    /// The arms' matches that are not skipped.
    pub(super) scanned: [Scanned; MOST_SCANNED],
    pub(super) scanned_len: usize,
    /// The first and the last bytes of all matches.
    pub(super) edges: Edges,
    /// By piece of one stride, the plan's entry for its first byte.
    entries: [u32; actions::STRIDE],
}

/// The arrays of a batch. They serve one batch after another.
pub struct Batch {
    pub matches: Matches,
    work: Work,
    /// Stands in for the input near its end.
    padded: Bytes,
}

/// What to cut.
#[derive(Clone, Copy)]
pub struct Order<'a> {
    pub input: &'a [u8],
    pub mode: ModeId,
    /// Where a token starts. It is before the end of the input.
    pub start: usize,
    /// How many bytes to cut, from 1 to [`BATCH`]. The last match may go further.
    pub len: usize,
    /// The batch ends early if the arms find this action, as the text after it is likely to be
    /// taken by a callback or lexed in another mode.
    pub last_action: ActionId,
}

impl Batch {
    pub fn new() -> Box<Self> {
        // All zeros, so that the allocator can make it in place.
        const NONE: Bitmap = [0; BLOCKS + 1];
        Box::new(Self {
            matches: Matches {
                base: 0,
                len: 0,
                end: 0,
                actions: [ActionId(0); BATCH + BLOCK],
                starts: [0; BATCH + BLOCK],
                lasts: [0; BATCH + BLOCK],
            },
            work: Work {
                len: 0,
                blocks: 0,
                allows_avx512: false,
                firsts: NONE,
                blanks: NONE,
                doubtful: NONE,
                scanned: [Scanned { action: ActionId(0), start: 0, last: 0 }; MOST_SCANNED],
                scanned_len: 0,
                covered: NONE,
                first_covered: 0,
                edges: Edges { words: [[0; BLOCKS]; 2], ranks: [0; BLOCKS] },
                entries: [0; actions::STRIDE],
            },
            padded: [0; REACH],
        })
    }

    /// How many of the matches the arms have found.
    pub(crate) fn doubts(&self) -> usize {
        self.work.scanned_len
    }

    /// Replaces the matches, on the instruction set that `D` picks. Returns false if there is none,
    /// or if the mode cannot be cut in batches.
    pub fn cut<M: Machine, D: Dispatch>(&mut self, order: Order<'_>) -> bool {
        self.work.allows_avx512 = D::ALLOWS_AVX512;
        M::in_mode(Cut::<M, D> { batch: self, order, types: PhantomData })
    }
}

/// A call of [`Batch::cut`] on its way. `Next` is first the dispatch, and then the mode's code.
struct Cut<'a, M, Next> {
    batch: &'a mut Batch,
    order: Order<'a>,
    types: PhantomData<(M, Next)>,
}

impl<M: Machine, D: Dispatch> ModeJob for Cut<'_, M, D> {
    type Output = bool;

    fn mode(&self) -> ModeId {
        self.order.mode
    }

    fn run<C: ModeCode>(self) -> bool {
        let task = Cut::<M, C> { batch: self.batch, order: self.order, types: PhantomData };
        (const { C::BATCH.is_some() }) && D::run::<M::Vectors, _>(task).is_some()
    }
}

impl<M: Machine, C: ModeCode> Task for Cut<'_, M, C> {
    type Output = ();

    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I) {
        let Some(plan) = C::BATCH else { return };
        let (Batch { matches, work, padded }, order) = (self.batch, self.order);
        let rest = &order.input[order.start..];
        work.len = order.len.min(rest.len()).min(BATCH);
        work.blocks = work.len.div_ceil(BLOCK);
        let bytes = bytes_at(rest, 0).unwrap_or_else(|| {
            padded[..work.len].copy_from_slice(&rest[..work.len]);
            padded
        });
        M::count_steps(work.len);
        let doubtful_blocks = cut_pieces(classifier, plan, bytes, work);
        matches.base = order.start;
        matches.end = doubts::settle::<M, C>(plan, order, doubtful_blocks, work);
        spans::write(classifier, work, matches);
        actions::look_up(classifier, plan, bytes, &mut work.entries, matches);
        actions::add_scanned(work, matches);
        matches.actions[matches.len] = ActionId::UNDECIDED;
        if let Some(names) = &plan.wide_names {
            wide::check_names::<M>(names, bytes, work, matches);
        }
    }
}

/// The first pass. Returns a bit for each block that has a doubtful byte.
#[cfg_attr(not(debug_assertions), inline(always))]
fn cut_pieces<I: Classifier>(
    classifier: I,
    plan: &BatchPlan,
    bytes: &Bytes,
    work: &mut Work,
) -> u64 {
    let (mut cutter, mut comments) = (PieceCutter::default(), CommentCutter::default());
    let mut doubtful_blocks = 0;
    for block in 0..work.blocks.min(BLOCKS) {
        let Some(bytes) = bytes_at(bytes, block * BLOCK) else { break };
        let mut pieces = cutter.cut(Stretch(classifier, bytes), plan);
        if plan.line_comment.is_some() || plan.block_comment.is_some() {
            comments.cut(Stretch(classifier, bytes), plan, &mut pieces);
        }
        (work.firsts[block], work.blanks[block]) = (pieces.firsts, pieces.blanks);
        work.doubtful[block] = pieces.doubtful | pieces.irregular & pieces.firsts;
        doubtful_blocks |= u64::from(work.doubtful[block] != 0) << block;
    }
    // The last piece may go on past the batch.
    let last = work.len - 1;
    work.doubtful[last / BLOCK] |= 1 << (last % BLOCK);
    doubtful_blocks | 1 << (last / BLOCK)
}
