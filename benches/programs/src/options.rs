//! The command line.

use clap::Parser;
use maxmunch_bench_kit::timing::Timing;

const METHOD: &str = "\
Programs:
  bare       takes kinds and spans
  parser     recursive descent on peek(0) and pop(); logos keeps one token in a slot
  kinds      the same parser, on peek_kind(0) and pop_kind(); logos as above
  slot       the same parser, with one token in a slot on both sides
  cloning    the same parser, peeking by clone().next() on both sides
  callbacks  closures on names and strings, one of which counts in the extras
  renamed    blanks and comments by the callback `skip`; fields by |s| s.slice()
  lossless   blanks and comments are tokens
  inner      callbacks scan strings and comments with a second lexer, then bump; the second lexer
             has a rule for the text of a Rust comment, and leaves that of a C comment unmatched
  unmatched  two rules, and an error for each other character (errors = char)
  runs       two rules, and an error for each run of other text; logos's are joined by hand
  morph      template strings through morph on both sides
  modes      template strings through modes; logos morphs
  layout     Python with `layout`; logos has an indent stack written by hand
  stray      bare, with one quote at the top that is never closed

Method:
  The tokens, fields, errors and nodes of the two sides are compared before any timing. The sides
  then run in turns in one process, folding each kind and span into a checksum, and the best round
  of each counts. The clock is the thread's CPU time. A MB is a million bytes. Run it with and
  without --release: each build has its own targets. --repeat takes maxmunch or logos.

Texts:
  Rust is a seeded sample of the sources of the benchmark's dependencies, C of the system's headers,
  and Python of its standard library. Names are ASCII, and files in which logos finds an error are
  left out. For morph and modes, the placeholders in Rust's strings become holes: \"${x}\". For
  stray, every other quote is taken out. A row whose text is missing is skipped with a note.";

/// Measures whole programs, written with maxmunch and with logos, and prints a Markdown table.
#[derive(Parser)]
#[command(name = "maxmunch-bench-programs", after_help = METHOD)]
pub struct Options {
    /// Programs (`parser`) or rows (`parser-rust`) [default: all]
    #[arg(value_name = "WHAT")]
    pub selection: Vec<String>,

    /// List the programs and their rows
    #[arg(long)]
    pub list: bool,

    #[command(flatten)]
    pub timing: Timing,

    /// The size of each text, where there is that much source
    #[arg(long, value_name = "N", default_value_t = 1_500_000,
          value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(10_000..=1 << 30))]
    pub bytes: usize,
}
