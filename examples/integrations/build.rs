//! Generates the LALRPOP parser, and the grammars of the tests that compare us with logos.

#[path = "tests/from_logos/build/mod.rs"]
mod from_logos;

use std::env;
use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    lalrpop::Configuration::new().emit_rerun_directives(true).process_dir("src")?;
    from_logos::write_grammars(&out)
}
