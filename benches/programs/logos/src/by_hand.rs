//! What logos's users write where maxmunch has an option.

use std::cmp::Ordering;
use std::ops::Range;

use crate::generator::{Lexer, Scanner};
use crate::loops::drain;
use crate::output::Output;

programs! {
    /// Takes a few tokens, and an error for each other character.
    unmatched = |text, output| drain(Sparse::lexer(text), output);
    /// Takes a few tokens, and one error for each run of other characters.
    runs = |text, output| join_errors(text, output);
    /// Takes Python's tokens, with those for lines and blocks.
    layout = |text, output| for (item, span) in Layout::new(text) {
        output.push_item(&item, span);
    };
}

sparse_grammar!(enum Sparse);

#[inline(always)]
fn join_errors(text: &str, output: &mut impl Output) {
    let mut scanner = Sparse::lexer(text);
    // The grammar skips nothing, so whatever lies between two tokens is a run of errors.
    let mut last_end = 0;
    while let Some(item) = scanner.next() {
        let Ok(kind) = item else { continue };
        let span = scanner.span();
        if last_end < span.start {
            output.push_error(last_end..span.start);
        }
        last_end = span.end;
        output.push(&kind, span);
    }
    if last_end < text.len() {
        output.push_error(last_end..text.len());
    }
}

python_grammar! {
    enum Python {
        #[regex(r"\r?\n")] Newline,
        Indent,
        Dedent,
        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
}

type Item = (Result<Python, ()>, Range<usize>);

/// Adds indents and dedents to Python's tokens, and drops the line breaks that end no statement.
struct Layout<'s> {
    scanner: Scanner<'s, Python>,
    /// The indentation of each open block.
    blocks: Vec<usize>,
    brackets: usize,
    /// Where the current line starts, until it has had a token.
    line_start: Option<usize>,
    /// A line's first token, which waits behind an indent or dedents.
    held: Option<Result<Python, ()>>,
    dedents_due: usize,
}

impl<'s> Layout<'s> {
    fn new(text: &'s str) -> Self {
        Self {
            scanner: Python::lexer(text),
            blocks: Vec::new(),
            brackets: 0,
            line_start: Some(0),
            held: None,
            dedents_due: 0,
        }
    }

    /// What comes first on a line, given its first token.
    fn open_line(&mut self, line_start: usize, first: Result<Python, ()>) -> Item {
        let span = self.scanner.span();
        let indentation = line_start..span.start;
        let width = width(&self.scanner.source().as_bytes()[indentation.clone()]);
        match width.cmp(&self.level()) {
            Ordering::Equal => (first, span),
            Ordering::Greater => {
                self.blocks.push(width);
                self.held = Some(first);
                (Ok(Python::Indent), indentation)
            }
            Ordering::Less => {
                while self.level() > width {
                    self.blocks.pop();
                    self.dedents_due += 1;
                }
                self.held = Some(first);
                if self.level() == width { self.dedent() } else { (Err(()), indentation) }
            }
        }
    }

    fn level(&self) -> usize {
        self.blocks.last().copied().unwrap_or(0)
    }

    fn dedent(&mut self) -> Item {
        self.dedents_due -= 1;
        let at = self.scanner.span().start;
        (Ok(Python::Dedent), at..at)
    }

    /// Ends the last line, and then each open block.
    fn close(&mut self) -> Option<Item> {
        let end = self.scanner.source().len();
        let kind = match self.line_start.replace(end) {
            None => Python::Newline,
            Some(_) => self.blocks.pop().map(|_| Python::Dedent)?,
        };
        Some((Ok(kind), end..end))
    }
}

impl Iterator for Layout<'_> {
    type Item = Item;

    #[inline]
    fn next(&mut self) -> Option<Item> {
        if let Some(first) = self.held {
            if self.dedents_due > 0 {
                return Some(self.dedent());
            }
            self.held = None;
            return Some((first, self.scanner.span()));
        }
        while let Some(item) = self.scanner.next() {
            match item {
                Ok(Python::Newline) if self.brackets > 0 => continue,
                Ok(Python::Newline) => match self.line_start.replace(self.scanner.span().end) {
                    Some(_) => continue,
                    None => return Some((item, self.scanner.span())),
                },
                Ok(Python::OpenParen | Python::OpenBracket | Python::OpenBrace) => {
                    self.brackets += 1;
                }
                Ok(Python::CloseParen | Python::CloseBracket | Python::CloseBrace) => {
                    self.brackets = self.brackets.saturating_sub(1);
                }
                _ => {}
            }
            let Some(line_start) = self.line_start else {
                return Some((item, self.scanner.span()));
            };
            self.line_start = None;
            return Some(self.open_line(line_start, item));
        }
        self.close()
    }
}

/// Measures white space as CPython does.
fn width(indentation: &[u8]) -> usize {
    let mut width = 0;
    for byte in indentation {
        width = match byte {
            b'\t' => (width / 8 + 1) * 8,
            b'\x0C' => 0,
            _ => width + 1,
        };
    }
    width
}
