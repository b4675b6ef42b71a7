//! Errors, on standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstream::{AutoStream, ColorChoice};
use maxmunch::{LexError, Located, Position, Span};

use crate::args::{Args, Language};
use crate::escape::visible;
use crate::failure::Failure;

/// The most characters shown before an error, of it, and after it.
const SHOWN: usize = 60;

/// Later errors get one line each, or a binary file would take minutes.
const ERRORS_IN_FULL: usize = 1000;

/// How many errors may go to a closed pipe before the run ends. A file with a few mistakes still
/// gives all its tokens, and `lex … 2>&1 | head` returns even on endless input.
const MAX_UNREAD: usize = 100;

/// The part of the input that is in memory, and its offset.
pub type Buffered<'a> = (usize, &'a str);

pub struct Reporter {
    file: String,
    language: Language,
    max_token_len: usize,
    has_color: bool,
    count: usize,
    /// How many of those errors went to a closed pipe.
    unread: usize,
    /// Whether the error being reported is about bytes that could not be decoded.
    is_undecoded: bool,
    /// The line of the last token that such bytes cut short.
    cut_line: Option<usize>,
}

impl Reporter {
    pub fn new(args: &Args) -> Self {
        Self {
            file: args.path().map_or("<stdin>".into(), |path| visible(&path.to_string_lossy())),
            language: args.language,
            max_token_len: args.max_token_len,
            has_color: AutoStream::choice(&io::stderr()) != ColorChoice::Never,
            count: 0,
            unread: 0,
            is_undecoded: false,
            cut_line: None,
        }
    }

    pub fn has_reported(&self) -> bool {
        self.count > 0
    }

    /// Whether errors keep coming, and nobody reads them.
    pub fn is_abandoned(&self) -> bool {
        self.unread >= MAX_UNREAD
    }

    /// `explained`, if there is one, is shown in the error's place.
    pub fn lex_error(
        &mut self,
        error: &Located<LexError>,
        explained: Option<Located<String>>,
        buffered: Buffered<'_>,
    ) {
        let help = match error.error {
            // The next error is its cause.
            LexError::CutShort => {
                self.cut_line = Some(error.position.line);
                return;
            }
            // The rest of that token, such as a closing quote, is no fault of the user's.
            LexError::Unrecognized | LexError::Unterminated
                if self.cut_line == Some(error.position.line) =>
            {
                return;
            }
            LexError::TooLong => {
                let limit = self.max_token_len;
                let message = format!("token longer than the limit of {limit} bytes");
                let Located { span, position, .. } = error.clone();
                let help = "lexing stops here; look for a missing closer, or raise --max-token-len";
                return self.located(
                    &Located { error: message, span, position },
                    buffered,
                    Some(help),
                );
            }
            LexError::InvalidUtf8 if self.language == Language::Mysql => Some(
                "dump binary columns with `--hex-blob`, or name the encoding, as in `--encoding latin1`",
            ),
            LexError::InvalidUtf8 => {
                Some("if the input is in another encoding, name it, as in `--encoding latin1`")
            }
            LexError::InvalidEncoding => Some("the input is damaged, or needs another --encoding"),
            LexError::InvalidValue => Some("the number is out of range, or has a wrong digit"),
            _ => None,
        };
        self.is_undecoded =
            matches!(error.error, LexError::InvalidUtf8 | LexError::InvalidEncoding);
        match explained {
            Some(explained) => self.located(&explained, buffered, None),
            None => self.located(error, buffered, help),
        }
    }

    pub fn located(
        &mut self,
        Located { error, span, position }: &Located<impl Display>,
        (offset, text): Buffered<'_>,
        help: Option<&str>,
    ) {
        // Given a path, the snippet would count a column of its own, in the shortened line.
        let title = format!("{}:{position}: {error}", self.file);
        if self.count >= ERRORS_IN_FULL {
            return self.write(&format!("error: {title}\n"));
        }
        // An unclosed bracket may have left the buffer long ago.
        if span.start < offset {
            return self.emit(Group::with_title(Level::ERROR.primary_title(title)), help);
        }
        let span = span.start - offset..span.end - offset;
        let (line, underlined) = self.excerpt(text, span);
        let snippet = Snippet::source(line)
            .line_start(position.line)
            .annotation(AnnotationKind::Primary.span(underlined));
        self.emit(Level::ERROR.primary_title(title).element(snippet), help);
    }

    /// The line on which `span` starts, shortened and escaped, and the part of it to underline.
    fn excerpt(&self, text: &str, span: Span) -> (String, Range<usize>) {
        let show = |part: &str| {
            // A feed holds U+001A in place of each such byte.
            let part = if self.is_undecoded { &part.replace('\x1A', "\u{FFFD}") } else { part };
            visible(&part.replace('\t', "    "))
        };
        let (before, is_cut) = line_part(text[..span.start].chars().rev());
        let mut line = String::from(if is_cut { "..." } else { "" });
        line += &show(&before.iter().rev().collect::<String>());

        let start = line.len();
        let (within, mut is_cut) = line_part(text[span.clone()].chars());
        let within = String::from_iter(within);
        line += &show(&within);
        let underlined = start..line.len();

        if within.len() == span.len() {
            let after;
            (after, is_cut) = line_part(text[span.end..].chars());
            line += &show(&String::from_iter(after));
        }
        line += if is_cut { "..." } else { "" };
        (line, underlined)
    }

    /// It does not change the exit status, so it matters little if it cannot be written.
    pub fn warning(&self, position: Position, message: &str) {
        let _ = writeln!(io::stderr(), "warning: {}:{position}: {message}", self.file);
    }

    pub fn failure(&mut self, failure: &Failure) {
        let file = &self.file;
        let (message, help) = match failure {
            Failure::Read(error) => (format!("cannot read {file}: {error}"), None),
            Failure::Write(error) => (format!("cannot write the output: {error}"), None),
            Failure::Unmarked(encoding) => (
                format!("{file} looks like UTF-16 without a byte order mark"),
                Some(format!("pass `--encoding {encoding}`, or `--encoding utf-8` if it is not")),
            ),
            Failure::Utf32 => (
                format!("{file} looks like UTF-32, which lex cannot decode"),
                Some("save it as UTF-8".into()),
            ),
            Failure::UnknownCoding(name, position) => (
                format!(
                    "{file}:{position}: the coding line names `{name}`, which lex cannot decode"
                ),
                Some("correct the line, or overrule it, as in `--encoding latin1`".into()),
            ),
        };
        self.emit(Group::with_title(Level::ERROR.primary_title(message)), help.as_deref());
    }

    fn emit(&mut self, error: Group<'_>, help: Option<&str>) {
        let report = [error.elements(help.map(|help| Level::HELP.message(help)))];
        let renderer = if self.has_color { Renderer::styled() } else { Renderer::plain() };
        // The excerpt is short already, and is not to be cut again.
        self.write(&(renderer.term_width(usize::from(u16::MAX)).render(&report) + "\n\n"));
    }

    fn write(&mut self, error: &str) {
        self.count += 1;
        // If standard error is closed, the exit status is all that is left to tell.
        let written = AutoStream::always(io::stderr()).write_all(error.as_bytes());
        self.unread += usize::from(written.is_err_and(|it| it.kind() == ErrorKind::BrokenPipe));
    }
}

/// The characters up to a line break, and whether there are more of them than are shown.
fn line_part(characters: impl Iterator<Item = char>) -> (Vec<char>, bool) {
    let mut line = characters.take_while(|character| !matches!(character, '\n' | '\r'));
    (line.by_ref().take(SHOWN).collect(), line.next().is_some())
}
