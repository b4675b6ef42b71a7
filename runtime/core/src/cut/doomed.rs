//! Keeping time linear when attempts read far and then fail.
//!
//! With the rules `x` and `x+y`, every attempt on `xxxx…` reads to the end and falls back to one
//! `x`. A few such rewinds are allowed, so that a stray quote slows nothing down. Once they add up
//! to a multiple of the text, each leaves a *thread* behind: a state and an offset from which no
//! accept can be reached. Threads are stepped along with the input, and an attempt that comes to
//! the state of one stops at once. No state is thus explored in vain twice at one offset.

use core::any::TypeId;

use super::search::Text;
use crate::machine::{ClassId, Machine, StateId, Table};

/// Attempts may read in vain this many times the length of the text so far.
const FREE_REWINDS: i64 = 2;

pub(super) struct Rewinds<M: Machine> {
    /// All threads have died by this offset. Before it the arms must not run, as they cannot tell
    /// that they are doomed.
    pub(super) doomed_until: usize,
    ledger: Ledger,
    /// The states of the threads at `ledger.offset`.
    states: M::StateSet,
}

/// The part that does not depend on the grammar.
#[derive(Clone)]
struct Ledger {
    /// The bytes read in vain, less the allowance for those that a stream has discarded.
    wasted: i64,
    offset: usize,
    parked: Parked,
    #[cfg(feature = "alloc")]
    unclosed: super::unclosed::Unclosed,
}

/// A thread that cannot be in the set of states for now. It belongs to the grammar that the
/// scanner had before a `morph`, or lies ahead because peeked text is being lexed again.
#[derive(Clone, Copy)]
struct Thread {
    grammar: TypeId,
    state: StateId,
    offset: usize,
}

impl<M: Machine> Clone for Rewinds<M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { ledger: self.ledger.clone(), ..*self }
    }
}

impl<M: Machine> Rewinds<M> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        let ledger = Ledger {
            wasted: 0,
            offset: 0,
            parked: Parked::EMPTY,
            #[cfg(feature = "alloc")]
            unclosed: Default::default(),
        };
        Self { doomed_until: 0, ledger, states: M::NO_STATES }
    }

    #[inline(always)]
    pub(super) fn morph<N: Machine>(mut self) -> Rewinds<N> {
        if self.doomed_until > 0 {
            self.ledger = park(self.ledger, TypeId::of::<M>(), self.states.as_mut());
        }
        Rewinds { doomed_until: self.doomed_until, ledger: self.ledger, states: N::NO_STATES }
    }

    /// `shadow` and `scratch` are empty sets of states.
    pub(super) fn lend<'a>(
        &'a mut self,
        shadow: &'a mut [u64],
        scratch: &'a mut [u64],
    ) -> Doomed<'a> {
        let Self { doomed_until: until, ledger, states } = self;
        let (grammar, states) = (TypeId::of::<M>(), states.as_mut());
        Doomed { grammar, until, ledger, states, shadow, scratch, shadow_until: 0, next_parked: 0 }
    }

    /// Prepares for the removal of the first `count` bytes of `text`. Lexing is at `offset`.
    #[cfg(feature = "alloc")]
    pub(super) fn discard(&mut self, text: Text<'_>, offset: usize, count: usize) {
        let (mut shadow, mut scratch) = (M::NO_STATES, M::NO_STATES);
        self.lend(shadow.as_mut(), scratch.as_mut()).advance_to(&text, offset);
        self.ledger.wasted -= FREE_REWINDS * count as i64;
        self.ledger.offset = offset - count;
        self.ledger.parked.threads_mut().iter_mut().for_each(|thread| thread.offset -= count);
        self.ledger.unclosed = Default::default();
        self.doomed_until = self.doomed_until.saturating_sub(count);
    }

    /// Reads on in the `group` that starts at `start`, by calling `advance`. A group that is not
    /// closed counts as read in vain, since a parser that has only peeked at it may give it back.
    #[cfg(feature = "alloc")]
    pub(super) fn read_group(
        &mut self,
        group: &'static crate::machine::Group,
        progress: &mut super::group::Progress,
        view: super::limits::View<'_>,
        start: usize,
        advance: super::unclosed::Advance<'_>,
    ) -> bool {
        let (ledger, bytes) = (&mut self.ledger, view.bytes);
        if ledger.unclosed.pass(group, progress, view, start, advance) {
            return true;
        }
        let (before, has_ended) = (*progress, advance(progress, view));
        let is_in_vain =
            if has_ended { progress.is_unterminated } else { view.edge == super::Edge::End };
        let end = bytes.len().min(start + progress.len);
        if is_in_vain
            && !ledger.allows(end.min(start + before.len), end)
            && ledger.unclosed.learn(group, [before, *progress], bytes, start, advance)
        {
            self.doomed_until = self.doomed_until.max(end);
        }
        has_ended
    }
}

