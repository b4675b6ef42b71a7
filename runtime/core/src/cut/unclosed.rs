//! Keeping time linear when a parser peeks, again and again, into a group that is never closed.
//!
//! On each line of `file ~ src/*`, a peek takes `/*` for a comment and reads to the end of the input.
//! After a few such searches, one is made in strides, and notes where it stood after each. A later
//! search that comes to one of those places would go on exactly as that one did, so it jumps to the
//! last of them, provided that it is nested deeply enough not to close on the way.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Edge;
use super::group::Progress;
use super::limits::View;
use crate::machine::Group;

const STRIDE: usize = 128;

/// So many searches are kept, each for one group and tag.
const MOST_SEARCHES: usize = 8;

/// Reads on in a group as far as the view goes, and tells whether the group has ended.
pub(super) type Advance<'a> = &'a dyn Fn(&mut Progress, View<'_>) -> bool;

/// Where a search stood when it could see the text up to `sight`.
struct Stop {
    sight: usize,
    offset: usize,
    depth: usize,
    /// Its least depth from here to the last stop.
    lowest: usize,
}

struct Search {
    group: &'static Group,
    tag: Vec<u8>,
    stops: Vec<Stop>,
    failure: Failure,
}

/// How a search came to its end. A try of a pattern may reach there from long before the last stop,
/// and what that try has passed over would then be searched once more.
#[derive(Clone, Copy)]
struct Failure {
    offset: usize,
    is_at_line_break: bool,
    /// How far the tries have read, and how far they could see.
    farthest: usize,
    sight: usize,
}

impl Failure {
    fn holds_in(&self, view: View<'_>) -> bool {
        if self.is_at_line_break && self.farthest <= self.sight {
            return self.farthest <= view.bytes.len();
        }
        view.bytes.len() == self.sight && view.edge == Edge::End
    }
}

/// Hardly any text needs this, so a scanner has only a pointer for it, and a clone does without.
#[derive(Default)]
#[allow(clippy::box_collection, reason = "one word instead of three")]
pub(super) struct Unclosed(Option<Box<Vec<Search>>>);

impl Clone for Unclosed {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(None)
    }
}

impl Unclosed {
    /// Passes as much of the group at `start` as an earlier search can vouch for. Tells whether the
    /// group has ended before that.
    pub(super) fn pass(
        &self,
        group: &Group,
        progress: &mut Progress,
        view: View<'_>,
        start: usize,
        advance: Advance<'_>,
    ) -> bool {
        let (text, at) = (view.bytes, start + progress.len.max(progress.farthest));
        let tag = progress.tag_in(&text[start..]);
        let Some((stops @ [.., last], failure)) =
            self.0.iter().flat_map(|all| all.iter().rev()).find_map(|it| {
                let is_of_use =
                    it.stops.last().is_some_and(|last| (at..=text.len()).contains(&last.sight));
                (is_of_use && core::ptr::eq(it.group, group) && it.tag == tag)
                    .then_some((&it.stops[..], it.failure))
            })
        else {
            return false;
        };
        for stop in &stops[stops.partition_point(|stop| stop.sight <= at)..] {
            if advance(progress, View { bytes: &text[..stop.sight], edge: Edge::More }) {
                return true;
            }
            if start + progress.len == stop.offset && progress.depth > stop.depth - stop.lowest {
                (progress.len, progress.unfinished) = (last.offset - start, None);
                progress.farthest = last.sight - start;
                progress.depth = progress.depth + last.depth - stop.depth;
                if group.end_pattern.is_some() && failure.holds_in(view) {
                    progress.len = failure.offset - start;
                    progress.farthest = failure.farthest.max(last.sight) - start;
                    progress.is_unterminated = failure.is_at_line_break;
                }
                return progress.is_unterminated;
            }
        }
        false
    }

    /// Searches the group at `start` again from `progress`, to where it has `failed`. Tells whether
    /// that is far enough to be worth remembering.
    pub(super) fn learn(
        &mut self,
        group: &'static Group,
        [mut progress, failed]: [Progress; 2],
        text: &[u8],
        start: usize,
        advance: Advance<'_>,
    ) -> bool {
        let failure = Failure {
            offset: text.len().min(start + failed.len),
            is_at_line_break: failed.is_unterminated,
            farthest: start + failed.farthest,
            sight: text.len(),
        };
        let text = &text[..failure.offset];
        if text.len() < start + progress.len + 4 * STRIDE {
            return false;
        }
        let mut stops = Vec::new();
        for sight in (start + progress.len..text.len()).step_by(STRIDE) {
            progress.lowest = progress.depth;
            advance(&mut progress, View { bytes: &text[..sight], edge: Edge::More });
            let Progress { len, depth, lowest, .. } = progress;
            stops.push(Stop { sight, offset: start + len, depth, lowest });
        }
        // Each stop has the least depth of the stride before it, and needs that of all after it.
        let mut later = progress.depth;
        for stop in stops.iter_mut().rev() {
            (stop.lowest, later) = (later, later.min(stop.lowest));
        }
        let all = self.0.get_or_insert_default();
        all.drain(..all.len().saturating_sub(MOST_SEARCHES - 1));
        all.push(Search { group, tag: progress.tag_in(&text[start..]).to_vec(), stops, failure });
        true
    }
}
