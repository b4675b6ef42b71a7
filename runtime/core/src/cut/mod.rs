//! Cutting bytes into matches. Nothing here knows the token enum or runs a callback.
//!
//! Three matchers give the same answer. Start with the table, which is the reference:
//!
//! | matcher | where | gate |
//! |---|---|---|
//! | The table | `search`, with `group`, `decider`, `unmatched` and `doomed` | [`Cursor::resolve`] |
//! | The generated arms | `fast`, with `arms` and `keywords` | `Cursor::attempt` |
//! | The window | `window` | `Cursor::cut_by_window` |
//!
//! The last two may decline a match, by giving `ActionId::UNDECIDED`.

mod arms;
mod captures;
mod cursor;
mod decider;
mod doomed;
mod fast;
mod faults;
mod group;
mod hash;
mod keywords;
mod limits;
mod line_start;
mod resolve;
mod search;
#[cfg(feature = "alloc")]
mod unclosed;
mod unmatched;
mod window;

pub use arms::{char_width, fall_back, has_prefix, peek, peek_behind, up_to};
pub use captures::{Finder, UNSET, bytes_of};
pub(crate) use cursor::Cursor;
pub(crate) use faults::Faults;
#[cfg(feature = "alloc")]
pub(crate) use faults::{FaultList, STAND_IN};
pub(crate) use limits::{Edge, Limits};
pub(crate) use resolve::{Found, Pending};
