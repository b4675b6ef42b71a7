//! The numbers that both the macro and the runtime rely on. A proc-macro crate can neither export
//! constants nor import the runtime's, so each has its own copy, and generated code compares them.

use super::table::LEAF_LEN;
use super::{ActionId, ContextId, ModeId, StateId};
use crate::vector::CHUNK;

/// The arms give back at most this many bytes. Longer rewinds go to the table, which remembers
/// them; that is what keeps lexing linear.
pub(crate) const LONGEST_REWIND: usize = 32;

/// How far past a match's end the arms can have looked: a rewind, a chain and a character.
/// On a stream, a match with this much input after it does not depend on what is yet to come.
pub(crate) const LOOK_PAST: usize = LONGEST_REWIND + LONGEST_CHAIN + 4;

/// The arms compare at most this many bytes at once.
const LONGEST_CHAIN: usize = 16;

/// What the arms see in place of a byte at either end of the input.
pub(crate) const NO_BYTE: u32 = 256;

/// Fails unless the macro's copies, in `emit/shared_constants.rs`, are the same.
pub const fn check_shared_constants(theirs: [usize; 12]) {
    let ours = [
        ActionId::NO_MATCH.0 as usize,
        ActionId::LINE_BREAK.0 as usize,
        ActionId::SKIP.0 as usize,
        ActionId::UNDECIDED.0 as usize,
        StateId::DEAD.0,
        LONGEST_REWIND,
        LONGEST_CHAIN,
        NO_BYTE as usize,
        // The longest key of a hash table.
        CHUNK,
        LEAF_LEN,
        // How many modes, and how many contexts, can be numbered.
        1 << (8 * size_of::<ModeId>()),
        1 << (8 * size_of::<ContextId>()),
    ];
    let mut index = 0;
    while index < ours.len() {
        assert!(ours[index] == theirs[index], "maxmunch's macro and runtime do not match");
        index += 1;
    }
}
