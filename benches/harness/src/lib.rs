//! Everything in the benchmark but the lexers: corpora, timing and reports.
//!
//! This crate does not depend on maxmunch, so a change there rebuilds only the derives.

mod chart;
mod corpus;
mod options;
mod re2c;
mod sections;
mod subject;

use anyhow::{Result, ensure};
use clap::Parser;
use maxmunch_bench_kit::selection::check_words;

use corpus::Corpora;
use options::Options;
use sections::{build_cost, captures, edits, linear, lists, memory, positions, throughput};
pub use subject::{EditableList, ListLoops, Lists, Placed, Subject};

/// Runs what the command line asks for.
pub fn run(subject: &Subject) -> Result<()> {
    let options = Options::parse();
    if options.memory_probe {
        return memory::probe(subject, &options);
    }
    let rows = throughput::rows(subject, &options)?;
    let names = rows.iter().map(|row| (throughput::SECTION, row.name.as_str()));
    let list_rows: Vec<_> = lists::rows(&rows).filter(|(_, row, _)| !row.is_file()).collect();
    let names = names.chain(list_rows.iter().map(|(name, ..)| (lists::SECTION, name.as_str())));
    let names = names.chain(edits::ROWS.map(|row| (edits::SECTION, row)));
    let names = names.chain(positions::ROWS.map(|row| (positions::SECTION, row)));
    let names = names.chain([(captures::SECTION, captures::ROW)]);
    let names = names.chain(linear::ROWS.map(|row| (linear::SECTION, row)));
    let names = names.chain([(memory::SECTION, memory::ROW)]);
    let names = names.chain(build_cost::ROWS.map(|row| (build_cost::SECTION, row)));
    let names: Vec<_> = names.collect();
    if options.list {
        names.iter().for_each(|(section, row)| println!("{section:<11} {row}"));
        return Ok(());
    }
    check_words(&options.selection, &names)?;
    check_flags(&options, &names)?;
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build; its figures mean nothing");
    }

    let corpora = Corpora::new(options.bytes);
    throughput::run(&rows, &corpora, &options)?;
    lists::run(&rows, &corpora, &options)?;
    edits::run(subject, &options)?;
    positions::run(subject, &corpora, &options)?;
    captures::run(subject, &corpora, &options)?;
    linear::run(subject, &options)?;
    memory::run(&options)?;
    // The section `build` takes minutes, so it runs only when it is named.
    if options.selection.is_empty() { Ok(()) } else { build_cost::run(&options) }
}

/// Refuses flags that do not fit the selected ones of `rows`, which are pairs of section and row.
fn check_flags(options: &Options, rows: &[(&str, &str)]) -> Result<()> {
    let selected = rows.iter().filter(|(section, row)| options.selects(section, row));
    let sections: Vec<_> = selected.map(|&(section, _)| section).collect();
    let repeats = options.timing.repeat.is_some();
    let one_timed_row = matches!(
        sections[..],
        [throughput::SECTION
            | lists::SECTION
            | positions::SECTION
            | captures::SECTION
            | linear::SECTION]
    );
    ensure!(
        !repeats || one_timed_row,
        "--repeat takes one row of `throughput`, `lists`, `positions`, `captures` or `linear`"
    );
    ensure!(
        options.chart.is_none() || (!repeats && sections.contains(&throughput::SECTION)),
        "--chart needs measured rows of the section `throughput`"
    );
    Ok(())
}
