//! maxmunch against its peers.

use std::ffi::CString;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::{Runner, race, speed};
use maxmunch_bench_peers::{Lexers, Loops, count_newlines, rustc, with_logos};

use super::agreement::{bare_spans, compare, require_clean};
use crate::chart;
use crate::corpus::{Corpora, Corpus};
use crate::options::Options;
use crate::re2c::{self, Re2c};
use crate::subject::{ListLoops, Subject};

pub const SECTION: &str = "throughput";

/// A grammar, in every lexer that has it.
#[derive(Clone, Copy)]
pub(super) struct Field {
    maxmunch: Loops,
    pub(super) lists: Option<ListLoops>,
    pub(super) logos: Loops,
    rustc: bool,
    pub(super) re2c: Option<re2c::Rules>,
}

pub struct Row {
    pub name: String,
    pub(super) corpus: Corpus,
    pub(super) field: Field,
    pub(super) in_json_mean: bool,
    /// The label of its bar in the chart, if it is a headline.
    label: Option<&'static str>,
}

impl Row {
    pub fn is_file(&self) -> bool {
        matches!(self.corpus, Corpus::File(_))
    }
}

/// The built-in rows, then one for each of the user's files.
pub fn rows(subject: &Subject, options: &Options) -> Result<Vec<Row>> {
    let field = |pick: fn(&Lexers) -> Loops| Field {
        maxmunch: pick(&subject.lexers),
        lists: None,
        logos: pick(&with_logos::LEXERS),
        rustc: false,
        re2c: None,
    };
    let (plain_rust, plain_json) = (field(|all| all.rust), field(|all| all.json));
    let (listed, lists) = (|field, lists| Field { lists: Some(lists), ..field }, &subject.lists);
    let (short_rust, short_json) = (listed(plain_rust, lists.rust), listed(plain_json, lists.json));
    let rust = Field { rustc: true, re2c: Some(re2c::RUST), ..short_rust };
    let json = Field { re2c: Some(re2c::JSON), ..short_json };
    let (c, sql) = (listed(field(|all| all.c), lists.c), listed(field(|all| all.sql), lists.sql));
    let python = listed(field(|all| all.python), lists.python);
    let go = field(|all| all.go);
    let rust_fields = listed(field(|all| all.rust_with_text), lists.rust_with_text);
    let portable_rust = Field { maxmunch: subject.portable_rust, ..plain_rust };
    let portable_json = Field { maxmunch: subject.portable_json, ..plain_json };

    let row = |name: &str, corpus, field| Row {
        name: name.to_owned(),
        corpus,
        field,
        in_json_mean: false,
        label: None,
    };
    let json_row = |name, corpus| Row { in_json_mean: true, ..row(name, corpus, json) };
    let headline = |label, row| Row { label: Some(label), ..row };
    let mut rows = vec![
        headline("Rust", row("rust", Corpus::Rust, rust)),
        row("rust-dense", Corpus::RustCrates(&["syn", "proc-macro2", "logos-codegen"]), rust),
        row("rust-comments", Corpus::RustCrates(&["regex-automata"]), rust),
        row("rust-fields", Corpus::Rust, rust_fields),
        headline(
            "Rust, branching on kinds",
            row("rust-branching", Corpus::Rust, field(|all| all.rust_outline)),
        ),
        headline("C", row("c", Corpus::C, c)),
        row("go", Corpus::Go, go),
        headline("Python", row("python", Corpus::Python, python)),
        headline("SQL", row("sql", Corpus::Sql, sql)),
        headline("JSON, indented", json_row("json-indented", Corpus::JsonIndented)),
        headline("JSON, minified", json_row("json-minified", Corpus::JsonMinified)),
        headline("JSON, mostly strings", json_row("json-strings", Corpus::JsonStrings)),
        headline("JSON, mostly numbers", json_row("json-numbers", Corpus::JsonNumbers)),
        json_row("json-cargo", Corpus::CargoMetadata),
        row("unicode-rust", Corpus::RustNotAscii, rust),
        row("unicode-json", Corpus::JsonNotAscii, json),
        row("short-rust", Corpus::RustLines, short_rust),
        row("short-json", Corpus::JsonMessages, short_json),
        row("portable-rust", Corpus::Rust, portable_rust),
        row("portable-json", Corpus::JsonIndented, portable_json),
        row("portable-json-minified", Corpus::JsonMinified, portable_json),
    ];
    for file in options.files() {
        let corpus = Corpus::File(file.into());
        rows.push(match Path::new(file).extension().and_then(|extension| extension.to_str()) {
            Some("json") => json_row(file, corpus),
            Some("rs") => row(file, corpus, rust),
            Some("c" | "h") => row(file, corpus, c),
            Some("go") => row(file, corpus, go),
            Some("py") => row(file, corpus, python),
            Some("sql") => row(file, corpus, sql),
            _ => bail!(
                "no grammar for {file:?}: it must end in .rs, .c, .h, .go, .py, .sql or .json"
            ),
        });
    }
    Ok(rows)
}

