//! Inputs on which a lexer that simply backtracks takes quadratic time.

use anyhow::Result;
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::race;

use super::positions::whole_and_stream;
use crate::options::Options;
use crate::subject::Subject;

pub const SECTION: &str = "linear";
pub const ROWS: [&str; 3] = ["linear-rewinds", "linear-comments", "linear-errors"];

pub fn run(subject: &Subject, options: &Options) -> Result<()> {
    let headings =
        ["row", "rules", "text", "whole", "10 times", "ratio", "stream", "10 times", "ratio"];
    let mut table = Table::new("Ten times the input, in ms", &headings);
    let cases = [
        (subject.rewinds, "`a`, `a+b`", "a"),
        (subject.comments, "`/`, `*`, a comment regex", "/* "),
        (subject.only_comments, "a comment regex", "/* "),
    ];
    for (name, (lexer, rules, unit)) in ROWS.into_iter().zip(cases) {
        if !options.selects(SECTION, name) {
            continue;
        }
        let count = options.bytes / 15 / unit.len();
        let (small, large) = (unit.repeat(count), unit.repeat(10 * count));
        let [whole, stream] = whole_and_stream(name, lexer, &small)?;
        let [whole_large, stream_large] = whole_and_stream(name, lexer, &large)?;
        let Some(times) = race(&[whole_large, whole, stream_large, stream], &options.timing)?
        else {
            continue;
        };
        let figures = times.chunks(2).flat_map(|pair| {
            let (large, small) = (pair[0], pair[1]);
            [small * 1e3, large * 1e3, large / small].map(|figure| format!("{figure:.2}"))
        });
        let labels = [name.to_owned(), rules.to_owned(), format!("`{unit}` × {count}")];
        table.row(labels.into_iter().chain(figures));
    }
    table.print();
    Ok(())
}
