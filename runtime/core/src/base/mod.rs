//! The plain types that every other layer uses: spans, positions, errors, tokens and sources.

mod error;
mod integrations;
mod position;
mod source;
mod token;

pub use error::{LexError, Located};
pub use position::Position;
pub(crate) use position::is_line_break;
pub(crate) use source::{BOM, Raw, floor_boundary, is_continuation};
#[cfg(feature = "alloc")]
pub(crate) use source::{Sealed, Storage};
pub use source::{Source, part};
#[cfg(feature = "alloc")]
pub use token::OwnedToken;
pub use token::{Reads, Span, Token};

use core::panic::{RefUnwindSafe, UnwindSafe};

/// Every auto trait. Generic code can then see that a scanner has each one that its extras have.
pub trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + ?Sized> Auto for T {}

/// Marks a branch as unlikely, so that the others keep their values in registers. Unlike `#[cold]`
/// on the function that the branch calls, it does not make that function slower.
#[cold]
#[inline(always)]
pub fn rarely() {}
