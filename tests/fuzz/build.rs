//! Writes derives for random grammars, which have what the example languages lack: byte input,
//! anchors, odd groups, named groups.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use maxmunch_oracle::{Capturing, Family, SEED_VARIABLE, base_seed};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed={SEED_VARIABLE}");
    let (mut source, mut list, mut lists) = (String::new(), String::new(), String::new());
    for family in Family::ALL {
        let count = match family {
            Family::Groups | Family::LookAround => 6,
            Family::Realistic | Family::Modes | Family::Previous => 4,
            _ => 2,
        };
        // Not the seeds that the tests compile.
        for seed in (base_seed() + 1000..).take(count) {
            let grammar = family.grammar(seed);
            writeln!(source, "{grammar}")?;
            writeln!(list, "(Subject::of::<{}>(), Family::{family:?}, {seed}),", grammar.name)?;
            writeln!(lists, "Lists::of::<{}>(),", grammar.name)?;
        }
    }
    writeln!(source, "pub fn all() -> Vec<(Subject, Family, u64)> {{ vec![{list}] }}")?;
    writeln!(source, "pub fn lists() -> Vec<Lists> {{ vec![{lists}] }}")?;
    list.clear();
    for seed in (base_seed() + 1000..).take(8) {
        let capturing = Capturing::new(seed);
        source += &capturing.source();
        writeln!(list, "(Subject::of::<{}>(), {seed}),", capturing.grammar.name)?;
    }
    writeln!(source, "pub fn capturing() -> Vec<(Subject, u64)> {{ vec![{list}] }}")?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("random.rs"), source)?)
}
