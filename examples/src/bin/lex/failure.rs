//! What ends a run early.

use std::io;

use maxmunch::Position;

pub enum Failure {
    Read(io::Error),
    Write(io::Error),
    /// The input looks like this encoding, and has no byte order mark.
    Unmarked(&'static str),
    Utf32,
    /// Python's coding line gives this name, which is no encoding that `lex` can decode.
    UnknownCoding(String, Position),
}

/// Errors in reading are wrapped where they arise, so those left for `?` come from writing.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}
