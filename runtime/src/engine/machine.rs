//! The description of a grammar that the macro writes and the engine runs.

use super::{Cursor, Group, Layout, LayoutRules, ModeId, Modes, Table, WindowPlan};
use crate::vector::{ByteSet, Vectors};

/// What to do with a match. An id below [`Machine::VARIANTS`] just produces the variant with that
/// code; the ids from there on index [`Machine::EFFECTS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ActionId(pub u16);

impl ActionId {
    pub const LINE_BREAK: Self = Self(0xFFFD);
    pub const SKIP: Self = Self(0xFFFE);
    /// The fast paths leave this token to the table.
    pub const UNDECIDED: Self = Self(0xFFFF);
}

#[derive(Clone, Copy)]
pub struct Match {
    pub action: ActionId,
    pub end: usize,
}

/// The action of a rule that does more than produce its variant.
#[derive(Clone, Copy)]
pub struct Effect {
    pub yields: Yield,
    pub callback: bool,
    pub reads_ahead: Option<usize>,
    pub group: Option<&'static Group>,
    pub mode: Option<ModeChange>,
    pub bracket: Option<Bracket>,
    pub trivia: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Yield {
    Variant(ActionId),
    Skip,
}

#[derive(Clone, Copy)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

#[derive(Clone, Copy)]
pub enum Bracket {
    Opens,
    Closes,
}

pub trait Machine: Sized + 'static {
    /// Room for three bit sets over the table's states.
    type StateSets: AsMut<[u64]> + Copy + Send + Sync;
    type Modes: Part<Modes>;
    type Layout: Part<Layout>;
    type Vectors: Vectors;

    const NO_STATES: Self::StateSets;
    const TABLE: &'static Table;
    const VARIANTS: u16;
    const EFFECTS: &'static [Effect];
    const LAYOUT: Option<LayoutRules>;
    const EOF: Option<ActionId>;
    const DROPS_BOM: bool;

    /// Calls [`Cursor::find_in`] with the code of the current mode.
    fn find(cursor: &mut Cursor<Self>, input: &[u8], sure_until: usize) -> ActionId;

    /// Whether `action` has a callback and nothing else that needs attention within a line.
    fn only_calls_back(action: ActionId) -> bool;

    /// Hears of every byte that is read. Tests of linear time override it.
    #[inline(always)]
    fn count_steps(_bytes: usize) {}
}

/// The generated code and tables of one mode.
pub trait ModeCode {
    /// Bytes that are skipped wherever a token could start.
    const BLANKS: Option<&'static ByteSet>;
    const WINDOW: Option<&'static WindowPlan>;
    /// Without a window: by byte, the action of a token that is that byte whatever surrounds it.
    const SINGLES: Option<&'static [u16; 256]>;
    /// The arms are few enough to be inlined into the caller's loop.
    const IS_SMALL: bool;

    /// The `match` arms: the longest match at `start`, if it is quick to find.
    fn scan(input: &[u8], start: usize) -> Match;
}

/// State that takes no room in a grammar that has no use for it.
pub trait Part<T>: Clone + Default + Send + Sync {
    fn get(&self) -> Option<&T>;
    fn get_mut(&mut self) -> Option<&mut T>;
}

#[derive(Clone, Default)]
pub struct Absent;

impl<T> Part<T> for Absent {
    #[inline(always)]
    fn get(&self) -> Option<&T> {
        None
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        None
    }
}

#[derive(Clone, Default)]
pub struct Present<T>(T);

impl<T: Clone + Default + Send + Sync> Part<T> for Present<T> {
    #[inline(always)]
    fn get(&self) -> Option<&T> {
        Some(&self.0)
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        Some(&mut self.0)
    }
}
