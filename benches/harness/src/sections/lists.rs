//! Filling a token list, against logos filling vectors that it has already allocated.

use std::cell::RefCell;

use anyhow::{Context, Result};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::{Runner, race, speed};
use maxmunch_bench_peers::Columns;

use super::agreement::compare;
use super::throughput::{Row, load_re2c};
use crate::corpus::Corpora;
use crate::options::Options;
use crate::subject::ListLoops;

pub const SECTION: &str = "lists";

/// The rows of `throughput` that this section repeats, each under its own name.
pub fn rows(all: &[Row]) -> impl Iterator<Item = (String, &Row, ListLoops)> {
    all.iter().filter_map(|row| {
        // A file keeps its name, as that is what selects it.
        let prefix = if row.is_file() { "" } else { "list-" };
        Some((format!("{prefix}{}", row.name), row, row.field.lists?))
    })
}

/// Files are measured here only if the section is named, so that `throughput FILE` does not.
fn is_selected(name: &str, row: &Row, options: &Options) -> bool {
    options.selects(SECTION, name) && (!row.is_file() || options.names(SECTION))
}

pub fn run(all: &[Row], corpora: &Corpora, options: &Options) -> Result<()> {
    let lexers = ["list", "collect", "logos", "re2c"];
    let ratios = ["× collect", "× logos", "× re2c"];
    let mut table = Table::new("Token lists, in MB/s", &[&["row"][..], &lexers, &ratios].concat());
    let mut json_ratios = Vec::new();
    for (name, row, loops) in rows(all).filter(|(name, row, _)| is_selected(name, row, options)) {
        let inputs = match corpora.inputs(&row.corpus) {
            Ok(inputs) => inputs,
            Err(error) if row.is_file() => return Err(error),
            Err(error) => {
                table.skip(&name, &error);
                continue;
            }
        };
        for text in &inputs {
            compare(text, &(loops.lexemes)(text), "logos", &(row.field.logos.list)(text))
                .with_context(|| format!("in {name:?}"))?;
        }
        let re2c = row.field.re2c.and_then(|rules| {
            load_re2c(rules, &inputs).inspect_err(|error| table.skip("re2c", error)).ok()
        });
        let (inputs, columns) = (&inputs, RefCell::new(Columns::default()));
        let each =
            |pass: fn(&str) -> usize| move || inputs.iter().map(|text| pass(text) as u64).sum();
        let logos = || {
            let columns = &mut *columns.borrow_mut();
            inputs.iter().for_each(|text| (row.field.logos.fill)(text, columns));
            columns.kinds.len() as u64
        };
        let mut runners = vec![
            Runner::new("list", each(loops.fill)),
            Runner::new("collect", each(loops.collect)),
            Runner::new("logos", logos),
        ];
        runners.extend(re2c.as_ref().map(|(lexer, texts)| {
            Runner::new("re2c", || texts.iter().fold(0, |sum, text| sum ^ lexer.digest(text)))
        }));
        let Some(times) = race(&runners, &options.timing)? else { continue };

        let bytes: usize = inputs.iter().map(String::len).sum();
        let speeds = (0..lexers.len()).map(|at| times.get(at).map(|&time| speed(bytes, time)));
        let ratios =
            (1..lexers.len()).map(|at| times.get(at).map(|time| format!("{:.2}", time / times[0])));
        table.row([name].into_iter().chain(speeds.chain(ratios).map(Option::unwrap_or_default)));
        json_ratios.extend(row.in_json_mean.then_some(times[2] / times[0]));
        table.note(
            "`list` is `TokenList::new`, and `collect` collects `spanned()`. Both allocate and free. \
             logos fills vectors that it keeps, and re2c only makes a checksum.",
        );
    }
    if let count @ 2.. = json_ratios.len() {
        let mean = json_ratios.iter().product::<f64>().powf(1.0 / count as f64);
        table.note(&format!(
            "JSON, as the geometric mean of {count} `json-` rows and files: {mean:.2} times logos."
        ));
    }
    table.print();
    Ok(())
}
