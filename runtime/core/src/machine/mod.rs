//! The types of all that the macro writes about a grammar. The layer `cut` runs them.

mod action;
mod batch;
mod group;
mod keywords;
mod part;
mod shared_constants;
mod table;
mod window;

pub use action::*;
pub use batch::*;
pub use group::*;
pub use keywords::*;
pub(crate) use part::Part;
pub use part::{Absent, Presence, Present};
pub use shared_constants::*;
pub use table::*;
pub use window::*;

use crate::base::Auto;
use crate::vector::{ByteSet, Vectors};

/// All of a grammar that does not depend on the enum's types.
pub trait Machine: Sized + 'static {
    /// A bit for each of the table's states.
    type StateSet: AsRef<[u64]> + AsMut<[u64]> + Copy + Auto;
    type Modes: Presence;
    type Layout: Presence;
    type Window: Presence;
    /// Room for a token that waits behind layout's marks. Only a callback makes one wait.
    type Waiting: Presence;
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
    /// By mode: the first whose window cuts text into the same pieces. A window outlasts a change
    /// between two such modes.
    const CUTS_LIKE: &'static [ModeId];
    const LAYOUT: Option<LayoutRules>;
    const EOF: Option<ActionId>;
    /// By context: whether `EOF` is produced. Empty if it always is.
    const EOF_CONTEXTS: &'static [bool] = &[];
    /// The code of the `error` variant.
    const ERROR: Option<u16>;
    /// No variant has a field, so every plain action is a variant's code.
    const IS_FIELDLESS: bool;
    const DROPS_BOM: bool;
    /// `unclosed = error`.
    const REPORTS_UNCLOSED: bool;
    /// Some rule, or the error type, has a callback.
    const HAS_CALLBACKS: bool;
    /// Some variant is skipped. The fast paths call that a plain skip; only the table tells which.
    const SKIPS_VARIANTS: bool;

    /// There are several, and each has its own copy of the modes.
    const HAS_DIALECTS: bool = false;
    const HAS_END_PATTERNS: bool = false;
    const HAS_MODES: bool = Self::Modes::IS_PRESENT;
    const HAS_LAYOUT: bool = Self::Layout::IS_PRESENT;
    const HAS_TRAITS: bool = !Self::TRAITS.is_empty();
    const HAS_CONTEXTS: bool = !Self::CONTEXTS.is_empty();
    /// Whether a token can change the state at all.
    const HAS_STATE: bool = Self::HAS_MODES || Self::HAS_LAYOUT || Self::HAS_CONTEXTS;
    /// The context that an error leaves. An error run ends where a rule matches in this one, so the
    /// match that ends the run is the next one, and reading it is never in vain.
    const CONTEXT_AFTER_ERROR: ContextId = ContextId(0);

    /// Runs `job` with the code of its mode.
    fn in_mode<J: ModeJob>(job: J) -> J::Output;

    /// Whether `offset` is the start of a text, and rules can tell. The macro proves nothing about
    /// blanks there.
    #[inline(always)]
    fn starts_text(offset: usize) -> bool {
        (const { Self::TABLE.looks_behind }) && offset == 0
    }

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
    /// It is the first mode of its dialect.
    const IS_INITIAL: bool;
    /// Its entry in [`Machine::CUTS_LIKE`].
    const CUTS_LIKE: ModeId;
    /// Bytes that are skipped wherever a token could start.
    const BLANKS: Option<&'static ByteSet>;
    const WINDOW: Option<&'static WindowPlan>;
    /// Without a window: by byte, the action of a match that is that byte whatever surrounds it.
    const SINGLES: Option<&'static [u16; 256]>;
    /// Bytes with which no match starts.
    const UNMATCHED: Option<&'static ByteSet>;
    /// rustc evaluates this only where it is used, so a program that makes no list does not pay.
    const BATCH: Option<&'static BatchPlan>;
    /// Under layout: bytes with which only tokens start that make a line count.
    const LINE_OPENERS: Option<&'static ByteSet>;
    /// The arms are few enough to be inlined into the caller's loop.
    const IS_SMALL: bool;

    /// The `match` arms: the longest match at `start`, if it is quick to find.
    fn scan(input: &[u8], start: usize, context: ContextId) -> Match;
}
