//! The streaming character reader.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::panic::AssertUnwindSafe;
use std::io::{self, Read};

use super::buffer::Buffer;
use super::reader::{Intake, StreamError};
use crate::base::{LexError, Located, Position};
use crate::cut::Edge;
use crate::lines::Tracker;

/// The characters of a reader or a string, with their places.
///
/// It decodes, counts and reports errors as a [`Stream`](crate::Stream) does: a leading BOM is
/// dropped, invalid bytes are a located error, and an I/O error loses nothing. A character is
/// handed out as soon as its own bytes have been read.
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
    tracker: Tracker,
    /// An error that `position` met and could not return. The next item reports it. The
    /// wrapper keeps the reader unwind safe, which `io::Error` is not.
    deferred_error: AssertUnwindSafe<Option<io::Error>>,
}

type Item = Result<char, StreamError<LexError>>;

impl<R: Read> CharReader<R> {
    /// Reads from `reader`, which need not be buffered.
    pub fn new(reader: R) -> Self {
        Self {
            intake: Intake::new(reader),
            buffer: Buffer::new(true),
            at: 0,
            tracker: Tracker::new(Position::START),
            deferred_error: AssertUnwindSafe(None),
        }
    }

    /// As [`Feed::set_encoding`](crate::Feed::set_encoding).
    #[cfg(feature = "encoding")]
    pub fn set_encoding(&mut self, encoding: &'static encoding_rs::Encoding) {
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
    ///
    /// Just after a CR this may read, as `peek` would, because the LF of a CRLF is still on the
    /// CR's line. If that read fails, the answer is the start of the next line, and the next item
    /// is the error.
    pub fn position(&mut self) -> Position {
        while self.may_be_inside_crlf() && self.deferred_error.is_none() {
            *self.deferred_error = self.fill().err();
        }
        self.tracker.position(self.buffer.text().as_bytes(), self.at, true, drop)
    }

    /// Whether the last character was a CR, and nothing is known yet of what follows it.
    fn may_be_inside_crlf(&self) -> bool {
        self.buffer.text()[..self.at].ends_with('\r')
            && self.at == self.buffer.text().len()
            && self.buffer.edge() == Edge::More
    }

    /// The next item, and the bytes it takes.
    fn look(&mut self) -> Option<(Item, usize)> {
        loop {
            if let Some(bytes) = self.buffer.faults().within(self.at..self.at + 1) {
                let span = self.offset()..self.offset() + bytes.len();
                let error =
                    Located { error: *self.buffer.faults().error, span, position: self.position() };
                return Some((Err(error.into()), bytes.len()));
            }
            match (self.buffer.text()[self.at..].chars().next(), self.buffer.edge()) {
                (Some(next), _) => return Some((Ok(next), next.len_utf8())),
                (None, Edge::More) => {}
                (None, Edge::End) => return None,
            }
            if let Some(error) = self.deferred_error.take().or_else(|| self.fill().err()) {
                return Some((Err(error.into()), 0));
            }
        }
    }

    /// Reads once.
    fn fill(&mut self) -> io::Result<()> {
        let surplus = self.buffer.surplus(self.at);
        if surplus > 0 {
            self.tracker.discard(self.buffer.text().as_bytes(), surplus, true);
            self.buffer.discard(surplus);
            self.at -= surplus;
        }
        let piece = self.intake.read()?;
        self.buffer.push(piece, piece.is_empty());
        Ok(())
    }
}

impl<R: Read> Iterator for CharReader<R> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        let (item, len) = self.look()?;
        self.at += len;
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
        let position =
            { self.tracker }.position(self.buffer.text().as_bytes(), self.at, true, drop);
        f.debug_struct("CharReader")
            .field("offset", &self.offset())
            .field("position", &position)
            .finish_non_exhaustive()
    }
}

#[cfg(all(test, not(feature = "encoding")))]
mod tests;
