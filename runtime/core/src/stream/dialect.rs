//! Choosing a dialect on a stream.

use super::Feed;
use crate::scanner::{Control, Dialects, InDialect, Streamable};

impl<T: Streamable + Dialects> InDialect for Feed<T> {
    type Dialect = T::__Dialect;

    fn in_dialect(mut self, dialect: T::__Dialect) -> Self {
        // Only a push can fail.
        _ = self.control(Control::Dialect(T::__FIRST_MODE(dialect)));
        self
    }
}

#[cfg(feature = "std")]
impl<R, T: Streamable + Dialects> InDialect for super::Stream<R, T> {
    type Dialect = T::__Dialect;

    fn in_dialect(self, dialect: T::__Dialect) -> Self {
        Self { feed: self.feed.in_dialect(dialect), intake: self.intake }
    }
}
