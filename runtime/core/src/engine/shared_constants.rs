//! The numbers that both the macro and the runtime rely on. A proc-macro crate can neither export
//! constants nor import the runtime's, so each has its own copy, and generated code compares them.

use super::arms::{LONGEST_CHAIN, LONGEST_REWIND, NO_BYTE};
use super::machine::{ActionId, ContextId};
use super::modes::ModeId;
use super::table::{LEAF_LEN, StateId};
use crate::vector::CHUNK;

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
