//! The delimiters that the runtime looks for in a `#[group]`.

use super::Location;
use crate::ids::ActionId;

/// The encoded spellings of each character.
pub type Delimiter = Vec<Vec<Vec<u8>>>;

/// As the runtime's.
#[derive(Clone, PartialEq, Eq)]
pub struct Group {
    /// The closer, or its part before the tag.
    pub end: Delimiter,
    /// The opener, if it nests.
    pub start: Option<Delimiter>,
    pub escape: Option<Delimiter>,
    pub tag: Option<Tag>,
    pub doubled: bool,
    pub multiline: bool,
    /// What it gives in place of `Unterminated`.
    pub unclosed: Option<ActionId>,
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
