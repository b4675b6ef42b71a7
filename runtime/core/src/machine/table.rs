//! The DFA as data, for the cases that the `match` arms leave undecided.

use super::{ActionId, ContextId, Keywords, ModeId};
use crate::base::floor_boundary;

/// An array of little-endian numbers. Byte strings compile much faster than array expressions.
#[derive(Clone, Copy)]
pub struct Cells {
    /// Bytes to a number: 1, 2 or 4.
    pub width: u8,
    pub bytes: &'static [u8],
}

impl Cells {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get(self, index: usize) -> usize {
        match self.width {
            1 => usize::from(self.bytes[index]),
            2 => usize::from(u16::from_le_bytes(self.bytes.as_chunks().0[index])),
            _ => u32::from_le_bytes(self.bytes.as_chunks().0[index]) as usize,
        }
    }

    fn len(self) -> usize {
        self.bytes.len() / usize::from(self.width)
    }
}

/// Characters that the DFA does not tell apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ClassId(pub usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct StateId(pub usize);

impl StateId {
    pub const DEAD: Self = Self(0);
}

/// The characters in a block of `Classes::leaves`.
pub const LEAF_LEN: usize = 64;

/// Maps characters, or the bytes of a byte grammar, to their classes.
pub struct Classes {
    pub is_text: bool,
    /// The classes of characters in blocks of 64. The first 256 are there in order.
    pub leaves: Cells,
    /// Which block of `leaves` serves each block of characters, as far as these are listed.
    pub blocks: Cells,
    /// The characters after those: where each range of them starts, and its class.
    pub range_starts: Cells,
    pub range_classes: Cells,
}

impl Classes {
    /// The class and length of the character at `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn read(&self, input: &[u8], at: usize) -> (ClassId, usize) {
        let byte = input[at];
        if byte.is_ascii() || !self.is_text {
            (self.of_byte(byte), 1)
        } else {
            self.decode_apart(input, at)
        }
    }

    #[inline(never)]
    fn decode_apart(&self, input: &[u8], at: usize) -> (ClassId, usize) {
        self.decode(input, at)
    }

    /// `byte` must be a whole character.
    #[inline]
    pub(crate) fn of_byte(&self, byte: u8) -> ClassId {
        ClassId(self.leaves.get(usize::from(byte)))
    }

    /// As `read`, for a character that is not ASCII. If `input` ends inside it the class is
    /// arbitrary; that only happens on a stream, too near the edge for the result to be used.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decode(&self, input: &[u8], at: usize) -> (ClassId, usize) {
        let byte = |index: usize| input.get(at + index).map_or(0, |&byte| usize::from(byte));
        let tail = |code: usize, index: usize| code << 6 | byte(index) & 0x3F;
        let lead = byte(0);
        if lead < 0xE0 {
            (self.of(tail(lead & 0x1F, 1)), 2)
        } else if lead < 0xF0 {
            (self.of(tail(tail(lead & 0x0F, 1), 2)), 3)
        } else {
            (self.of(tail(tail(tail(lead & 0x07, 1), 2), 3)), 4)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(&self, code: usize) -> ClassId {
        if code / LEAF_LEN < self.blocks.len() {
            ClassId(self.leaves.get(self.blocks.get(code / LEAF_LEN) * LEAF_LEN + code % LEAF_LEN))
        } else {
            self.search_ranges(code)
        }
    }

    fn search_ranges(&self, code: usize) -> ClassId {
        let (mut low, mut high) = (0, self.range_starts.len());
        while high - low > 1 {
            let middle = low.midpoint(high);
            if self.range_starts.get(middle) <= code { low = middle } else { high = middle }
        }
        ClassId(self.range_classes.get(low))
    }
}

pub struct Table {
    pub classes: Classes,
    /// If some look-ahead is longer than a character.
    pub decider: Option<&'static Decider>,
    /// How many kinds of previous token the rules tell apart.
    pub contexts: usize,
    /// One column for each class, one for each of the decider's cases, and a last one for the start
    /// or the end of the input.
    pub columns: usize,
    /// By mode, context, and the class of the previous character.
    pub starts: Cells,
    /// Whether that character ever matters.
    pub looks_behind: bool,
    /// By state and class.
    pub next: Cells,
    /// By state: its row in `accepts`.
    pub accept_rows: Cells,
    /// By row and the class of the next character: an action.
    pub accepts: Cells,
    /// An attempt that goes more characters than this without an accept is in a loop.
    pub longest_loopless: usize,
    /// By mode.
    pub keywords: &'static [Option<&'static Keywords>],
    pub error_extent: ErrorExtent,
    pub pass_repeat: Option<PassRepeat>,
}

/// Given a state inside a counted repeat and the text ahead, passes the ASCII characters that go on
/// with it, and gives the state after them and their number. All states on the way accept the same.
pub type PassRepeat = fn(usize, &[u8]) -> (usize, usize);

impl Table {
    pub(crate) fn end_of_input(&self) -> ClassId {
        ClassId(self.columns - 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start(
        &self,
        mode: ModeId,
        context: ContextId,
        input: &[u8],
        at: usize,
    ) -> StateId {
        let row = usize::from(mode.0) * self.contexts + usize::from(context.0);
        let previous = if self.looks_behind { self.class_before(input, at) } else { None };
        StateId(self.starts.get(row * self.columns + previous.unwrap_or(self.end_of_input()).0))
    }

    #[inline]
    pub(crate) fn class_before(&self, input: &[u8], at: usize) -> Option<ClassId> {
        let start = floor_boundary(input, at.checked_sub(1)?, self.classes.is_text);
        Some(self.classes.read(input, start).0)
    }

    #[inline]
    pub(crate) fn step(&self, state: StateId, class: ClassId) -> StateId {
        StateId(self.next.get(state.0 * self.columns + class.0))
    }

    /// What `state` accepts if the character after the match is of class `next`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn accept(&self, state: StateId, next: ClassId) -> Option<ActionId> {
        let row = self.accept_rows.get(state.0);
        let action = ActionId(self.accepts.get(row * self.columns + next.0) as u16);
        (action != ActionId::UNDECIDED).then_some(action)
    }

    /// Whether `test` holds whatever comes next.
    pub(crate) fn always(&self, test: impl Fn(ClassId) -> bool) -> bool {
        (0..self.columns).map(ClassId).all(test)
    }
}

/// The DFA for look-aheads that one character cannot decide; see `cut/decider.rs`.
pub struct Decider {
    /// The state of the table that asks for this.
    pub undecided: usize,
    /// One for each class, and a last one for the start or the end of the input.
    pub columns: usize,
    /// How many combinations of look-aheads can match. In `starts` and `next`, a number below this
    /// is one of those, and any other is a state, counted from there.
    pub outcomes: usize,
    /// By the column of the previous character.
    pub starts: Cells,
    /// By state and column.
    pub next: Cells,
    /// By class and outcome: the table's column.
    pub cases: Cells,
}

/// With the one rule `abc`, the input `??ab?` is one error as a `Run`, and five by `Char`. By
/// `Attempt` it is four: `?`, `?`, `ab` and `?`.
#[derive(Clone, Copy)]
pub enum ErrorExtent {
    /// Up to the next place at which a rule matches.
    Run,
    /// One character.
    Char,
    /// What the failed attempt has read, and at least one character, as in logos.
    Attempt {
        /// By class, the first bytes of its characters that are not ASCII: bit `n` stands for the
        /// byte `0xC0 + n`. Empty in a byte grammar.
        lead_bytes: &'static [u64],
    },
}
