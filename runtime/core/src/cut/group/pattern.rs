//! Finding the end of a group whose closer is a pattern.
//!
//! The pattern is tried at each place in turn. The macro has proved that this takes linear time.

use core::ops::Range;

use super::Progress;
use super::delimiter::{Unsure, starts_with_tag};
use crate::cut::search::Text;
use crate::cut::{Edge, Faults};
use crate::machine::{ClassId, ContextId, EndPattern, Group, ModeId, StateId};
use crate::vector::{Vectors, run};

/// One try of the pattern. It can be long, so a stream goes on with it and does not start again.
/// Offsets count from the start of the try.
#[derive(Clone, Copy)]
pub(in crate::cut) struct Try {
    head: Thread,
    /// The head waits while the text after a tag is read. This is dead at other times.
    tail: Thread,
    longest: Option<usize>,
}

#[derive(Clone, Copy)]
struct Thread {
    at: usize,
    state: StateId,
}

/// The search for the closer of the group that starts at `start` in `text`.
pub(in crate::cut) struct PatternSearch<'a> {
    pub(in crate::cut) pattern: &'a EndPattern,
    pub(in crate::cut) text: Text<'a>,
    pub(in crate::cut) edge: Edge,
    pub(in crate::cut) start: usize,
    pub(in crate::cut) count_steps: fn(usize),
}

impl PatternSearch<'_> {
    /// Reads on in `group`. If that ends, tells where in the text its closer starts.
    pub(in crate::cut) fn advance<V: Vectors>(
        &self,
        group: &Group,
        progress: &mut Progress,
    ) -> Option<usize> {
        let (bytes, plain) = (self.text.bytes, self.pattern.plain);
        loop {
            let mut at = self.start + progress.len;
            if at < bytes.len() && plain.contains(bytes[at - 1]) {
                at = run::<V>(bytes, at, plain);
                progress.len = at - self.start;
            }
            let rest = bytes.get(at..).filter(|it| !it.is_empty() || self.edge == Edge::End)?;
            progress.len += if let Some(escape) = group.escape
                && let Some(len) = escape.strip(rest, self.edge).ok()?
            {
                match group.escaped_len(&rest[len..], self.edge, self.text.table.classes.is_text) {
                    Err(Unsure) if self.edge == Edge::End => len,
                    escaped => len + escaped.ok()?,
                }
            } else if let Some(len) = self.closer(progress).ok()? {
                progress.len += len;
                return Some(at);
            } else if !group.multiline && matches!(rest, [b'\n' | b'\r', ..]) {
                progress.is_unterminated = true;
                return Some(at);
            } else {
                self.read(at)?.1
            };
        }
    }

    /// The class and length of the character at `at`, if all of it is in sight.
    fn read(&self, at: usize) -> Option<(ClassId, usize)> {
        let len = self.text.bytes.len();
        (at < len).then(|| self.text.read(at)).filter(|(_, width)| at + width <= len)
    }

    /// The length of the longest closer at the place that `progress` has come to.
    fn closer(&self, progress: &mut Progress) -> Result<Option<usize>, Unsure> {
        let (Text { table, bytes, .. }, from) = (self.text, self.start + progress.len);
        let tag = progress.tag_in(&bytes[self.start..]);
        let thread = |mode, at| Thread {
            at,
            state: table.start(ModeId(mode), ContextId(0), bytes, from + at),
        };
        let Try { head, tail, longest } = progress.unfinished.get_or_insert_with(|| Try {
            head: thread(0, 0),
            tail: Thread { at: 0, state: StateId::DEAD },
            longest: None,
        });
        while head.state != StateId::DEAD || tail.state != StateId::DEAD {
            let is_in_tail = tail.state != StateId::DEAD;
            let Thread { at, state } = if is_in_tail { *tail } else { *head };
            let (next, end) = (self.read(from + at), table.end_of_input());
            let (class, width) = next.unwrap_or((end, 1));
            progress.farthest = progress.farthest.max(progress.len + at + width);
            let bits = |class| table.accept(state, class).map_or(0, |it| it.0);
            let is_like_end = |it| table.step(state, it) == StateId::DEAD && bits(it) == bits(end);
            if next.is_none() && self.edge == Edge::More && !table.always(is_like_end) {
                return Err(Unsure);
            }
            if bits(class) & EndPattern::TAG_FOLLOWS != 0 {
                progress.farthest = progress.farthest.max(progress.len + at + tag.len());
                if self.has_tag(bytes.get(from + at..).ok_or(Unsure)?, tag)? {
                    *tail = thread(1, at + tag.len());
                }
            }
            if bits(class) & EndPattern::CLOSES != 0 {
                *longest = Some(at).max(*longest);
            }
            (self.count_steps)(width);
            let state = next.map_or(StateId::DEAD, |_| table.step(state, class));
            *(if is_in_tail { &mut *tail } else { &mut *head }) = Thread { at: at + width, state };
        }
        Ok(progress.unfinished.take().and_then(|it| it.longest))
    }

    fn has_tag(&self, text: &[u8], tag: &[u8]) -> Result<bool, Unsure> {
        if !self.pattern.tag_ignores_case {
            return starts_with_tag(text, tag, self.edge);
        }
        let len = text.len().min(tag.len());
        match text[..len].eq_ignore_ascii_case(&tag[..len]) {
            true if len < tag.len() && self.edge == Edge::More => Err(Unsure),
            agrees => Ok(agrees && len == tag.len()),
        }
    }
}

impl Group {
    /// Where the closer starts in the group at `token`, found by searching for it again. `input` has
    /// all the text that settled the first search, unless that was cut off where the token ends.
    pub(super) fn closer_start<V: Vectors>(
        &self,
        pattern: &EndPattern,
        input: &[u8],
        token: Range<usize>,
        opened: usize,
    ) -> Option<usize> {
        [input, input.get(..token.end)?].into_iter().find_map(|bytes| {
            let opener = bytes.get(token.start..opened).filter(|it| !it.is_empty())?;
            let text = Text { table: &pattern.table, bytes, faults: Faults::NONE };
            let (mut progress, start) = (self.open(opener)?, token.start);
            let search = PatternSearch { pattern, text, edge: Edge::End, start, count_steps: drop };
            search.advance::<V>(self, &mut progress).filter(|_| start + progress.len == token.end)
        })
    }
}
