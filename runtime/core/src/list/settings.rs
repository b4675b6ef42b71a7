//! How a list is filled. Tests change this to reach every path with short texts.

use super::batch::{BATCH, Batch, Order};
use crate::machine::Machine;
use crate::vector::Vectors;
use crate::vector::classifier::{Best, Dispatch};

/// Cuts a batch, or returns false if the mode or the processor does not suit batches.
pub type Cutter = fn(&mut Batch, Order<'_>) -> bool;

#[derive(Clone, Copy)]
pub struct Settings {
    /// With `None`, all items come from the driver.
    pub cutter: Option<Cutter>,
    /// The most bytes of one batch.
    pub batch_len: usize,
    /// Less text than this is left to the driver, which has no arrays to set up.
    pub least_len: usize,
    /// The items from one restart point to the next, if not the usual number.
    pub spacing: Option<usize>,
    /// The greatest offset that can be stored.
    pub last_offset: u32,
}

impl Settings {
    #[inline(always)]
    pub fn usual<M: Machine>() -> Self {
        Self {
            // Under layout, each line break would end a run of plain tokens.
            cutter: if const { M::Vectors::IS_BYTEWISE || M::HAS_LAYOUT } {
                None
            } else {
                Self::cutter::<M, Best>()
            },
            batch_len: BATCH,
            least_len: 2048,
            spacing: None,
            last_offset: u32::MAX,
        }
    }

    /// The cutter for the grammar `M` on the instruction set that `D` picks.
    pub fn cutter<M: Machine, D: Dispatch>() -> Option<Cutter> {
        D::name::<M::Vectors>().map(|_| Batch::cut::<M, D> as Cutter)
    }
}
