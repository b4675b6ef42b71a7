//! What a field from a named group costs, when the group lies at fixed offsets in the match.

use anyhow::{Result, ensure};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::{Runner, race, speed};

use crate::corpus::{Corpora, Corpus};
use crate::options::Options;
use crate::subject::Subject;

pub const SECTION: &str = "captures";
pub const ROW: &str = "captures-json";

pub fn run(subject: &Subject, corpora: &Corpora, options: &Options) -> Result<()> {
    if !options.selects(SECTION, ROW) {
        return Ok(());
    }
    let text = corpora.inputs(&Corpus::JsonMinified)?.concat();
    let whole = Runner::new("whole", || (subject.whole_fields)(&text));
    let captured = Runner::new("captured", || (subject.captured_fields)(&text));
    ensure!((whole.pass)() == (captured.pass)(), "in {ROW:?}: the fields differ");
    let Some(times) = race(&[whole, captured], &options.timing)? else { return Ok(()) };

    let headings = ["row", "whole match", "named group", "group / whole"];
    let mut table = Table::new("String fields, in MB/s", &headings);
    let speeds = times.iter().map(|&time| speed(text.len(), time));
    let ratio = format!("{:.2}", times[0] / times[1]);
    table.row([ROW.to_owned()].into_iter().chain(speeds).chain([ratio]));
    table.print();
    Ok(())
}
