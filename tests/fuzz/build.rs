//! Writes derives for random grammars, which have what the example languages lack: byte input,
//! anchors, odd groups.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use maxmunch_oracle::{Family, SEED_VARIABLE, base_seed};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed={SEED_VARIABLE}");
    let (mut source, mut list) = (String::new(), String::new());
    for family in Family::ALL {
        // Not the seeds that the tests compile.
        for seed in (base_seed() + 1000..).take(if family == Family::Realistic { 4 } else { 2 }) {
            let grammar = family.grammar(seed);
            writeln!(source, "{grammar}")?;
            writeln!(list, "(Subject::of::<{}>(), Family::{family:?}, {seed}),", grammar.name)?;
        }
    }
    writeln!(source, "pub fn all() -> Vec<(Subject, Family, u64)> {{ vec![{list}] }}")?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("random.rs"), source)?)
}
