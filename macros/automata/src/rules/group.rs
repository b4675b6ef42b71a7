//! The delimiters that the runtime looks for in a `#[group]`.

use super::Location;
use crate::ids::{ActionId, SearchId};
use crate::pattern::{AroundTag, CharSet};

/// The encoded spellings of each character.
pub type Delimiter = Vec<Vec<Vec<u8>>>;

/// As the runtime's.
#[derive(Clone, PartialEq, Eq)]
pub struct Group {
    /// The closer, or its part before the tag.
    pub end: Delimiter,
    /// The search for the closer, if that is a pattern. `end` is then empty.
    pub end_pattern: Option<SearchId>,
    /// The opener, if it nests.
    pub start: Option<Delimiter>,
    pub escape: Option<Delimiter>,
    pub tag: Option<Tag>,
    pub doubled: bool,
    pub multiline: bool,
    /// What it gives in place of `Unterminated`.
    pub unclosed: Option<ActionId>,
}

/// What the search for an `end_regex` depends on, besides its matches without the tag.
pub struct Closer {
    pub around_tag: Option<AroundTag>,
    /// The characters that can match a part of the tag.
    pub tag_characters: CharSet,
    pub tag_may_be_empty: bool,
    pub escape: Option<Delimiter>,
    pub multiline: bool,
}

/// The part of the opener that the closer repeats: its `tag`, or its run of fences.
#[derive(Clone, PartialEq, Eq)]
pub struct Tag {
    pub place: TagPlace,
    pub closer_tail: Delimiter,
}

#[derive(Clone, PartialEq, Eq)]
pub enum TagPlace {
    Fences { fence: Vec<u8>, opener_tail: Vec<u8> },
    Group(Location),
}
