//! The tree that all patterns come down to.

use crate::collecting::CollectVec;
use crate::ids::{LookAheadId, SetId};
use crate::sorting::sort;

/// Inclusive ranges of characters or bytes; always sorted and merged.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct CharSet(Vec<(u32, u32)>);

impl CharSet {
    pub fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges: Vec<(u32, u32)> = ranges.into_iter().collect_vec();
        sort(&mut ranges);
        ranges.dedup_by(|next, kept| {
            // No character lies between U+D7FF and U+E000.
            let touches = next.0 <= kept.1 + 1 || (kept.1, next.0) == (0xD7FF, 0xE000);
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self(ranges)
    }

    pub fn only(code: u32) -> Self {
        Self(vec![(code, code)])
    }

    pub fn everything(is_text: bool) -> Self {
        Self(vec![(0, if is_text { char::MAX.into() } else { u8::MAX.into() })])
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub fn without(&self, other: &Self) -> Self {
        let mut kept = Vec::new();
        let mut holes = other.0.iter().peekable();
        for &(mut low, high) in &self.0 {
            while let Some(&&(hole_low, hole_high)) = holes.peek()
                && hole_low <= high
            {
                if low < hole_low {
                    kept.push((low, hole_low - 1));
                }
                low = low.max(hole_high + 1);
                if hole_high > high {
                    break;
                }
                holes.next();
            }
            if low <= high {
                kept.push((low, high));
            }
        }
        Self(kept)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Behind,
    Ahead,
}

/// A test of one neighbouring character. The start and the end of the input are in no set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Look {
    pub side: Side,
    pub set: SetId,
    pub negated: bool,
}

#[derive(Debug, Clone)]
pub enum Node {
    Set(SetId),
    Look(Look),
    /// A test of whether a pattern matches next. At the end of the input it does not.
    LookAhead {
        id: LookAheadId,
        negated: bool,
    },
    Concat(Vec<Node>),
    /// In order of preference, which counts in a lazy rule.
    Either(Vec<Node>),
    Repeat {
        body: Box<Node>,
        min: u32,
        max: Option<u32>,
        greedy: bool,
    },
    /// A named group. It matches what its body does.
    Capture {
        name: String,
        body: Box<Node>,
    },
}

impl Node {
    /// The fewest characters that it can match.
    pub fn min_len(&self) -> usize {
        match self {
            Self::Set(_) => 1,
            Self::Look(_) | Self::LookAhead { .. } => 0,
            Self::Concat(parts) => parts.iter().map(Self::min_len).fold(0, usize::saturating_add),
            Self::Either(choices) => choices.iter().map(Self::min_len).min().unwrap_or(1),
            Self::Repeat { body, min, .. } => body.min_len().saturating_mul(*min as usize),
            Self::Capture { body, .. } => body.min_len(),
        }
    }

    /// The most characters that it can match, if there is a bound.
    pub fn max_len(&self) -> Option<usize> {
        match self {
            Self::Set(_) => Some(1),
            Self::Look(_) | Self::LookAhead { .. } => Some(0),
            Self::Concat(parts) => {
                parts.iter().try_fold(0, |sum, part| Some(part.max_len()?.saturating_add(sum)))
            }
            Self::Either(choices) => {
                choices.iter().try_fold(0, |most, choice| Some(choice.max_len()?.max(most)))
            }
            Self::Repeat { body, max, .. } => {
                Some(body.max_len()?.saturating_mul((*max)? as usize))
            }
            Self::Capture { body, .. } => body.max_len(),
        }
    }

    /// About how many NFA states it takes, with counted repetitions written out.
    pub fn size(&self) -> usize {
        match self {
            Self::Set(_) | Self::Look(_) | Self::LookAhead { .. } => 1,
            Self::Concat(parts) | Self::Either(parts) => {
                parts.iter().map(Self::size).fold(1, usize::saturating_add)
            }
            Self::Repeat { body, min, max, .. } => {
                let copies = max.unwrap_or(*min).max(1) as usize;
                body.size().saturating_add(1).saturating_mul(copies)
            }
            Self::Capture { body, .. } => body.size().saturating_add(2),
        }
    }

    pub fn is_lazy(&self) -> bool {
        let mut is_lazy = false;
        self.visit(&mut |node| is_lazy |= matches!(node, Self::Repeat { greedy: false, .. }));
        is_lazy
    }

    pub fn visit(&self, visitor: &mut dyn FnMut(&Self)) {
        visitor(self);
        match self {
            Self::Set(_) | Self::Look(_) | Self::LookAhead { .. } => {}
            Self::Concat(parts) | Self::Either(parts) => {
                parts.iter().for_each(|part| part.visit(visitor));
            }
            Self::Repeat { body, .. } | Self::Capture { body, .. } => body.visit(visitor),
        }
    }
}