/// Moves the threads in `states` to the parked ones. It takes the ledger by value, so that
/// `morph` need not keep the scanner in memory.
#[cold]
fn park(mut ledger: Ledger, grammar: TypeId, states: &mut [u64]) -> Ledger {
    ledger.park(grammar, states);
    ledger
}

impl Ledger {
    /// Books the bytes from `start` to `end` as read in vain, if the allowance covers them.
    fn allows(&mut self, start: usize, end: usize) -> bool {
        let wasted = self.wasted + (end - start) as i64;
        let is_allowed = wasted <= FREE_REWINDS * end as i64;
        if is_allowed {
            self.wasted = wasted;
        }
        is_allowed
    }

    fn park(&mut self, grammar: TypeId, states: &mut [u64]) {
        for state in members(states) {
            self.parked.push(Thread { grammar, state, offset: self.offset });
        }
        states.fill(0);
    }
}

/// The threads, as one search sees them.
pub(super) struct Doomed<'a> {
    grammar: TypeId,
    until: &'a mut usize,
    ledger: &'a mut Ledger,
    states: &'a mut [u64],
    /// A copy of `states` that runs ahead with the current attempt, up to `shadow_until`.
    shadow: &'a mut [u64],
    shadow_until: usize,
    /// The offset of the next parked thread that the attempt will pass.
    next_parked: usize,
    scratch: &'a mut [u64],
}

impl Doomed<'_> {
    /// Whether the current attempt can meet a thread at `offset` or later.
    #[inline]
    pub(super) fn may_stop(&self, offset: usize) -> bool {
        offset < self.shadow_until
    }

    /// The offset by which every thread has died.
    pub(super) fn until(&self) -> usize {
        *self.until
    }

    /// Lets the current attempt run to its own end.
    pub(super) fn let_attempt_pass(&mut self) {
        self.shadow_until = 0;
    }

    /// Makes `states` hold all the threads of this grammar that have begun by `offset`.
    fn advance_to(&mut self, text: &Text<'_>, offset: usize) {
        if *self.until > 0 && offset >= *self.until {
            (*self.until, self.ledger.parked) = (0, Parked::EMPTY);
            self.states.fill(0);
        }
        if *self.until == 0 {
            self.ledger.offset = offset;
            return;
        }
        while self.ledger.offset < offset && self.states.iter().any(|&word| word != 0) {
            let (class, width) = text.read_case(self.ledger.offset);
            step(text.table, self.states, self.scratch, class);
            self.ledger.offset += width;
        }
        if self.ledger.offset > offset {
            self.ledger.park(self.grammar, self.states);
        }
        self.ledger.offset = offset;
        if !self.ledger.parked.threads_mut().is_empty() {
            self.unpark(text, offset);
        }
    }

    /// Moves this grammar's parked threads that have begun by `offset` into `states`.
    #[cold]
    fn unpark(&mut self, text: &Text<'_>, offset: usize) {
        let (grammar, states) = (self.grammar, &mut *self.states);
        self.ledger.parked.retain(|thread| {
            if thread.grammar != grammar || thread.offset > offset {
                return true;
            }
            let Thread { mut state, offset: mut at, .. } = *thread;
            while at < offset && state != StateId::DEAD {
                let (class, width) = text.read_case(at);
                (state, at) = (text.table.step(state, class), at + width);
            }
            if at == offset {
                add(states, state);
            }
            false
        });
    }

    /// If `is_barrier`, the attempt takes the end of `text` for that of the input.
    pub(super) fn begin_attempt(&mut self, text: &Text<'_>, offset: usize, is_barrier: bool) {
        self.advance_to(text, offset);
        // An attempt that sees less than a thread saw may end otherwise: as too long, or at a barrier.
        let sees_all = *self.until + usize::from(is_barrier) <= text.bytes.len();
        self.shadow_until = if sees_all { *self.until } else { 0 };
        if self.may_stop(offset) {
            self.shadow.copy_from_slice(self.states);
            let has_parked = !self.ledger.parked.threads_mut().is_empty();
            self.next_parked = if has_parked { offset } else { usize::MAX };
        }
    }

    /// Whether the attempt is doomed in `state` at `offset`. If not, the shadow follows it over
    /// the character there.
    pub(super) fn stops(&mut self, text: &Text<'_>, offset: usize, state: StateId) -> bool {
        if offset >= self.next_parked {
            self.next_parked = usize::MAX;
            for thread in self.ledger.parked.threads_mut() {
                if thread.grammar == self.grammar && thread.offset == offset {
                    add(self.shadow, thread.state);
                } else if thread.grammar == self.grammar && thread.offset > offset {
                    self.next_parked = self.next_parked.min(thread.offset);
                }
            }
        }
        let is_doomed = self.shadow[state.0 / 64] >> (state.0 % 64) & 1 == 1;
        if !is_doomed {
            step(text.table, self.shadow, self.scratch, text.read_case(offset).0);
        }
        is_doomed
    }

    /// Notes that an attempt in `state` at `offset` read on to `died_at` in vain.
    pub(super) fn note_rewind(
        &mut self,
        text: &Text<'_>,
        offset: usize,
        state: StateId,
        died_at: usize,
    ) {
        if *self.until == 0 && self.ledger.allows(offset, died_at) {
            return;
        }
        self.advance_to(text, offset);
        add(self.states, state);
        *self.until = died_at.max(*self.until);
    }
}

