//! Through its wrapper, which matches on every kind.

use std::ops::Range;

mod tokenizer;

/// As much of the crate's span as its tokenizer uses.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Span(Range<u32>);

impl Span {
    const MAX: usize = u32::MAX as usize;

    fn offset(self, by: isize) -> Self {
        let moved = |offset: u32| offset.checked_add_signed(by as i32).expect("an offset in range");
        Self(moved(self.0.start)..moved(self.0.end))
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self(range.start as u32..range.end as u32)
    }
}

fn run(text: &str, sink: &mut impl sink::Sink) {
    let mut tokenizer = tokenizer::Tokenizer::new(text.as_bytes());
    while let Some(token) = tokenizer.next_token() {
        let Span(range) = token.span();
        sink.token(&token, range.start as usize..range.end as usize);
    }
}
