//! Following an edit with `relex`, against making a new list.

use anyhow::{Result, ensure};
use fastrand::Rng;
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::timing::seconds_of;

use crate::corpus::{Corpora, Corpus};
use crate::options::Options;
use crate::subject::{EditableList, ListLoops, Subject};

pub const SECTION: &str = "edits";
pub const ROWS: [&str; 5] = ["edit-rust", "edit-c", "edit-python", "edit-sql", "edit-json"];

const BYTES: usize = 1_000_000;
const LETTERS: usize = 501;

/// Typed at the very start, each of these changes most of the text in some language.
const OPENERS: [&str; 4] = ["\"", "'", "/*", "\"\"\""];

pub fn run(subject: &Subject, options: &Options) -> Result<()> {
    let headings = ["row", "new list", "a letter", "× faster", "worst edit", "÷ new list"];
    let mut table = Table::new("Edits of 1 MB, in µs", &headings);
    let lists = &subject.lists;
    let cases = [
        (Corpus::Rust, lists.rust),
        (Corpus::C, lists.c),
        (Corpus::Python, lists.python),
        (Corpus::Sql, lists.sql),
        (Corpus::JsonIndented, lists.json),
    ];
    let corpora = Corpora::new(BYTES);
    for (name, (corpus, loops)) in ROWS.into_iter().zip(cases) {
        if !options.selects(SECTION, name) {
            continue;
        }
        let text = match corpora.inputs(&corpus) {
            Ok(inputs) => inputs.concat(),
            Err(error) => {
                table.skip(name, &error);
                continue;
            }
        };
        let rounds = options.timing.rounds.get();
        let (new, letter) = (new_list(loops, &text, rounds), median_letter(loops, text.clone())?);
        let (worst, ratio) = worst_edit(loops, &text, rounds)?;
        let micros = |seconds: f64| format!("{:.1}", seconds * 1e6);
        let (faster, ratio) = (format!("{:.0}", new / letter), format!("{ratio:.2}"));
        table.row([name.to_owned(), micros(new), micros(letter), faster, micros(worst), ratio]);
        table.note(&format!(
            "`a letter` is the median of {LETTERS} typed one after another, each at a random place. \
             `worst edit` is the dearest beside a new list of its text, among typing and deleting \
             each of {} at the start, and replacing everything.",
            OPENERS.map(|opener| format!("`{opener}`")).join(", "),
        ));
    }
    table.print();
    Ok(())
}

fn new_list(loops: ListLoops, text: &str, rounds: u32) -> f64 {
    (0..rounds).map(|_| seconds_of(|| (loops.fill)(text))).fold(f64::MAX, f64::min)
}

fn check(loops: ListLoops, list: &dyn EditableList, text: &str) -> Result<()> {
    ensure!(list.lexemes() == (loops.lexemes)(text), "an edited list differs from a new one");
    Ok(())
}

fn median_letter(loops: ListLoops, mut text: String) -> Result<f64> {
    let (mut list, mut rng, mut times) = ((loops.open)(&text), Rng::with_seed(1), Vec::new());
    while times.len() < LETTERS {
        let at = rng.usize(..=text.len());
        if text.is_char_boundary(at) {
            text.insert(at, rng.lowercase());
            times.push(seconds_of(|| list.relex(&text, at..at, 1)));
        }
    }
    check(loops, &*list, &text)?;
    times.sort_by(f64::total_cmp);
    Ok(times[LETTERS / 2])
}

/// The time of the worst edit, and its ratio to that of a new list of the edited text.
fn worst_edit(loops: ListLoops, text: &str, rounds: u32) -> Result<(f64, f64)> {
    let opened = OPENERS.map(|opener| format!("{opener}{text}"));
    let mut edits = vec![(text, text, text.len(), text.len())];
    for (opener, opened) in OPENERS.iter().zip(&opened) {
        edits.extend([(text, &opened[..], 0, opener.len()), (opened, text, opener.len(), 0)]);
    }
    let mut worst = (0.0, 0.0);
    for (old, new, replaced, new_len) in edits {
        let (mut edit, mut fresh) = (f64::MAX, f64::MAX);
        for round in 0..rounds {
            let mut list = (loops.open)(old);
            edit = edit.min(seconds_of(|| list.relex(new, 0..replaced, new_len)));
            fresh = fresh.min(new_list(loops, new, 1));
            if round == 0 {
                check(loops, &*list, new)?;
            }
        }
        if edit / fresh > worst.1 {
            worst = (edit, edit / fresh);
        }
    }
    Ok(worst)
}
