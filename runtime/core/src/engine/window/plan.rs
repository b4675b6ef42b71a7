//! What the macro tells the window.

use super::comments::{BlockComment, LineComment};
use crate::engine::hash::{HashTable, LENGTHS};
use crate::engine::machine::{ActionId, ContextId, Match};
use crate::vector::classifier::{Class, Classifier};

/// What the macro has proved about the pieces of one mode.
pub struct WindowPlan {
    pub names: Class,
    /// Bytes that run together as name bytes do, so that `::` and `->` are pieces.
    pub symbols: Option<Class>,
    /// The same for white space, where that is a token or has a callback.
    pub spaces: Option<Class>,
    pub blanks: Option<Class>,
    /// A blank that starts a line may be part of a token, so it is a piece.
    pub keeps_line_starts: bool,
    pub pieces: &'static Pieces,
    /// Keywords, and the runs of symbols that are tokens.
    pub texts: Option<&'static HashTable>,
    /// One byte may be a piece that depends on the previous token, as Go's line break is. The index
    /// here is that token's context. The entry is the byte if it is skipped there, as after `{`,
    /// and otherwise 256, which equals no byte.
    pub skipped: Option<&'static [u16; 256]>,
    /// If that piece can be several tokens, its own action is `SKIP`, and this has the true one by
    /// context. Otherwise this is empty, and no token has to wait for the one before it.
    pub by_context: &'static [ActionId],
    pub line_comment: Option<LineComment>,
    pub block_comment: Option<BlockComment>,
    /// The action of names, if that is not a plain one, as when they have a callback.
    pub name_effect: Option<ActionId>,
    /// Some other piece has an action that is neither plain nor `UNDECIDED`.
    pub has_other_effects: bool,
}

impl WindowPlan {
    #[inline(always)]
    pub(in crate::engine) fn opens_comment(&self, input: &[u8], start: usize) -> bool {
        self.line_comment.as_ref().is_some_and(|comment| comment.opener.is_at(input, start))
            || self.block_comment.as_ref().is_some_and(|comment| comment.opener.is_at(input, start))
    }

    /// The comment at `start` if one opens there, perhaps with the next few of its kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::engine) fn match_comment<I: Classifier>(
        &self,
        classifier: I,
        input: &[u8],
        start: usize,
    ) -> Option<Match> {
        if let Some(comment) = &self.block_comment
            && comment.opener.is_at(input, start)
        {
            return Some(comment.finish(classifier, input, start));
        }
        let comment = self.line_comment.as_ref().filter(|it| it.opener.is_at(input, start))?;
        Some(match self.blanks_of_runs::<I>() {
            Some(blanks) => comment.finish_run(classifier, blanks, input, start),
            None => comment.finish(classifier, input, start),
        })
    }

    /// The blanks between line comments, if those are taken in runs. A run takes four classes for
    /// each block, which pays only with a byte shuffle.
    #[inline(always)]
    fn blanks_of_runs<I: Classifier>(&self) -> Option<&Class> {
        let blanks = self.blanks.as_ref()?;
        (I::HAS_SHUFFLE && blanks.contains(b'\n') && !self.keeps_line_starts).then_some(blanks)
    }

    /// Whether a comment often comes directly after those that `match_comment` has taken.
    #[inline(always)]
    pub(in crate::engine) fn may_leave_comment<I: Classifier>(&self) -> bool {
        self.blanks_of_runs::<I>().is_none()
            || self.block_comment.is_some()
            || self.skipped.is_some()
    }

    /// Whether `byte` is the piece that depends on the previous token, and is skipped after this
    /// one.
    #[inline(always)]
    pub(in crate::engine) fn skips_in_context(&self, byte: u8, previous: ContextId) -> bool {
        matches!(self.skipped, Some(skipped) if skipped[previous.0 as usize] == byte as u16)
    }
}

/// A piece is a whole token unless its first byte, its length and the next byte say that it may go
/// on. `r` before `"` is such a case. Each case, called a hazard, has one of the upper 32 bits.
pub struct Pieces {
    /// By a piece's first byte: its action, and above those 32 bits the hazards that apply to it.
    pub firsts: [u64; 256],
    /// The hazards of the byte after a piece. A space also stands for the end of the input.
    pub after: [u64; 256],
    /// The hazards of a piece's length.
    pub lengths: [u64; LENGTHS],
}
