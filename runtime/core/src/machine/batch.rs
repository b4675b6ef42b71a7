//! What the macro has proved about cutting one mode in batches.

use super::{Comment, HashTable};
use crate::vector::ByteSet;
use crate::vector::classifier::Class;

/// The rules that cut text into pieces, and that tell which pieces may not be tokens.
///
/// If a token starts where a piece does, and the piece has no doubtful byte, then the token is
/// exactly that piece. Its action is found by its text in `texts`, or else by its first byte.
pub struct BatchPlan {
    /// Bytes that are skipped wherever a token could start.
    pub blanks: Class,
    /// A blank that starts a line may be part of a token, so it is doubtful.
    pub keeps_line_starts: bool,
    /// A run of these is one piece.
    pub names: Class,
    /// So is a run of these, in a grammar that makes tokens of its white space.
    pub spaces: Class,
    /// Neighbours that stay together, so that `::` and `->` are pieces.
    pub operators: Neighbours,
    /// A piece that starts with one of these is doubtful, as a string or a comment is.
    pub irregular: Class,
    /// A name may go on into one of these, as Rust's `r` does into a quote.
    pub after_names: Class,
    /// Other neighbours between which a token may not end, such as `/` and `*`.
    pub doubtful: Neighbours,
    pub numbers: Option<Numbers>,
    pub strings: Option<Strings>,
    /// It ends before its closer, which is a line break.
    pub line_comment: Option<Comment>,
    /// Its delimiters have two bytes each, and it does not nest.
    pub block_comment: Option<Comment>,
    /// If `names` has the bytes over 127: which of their characters do belong in a name.
    pub wide_names: Option<WideNames>,
    /// The first bytes with which a match depends on what comes before it.
    pub contextual: Option<&'static ByteSet>,
    /// By a piece's first byte: its action, and above those 16 bits a bit for each length from 1
    /// with which it is looked up in `texts` instead. The top bit stands for all greater lengths
    /// too. A piece that is looked up and is too long for the hash is undecided.
    pub entries: &'static [u32; 256],
    /// Keywords and operators.
    pub texts: Option<&'static HashTable>,
    /// The action of a piece that is looked up: by its first byte if it is not found, and after
    /// those 256 by its slot. LLVM would make a branch of a choice between two tables.
    pub hashed: &'static [u16],
}

/// Any byte of `first`, directly before any of `second`.
pub struct Neighbours {
    pub first: Class,
    pub second: Class,
}

/// Decimal numbers are pieces. Those with a suffix, an exponent or another base are doubtful.
pub struct Numbers {
    /// The digits are name bytes, so only those that start a run of names are a number.
    pub are_names: bool,
    /// A number may go on into one of these, or into a name that it starts.
    pub after: Class,
    /// A number may start with `-`.
    pub signed: bool,
    /// A number may have one `.` between two digits.
    pub fractions: bool,
    /// A digit after a leading zero is doubtful.
    pub lone_zero: bool,
}

/// The text from a quote to the next one that is not escaped is a piece.
pub struct Strings {
    pub quote: Class,
    /// The bytes that are doubtful inside, unless they are escaped.
    pub special: Class,
    /// If a backslash escapes the quote: the bytes that it escapes by themselves.
    pub escapable: Option<Class>,
}

pub struct WideNames {
    /// By the low six bits of a character's first byte, and in that word by those of its second:
    /// whether all the characters that start so may stand anywhere in a name.
    pub letters: &'static [u64; 64],
    /// By class of characters.
    pub places: &'static [NamePlace],
}

/// Where in a name a character may stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NamePlace {
    Nowhere,
    AfterFirst,
    Anywhere,
}
