//! The command line.

use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Parser;

use crate::sections::{build_cost, linear, positions, throughput};

const METHOD: &str = "\
Sections:
  throughput  maxmunch against logos, rustc's lexer, re2c and a vector newline count
  positions   tokens() against the bare iterator, and a stream against tokens()
  linear      the cost of ten times the input, on grammars that force long rewinds
  memory      peak memory of a child process that streams JSON (Linux)
  build       build time and code size beside logos; takes minutes, so it runs only when named

Method:
  Both generators derive the same rules, with default compiler flags and no LTO. Their kinds and
  spans, and re2c's, are compared before any timing. rustc's lexer finds no keywords and no long
  operators, so only its spans are compared, with operators split. The lexers then run in turns in
  one process, folding each kind and span into a checksum, and the best round of each counts. The
  clock is the thread's CPU time. A MB is a million bytes.

Corpora:
  Rust is a seeded sample of the hand-written sources of this package's dependencies, C of the
  headers in /usr/include and /usr/include/linux, and Python of the top level of its standard
  library. Files in which logos finds an error are left out. The other texts are made from a fixed
  seed, as the table says. A row whose corpus or tool is missing is skipped with a note.";

/// Measures maxmunch and prints Markdown tables.
#[derive(Parser)]
#[command(name = "maxmunch-benches", after_help = METHOD)]
pub struct Options {
    /// Sections, rows, starts of rows' names (`json-`), or your own .rs, .c, .h, .py, .sql and
    /// .json files. Files alone run alone. [default: every section but `build`]
    #[arg(value_name = "WHAT")]
    pub selection: Vec<String>,

    /// List the sections and their rows
    #[arg(long)]
    pub list: bool,

    /// Timed rounds for each lexer; the best counts
    #[arg(long, value_name = "N", default_value = "25")]
    pub rounds: NonZeroU32,

    /// The size of each corpus, where there is that much text
    #[arg(long, value_name = "N", default_value_t = 3_000_000,
          value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(10_000..=1 << 30))]
    pub bytes: usize,

    /// Write a bar chart of the ratios to logos
    #[arg(long, value_name = "FILE.svg")]
    pub chart: Option<PathBuf>,

    /// Run only this lexer on one row, over and over, for a profiler: maxmunch, logos, rustc, re2c
    /// or newlines; under `positions` bare, tokens or stream; under `linear` whole or stream
    #[arg(long, value_name = "LEXER")]
    pub repeat: Option<String>,

    /// How many passes --repeat makes
    #[arg(long, value_name = "N", default_value = "1000")]
    pub passes: NonZeroU32,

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

    /// Whether to run this row.
    pub fn selects(&self, section: &str, row: &str) -> bool {
        if self.selection.is_empty() {
            return section != build_cost::SECTION;
        }
        self.selection.iter().any(|word| names(word, section, row))
    }

    /// Refuses words that name none of `rows`, which are pairs of section and row, and options
    /// that do not fit the rows named.
    pub fn check_selection(&self, rows: &[(&str, &str)]) -> Result<()> {
        for word in &self.selection {
            if !rows.iter().any(|(section, row)| names(word, section, row)) {
                bail!("{word:?} is no section, row or file; --list shows the names");
            }
        }
        let selected = rows.iter().filter(|(section, row)| self.selects(section, row));
        let sections: Vec<_> = selected.map(|&(section, _)| section).collect();
        let one_timed_row =
            matches!(sections[..], [throughput::SECTION | positions::SECTION | linear::SECTION]);
        if self.repeat.is_some() && !one_timed_row {
            bail!("--repeat takes one row of `throughput`, `positions` or `linear`");
        }
        if self.chart.is_some()
            && (self.repeat.is_some() || !sections.contains(&throughput::SECTION))
        {
            bail!("--chart needs measured rows of the section `throughput`");
        }
        Ok(())
    }
}

fn is_file(word: &str) -> bool {
    Path::new(word).extension().is_some()
}

fn names(word: &str, section: &str, row: &str) -> bool {
    word == section || word == row || (word.ends_with('-') && row.starts_with(word))
}