pub fn run(rows: &[Row], corpora: &Corpora, options: &Options) -> Result<()> {
    const LEXERS: [&str; 5] = ["maxmunch", "logos", "rustc", "re2c", "newlines"];
    let ratios = ["× logos", "× rustc", "× re2c"];
    let headings = [&["row", "text", "MB", "B/token"][..], &LEXERS, &ratios].concat();
    let mut table = Table::new("Throughput, in MB/s", &headings);
    let (mut json_ratios, mut bars) = (Vec::new(), Vec::new());
    // `lists FILE` is not meant for this section.
    let takes_files = options.names(SECTION) || !options.names(super::lists::SECTION);
    let is_selected =
        |row: &&Row| options.selects(SECTION, &row.name) && (takes_files || !row.is_file());
    for row in rows.iter().filter(is_selected) {
        let inputs = match corpora.inputs(&row.corpus) {
            Ok(inputs) => inputs,
            Err(error) if row.is_file() => return Err(error),
            Err(error) => {
                table.skip(&row.name, &error);
                continue;
            }
        };
        let re2c = row.field.re2c.and_then(|rules| {
            load_re2c(rules, &inputs).inspect_err(|error| table.skip("re2c", error)).ok()
        });
        let tokens = check(row.field, &inputs, re2c.as_ref());
        let tokens = tokens.with_context(|| format!("in {:?}", row.name))?;
        let runners = runners(row.field, &inputs, re2c.as_ref());
        let Some(times) = race(&runners, &options.timing)? else { continue };

        let bytes: usize = inputs.iter().map(String::len).sum();
        let time = |name| runners.iter().position(|runner| runner.name == name).map(|at| times[at]);
        let speeds = LEXERS.map(|name| time(name).map(|time| speed(bytes, time)));
        let ratios = ["logos", "rustc", "re2c"]
            .map(|name| time(name).map(|time| format!("{:.2}", time / times[0])));
        let size = format!("{:.1}", bytes as f64 / 1e6);
        let density = format!("{:.1}", bytes as f64 / tokens as f64);
        let figures = speeds.into_iter().chain(ratios).map(Option::unwrap_or_default);
        table
            .row([row.name.clone(), row.corpus.origin(), size, density].into_iter().chain(figures));
        if bytes < 1_000_000 {
            table.note("Under 1 MB, the branch predictor may learn the text.");
        }
        let ratio = times[1] / times[0];
        json_ratios.extend(row.in_json_mean.then_some(ratio));
        bars.extend(row.label.map(|label| (label, ratio)));
    }
    if let count @ 2.. = json_ratios.len() {
        let mean = json_ratios.iter().product::<f64>().powf(1.0 / count as f64);
        table.note(&format!(
            "JSON, as the geometric mean of {count} `json-` rows and files: {mean:.2} times logos."
        ));
    }
    table.print();
    if let Some(path) = &options.chart {
        ensure!(!bars.is_empty(), "none of the chart's rows ran");
        fs::write(path, chart::draw(&bars))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

/// A re2c lexer, and the inputs with the NUL that it needs.
type Terminated = (Re2c, Vec<CString>);

pub(super) fn load_re2c(rules: re2c::Rules, inputs: &[String]) -> Result<Terminated> {
    let inputs: Result<_, _> = inputs.iter().map(|text| CString::new(text.as_str())).collect();
    Ok((Re2c::load(rules)?, inputs?))
}

/// Compares the lexers' tokens, and the checksums of their timed loops. Returns how many tokens.
fn check(field: Field, inputs: &[String], re2c: Option<&Terminated>) -> Result<usize> {
    let mut count = 0;
    for (index, text) in inputs.iter().enumerate() {
        let (ours, logos) = ((field.maxmunch.list)(text), (field.logos.list)(text));
        let sum = (field.maxmunch.digest)(text);
        require_clean(text, &logos)?;
        compare(text, &ours, "logos", &logos)?;
        ensure!(sum == (field.logos.digest)(text), "logos's timed loop gives another checksum");
        if let Some((lexer, texts)) = re2c {
            compare(text, &ours, "re2c", &lexer.list(&texts[index]))?;
            ensure!(sum == lexer.digest(&texts[index]), "re2c's timed loop gives another checksum");
        }
        count += ours.len();
        if field.rustc {
            let theirs = bare_spans(text, rustc::tokens(text));
            compare(text, &bare_spans(text, ours), "rustc", &theirs)?;
        }
    }
    ensure!(count > 0, "there are no tokens");
    Ok(count)
}

/// maxmunch, logos, then the rest.
fn runners<'a>(
    field: Field,
    inputs: &'a [String],
    re2c: Option<&'a Terminated>,
) -> Vec<Runner<'a>> {
    let runner = |name, digest: fn(&str) -> u64| {
        Runner::new(name, move || inputs.iter().fold(0, |sum, text| sum ^ digest(text)))
    };
    let mut runners =
        vec![runner("maxmunch", field.maxmunch.digest), runner("logos", field.logos.digest)];
    runners.extend(field.rustc.then(|| runner("rustc", rustc::digest)));
    runners.extend(re2c.map(|(lexer, texts)| {
        Runner::new("re2c", || texts.iter().fold(0, |sum, text| sum ^ lexer.digest(text)))
    }));
    runners.push(runner("newlines", count_newlines));
    runners
}
