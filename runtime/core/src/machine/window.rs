//! What the macro tells the window.

use super::{ActionId, HashTable, LENGTHS};
use crate::vector::classifier::Class;

/// What the macro has proved about the pieces of one mode.
pub struct WindowPlan {
    pub names: Class,
    /// A byte of the first class stays with one of the second, so that `::` and `->` are pieces.
    pub operators: Option<[Class; 2]>,
    /// The same for `\r\n`.
    pub line_break: Option<[Class; 2]>,
    /// White space that makes runs as names do, where it is a token or has a callback.
    pub spaces: Option<Class>,
    pub blanks: Option<Class>,
    /// A blank that starts a line may be part of a token, so it is a piece.
    pub keeps_line_starts: bool,
    pub hazards: &'static Hazards,
    /// The hazards of the byte before a piece, with the start of the input at `NO_BYTE`. It is empty
    /// unless a rule looks behind, as `\bif` does.
    pub hazards_before: &'static [u64],
    /// Keywords, and operators.
    pub texts: Option<&'static HashTable>,
    /// One byte may be a piece that depends on the previous token, as Go's line break is. The index
    /// here is that token's context. The entry is the byte if it is skipped there, as after `{`,
    /// and otherwise 256, which equals no byte.
    pub skipped: Option<&'static [u16; 256]>,
    /// If names or keywords depend on the previous token, the other tables give no actions but
    /// places in this one, where the actions for all contexts follow. Otherwise it is empty, and no
    /// token has to wait for the one before it.
    pub rows: &'static [u16],
    /// It ends before its closer, which is a line break.
    pub line_comment: Option<Comment>,
    pub block_comment: Option<Comment>,
    /// Some piece has an action that is neither plain nor `UNDECIDED`.
    pub has_effects: bool,
}

/// A match from an opener to the next closer, whatever lies between.
pub struct Comment {
    pub opener: Marker,
    pub closer: Marker,
    pub action: ActionId,
}

/// One or two bytes.
pub struct Marker {
    pub first: Class,
    pub second: Option<Class>,
}

/// A piece is a whole token unless its first byte, its length and the next byte say that it may go
/// on. `r` before `"` is such a case. Each case, called a hazard, has one of the upper 32 bits.
pub struct Hazards {
    /// By a piece's first byte: its action, and above those 32 bits the hazards that apply to it.
    pub firsts: [u64; 256],
    /// The hazards of the byte after a piece. A space also stands for the end of the input.
    pub after: [u64; 256],
    /// The hazards of a piece's length.
    pub lengths: [u64; LENGTHS],
}
