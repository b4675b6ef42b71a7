//! Bringing a list up to date after an edit.
//!
//! The restart points cut a list into stretches, and each knows how far past its end the lexer read.
//! Lexing starts again before the first stretch that read the edited text. It stops at an old
//! restart point after the edit if the state and the extras are as they were there, since the same
//! text then follows in the same circumstances.
//!
//! ```text
//! old   a b | / * c | d e | f g | h      the `/*` is not closed, so its stretch read everything
//! new   a b | /* c d e */   f g | h      typing `*/` starts at that stretch, and stops before `h`
//! ```

use alloc::vec::Vec;
use core::mem::needs_drop;
use core::ops::Range;

use super::Settings;
use super::fill::{Filler, Saving, fill_store};
use super::restart::{CHARACTER, Restart};
use super::spans::{Offsets, shifted, spare_room};
use super::store::StoreOf;
use super::token_list::{TokenList, holds_nothing};
use crate::base::{Raw, Span};
use crate::machine::{LOOK_PAST, Machine};
use crate::scanner::{Lexer, Scanner};

/// Extras that own memory are cloned at no more restart points than this.
const MOST_CLONES: usize = 64;

/// At most this many items at each end of a new stretch are compared with the old ones.
const MOST_COMPARED: usize = 1024;

/// Which items [`TokenList::relex`] has replaced.
///
/// Both ranges start at the same index. The items before them are as they were, and so are those
/// after them, but for their spans, which have moved with the text.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Relexed {
    /// The indices that the replaced items had.
    pub removed: Range<usize>,
    /// The indices of the items that took their place.
    pub inserted: Range<usize>,
}

/// An edit that fits the lengths of the two texts.
#[derive(Clone, Copy)]
struct Edit {
    start: usize,
    old_end: usize,
    new_end: usize,
}

impl Edit {
    fn new(replaced: &Span, new_len: usize, [old_text, new_text]: [usize; 2]) -> Option<Self> {
        let (start, old_end) = (replaced.start, replaced.end);
        let new_end = start.checked_add(new_len)?;
        let fits =
            start <= old_end && old_text.checked_sub(old_end)? == new_text.checked_sub(new_end)?;
        fits.then_some(Self { start, old_end, new_end })
    }

    /// What to add, with wrapping, to an offset after the edit.
    fn shift(self) -> u32 {
        (self.new_end as u32).wrapping_sub(self.old_end as u32)
    }
}

impl<'s, T: Lexer<'s, Extras: Clone + PartialEq>> TokenList<T> {
    /// Follows an edit: the bytes `replaced` of the old text are now `new_len` bytes of
    /// `new_source`. Afterwards the list equals a new one.
    ///
    /// ```
    /// use maxmunch::{Lexer, TokenList};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " +")]
    /// enum Tok {
    ///     #[regex("[a-z]+")] Name,
    ///     #[token("if")] If,
    /// }
    ///
    /// let mut list = TokenList::<Tok>::new("a iffy b");
    /// let relexed = list.relex("a if y b", 4..5, 1);
    /// assert_eq!((relexed.removed, relexed.inserted), (1..2, 1..3));
    /// assert_eq!(list, TokenList::new("a if y b"));
    /// ```
    ///
    /// It lexes from the first token that read the edited text, which can be far back: typing `*/`
    /// may close an old `/*`. An edit that does not fit the lengths of the two texts lexes
    /// everything again.
    ///
    /// Callbacks run again for what is lexed again, on a clone of the extras as they were there. A
    /// callback that calls `remainder` or `bump` has read its rule's `reads_ahead`, or without one
    /// all the rest. One that calls `span`, `position`, `source` or `clone` runs again after any
    /// edit before it.
    ///
    /// # Panics
    ///
    /// If the extras are generic, and the enum's own bounds do not make them `Clone`. The list has
    /// then not been able to keep the extras that it started with.
    pub fn relex(&mut self, new_source: &'s T::Source, replaced: Span, new_len: usize) -> Relexed {
        self.__relex_with(new_source, replaced, new_len, Settings::usual::<T::__Machine>())
    }

