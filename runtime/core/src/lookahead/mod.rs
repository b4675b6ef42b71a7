//! Peeking at tokens, for parsers.
//!
//! [`Lookahead`] and [`TokenCursor`] each keep the next token in a slot of their own. All the rest is
//! in `way_back`: the tokens that were peeked after that one, and a bookmark before each.

mod cursor;
mod expected;
mod peeking;
mod queue;
mod unexpected;
mod way_back;
mod whole;

pub use cursor::{CursorCheckpoint, TokenCursor};
pub use expected::Expected;
pub use peeking::Lookahead;
pub use unexpected::Unexpected;
pub use whole::Checkpoint;
