//! Reading a file or standard input in pieces.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::ops::Range;
use std::path::Path;

const PIECE_LEN: usize = 64 << 10;

pub struct Input {
    reader: Box<dyn Read>,
    /// Whether a read can wait for a person or another program.
    pub may_block: bool,
    buffer: Box<[u8]>,
    /// The unfinished line that was kept out of the last piece.
    held: Range<usize>,
}

impl Input {
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let (reader, may_block): (Box<dyn Read>, _) = match path {
            None => (Box::new(io::stdin().lock()), true),
            Some(path) if path.is_dir() => {
                return Err(io::Error::new(ErrorKind::IsADirectory, "it is a folder, not a file"));
            }
            Some(path) => (Box::new(File::open(path)?), !path.is_file()),
        };
        Ok(Self { reader, may_block, buffer: vec![0; PIECE_LEN].into(), held: 0..0 })
    }

    /// The next piece; empty at the end. A file is cut between lines where it can be, so that an
    /// error is shown with all of its line.
    pub fn read(&mut self) -> io::Result<&[u8]> {
        let held = self.held.len();
        self.buffer.copy_within(self.held.clone(), 0);
        let end = loop {
            match self.reader.read(&mut self.buffer[held..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break held + result?,
            }
        };
        let mut cut = end;
        if end == PIECE_LEN && !self.may_block {
            let last_break = self.buffer.iter().rposition(|byte| matches!(byte, b'\n' | b'\r'));
            cut = last_break.map_or(end, |at| at + 1);
        }
        self.held = cut..end;
        Ok(&self.buffer[..cut])
    }
}
