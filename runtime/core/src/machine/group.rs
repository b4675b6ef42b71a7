//! The delimiters of a `#[group]`.

use super::{ActionId, Table};
use crate::vector::ByteSet;

pub struct Group {
    /// The closer, or its part before the tag. Only that part can be empty.
    pub end: Delimiter,
    /// The closer, if it is an `end_regex`. `end` is then empty.
    pub end_pattern: Option<&'static EndPattern>,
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

pub struct EndPattern {
    /// Its first mode reads the closer, or the part before the tag; its second, the part after. What
    /// it accepts is a set of two bits.
    pub table: Table,
    /// Between two of these bytes no closer starts, nor an escape or a line break that matters.
    pub plain: &'static ByteSet,
    pub tag_ignores_case: bool,
}

impl EndPattern {
    pub(crate) const CLOSES: u16 = 1;
    pub(crate) const TAG_FOLLOWS: u16 = 2;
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
