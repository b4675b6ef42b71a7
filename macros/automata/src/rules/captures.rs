//! Where in a match the text of a field is.

use std::rc::Rc;

use super::{Closer, Group};
use crate::ids::{SearchId, VariantId};
use crate::pattern::{Node, Offset};

/// How one rule fills the fields of its variant.
pub struct Capture {
    /// The code with which the runtime asks for the token.
    pub code: VariantId,
    pub variant: VariantId,
    pub parts: Parts,
    /// By field: the index of its part. An `Option` with none is `None`.
    pub fields: Vec<Option<usize>>,
}

pub enum Parts {
    Located(Location),
    /// The inside of a group whose delimiters vary in length. The search finds its opener again.
    Inner(SearchId, Box<Group>),
}

/// Where some groups are in a match.
#[derive(Clone, PartialEq, Eq)]
pub enum Location {
    /// The start and the end of each.
    Fixed(Vec<[Offset; 2]>),
    Searched(SearchId),
}

/// A pattern that is run over a token's text once more.
pub struct Search {
    /// The index of the syntax's rule.
    pub origin: usize,
    pub pattern: Rc<Node>,
    pub goal: Goal,
}

pub enum Goal {
    /// The places of these groups, given that the pattern matches all of the token.
    Groups(Vec<String>),
    /// The same for one group of an opener, whose neighbours cannot be seen.
    Tag(String),
    /// The end of the pattern's match.
    End,
    /// The closer of a group. The pattern is for its matches without the tag.
    Closer(Box<Closer>),
}

impl Goal {
    pub fn groups(&self) -> &[String] {
        match self {
            Self::Groups(names) => names,
            Self::Tag(name) => std::slice::from_ref(name),
            Self::End | Self::Closer(_) => &[],
        }
    }
}
