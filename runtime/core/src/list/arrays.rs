//! The items and spans of a list while it is filled.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::batch::Matches;
use super::extend::extend_by_some;
use super::spans::Offsets;
use crate::machine::Machine;
use crate::scanner::Lexer;
use crate::vector::BLOCK;
use crate::vector::classifier::{Best, Classifier, Dispatch, Task};

pub(super) struct Arrays<T, E> {
    pub(super) items: Vec<Result<T, E>>,
    pub(super) spans: Vec<Offsets>,
}

/// How much of the text to be lexed is done, and how much is left, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub(super) done: usize,
    pub(super) left: usize,
}

impl<T, E> Arrays<T, E> {
    /// With room for the items that `bytes` of text are likely to start with.
    pub(super) fn new(bytes: usize) -> Self {
        let room = (bytes / 2 + 2).min(512);
        Self { items: Vec::with_capacity(room), spans: Vec::with_capacity(room) }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.spans.len()
    }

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
    pub(super) fn grow(&mut self, count: usize, Share { done, left }: Share) {
        let len = self.len() as u64;
        let expected = len * left as u64 / done.max(1) as u64;
        let generous = expected + if done < left / 8 { expected / 2 } else { expected / 8 };
        let more = count + generous.clamp(len / 8, 64 * len) as usize;
        self.items.reserve_exact(more);
        self.spans.reserve_exact(more);
    }

    /// Gives back the room that is left, if it is much.
    pub(super) fn trim(&mut self) {
        if self.has_room_for(self.len() / 8 + 64) {
            self.items.shrink_to_fit();
            self.spans.shrink_to_fit();
        }
    }
}

/// If a run of plain matches starts at `from` and the enum has no fields, adds their tokens
/// and returns where the run ends. `base` is the offset in the source of the text that was cut.
/// The arrays must have room for the rest of the batch and a block more.
#[inline(always)]
pub(super) fn add_run<'s, T: Lexer<'s>>(
    arrays: &mut Arrays<T, T::Error>,
    base: usize,
    matches: &Matches,
    from: usize,
) -> Option<usize> {
    if const { T::__Machine::IS_FIELDLESS }
        && from < matches.len
        && matches.actions[from].0.max(matches.actions[from + 1].0) < T::__Machine::VARIANTS
    {
        let task = AddRun { arrays, base, matches, from, lifetime: PhantomData };
        return Best::run::<<T::__Machine as Machine>::Vectors, _>(task);
    }
    None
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
    fn run<I: Classifier>(self, classifier: I) -> usize {
        let Self { arrays, base, matches, from, .. } = self;
        let (base, mut next) = ((base + matches.base) as u32, from);
        // The bound changes no plain action. It shows the compiler that none can fail.
        let last_code = T::__Machine::VARIANTS.saturating_sub(1);
        loop {
            let (actions, starts, lasts) = matches.group(next);
            let mut flags = [0; BLOCK];
            for (flag, action) in flags.iter_mut().zip(actions) {
                *flag = u8::from(action.0 >= T::__Machine::VARIANTS);
            }
            let stops = classifier.bitmap(&flags);
            let count = stops.trailing_zeros() as usize;
            extend_by_some::<_, BLOCK>(&mut arrays.items, count, |index| {
                let token = T::from_code(actions[index].0.min(last_code));
                Ok(token.expect("no variant has a field"))
            });
            extend_by_some::<_, BLOCK>(&mut arrays.spans, count, |index| {
                let end = base.wrapping_add(1 + u32::from(lasts[index]));
                [base.wrapping_add(starts[index].into()), end]
            });
            if stops != 0 {
                return next + count;
            }
            next += BLOCK;
        }
    }
}