    #[doc(hidden)]
    pub fn __relex_with(
        &mut self,
        new_source: &'s T::Source,
        replaced: Span,
        new_len: usize,
        settings: Settings,
    ) -> Relexed {
        let store = self.store_mut();
        let lens = [store.text_len, new_source.as_ref().len()];
        let saving = saving::<T>(settings, store.items.len());
        if let Some(edit) = Edit::new(&replaced, new_len, lens)
            && lens[0].max(lens[1]) as u64 <= settings.last_offset.into()
            && let kept = store.restarts.iter().take_while(|it| it.is_before(edit.start)).count()
            && let last_kept = store.restarts[..kept].last()
            && last_kept.is_none_or(|it| new_source.can_split_at(it.offset as usize))
        {
            let mut filler = filler_after::<T>(store, new_source, kept, edit, settings, saving);
            let met = lex_until_met(store, &mut filler, kept, edit);
            return splice(store, filler, kept, met, edit);
        }
        let (removed, extras) = (0..store.items.len(), extras_of::<T>(store, None));
        let (first_extras, first_state) = (store.first_extras.clone(), store.first_state.clone());
        *store = fill_store::<T>(new_source, extras, first_extras, first_state, settings, saving);
        Relexed { removed, inserted: 0..store.items.len() }
    }
}

fn saving<'s, T: Lexer<'s, Extras: Clone>>(settings: Settings, items: usize) -> Saving<T::Extras> {
    let spacing = settings.spacing.unwrap_or(Restart::<T::Extras, T::__Machine>::SPACING);
    Saving {
        spacing: if needs_drop::<T::Extras>() { spacing.max(items / MOST_CLONES) } else { spacing },
        clone_extras: |extras| (!holds_nothing::<T::Extras>()).then(|| extras.clone()),
    }
}

/// The extras at `restart`, or at the start.
fn extras_of<'s, T: Lexer<'s, Extras: Clone>>(
    store: &StoreOf<'s, T>,
    restart: Option<&Restart<T::Extras, T::__Machine>>,
) -> T::Extras {
    if holds_nothing::<T::Extras>() {
        return store.extras.clone();
    }
    let saved = restart.map_or(&store.first_extras, |restart| &restart.extras);
    saved.clone().expect("`relex` needs an enum whose own bounds make its extras `Clone`")
}

/// A filler that goes on after the first `kept` restart points.
fn filler_after<'s, T: Lexer<'s, Extras: Clone>>(
    store: &StoreOf<'s, T>,
    source: &'s T::Source,
    kept: usize,
    edit: Edit,
    settings: Settings,
    saving: Saving<T::Extras>,
) -> Filler<'s, T> {
    let restart = store.restarts[..kept].last();
    let mut scanner = Scanner::<T>::with_extras(source, extras_of::<T>(store, restart));
    let start = restart.map_or(0, |restart| restart.offset as usize);
    if let Some(state) = restart.map(|it| &it.state).or(store.first_state.as_deref()) {
        scanner.restore(start..start, state.clone());
    }
    let likely_end = source.as_ref().len().min(edit.new_end + 1024);
    Filler::new(scanner, start..likely_end, settings, saving)
}

/// Lexes until the filler meets an old restart point, and returns its index, or else to the end.
fn lex_until_met<'s, T: Lexer<'s, Extras: PartialEq>>(
    store: &StoreOf<'s, T>,
    filler: &mut Filler<'s, T>,
    kept: usize,
    edit: Edit,
) -> Option<usize> {
    let old = &store.restarts;
    let mut first =
        old.partition_point(|it| (it.offset as usize) < edit.old_end + CHARACTER).max(kept);
    if T::__Machine::HAS_CALLBACKS {
        let last_placed = old.iter().rposition(|it| it.reading.behind).unwrap_or(0);
        first = if store.last_reading.behind { old.len() } else { first.max(last_placed) };
    }
    // The tries grow farther apart, so that a long way is lexed in whole batches.
    let mut index = first;
    while let Some(restart) = old.get(index).filter(|_| !filler.is_over) {
        let target = restart.offset.wrapping_add(edit.shift()) as usize;
        filler.fill_to(target);
        if filler.scanner.offset() == target
            && !filler.is_over
            && !filler.scanner.token_waits()
            && *filler.scanner.lex_state() == restart.state
            && restart.extras.as_ref().is_none_or(|extras| *extras == filler.scanner.extras)
        {
            return Some(index);
        }
        index += 1 + (index - first) / 2;
    }
    filler.fill_to(usize::MAX);
    None
}

