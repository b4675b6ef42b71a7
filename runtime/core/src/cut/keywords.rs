//! Keywords that left the DFA: a name is scanned first, then looked up in a perfect hash table.

use core::hint::select_unpredictable;

use crate::machine::{ActionId, Keywords, ListedKeyword, Match};
use crate::vector::{CHUNK, Chunk, bytes_at};

#[derive(Default)]
pub(crate) struct Folded {
    pub(crate) longest: Option<Match>,
    /// The input ends inside a keyword.
    pub(crate) may_grow: bool,
}

const NON_ASCII_FOLDS: [(u8, &[u8]); 2] = [(b'S', "ſ".as_bytes()), (b'K', "\u{212A}".as_bytes())];

impl Keywords {
    /// `found`, or the keyword that its text is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn refine(&self, input: &[u8], start: usize, found: Match) -> Match {
        let len = found.end.wrapping_sub(start);
        if !self.long.is_empty() && len > CHUNK {
            return self.refine_long(input, start, found);
        }
        let chunk = bytes_at(input, start).copied().unwrap_or_else(|| last_chunk(input, start));
        let (slot, difference) = self.table.slot(&chunk, len % 64);
        let is_keyword = difference | (usize::from(self.lengths[slot]) ^ len) as u64 == 0;
        let action = select_unpredictable(is_keyword, self.table.actions[slot], found.action.0);
        Match { action: ActionId(action), end: found.end }
    }

    /// As [`refine`](Self::refine), for debug builds: it makes few calls even when unoptimised.
    pub fn refine_bytewise(&self, input: &[u8], start: usize, found: Match) -> Match {
        let (table, len) = (self.table, found.end - start);
        if len > CHUNK {
            return self.refine_long(input, start, found);
        }
        if len > 8 && !table.wide || found.end > input.len() {
            return found;
        }
        let mask = if table.ignores_case { 0xDF } else { 0xFF };
        let (mut head, mut tail, mut at) = (0, 0, found.end);
        while at > start {
            at -= 1;
            tail = tail << 8 | head >> 56;
            head = head << 8 | (input[at] & mask) as u64;
        }
        let (slot, difference) = table.slot_of_key(head, tail);
        if difference == 0 && self.lengths[slot] as usize == len {
            Match { action: ActionId(table.actions[slot]), end: found.end }
        } else {
            found
        }
    }

    #[inline]
    pub fn refine_if_host(&self, input: &[u8], start: usize, found: Match) -> Match {
        if self.hosts.contains(&found.action) { self.refine(input, start, found) } else { found }
    }

    fn refine_long(&self, input: &[u8], start: usize, found: Match) -> Match {
        let text = input.get(start..found.end).unwrap_or_default();
        let fold =
            |byte: &u8| if self.table.ignores_case { byte.to_ascii_uppercase() } else { *byte };
        let place = self.long.binary_search_by(|keyword| {
            let by_length = keyword.0.len().cmp(&text.len());
            by_length.then_with(|| keyword.0.iter().copied().cmp(text.iter().map(fold)))
        });
        place.map_or(found, |index| Match { action: ActionId(self.long[index].1), end: found.end })
    }

    /// Matches the keywords at `start` if the text there has a non-ASCII spelling of `s` or `k`.
    /// The name rule need not cover those spellings, so scanning a name first does not find them.
    pub(crate) fn find_folded(&self, input: &[u8], start: usize) -> Folded {
        let mut folded = Folded::default();
        let text = &input[start..];
        let longest = self.folding.last().map_or(0, |keyword| keyword.0.len());
        let has_fold =
            text.iter().take(longest).position(|byte| !byte.is_ascii()).is_some_and(|at| {
                NON_ASCII_FOLDS.iter().any(|(_, spelling)| text[at..].starts_with(spelling))
            });
        if !has_fold {
            return folded;
        }
        for keyword in self.folding {
            let rest = keyword.0.iter().try_fold(text, |rest, &letter| match rest {
                [] => {
                    folded.may_grow = true;
                    None
                }
                [first, rest @ ..] if first.to_ascii_uppercase() == letter => Some(rest),
                _ => rest.strip_prefix(NON_ASCII_FOLDS.iter().find(|fold| fold.0 == letter)?.1),
            });
            if let Some(rest) = rest {
                let end = input.len() - rest.len();
                folded.longest = Some(Match { action: ActionId(keyword.1), end });
            }
        }
        folded
    }

    /// How far the text at `start` spells the beginning of a keyword that has non-ASCII spellings,
    /// to a character's end. The DFA cannot tell that `ſel` was on its way to `select`.
    pub(crate) fn end_of_folded_prefix(&self, input: &[u8], start: usize) -> usize {
        let end_for = |keyword: &ListedKeyword| {
            let mut at = start;
            for &letter in keyword.0 {
                let fold = NON_ASCII_FOLDS.iter().find(|fold| fold.0 == letter);
                match (input.get(at), fold) {
                    (Some(byte), _) if byte.to_ascii_uppercase() == letter => at += 1,
                    (Some(&byte), Some((_, spelling))) if byte == spelling[0] => {
                        at += spelling.len();
                        if input.get(at - spelling.len()..at) != Some(spelling) {
                            break;
                        }
                    }
                    _ => break,
                }
            }
            at.min(input.len())
        };
        self.folding.iter().map(end_for).max().unwrap_or(start)
    }
}

/// The fewer than 16 bytes from `start` on, padded with zeros.
#[inline(never)]
fn last_chunk(input: &[u8], start: usize) -> Chunk {
    let rest = input.get(start..).unwrap_or_default();
    match input.last_chunk() {
        Some(&last) if !rest.is_empty() => u128::from_le_bytes(last) >> (8 * (CHUNK - rest.len())),
        _ => rest.iter().rfold(0, |word, &byte| word << 8 | u128::from(byte)),
    }
    .to_le_bytes()
}
