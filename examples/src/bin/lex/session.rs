//! Feeding the input to a lexer.

use std::io::{self, Write};

use maxmunch::{Feed, LexError, Located, Next, Token};

use crate::Output;
use crate::args::{Args, Language};
use crate::decoding::Decoding;
use crate::example::Example;
use crate::explain::explain;
use crate::failure::Failure;
use crate::input::Input;
use crate::openers::Openers;
use crate::report::Reporter;

pub struct Session<'a, T: Example> {
    pub feed: Feed<T>,
    pub output: &'a mut Output,
    pub reporter: &'a mut Reporter,
    language: Language,
    input: Input,
    decoding: Decoding,
    openers: Openers,
}

impl<'a, T: Example> Session<'a, T> {
    pub fn open(
        args: &Args,
        output: &'a mut Output,
        reporter: &'a mut Reporter,
    ) -> Result<Self, Failure> {
        let input = Input::open(args.path()).map_err(Failure::Read)?;
        let mut feed = T::feed_in(args.dialect.as_deref());
        feed.set_max_token_len(args.max_token_len);
        let decoding = Decoding::new(args, &mut feed);
        Ok(Self {
            feed,
            output,
            reporter,
            language: args.language,
            input,
            decoding,
            openers: Openers::default(),
        })
    }

    /// Reads one piece, and tells whether there may be more.
    fn read(&mut self) -> Result<bool, Failure> {
        if self.input.may_block {
            self.output.flush()?;
        }
        let piece = self.input.read().map_err(Failure::Read)?;
        self.decoding.push(piece, &mut self.feed)?;
        Ok(!piece.is_empty())
    }

    /// Leaves all of the input, decoded, in the feed's buffer.
    pub fn read_all(&mut self) -> Result<(), Failure> {
        while self.read()? {}
        Ok(())
    }

    /// Hands over each token as soon as it is certain, and reports the errors between them.
    pub fn for_each_token(
        &mut self,
        mut take: impl for<'t> FnMut(Token<'t, T::Lent<'t>, str>, &mut Output) -> io::Result<()>,
    ) -> Result<(), Failure> {
        loop {
            // A token borrows the feed, so only its place leaves the `match`.
            let item = match self.feed.next_token() {
                Next::Token(token) => {
                    let (span, position) = (token.span.clone(), token.position);
                    if let Some(error) = T::error_in(&token.kind) {
                        Some(Err(Located { error, span, position }))
                    } else {
                        if let Some(doubt) = T::doubt(&token) {
                            self.reporter.warning(position, doubt);
                        }
                        take(token, self.output)?;
                        Some(Ok((span, position)))
                    }
                }
                Next::Error(error) => Some(Err(error)),
                Next::NeedsInput => None,
                Next::Done => return Ok(()),
            };
            let error = match item {
                Some(Ok((span, position))) => {
                    let depth = self.feed.mode_depth() + self.feed.bracket_depth();
                    self.openers.follow(span, position, depth);
                    continue;
                }
                Some(Err(error)) => error,
                None => {
                    self.read()?;
                    continue;
                }
            };
            // On a terminal, the tokens before the error come before it.
            let flushed = self.output.flush();
            self.report(&error);
            flushed?;
            // After `TooLong` comes the middle of that token, which would be misread.
            if error.error == LexError::TooLong || self.reporter.is_abandoned() {
                return Ok(());
            }
        }
    }

    fn report(&mut self, error: &Located<LexError>) {
        let buffered = self.feed.buffered();
        if error.error == LexError::Unterminated {
            // An empty one says that the input or a line has ended in a mode or inside brackets.
            if error.span.is_empty() {
                let (offset, text) = buffered;
                let after = error.span.start.checked_sub(offset).and_then(|at| text.get(at..));
                let is_at_line_break = after.is_some_and(|it| it.starts_with(['\r', '\n']));
                if let Some(opener) = self.openers.unclosed(is_at_line_break) {
                    self.reporter.located(&opener, buffered, None);
                }
                return;
            }
            self.openers.excuse_all();
        }
        self.reporter.lex_error(error, explain::<T>(self.language, error, buffered), buffered);
    }
}
