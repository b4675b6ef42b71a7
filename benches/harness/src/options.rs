//! The command line.

use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use clap::Parser;
use maxmunch_bench_kit::selection::selects;
use maxmunch_bench_kit::timing::Timing;

const METHOD: &str = "\
Sections:
  throughput  maxmunch against logos, rustc's lexer, re2c and a vector newline count
  lists       TokenList::new against logos filling vectors, on the rows of throughput
  edits       TokenList::relex against a new list
  positions   tokens() against the bare iterator, and a stream against tokens()
  captures    a &str field from a named group against one that takes the whole match
  linear      the cost of ten times the input, on grammars that force long rewinds
  memory      peak memory of a child process that streams JSON (Linux)
  build       build time and code size beside logos; takes minutes, so it runs only when named

  The section `programs`, with parsers, callbacks, modes and layout, is a package of its own:
  cargo run --release -p maxmunch-bench-programs

Lexers for --repeat:
  throughput  maxmunch, logos, rustc, re2c, newlines
  lists       list, collect, logos, re2c
  positions   bare, tokens, stream
  captures    whole, captured
  linear      whole, stream

Method:
  Both generators derive the same rules, with default compiler flags and no LTO. Their kinds and
  spans, and re2c's, are compared before any timing. rustc's lexer finds no keywords and no long
  operators, so only its spans are compared, with operators split. The lexers then run in turns in
  one process, folding each kind and span into a checksum, and the best round of each counts. The
  clock is the thread's CPU time. A MB is a million bytes.

Corpora:
  Rust is a seeded sample of the hand-written sources of this package's dependencies, C of the
  headers in /usr/include and /usr/include/linux, Go of its standard library, and Python of the top
  level of its own. Files in which logos finds an error are left out. The other texts are made from
  a fixed seed, as the table says. A row whose corpus or tool is missing is skipped with a note.";

/// Measures maxmunch and prints Markdown tables.
#[derive(Parser)]
#[command(name = "maxmunch-benches", after_help = METHOD)]
pub struct Options {
    /// Sections, rows, starts of rows' names (`json-`), or your own .rs, .c, .h, .go, .py, .sql
    /// and .json files. Files alone run alone. [default: every section but `build`]
    #[arg(value_name = "WHAT")]
    pub selection: Vec<String>,

    /// List the sections and their rows
    #[arg(long)]
    pub list: bool,

    #[command(flatten)]
    pub timing: Timing,

    /// The size of each corpus, where there is that much text
    #[arg(long, value_name = "N", default_value_t = 3_000_000,
          value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(10_000..=1 << 30))]
    pub bytes: usize,

    /// Write a bar chart of the ratios to logos
    #[arg(long, value_name = "FILE.svg")]
    pub chart: Option<PathBuf>,

    /// How many MB the section `memory` streams
    #[arg(long, value_name = "N", default_value_t = 1000)]
    pub stream_mb: u32,

    /// How many keywords the section `build` derives
    #[arg(long, value_name = "N", default_value_t = 800)]
    pub keywords: u16,

    /// How often the section `build` repeats each build; the best counts
    #[arg(long, value_name = "N", default_value = "1")]
    pub builds: NonZeroU32,

    /// Be the child process of the section `memory`
    #[arg(long, hide = true)]
    pub memory_probe: bool,
}

impl Options {
    /// The user's own files. No section or row has a dot in its name.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.selection.iter().map(String::as_str).filter(|word| is_file(word))
    }

    /// Whether the section is asked for by its name.
    pub fn names(&self, section: &str) -> bool {
        self.selection.iter().any(|word| word == section)
    }

    /// Whether to run this row.
    pub fn selects(&self, section: &str, row: &str) -> bool {
        selects(&self.selection, section, row)
    }
}

fn is_file(word: &str) -> bool {
    Path::new(word).extension().is_some()
}
