//! What generated code needs. It may change in any release, so the macro's version is pinned.

pub use core::convert::{Infallible, identity};
pub use core::fmt::{Debug, Display};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8, u16, u32, u64, usize};
pub use core::result::Result::{self, Err, Ok};

pub use crate::base::{LexError, Reads, Span, part, rarely};
pub use crate::cut::{
    Finder, UNSET, bytes_of, char_width, fall_back, has_prefix, peek, peek_behind, up_to,
};
pub use crate::inspect::{Inspect, Views};
#[cfg(feature = "alloc")]
pub use crate::list::Settings;
pub use crate::machine::*;
pub use crate::scanner::glue::*;
pub use crate::scanner::{
    Dialects, Lexer, Listable, Listed, SameEnum, Scanner, Streamable, Unlistable, skip,
};
pub use crate::vector::classifier::{Best, ByRanges, Class, Dispatch, WithoutAvx512};
pub use crate::vector::{
    ByteRange, ByteSet, Bytewise, CHUNK, DebugVectors, Native, Portable, Vectors, run,
    run_bytewise, short_run,
};
pub use crate::vocabulary::{VariantInfo, Vocabulary, describe_variants};

/// The window's place in a scanner, in a debug build.
#[cfg(not(feature = "__fast_paths"))]
pub type DebugWindow = Absent;
#[cfg(feature = "__fast_paths")]
pub type DebugWindow = Present;

#[cfg(feature = "__logos")]
pub use crate::logos::{
    CalledBack, Chunk, ConvertedError, ErrorDespiteFrom, Logos, Named, Source as LogosSource,
    check_source,
};
