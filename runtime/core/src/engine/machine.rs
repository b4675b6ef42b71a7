//! The description of a grammar that the macro writes and the engine runs.

use super::group::Group;
use super::layout::{Layout, LayoutRules};
use super::modes::{ModeId, Modes};
use super::part::Part;
use super::table::Table;
use super::window::{Window, WindowPlan};
use crate::batch::plan::Batches;
use crate::vector::{ByteSet, Vectors};

/// What to do with a match. An id below [`Machine::VARIANTS`] just produces the variant with that
/// code; the ids from there on index [`Machine::EFFECTS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ActionId(pub u16);

impl ActionId {
    /// No rule matches here.
    pub const NO_MATCH: Self = Self(0xFFFC);
    pub const LINE_BREAK: Self = Self(0xFFFD);
    pub const SKIP: Self = Self(0xFFFE);
    /// The fast paths leave this match to the table.
    pub const UNDECIDED: Self = Self(0xFFFF);
}

/// What the rules can tell of the previous token. Variants that no rule tells apart share an id.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct ContextId(pub u8);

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
    pub traits: Traits,
    /// The plain action that does all the same but for the change of mode, if there is one.
    pub plain: Option<ActionId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Yield {
    Variant(ActionId),
    /// With the code of the variant that the rule stands on, if any.
    Skip(Option<u16>),
}

#[derive(Clone, Copy)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
    /// Enters the second, and will return to the first.
    SwitchAndPush(ModeId, ModeId),
}

/// What a token means for layout and for the token after it.
#[derive(Clone, Copy)]
pub struct Traits {
    /// 1 if it opens a bracket, and -1 if it closes one.
    pub brackets: i8,
    pub trivia: bool,
}

impl Traits {
    pub const NONE: Self = Self { brackets: 0, trivia: false };
}

pub trait Machine: Batches + Sized + 'static {
    /// A bit for each of the table's states.
    type StateSet: AsRef<[u64]> + AsMut<[u64]> + Copy + Send + Sync;
    type Modes: Part<Modes> + Clone;
    type Layout: Part<Layout> + Clone;
    type Window: Part<Window> + Clone;
    /// Room for a token that waits behind layout's marks. Only a callback makes one wait.
    type Slot<X: Send + Sync>: Part<Option<X>>;
    type Vectors: Vectors;

    const NO_STATES: Self::StateSet;
    const TABLE: &'static Table;
    const VARIANTS: u16;
    const EFFECTS: &'static [Effect];
    /// By plain action, or empty if no variant has any. Brackets are frequent, and this counts
    /// them with no branch.
    const TRAITS: &'static [Traits];
    /// By plain action: the context that its token leaves. Empty if no rule asks.
    const CONTEXTS: &'static [ContextId] = &[];
    const LAYOUT: Option<LayoutRules>;
    const EOF: Option<ActionId>;
    /// By context: whether `EOF` is produced. Empty if it always is.
    const EOF_CONTEXTS: &'static [bool] = &[];
    const DROPS_BOM: bool;
    /// `unclosed = error`.
    const REPORTS_UNCLOSED: bool;
    /// Some rule, or the error type, has a callback.
    const HAS_CALLBACKS: bool;
    /// Some variant is skipped. The fast paths call that a plain skip; only the table tells which.
    const SKIPS_VARIANTS: bool;

    const HAS_TRAITS: bool = !Self::TRAITS.is_empty();
    const HAS_CONTEXTS: bool = !Self::CONTEXTS.is_empty();
    /// The context that an error leaves. An error run ends where a rule matches in this one, so the
    /// match that ends the run is the next one, and reading it is never in vain.
    const CONTEXT_AFTER_ERROR: ContextId = match Self::ERROR {
        Some(code) if Self::HAS_CONTEXTS => Self::CONTEXTS[code as usize],
        _ => ContextId(0),
    };

    /// Runs `job` with the code of its mode.
    fn in_mode<J: ModeJob>(job: J) -> J::Output;

    /// Hears of every byte that is read. Tests of linear time override it.
    #[inline(always)]
    fn count_steps(_bytes: usize) {}
}

/// Work that is compiled once for each mode: a closure that is generic over [`ModeCode`].
pub trait ModeJob {
    type Output;

    /// A grammar with one mode does not ask, as a debug build would pay for that on every token.
    fn mode(&self) -> ModeId;

    fn run<C: ModeCode>(self) -> Self::Output;
}

/// The generated code and tables of one mode.
pub trait ModeCode {
    const ID: ModeId;
    /// Bytes that are skipped wherever a token could start.
    const BLANKS: Option<&'static ByteSet>;
    const WINDOW: Option<&'static WindowPlan>;
    /// Without a window: by byte, the action of a match that is that byte whatever surrounds it.
    const SINGLES: Option<&'static [u16; 256]>;
    /// Bytes with which no match starts.
    const UNMATCHED: Option<&'static ByteSet>;
    /// No match starts with a byte of the first set that stands before one of the second.
    const FALSE_STARTS: Option<[&'static ByteSet; 2]>;
    /// Under layout: bytes with which only tokens start that make a line count.
    const LINE_OPENERS: Option<&'static ByteSet>;
    /// The arms are few enough to be inlined into the caller's loop.
    const IS_SMALL: bool;

    /// The `match` arms: the longest match at `start`, if it is quick to find.
    fn scan(input: &[u8], start: usize, context: ContextId) -> Match;
}

impl ActionId {
    /// What the action does to the state. It is the part of [`Effect::of`] that every match needs.
    #[inline(always)]
    pub(crate) fn changes<M: Machine>(self) -> (Traits, Option<ModeChange>) {
        let index = self.0 as usize;
        if self.0 >= M::VARIANTS && index - (M::VARIANTS as usize) < M::EFFECTS.len() {
            let effect = &M::EFFECTS[index - M::VARIANTS as usize];
            (effect.traits, effect.mode)
        } else if index < M::TRAITS.len() {
            (M::TRAITS[index], None)
        } else {
            (Traits::NONE, None)
        }
    }
}

impl Effect {
    /// What `action` does, whether or not it is plain.
    #[inline]
    pub(crate) fn of<M: Machine>(action: ActionId) -> Self {
        let index = usize::from(action.0.wrapping_sub(M::VARIANTS));
        if let Some(&effect) = M::EFFECTS.get(index) {
            return effect;
        }
        Self {
            yields: if action.0 < M::VARIANTS { Yield::Variant(action) } else { Yield::Skip(None) },
            callback: false,
            reads_ahead: None,
            group: None,
            mode: None,
            plain: None,
            traits: action.changes::<M>().0,
        }
    }
}
