//! The streaming character reader.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use std::io::Read;

use super::buffer::Buffer;
use super::reader::Intake;
use crate::engine::Edge;
use crate::{LexError, Located, Position, StreamError};

/// The characters of a reader or a string, with their places.
///
/// It decodes, counts and reports errors as a [`Stream`](crate::Stream) does: a leading BOM is
/// dropped, invalid bytes are a located error, and an I/O error loses nothing.
///
/// ```
/// use maxmunch::CharReader;
///
/// let mut chars = CharReader::from("é\r\nx");
/// assert_eq!(chars.peek().transpose()?, Some('é'));
/// assert_eq!(chars.nth(2).transpose()?, Some('\n'));
/// assert_eq!((chars.offset(), chars.position().to_string()), (4, "2:1".into()));
/// # Ok::<(), maxmunch::StreamError<maxmunch::LexError>>(())
/// ```
pub struct CharReader<R> {
    intake: Intake<R>,
    buffer: Buffer<str>,
    /// The next character's place in the buffer.
    at: usize,
    position: Position,
}

type Item = Result<char, StreamError<LexError>>;

impl<R: Read> CharReader<R> {
    /// Reads from `reader`, which need not be buffered.
    pub fn new(reader: R) -> Self {
        let position = Position::default();
        Self { intake: Intake::new(reader), buffer: Buffer::new(true), at: 0, position }
    }

    /// As [`Feed::set_encoding`](crate::Feed::set_encoding).
    #[cfg(feature = "encoding")]
    pub fn set_encoding(&mut self, encoding: &'static crate::Encoding) {
        self.buffer.set_encoding(encoding);
    }

    /// What `next` will return.
    pub fn peek(&mut self) -> Option<Item> {
        self.look().map(|(item, _)| item)
    }

    /// The offset of the next character, in bytes. A BOM counts once it has been read.
    pub fn offset(&self) -> usize {
        self.buffer.base + self.at
    }

    /// The line and column of the next character.
    // With `&self`, a call through `&mut Self` would find `Iterator::position` first.
    pub fn position(&mut self) -> Position {
        self.position
    }

    /// The next item, and the bytes it takes.
    fn look(&mut self) -> Option<(Item, usize)> {
        loop {
            let (end, edge) = self.buffer.good_until(self.at);
            let good = &self.buffer.text()[self.at..end];
            match (good.chars().next(), edge) {
                // The position after a CR depends on whether an LF follows.
                (Some('\r'), Edge::More) if good.len() == 1 => {}
                (Some(next), _) => return Some((Ok(next), next.len_utf8())),
                (None, Edge::More) => {}
                (None, Edge::End) => return None,
                (None, Edge::Fault(len, error)) => {
                    let span = self.offset()..self.offset() + usize::from(len);
                    let error = Located { error, span, position: self.position };
                    return Some((Err(error.into()), usize::from(len)));
                }
            }
            self.at -= self.buffer.discard(self.at);
            match self.intake.read() {
                Ok(piece) => self.buffer.push(piece, piece.is_empty()),
                Err(error) => return Some((Err(error.into()), 0)),
            }
        }
    }
}

impl<R: Read> Iterator for CharReader<R> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        let (item, len) = self.look()?;
        self.at += len;
        self.position = self.buffer.tracker.position(self.buffer.text.as_bytes(), self.at, true);
        Some(item)
    }
}

impl<R: Read> FusedIterator for CharReader<R> {}

impl<'a> From<&'a str> for CharReader<&'a [u8]> {
    fn from(text: &'a str) -> Self {
        Self::new(text.as_bytes())
    }
}

impl<R: Read> Debug for CharReader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CharReader")
            .field("offset", &self.offset())
            .field("position", &self.position)
            .finish_non_exhaustive()
    }
}

#[cfg(all(test, not(feature = "encoding")))]
mod tests {
    use std::string::ToString;

    use super::CharReader;

    #[test]
    fn utf_16_is_refused_by_one_error_that_names_it() {
        for input in [b"\xFF\xFEa\0", b"\xFE\xFF\0a"] {
            let mut chars = CharReader::new(&input[..]);
            let message = chars.next().unwrap().unwrap_err().to_string();
            assert!(message.starts_with("1:1: the input is UTF-16"), "{message}");
            assert!(chars.next().is_none());
        }
    }
}
