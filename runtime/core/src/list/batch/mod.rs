//! Cutting thousands of bytes into matches at once.
//!
//! A lexer that finds one token at a time mostly waits for mispredicted branches. A batch takes the
//! work apart into passes, and only the second has a branch that depends on the text:
//!
//! 1. `pieces` cuts each block of 64 bytes into pieces by its bitmaps, and marks the
//!    doubtful ones. `comments` then makes blanks of the simplest comments.
//! 2. `doubts` runs the `match` arms at those, from the left, and notes which pieces each match
//!    covers. Most strings are found here.
//! 3. `spans` writes out where the remaining pieces and the arms' matches start and end.
//! 4. `actions` looks up each piece by its text or its first byte.
//! 5. `wide` checks the names that are not ASCII.
//!
//! Cutting is pure: it runs no callback and stays in one mode. So each match is right provided that
//! the lexer does come, in that mode, to its start or to the end of the match before it. What the
//! fast paths cannot decide becomes a match with the action `UNDECIDED` and a guessed end.

mod actions;
mod bits;
mod comments;
mod cut;
mod doubts;
mod pieces;
mod spans;
mod wide;

pub(super) use cut::{BATCH, Batch, Matches, Order};
