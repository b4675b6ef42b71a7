//! What generated code needs. It may change in any release, so the macro's version is pinned.

pub use maxmunch_core::__private::*;

/// Imported beside an enum that still has `#[logos(…)]`, to give advice.
pub mod leftover_logos {
    pub use maxmunch_macros::logos;
}

/// The same for `#[error]`.
pub mod leftover_error {
    #[allow(deprecated, reason = "the note is the advice")]
    pub use maxmunch_macros::error;
}
