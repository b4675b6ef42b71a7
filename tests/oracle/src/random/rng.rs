//! Random numbers that are the same on every target.
//!
//! A build script writes a grammar from a seed, and the test makes the same grammar again for the
//! oracle, perhaps on a 32-bit target. There fastrand would draw other values of `usize`.

use std::ops::{Bound, Deref, DerefMut, RangeBounds};

/// fastrand's generator, with those methods replaced that depend on the width of `usize`.
pub(super) struct Rng(fastrand::Rng);

impl Rng {
    pub(super) fn with_seed(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub(super) fn usize(&mut self, range: impl RangeBounds<usize>) -> usize {
        let widen = |bound: Bound<&usize>| bound.map(|&it| it as u64);
        self.0.u64((widen(range.start_bound()), widen(range.end_bound()))) as usize
    }

    pub(super) fn choice<I>(&mut self, items: I) -> Option<I::Item>
    where
        I: IntoIterator<IntoIter: ExactSizeIterator>,
    {
        let mut items = items.into_iter();
        if items.len() == 0 { None } else { items.nth(self.usize(..items.len())) }
    }

    /// `count` of the items, by reservoir sampling.
    pub(super) fn choose_multiple<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        count: usize,
    ) -> Vec<T> {
        let mut chosen = Vec::new();
        for (index, item) in items.into_iter().enumerate() {
            if index < count {
                chosen.push(item);
            } else if let Some(slot) = chosen.get_mut(self.usize(..=index)) {
                *slot = item;
            }
        }
        chosen
    }
}

impl Deref for Rng {
    type Target = fastrand::Rng;

    fn deref(&self) -> &fastrand::Rng {
        &self.0
    }
}

impl DerefMut for Rng {
    fn deref_mut(&mut self) -> &mut fastrand::Rng {
        &mut self.0
    }
}