fn add(set: &mut [u64], state: StateId) {
    if state != StateId::DEAD {
        set[state.0 / 64] |= 1 << (state.0 % 64);
    }
}

fn members(set: &[u64]) -> impl Iterator<Item = StateId> {
    set.iter().enumerate().flat_map(|(index, &word)| {
        let words = core::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)));
        let bits = words.take_while(|&word| word != 0).map(u64::trailing_zeros);
        bits.map(move |bit| StateId(index * 64 + bit as usize))
    })
}

/// Moves every state of `set` over `class`.
fn step(table: &Table, set: &mut [u64], scratch: &mut [u64], class: ClassId) {
    for (index, slot) in set.iter_mut().enumerate() {
        let mut word = core::mem::take(slot);
        while word != 0 {
            add(scratch, table.step(StateId(index * 64 + word.trailing_zeros() as usize), class));
            word &= word - 1;
        }
    }
    set.swap_with_slice(scratch);
}

/// Hardly any text needs these, so a scanner has only a pointer for them.
#[cfg(feature = "alloc")]
#[derive(Clone)]
#[allow(clippy::box_collection, reason = "one word instead of three")]
struct Parked(Option<alloc::boxed::Box<alloc::vec::Vec<Thread>>>);

#[cfg(feature = "alloc")]
impl Parked {
    const EMPTY: Self = Self(None);

    fn threads_mut(&mut self) -> &mut [Thread] {
        self.0.as_deref_mut().map_or(&mut [], |threads| threads)
    }

    fn push(&mut self, thread: Thread) {
        self.0.get_or_insert_default().push(thread);
    }

    fn retain(&mut self, keep: impl FnMut(&Thread) -> bool) {
        if let Some(threads) = &mut self.0 {
            threads.retain(keep);
        }
    }
}

/// Without an allocator there is room for a few. Losing a thread costs time, never a token.
#[cfg(not(feature = "alloc"))]
#[derive(Clone)]
struct Parked(Option<([Thread; 8], usize)>);

#[cfg(not(feature = "alloc"))]
impl Parked {
    const EMPTY: Self = Self(None);

    fn threads_mut(&mut self) -> &mut [Thread] {
        self.0.as_mut().map_or(&mut [], |(threads, len)| &mut threads[..*len])
    }

    fn push(&mut self, thread: Thread) {
        let (threads, len) = self.0.get_or_insert(([thread; 8], 0));
        if let Some(slot) = threads.get_mut(*len) {
            (*slot, *len) = (thread, *len + 1);
        }
    }

    fn retain(&mut self, mut keep: impl FnMut(&Thread) -> bool) {
        if let Some((threads, len)) = self.0.take() {
            threads[..len].iter().filter(|thread| keep(thread)).for_each(|&it| self.push(it));
        }
    }
}
