//! What a parser asks a cursor for, and the set of all that it has asked for.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::scanner::Lexer;
use crate::vocabulary::Vocabulary;

/// What a [`TokenCursor`](crate::TokenCursor) can test a token against: a token, a tag, or an array
/// of either. Sealed.
///
/// A token stands for its variant, whatever its fields hold. `Form` only tells the three apart, and
/// is always inferred: write `fn helper<F>(what: impl Expected<Tok, F>)`.
#[diagnostic::on_unimplemented(
    message = "a cursor over `{T}` cannot look for `{Self}`",
    label = "expected a token, a tag, or an array of either"
)]
#[allow(private_bounds, reason = "it is the seal")]
pub trait Expected<T, Form>: Test<T, Form> {}

pub(super) trait Test<T, Form> {
    /// Adds this to `asked`, and tells whether `token` fits it.
    fn test(&self, token: &T, asked: &mut Asked) -> bool;
}

pub enum AsToken {}

impl<'s, T: Lexer<'s>> Expected<T, AsToken> for T {}

impl<'s, T: Lexer<'s>> Test<T, AsToken> for T {
    fn test(&self, token: &T, asked: &mut Asked) -> bool {
        asked.insert(self.code().into());
        self.code() == token.code()
    }
}

pub enum AsTag {}

impl<T: Vocabulary> Expected<T, AsTag> for T::Tag {}

impl<T: Vocabulary> Test<T, AsTag> for T::Tag {
    fn test(&self, token: &T, asked: &mut Asked) -> bool {
        asked.insert(T::__index_of(*self));
        token.is(*self)
    }
}

impl<T, Form, X: Expected<T, Form>, const N: usize> Expected<T, [Form; 1]> for [X; N] {}

impl<T, Form, X: Test<T, Form>, const N: usize> Test<T, [Form; 1]> for [X; N] {
    fn test(&self, token: &T, asked: &mut Asked) -> bool {
        self.iter().fold(false, |fits, one| fits | one.test(token, asked))
    }
}

/// A set of indices into a grammar's names: those of the variants, and then those of the tags.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Asked {
    /// A bit for each of the first 256, so that a test is one `or` and an error needs no allocation.
    bits: [u64; 4],
    /// The bits of the rest.
    #[allow(clippy::box_collection, reason = "one word instead of three")]
    others: Option<Box<Vec<u64>>>,
}

impl Asked {
    #[inline(always)]
    fn insert(&mut self, index: usize) {
        match self.bits.get_mut(index / 64) {
            Some(word) => *word |= 1 << (index % 64),
            None => self.insert_other(index),
        }
    }

    #[cold]
    fn insert_other(&mut self, index: usize) {
        let (words, word) = (self.others.get_or_insert_default(), index / 64 - self.bits.len());
        words.resize(words.len().max(word + 1), 0);
        words[word] |= 1 << (index % 64);
    }

    pub(super) fn contains(&self, index: usize) -> bool {
        let word = match (index / 64).checked_sub(self.bits.len()) {
            None => self.bits.get(index / 64),
            Some(word) => self.others.as_ref().and_then(|words| words.get(word)),
        };
        word.is_some_and(|word| word >> (index % 64) & 1 == 1)
    }
}
