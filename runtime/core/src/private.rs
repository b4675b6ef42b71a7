//! What generated code needs. It may change in any release, so the macro's version is pinned.

pub use core::convert::{Infallible, identity};
pub use core::fmt::Debug;
pub use core::marker::{Send, Sync};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8, u16, u32, u64, usize};
pub use core::result::Result::{self, Err, Ok};

pub use crate::batch::plan::{
    BatchCode, BatchPlan, Batches, Comment, Marker, ModeVisitor, NamePlace, Neighbours, Numbers,
    Strings, WideNames,
};
pub use crate::callback::skip;
pub use crate::captures::{Finder, UNSET, bytes_of};
pub use crate::engine::*;
pub use crate::error::LexError;
pub use crate::glue::callback::*;
pub use crate::glue::error::{
    ErrorByDefault, ErrorByFrom, ErrorMaker, ErrorUnmakeable, error_from_callback,
};
pub use crate::glue::field::{
    CloneExtras, ErrorField, Extras, Field, HoldsError, HoldsText, KeepExtras, NoValue, ParseField,
};
pub use crate::glue::purity::{OnlySkips, OtherType, Pair, SameType, is_yes};
pub use crate::inspect::{Inspect, Views};
pub use crate::lexer::{Lexer, Reads, SameEnum, Streamable};
#[cfg(feature = "alloc")]
pub use crate::list::settings::Settings;
pub use crate::list::store::{Store, Unlistable};
pub use crate::scanner::Scanner;
pub use crate::source::part;
pub use crate::token::Span;
pub use crate::vector::classifier::{Best, ByRanges, Class, Dispatch, WithoutAvx512};
pub use crate::vector::stripe::StripeClass;
pub use crate::vector::{
    ByteRange, ByteSet, Bytewise, DebugVectors, Native, Portable, Vectors, long_run, run,
    run_bytewise, short_run,
};
pub use crate::vocabulary::{VariantInfo, Vocabulary, describe_variants};

/// The window's place in a scanner, in a debug build.
#[cfg(not(feature = "__fast_paths"))]
pub type DebugWindow = Absent;
#[cfg(feature = "__fast_paths")]
pub type DebugWindow = Present<Window>;

#[cfg(feature = "__logos")]
pub use crate::logos::{
    CalledBack, Chunk, ConvertedError, ErrorDespiteFrom, Logos, Named, Source as LogosSource,
    check_source,
};
