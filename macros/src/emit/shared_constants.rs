//! The macro's copies of the numbers that the runtime relies on too.

use proc_macro2::TokenStream;
use quote::quote;

use super::number;
use super::table::{LEAF_LEN, LONGEST_REWIND};
use crate::ids::{ActionId, ContextId, ModeId, StateId};
use crate::plan::{LONGEST_CHAIN, LONGEST_KEY, NO_BYTE};

/// Makes the build fail unless the runtime's `machine/shared_constants.rs` lists the same numbers.
pub fn shared_constants() -> TokenStream {
    let mut numbers = TokenStream::new();
    for value in [
        ActionId::NO_MATCH.index(),
        ActionId::LINE_BREAK.index(),
        ActionId::SKIP.index(),
        ActionId::UNDECIDED.index(),
        StateId::DEAD.index(),
        LONGEST_REWIND,
        LONGEST_CHAIN,
        NO_BYTE,
        LONGEST_KEY,
        LEAF_LEN,
        ModeId::LIMIT,
        ContextId::LIMIT,
    ] {
        let value = number(value);
        numbers.extend(quote!(#value,));
    }
    quote!(const _: () = __mm::check_shared_constants([#numbers]);)
}
