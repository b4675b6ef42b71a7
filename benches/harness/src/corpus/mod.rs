//! The texts that are lexed.

mod json;
mod sql;
mod words;

use std::cell::OnceCell;
use std::collections::HashSet;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use maxmunch_bench_kit::installed;
use maxmunch_bench_kit::sample::sample;
use maxmunch_bench_peers::with_logos::{LEXERS, RUST_KINDS};
use maxmunch_bench_peers::{Lexeme, Loops};

use words::Words;

/// The size of each input of the rows that time starting a lexer.
const SHORT: std::ops::RangeInclusive<usize> = 20..=100;

#[derive(Clone)]
pub enum Corpus {
    Rust,
    /// The sources of some of the dependencies.
    RustCrates(&'static [&'static str]),
    RustNotAscii,
    RustLines,
    C,
    Go,
    Python,
    Sql,
    JsonIndented,
    JsonMinified,
    JsonStrings,
    JsonNumbers,
    JsonNotAscii,
    JsonMessages,
    CargoMetadata,
    File(PathBuf),
}

impl Corpus {
    /// Where the text comes from.
    pub fn origin(&self) -> String {
        match self {
            Self::Rust => "sources of the dependencies",
            Self::RustCrates(names) => return names.join(", "),
            Self::RustNotAscii => "`rust`, respelt in other scripts",
            Self::RustLines => "lines of `rust`, 20 to 100 bytes",
            Self::C => "system headers",
            Self::Go | Self::Python => "standard library",
            Self::Sql => "generated statements",
            Self::JsonIndented | Self::JsonMinified => "generated records",
            Self::JsonStrings => "generated articles",
            Self::JsonNumbers => "generated polygons",
            Self::JsonNotAscii => "generated articles, in other scripts",
            Self::JsonMessages => "generated, 20 to 100 bytes",
            Self::CargoMetadata => "`cargo metadata`",
            Self::File(_) => "file",
        }
        .to_owned()
    }
}

/// Makes corpora of about a given size.
pub struct Corpora {
    bytes: usize,
    metadata: OnceCell<Result<String>>,
}

impl Corpora {
    pub fn new(bytes: usize) -> Self {
        Self { bytes, metadata: OnceCell::new() }
    }

    /// The inputs of a corpus, each to be given to a new lexer. Most corpora are one input.
    pub fn inputs(&self, corpus: &Corpus) -> Result<Vec<String>> {
        let mut words = Words::new();
        let text = match corpus {
            Corpus::Rust => self.rust(None)?,
            Corpus::RustCrates(names) => self.rust(Some(names))?,
            Corpus::RustNotAscii => self.rust_not_ascii()?,
            Corpus::RustLines => return Ok(short_lines(&self.rust(None)?)),
            Corpus::C => self.sample(installed::c_headers()?, LEXERS.c)?,
            Corpus::Go => self.sample(installed::go_library()?, LEXERS.go)?,
            Corpus::Python => self.sample(installed::python_library()?, LEXERS.python)?,
            Corpus::Sql => self.fill(|| sql::statement(&mut words)).join("\n"),
            Corpus::JsonIndented => self.array(|| format!("{:#}", json::record(&mut words))),
            Corpus::JsonMinified => self.array(|| json::record(&mut words).to_string()),
            Corpus::JsonStrings => self.array(|| json::article(&mut words, str::to_owned)),
            Corpus::JsonNotAscii => self.array(|| json::article(&mut words, words::respell)),
            Corpus::JsonNumbers => self.array(|| json::polygon(&mut words)),
            Corpus::JsonMessages => return Ok(self.fill(|| json::message(&mut words))),
            Corpus::CargoMetadata => self.metadata()?.to_owned(),
            Corpus::File(path) => fs::read_to_string(path)
                .with_context(|| format!("cannot read {}", path.display()))?,
        };
        Ok(vec![text])
    }

    fn metadata(&self) -> Result<&str> {
        let metadata = self.metadata.get_or_init(installed::cargo_metadata);
        metadata.as_deref().map_err(|error| anyhow!("{error:#}"))
    }

    fn rust(&self, only: Option<&[&str]>) -> Result<String> {
        self.sample(installed::rust_sources(self.metadata()?, only)?, LEXERS.rust)
    }

    fn rust_not_ascii(&self) -> Result<String> {
        let source = self.rust(None)?;
        let (mut text, mut done) = (String::new(), 0);
        for token in (LEXERS.rust.list)(&source) {
            let (kind, old) = (RUST_KINDS[token.kind as usize], &source[token.span()]);
            // A prefix or an escape would not survive.
            let plain = kind == "Name" || (kind == "String" && old.starts_with('"'));
            if plain && !old.contains(['#', '\\']) {
                text += &source[done..token.span().start];
                text += &words::respell(old);
                done = token.span().end;
            }
            if text.len() >= self.bytes {
                break;
            }
        }
        Ok(text)
    }

    fn sample(&self, paths: Vec<PathBuf>, lexer: Loops) -> Result<String> {
        sample(paths, self.bytes, |file| is_clean(lexer, file))
    }

    fn fill(&self, mut make: impl FnMut() -> String) -> Vec<String> {
        let (mut parts, mut bytes) = (Vec::new(), 0);
        while bytes < self.bytes {
            let part = make();
            bytes += part.len();
            parts.push(part);
        }
        parts
    }

    fn array(&self, make: impl FnMut() -> String) -> String {
        format!("[{}]\n", self.fill(make).join(","))
    }
}

/// The generators differ by design in how much text an error covers.
fn is_clean(lexer: Loops, text: &str) -> bool {
    (lexer.list)(text).iter().all(|token| token.kind != Lexeme::ERROR)
}

fn short_lines(source: &str) -> Vec<String> {
    let mut seen = HashSet::new();
    let lines = source.lines().map(str::trim).filter(|line| SHORT.contains(&line.len()));
    let code = lines.filter(|line| !line.starts_with("//") && is_clean(LEXERS.rust, line));
    code.filter(|line| seen.insert(*line)).map(str::to_owned).collect()
}
