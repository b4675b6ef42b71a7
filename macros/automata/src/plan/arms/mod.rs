//! The DFA as a graph of tests on bytes, ready to become `match` arms.
//!
//! A node stands for one DFA state. It passes over the bytes that the state loops on, and then
//! tests the next byte. For the one rule `[0-9]+(\.[0-9]+)?`:
//!
//! ```text
//! node      run   test
//! start           a digit: go to whole                      else: fail
//! whole     0-9   `.`: save the accept, and go to point     else: accept
//! point           a digit: go to fraction                   else: fail
//! fraction  0-9   accept
//! ```
//!
//! To fail is to fall back to the saved accept, so `1.x` gives `1`. Whatever the graph leaves out
//! is [`Destination::Undecided`], and the runtime's table lexes that token again.

mod build;
mod nesting;

pub use nesting::{Link, Nesting};

use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, NodeId};
use crate::plan::byte_set::ByteSet;

/// Arms with no more nodes than this are small enough to inline.
const MOST_NODES_INLINE: usize = 40;
/// The arms compare at most this many bytes at once.
pub const LONGEST_CHAIN: usize = 16;

/// What the arms see in place of a byte at either end of the input.
pub const NO_BYTE: usize = 256;

pub struct Arms {
    /// The first is where a scan starts.
    pub nodes: Vec<Node>,
    pub nesting: Nesting,
    pub uses_vectors: bool,
}

pub struct Node {
    /// The bytes to pass over first.
    pub run: Option<ByteSet>,
    /// In a counted repeat: the most bytes that the run may have, and where to go after so many.
    pub limit: Option<(usize, Destination)>,
    pub test: Test,
}

pub enum Test {
    /// If these bytes come next, pass them and go on; if not, fail.
    Chain(Vec<u8>, Destination),
    /// `by_byte` indexes `arms`, by the subject's value or `NO_BYTE` at either end of the input.
    Branch { subject: Subject, arms: Vec<Arm>, by_byte: Vec<usize> },
}

/// What a branch tests.
#[derive(Clone, Copy)]
pub enum Subject {
    NextByte,
    /// The byte before the token.
    PreviousByte,
    /// The context that the previous token has left.
    Context,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Arm {
    /// A character of one byte, or the end of the input.
    Byte(Jump),
    /// The byte ends a token, whose action this gives by byte.
    Lookup(Vec<ActionId>),
    /// The first byte of a character whose class does not matter.
    Wide(Jump),
    /// The first byte of a character to decode. The last jump is for all other classes.
    Decode(Vec<(Vec<ClassId>, Jump)>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Jump {
    /// An accept to come back to, since a longer attempt can fail.
    pub save: Option<ActionId>,
    /// Whether the character is taken.
    pub takes: bool,
    pub to: Destination,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Destination {
    Node(NodeId),
    Accept(ActionId),
    /// Fall back to the accept that was saved last.
    Fail,
    /// Leave the token to the table.
    Undecided,
}

impl Jump {
    fn to(to: Destination) -> Self {
        Self { save: None, takes: false, to }
    }
}

impl Node {
    /// One for each place in the code that jumps.
    pub fn jumps(&self) -> Vec<Jump> {
        let of_arm = |arm: &Arm| match arm {
            Arm::Byte(jump) | Arm::Wide(jump) => vec![*jump],
            Arm::Decode(cases) => cases.iter().map(|case| case.1).collect_vec(),
            Arm::Lookup(_) => Vec::new(),
        };
        let mut jumps = match &self.test {
            Test::Chain(_, to) => vec![Jump::to(*to), Jump::to(Destination::Fail)],
            Test::Branch { arms, .. } => arms.iter().flat_map(of_arm).collect_vec(),
        };
        jumps.push_all(self.limit.map(|(_, to)| Jump::to(to)));
        jumps
    }
}

impl Arms {
    pub fn is_small(&self) -> bool {
        self.nodes.len() <= MOST_NODES_INLINE
    }
}
