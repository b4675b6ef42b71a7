//! The macro cannot import the runtime's constants, so it has copies. The two are released together.

use maxmunch_core::__private as runtime;

use super::table::{LEAF_LEN, LONGEST_REWIND};
use crate::ids::{ActionId, ContextId, ModeId, StateId};
use crate::plan::{LONGEST_CHAIN, LONGEST_KEY, NO_BYTE};

#[test]
fn the_macro_and_the_runtime_use_the_same_numbers() {
    assert_eq!(ActionId::NO_MATCH.index(), runtime::ActionId::NO_MATCH.0.into());
    assert_eq!(ActionId::LINE_BREAK.index(), runtime::ActionId::LINE_BREAK.0.into());
    assert_eq!(ActionId::SKIP.index(), runtime::ActionId::SKIP.0.into());
    assert_eq!(ActionId::UNDECIDED.index(), runtime::ActionId::UNDECIDED.0.into());
    assert_eq!(StateId::DEAD.index(), runtime::StateId::DEAD.0);
    assert_eq!(LONGEST_REWIND, runtime::LONGEST_REWIND);
    assert_eq!(LONGEST_CHAIN, runtime::LONGEST_CHAIN);
    assert_eq!(NO_BYTE, runtime::NO_BYTE as usize);
    assert_eq!(LONGEST_KEY, runtime::CHUNK);
    assert_eq!(LEAF_LEN, runtime::LEAF_LEN);
    assert_eq!(ModeId::LIMIT, 1 << (8 * size_of::<runtime::ModeId>()));
    assert_eq!(ContextId::LIMIT, 1 << (8 * size_of::<runtime::ContextId>()));
}
