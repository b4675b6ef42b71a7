//! Filling vectors from iterators with little code.
//!
//! Every user compiles this crate. For each iterator type, `collect` and `extend` bring in a dozen
//! functions of the standard library, and those were a fifth of all that is compiled here.

pub trait CollectVec: Iterator + Sized {
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut values = Vec::new();
        for value in self {
            values.push(value);
        }
        values
    }
}

impl<I: Iterator> CollectVec for I {}

pub trait PushAll<T> {
    fn push_all(&mut self, values: impl IntoIterator<Item = T>);
}

impl<T> PushAll<T> for Vec<T> {
    fn push_all(&mut self, values: impl IntoIterator<Item = T>) {
        for value in values {
            self.push(value);
        }
    }
}
