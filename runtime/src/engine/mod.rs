//! Cutting bytes into matches. Nothing here knows the token enum or runs a callback.

mod arms;
mod cursor;
mod doomed;
mod group;
mod hash;
mod keywords;
mod layout;
mod machine;
mod modes;
mod resolve;
mod search;
mod stack;
mod table;
mod view;
mod window;

pub use arms::{char_width, fall_back, has_prefix, peek, peek_behind};
pub use cursor::Cursor;
pub use group::*;
pub use hash::HashTable;
pub use keywords::{Keywords, ListedKeyword};
pub use layout::{Layout, LayoutRules};
pub use machine::{
    Absent, ActionId, Bracket, Effect, Machine, Match, ModeChange, ModeCode, Present, Yield,
};
pub use modes::{ModeId, Modes};
pub use table::{Cells, ClassId, Classes, Table};
pub use window::{Pieces, WindowPlan};

pub(crate) use layout::Mark;
pub(crate) use machine::Part;
pub(crate) use resolve::Found;
#[cfg(feature = "alloc")]
pub(crate) use table::StateId;
pub(crate) use view::{Edge, Horizon};

/// Marks a branch as unlikely, so that the others keep their values in registers. Unlike `#[cold]`
/// on the function that the branch calls, it does not make that function slower.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}
