//! Cutting bytes into matches. Nothing here knows the token enum or runs a callback.

mod arms;
mod by_window;
mod cursor;
mod cut;
mod decider;
mod doomed;
mod group;
mod hash;
#[cfg(feature = "alloc")]
mod journal;
mod keywords;
mod layout;
mod line_start;
mod machine;
mod modes;
mod part;
mod resolve;
mod search;
mod shared_constants;
mod stack;
mod state;
mod table;
mod unmatched;
mod view;
mod window;

pub use arms::{char_width, fall_back, has_prefix, peek, peek_behind};
pub use cursor::Cursor;
pub use decider::Decider;
pub use group::*;
pub use hash::HashTable;
pub use keywords::{Keywords, ListedKeyword};
pub use layout::{Layout, LayoutRules};
pub use machine::{
    ActionId, ContextId, Effect, Machine, Match, ModeChange, ModeCode, ModeJob, Traits, Yield,
};
pub use modes::{ModeId, Modes};
pub use part::{Absent, Part, Present};
pub use shared_constants::check_shared_constants;
pub use table::{Cells, ClassId, Classes, Table};
pub use unmatched::ErrorExtent;
pub use window::{BlockComment, CommentMark, LineComment, Pieces, Window, WindowPlan};

#[cfg(any(feature = "alloc", feature = "__logos"))]
pub(crate) use arms::LOOK_PAST;
pub(crate) use layout::Mark;
pub(crate) use resolve::Found;
pub(crate) use state::{Ending, LexState, Registers};
pub(crate) use table::StateId;
pub(crate) use view::{Bounds, Edge};
#[cfg(feature = "alloc")]
pub(crate) use {
    journal::Journal,
    resolve::Pending,
    view::{Fault, Faults},
};

/// Marks a branch as unlikely, so that the others keep their values in registers. Unlike `#[cold]`
/// on the function that the branch calls, it does not make that function slower.
#[cold]
#[inline(always)]
pub fn rarely() {}