/// Puts the filler's items in place of those from the `kept` restart points up to the one it has
/// `met`.
fn splice<'s, T: Lexer<'s>>(
    store: &mut StoreOf<'s, T>,
    mut filler: Filler<'s, T>,
    kept: usize,
    met: Option<usize>,
    edit: Edit,
) -> Relexed {
    let (count, end) = (filler.arrays.len(), filler.scanner.offset());
    let start = store.restarts[..kept].last().map_or(0, |restart| restart.index);
    let removed = start..met.map_or(store.items.len(), |met| store.restarts[met].index);
    let later = met.map_or(store.restarts.len(), |met| met + 1);
    if met.is_none() {
        store.last_reading = filler.take_reading();
        store.extras = filler.scanner.extras;
    } else if filler.restarts.last().is_none_or(|it| it.index != count) {
        filler.save(count, end);
    }
    for restart in &mut filler.restarts {
        restart.index += start;
    }
    for restart in &mut store.restarts[later..] {
        restart.offset = restart.offset.wrapping_add(edit.shift());
        restart.index = restart.index - removed.len() + count;
    }
    replace(&mut store.restarts, kept..later, filler.restarts);

    let (items, spans) = (filler.arrays.items, filler.arrays.spans);
    let relexed = narrow::<T>(store, removed.clone(), &items, &spans, edit);
    store.spans.replace(removed.clone(), &spans, edit.shift());
    replace(&mut store.items, removed, items);
    store.text_len = store.text_len - edit.old_end + edit.new_end;
    relexed
}

/// Unlike `splice` alone, this does not double the vector's memory for one more value.
fn replace<V>(values: &mut Vec<V>, old: Range<usize>, new: Vec<V>) {
    let more = new.len().saturating_sub(old.len());
    if values.capacity() - values.len() < more {
        values.reserve_exact(more + spare_room(values.len()));
    }
    values.splice(old, new);
}

/// Leaves out the items at both ends of a new stretch that can be told to equal the old ones.
///
/// Tokens need not be `PartialEq`. But two without a field are equal if their codes are, and so are
/// two with the same text and surroundings if neither a callback nor a state took part.
fn narrow<'s, T: Lexer<'s>>(
    store: &StoreOf<'s, T>,
    removed: Range<usize>,
    items: &[Result<T, T::Error>],
    spans: &[Offsets],
    edit: Edit,
) -> Relexed {
    let is_pure = !T::__Machine::HAS_CALLBACKS && !T::__Machine::HAS_STATE;
    let is_same = |old: usize, new: usize, shift: u32, distance: Option<usize>| {
        let (Ok(was), Ok(now), Some(distance)) = (&store.items[old], &items[new], distance) else {
            return false;
        };
        shifted(store.spans.get(old), shift) == spans[new]
            && was.code() == now.code()
            && (T::from_code(now.code()).is_some()
                || is_pure && distance >= LOOK_PAST && Some(now.code()) != T::__Machine::ERROR)
    };
    let most = removed.len().min(items.len());
    let (mut before, mut after) = (0, 0);
    while before < most.min(MOST_COMPARED)
        && is_same(
            removed.start + before,
            before,
            0,
            edit.start.checked_sub(spans[before][1] as usize),
        )
    {
        before += 1;
    }
    while after < (most - before).min(MOST_COMPARED)
        && let new = items.len() - 1 - after
        && let distance = (spans[new][0] as usize).checked_sub(edit.new_end)
        && is_same(removed.end - 1 - after, new, edit.shift(), distance)
    {
        after += 1;
    }
    let start = removed.start + before;
    Relexed {
        removed: start..removed.end - after,
        inserted: start..removed.start + items.len() - after,
    }
}
