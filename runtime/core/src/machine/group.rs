//! The delimiters of a `#[group]`.

use super::ActionId;

pub struct Group {
    /// The closer, or its part before the tag. Only that part can be empty.
    pub end: Delimiter,
    /// The opener, if it nests.
    pub start: Option<Delimiter>,
    pub escape: Option<Delimiter>,
    pub tag: Option<Tag>,
    /// The closer twice in a row does not close the group.
    pub doubled: bool,
    /// The group may hold line breaks that are not escaped.
    pub multiline: bool,
    /// What it gives in place of `Unterminated`.
    pub unclosed: Option<ActionId>,
}

/// The part of the opener that the closer repeats: `##` in `r##"…"##`, and `sql` in `$sql$…$sql$`.
pub struct Tag {
    pub place: TagPlace,
    /// What comes after it in the closer.
    pub closer_tail: Delimiter,
}

pub enum TagPlace {
    /// It is `fence` any number of times, just before the opener's tail.
    Fences { fence: &'static [u8], opener_tail: &'static [u8] },
    /// This gives its start and end in an opener.
    Group(fn(&[u8]) -> [usize; 2]),
}

#[derive(Clone, Copy)]
pub enum Delimiter {
    Exact(&'static [u8]),
    /// The spellings of each character.
    AnyCase(&'static [&'static [&'static [u8]]]),
}
