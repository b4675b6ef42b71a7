//! Slicing text with the fewest tests.

use core::ops::Range;
use core::ptr::slice_from_raw_parts;

use crate::engine::rarely;
use crate::source::is_continuation;

/// `text.get(span)`, or an empty text. The usual case is one straight line of four tests; LLVM
/// cannot tell from these that those of `get` pass, and it would make them again for each token.
#[inline(always)]
pub(crate) fn part_of_text(text: &str, span: Range<usize>) -> &str {
    let bytes = text.as_bytes();
    if span.start <= span.end && span.end < bytes.len() {
        // These make no calls in an unoptimised build, where `add` and `get_unchecked` do.
        let start = bytes.as_ptr().wrapping_add(span.start);
        // SAFETY: the start is at most the end, which is inside the bytes.
        if !is_continuation(unsafe { *start }) && !is_continuation(bytes[span.end]) {
            let part = slice_from_raw_parts(start, span.end - span.start) as *const str;
            // SAFETY: the span is in order and inside the text, and a character starts at each end.
            return unsafe { &*part };
        }
    }
    rarely();
    text.get(span).unwrap_or_default()
}
