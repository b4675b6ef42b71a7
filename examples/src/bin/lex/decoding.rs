//! Choosing the input's encoding, on the way to the feed.

use maxmunch::{Feed, Streamable};

use crate::args::{Args, Language};
use crate::coding::{self, Coding};
use crate::failure::Failure;
use crate::sniff::Sniffer;

/// The most bytes that are held back while a coding line may come.
const MAX_HELD_LEN: usize = 64 << 10;

pub struct Decoding {
    /// `None` if the user has named the encoding.
    sniffer: Option<Sniffer>,
    /// The start of a Python file, until its encoding is known. A feed must be told the encoding
    /// before its first byte.
    held: Option<Vec<u8>>,
    /// Whether the bytes are decoded here, as [`Coding::Latin1`].
    is_latin1: bool,
}

impl Decoding {
    pub fn new(args: &Args, feed: &mut Feed<impl Streamable<Source = str>>) -> Self {
        if let Some(encoding) = args.encoding {
            feed.set_encoding(encoding);
        }
        let is_unnamed = args.encoding.is_none();
        Self {
            sniffer: is_unnamed.then(Sniffer::default),
            held: (is_unnamed && args.language == Language::Python).then(Vec::new),
            is_latin1: false,
        }
    }

    /// An empty piece ends the input.
    pub fn push(
        &mut self,
        piece: &[u8],
        feed: &mut Feed<impl Streamable<Source = str>>,
    ) -> Result<(), Failure> {
        if let Some(sniffer) = &mut self.sniffer {
            sniffer.check(piece)?;
        }
        if let Some(held) = &mut self.held {
            held.extend_from_slice(piece);
            match coding::of(held, piece.is_empty()) {
                Coding::Undecided if held.len() < MAX_HELD_LEN => return Ok(()),
                Coding::Undecided | Coding::Unstated => {}
                Coding::Latin1 => self.is_latin1 = true,
                Coding::Stated(encoding) => feed.set_encoding(encoding),
                Coding::Unknown(name, position) => {
                    return Err(Failure::UnknownCoding(name, position));
                }
            }
        }
        let held = self.held.take();
        let bytes = held.as_deref().unwrap_or(piece);
        if self.is_latin1 {
            feed.push(bytes.iter().copied().map(char::from).collect::<String>().as_bytes());
        } else {
            feed.push(bytes);
        }
        if piece.is_empty() {
            feed.finish();
        }
        Ok(())
    }
}
