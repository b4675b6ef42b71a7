//! The items and spans of a list while it is filled.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::spans::Offsets;
use crate::batch::cut::Matches;
use crate::batch::plan::Batches;
use crate::engine::{ActionId, Machine};
use crate::lexer::Lexer;
use crate::unchecked::extend;
use crate::vector::Vectors;
use crate::vector::classifier::{Classifier, Task};

pub(super) struct Arrays<T, E> {
    pub(super) items: Vec<Result<T, E>>,
    pub(super) spans: Vec<Offsets>,
}

/// How much of the text to be lexed is done, and how much is left, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub(super) done: usize,
    pub(super) left: usize,
}

impl<T, E> Arrays<T, E> {
    /// With room for the items that `bytes` of text are likely to start with.
    #[inline]
    pub(super) fn new(bytes: usize) -> Self {
        let room = (bytes / 2 + 2).min(512);
        Self { items: Vec::with_capacity(room), spans: Vec::with_capacity(room) }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.spans.len()
    }

    #[inline(always)]
    pub(super) fn has_room_for(&self, count: usize) -> bool {
        self.spans.capacity() - self.spans.len() >= count
    }

    #[inline(always)]
    pub(super) fn push(&mut self, item: Result<T, E>, span: Offsets) {
        self.items.push(item);
        self.spans.push(span);
    }

    /// Makes room for `count` more items, and for as many as the rest of the text will have if it
    /// is like the part so far. Too much room is cheap to give back, while too little means copying
    /// the arrays again, so the guess is generous while it rests on a small part.
    #[cold]
    pub(super) fn grow(&mut self, count: usize, Progress { done, left }: Progress) {
        let len = self.len() as u64;
        let expected = len * left as u64 / done.max(1) as u64;
        let generous = expected + if done < left / 8 { expected / 2 } else { expected / 8 };
        let more = count + generous.clamp(len / 8, 64 * len) as usize;
        self.items.reserve_exact(more);
        self.spans.reserve_exact(more);
    }

    /// Gives back the room that is left, if it is much.
    #[inline]
    pub(super) fn trim(&mut self) {
        if self.has_room_for(self.len() / 8 + 64) {
            self.items.shrink_to_fit();
            self.spans.shrink_to_fit();
        }
    }
}

/// If a long run of plain matches starts at `from` and the enum has no fields, adds their tokens
/// and returns where the run ends. `base` is the offset in the source of the text that was cut.
#[inline(always)]
pub(super) fn add_run<'s, T: Lexer<'s>>(
    arrays: &mut Arrays<T, T::Error>,
    base: usize,
    matches: &Matches,
    from: usize,
) -> Option<usize> {
    // Under layout, each line break would end a run.
    if const { T::__Machine::IS_FIELDLESS && T::__Machine::LAYOUT.is_none() }
        && matches.actions[from..matches.len].first_chunk().is_some_and(are_plain::<T::__Machine>)
    {
        let task = AddRun { arrays, base, matches, from, lifetime: PhantomData };
        return <T::__Machine as Machine>::Vectors::with_shuffles(task);
    }
    None
}

#[inline(always)]
fn are_plain<M: Machine>(actions: &[ActionId; 16]) -> bool {
    actions.iter().fold(0, |greatest, action| action.0.max(greatest)) < M::VARIANTS
}

/// [`add_run`], as loops that the compiler can vectorize.
struct AddRun<'a, 's, T: Lexer<'s>> {
    arrays: &'a mut Arrays<T, T::Error>,
    base: usize,
    matches: &'a Matches,
    from: usize,
    lifetime: PhantomData<&'s ()>,
}

impl<'s, T: Lexer<'s>> Task for AddRun<'_, 's, T> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Classifier>(self, _: I) -> usize {
        let Self { arrays, base, matches, from, .. } = self;
        let (actions, mut len) = (&matches.actions[from..matches.len], 0);
        while actions[len..].first_chunk().is_some_and(are_plain::<T::__Machine>) {
            len += 16;
        }
        while len < actions.len() && actions[len].0 < T::__Machine::VARIANTS {
            len += 1;
        }
        // The bound changes no action. It shows the compiler that none can fail.
        let last_code = T::__Machine::VARIANTS.saturating_sub(1);
        extend(&mut arrays.items, len, |index| {
            Ok(T::from_code(actions[..len][index].0.min(last_code))
                .expect("no variant has a field"))
        });
        let base = (base + matches.base) as u32;
        let (starts, lasts) = (&matches.starts[from..][..len], &matches.lasts[from..][..len]);
        extend(&mut arrays.spans, len, |index| {
            [base + u32::from(starts[index]), base + 1 + u32::from(lasts[index])]
        });
        from + len
    }
}
