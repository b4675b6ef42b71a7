//! What positions and streaming cost.

use anyhow::{Result, ensure};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::{Runner, race, speed};

use crate::corpus::{Corpora, Corpus};
use crate::options::Options;
use crate::subject::{Placed, Subject};

pub const SECTION: &str = "positions";
pub const ROWS: [&str; 3] = ["positions-rust", "positions-json", "positions-json-minified"];

pub fn run(subject: &Subject, corpora: &Corpora, options: &Options) -> Result<()> {
    let headings = ["row", "bare", "tokens()", "stream", "tokens() / bare", "stream / tokens()"];
    let mut table = Table::new("Positions and streams, in MB/s", &headings);
    let cases = [
        (Corpus::Rust, subject.lexers.rust, subject.placed_rust),
        (Corpus::JsonIndented, subject.lexers.json, subject.placed_json),
        (Corpus::JsonMinified, subject.lexers.json, subject.placed_json),
    ];
    for (name, (corpus, bare, placed)) in ROWS.into_iter().zip(cases) {
        if !options.selects(SECTION, name) {
            continue;
        }
        let inputs = corpora.inputs(&corpus).inspect_err(|error| table.skip(name, error));
        let Ok(text) = inputs.map(|inputs| inputs.concat()) else { continue };
        let [whole, stream] = whole_and_stream(name, placed, &text)?;
        let bare = Runner::new("bare", || (bare.digest)(&text));
        let runners = [bare, Runner { name: "tokens", ..whole }, stream];
        let Some(times) = race(&runners, &options.timing)? else { continue };
        let speeds = times.iter().map(|&time| speed(text.len(), time));
        let ratios = times.windows(2).map(|pair| format!("{:.2}", pair[0] / pair[1]));
        table.row([name.to_owned()].into_iter().chain(speeds).chain(ratios));
    }
    table.print();
    Ok(())
}

/// Passes over `text` as whole input and as a stream, once they are seen to agree.
pub(super) fn whole_and_stream<'a>(
    row: &str,
    lexer: Placed,
    text: &'a str,
) -> Result<[Runner<'a>; 2]> {
    let whole = Runner::new("whole", move || (lexer.whole)(text));
    let stream = Runner::new("stream", move || (lexer.streamed)(&mut text.as_bytes()));
    ensure!((whole.pass)() == (stream.pass)(), "in {row:?}: a stream differs from whole input");
    Ok([whole, stream])
}
