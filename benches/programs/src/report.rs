//! Runs the rows that are asked for, and prints their table.

use anyhow::{Context, Result, ensure};
use maxmunch_bench_kit::selection::{check_words, selects};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::{Runner, race, speed};

use crate::agreement::check;
use crate::options::Options;
use crate::rows::{Row, rows};
use crate::texts::Texts;

const TITLE: &str = if cfg!(debug_assertions) {
    "Programs in a debug build, in MB/s"
} else {
    "Programs in a release build, in MB/s"
};

pub fn run(options: &Options) -> Result<()> {
    let mut rows = rows();
    let names: Vec<_> = rows.iter().map(|row| (row.group, row.name.as_str())).collect();
    if options.list {
        names.iter().for_each(|(group, row)| println!("{group:<10} {row}"));
        return Ok(());
    }
    check_words(&options.selection, &names)?;
    rows.retain(|row| selects(&options.selection, row.group, &row.name));
    ensure!(
        options.timing.repeat.is_none() || rows.len() == 1,
        "--repeat takes one row, such as `parser-rust`"
    );
    measure(&rows, options)
}

fn measure(rows: &[Row], options: &Options) -> Result<()> {
    let headings = ["row", "MB", "maxmunch", "logos", "× logos", "target", "met"];
    let mut table = Table::new(TITLE, &headings);
    let mut texts = Texts::new(options.bytes);
    for row in rows {
        let text = texts.get(row.text).inspect_err(|error| table.skip(&row.name, error));
        let Ok(text) = text else { continue };
        check(text, row.maxmunch, row.logos).with_context(|| format!("in {:?}", row.name))?;
        let runners = [
            Runner::new("maxmunch", || (row.maxmunch.checksum)(text)),
            Runner::new("logos", || (row.logos.checksum)(text)),
        ];
        let Some(times) = race(&runners, &options.timing)? else { continue };
        let ratio = times[1] / times[0];
        table.row([
            row.name.clone(),
            format!("{:.1}", text.len() as f64 / 1e6),
            speed(text.len(), times[0]),
            speed(text.len(), times[1]),
            format!("{ratio:.2}"),
            format!("{:.1}", row.target),
            if ratio >= row.target { "yes" } else { "no" }.to_owned(),
        ]);
        if text.len() < 1_000_000 {
            table.note("Under 1 MB, the branch predictor may learn the text.");
        }
    }
    table.print();
    Ok(())
}
