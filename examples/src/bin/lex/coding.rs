//! Python's coding line, `# -*- coding: latin-1 -*-`, which names the encoding of its file.

use maxmunch::{Encoding, Position};

use crate::encoding;

/// What the start of a Python file says about its encoding.
pub enum Coding {
    /// A coding line may still come.
    Undecided,
    /// There is no coding line.
    Unstated,
    /// Each byte is the character of that number. The web's `latin1` differs from 0x80 to 0x9F.
    Latin1,
    Stated(&'static Encoding),
    Unknown(String, Position),
}

/// Looks at the first two lines of `start`, but no further than the first code. Until then there
/// is no token to print, so waiting for the answer holds nothing back on a pipe.
pub fn of(start: &[u8], is_all: bool) -> Coding {
    let mut line_start = 0;
    for line in 1..=2 {
        let rest = &start[line_start..];
        let line_len = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
        let text = &rest[..line_len.unwrap_or(rest.len())];
        if !matches!(text.trim_ascii_start(), [] | [b'#', ..]) {
            break;
        }
        if line_len.is_none() && !is_all {
            return Coding::Undecided;
        }
        if let Some((at, name)) = declared_name(text) {
            let position = Position { line, column: at + 1 };
            return named(name).unwrap_or_else(|| Coding::Unknown(name.to_owned(), position));
        }
        let Some(line_len) = line_len else { break };
        line_start += line_len + if rest[line_len..].starts_with(b"\r\n") { 2 } else { 1 };
    }
    Coding::Unstated
}

/// The name after `coding:` or `coding=` in a comment, and its offset.
fn declared_name(comment: &[u8]) -> Option<(usize, &str)> {
    (0..comment.len()).find_map(|at| {
        let [b':' | b'=', rest @ ..] = comment[at..].strip_prefix(b"coding")? else { return None };
        let rest = rest.trim_ascii_start();
        let len = rest.iter().take_while(|c| c.is_ascii_alphanumeric() || b"-_.".contains(c));
        let name = str::from_utf8(&rest[..len.count()]).ok().filter(|name| !name.is_empty())?;
        Some((comment.len() - rest.len(), name))
    })
}

fn named(name: &str) -> Option<Coding> {
    let name = name.to_ascii_lowercase().replace('_', "-");
    // Emacs adds the kind of line break, as in `latin-1-unix`.
    let is = |base: &&str| name == *base || name.starts_with(&format!("{base}-"));
    if ["latin-1", "latin1", "l1", "iso-8859-1", "iso8859-1", "iso-latin-1"].iter().any(is) {
        return Some(Coding::Latin1);
    }
    // The web reads `ascii` as windows-1252, which would let every wrong byte through.
    let label = if ["utf-8", "ascii", "us-ascii"].iter().any(is) { "utf-8" } else { &name };
    // The line itself was readable as ASCII, so a claim of UTF-16 is false.
    encoding::named(label).filter(|found| found.output_encoding() == *found).map(Coding::Stated)
}
