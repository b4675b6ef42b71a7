//! The part of the build script that writes the grammars for these tests.

mod generator;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const GRAMMARS: &str = "tests/from_logos/grammars";
const LOGOS_CRATES: [&str; 5] = ["logos13", "logos14", "logos15", "logos16", "stand_in"];

/// The renames that `docs/from-logos.md` gives, in its order.
const RENAMES: [(&str, &str); 4] =
    [("Lexer", "Scanner"), ("Logos", "Lexer"), ("#[logos(", "#[lexer("), ("logos::", "maxmunch::")];

pub fn write_grammars(out: &Path) -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={GRAMMARS}");
    for entry in fs::read_dir(GRAMMARS)? {
        write_versions(&entry?.path(), out)?;
    }
    let (seed, rounds) = (setting("MAXMUNCH_SEED", 0)?, setting("MAXMUNCH_ROUNDS", 1)?);
    Ok(fs::write(out.join("random.rs"), generator::source(seed, rounds))?)
}

fn setting(variable: &str, default: u64) -> Result<u64, Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed={variable}");
    Ok(env::var(variable).map_or(Ok(default), |text| text.parse())?)
}

/// Writes `grammar` to a folder for each crate that it is to be derived with.
fn write_versions(grammar: &Path, out: &Path) -> Result<(), Box<dyn Error>> {
    let original = fs::read_to_string(grammar)?;
    let renamed = RENAMES.iter().fold(original.clone(), |text, (old, new)| text.replace(old, new));
    let pinned = LOGOS_CRATES.map(|name| (name, pin(&original, name)));
    for (folder, text) in pinned.into_iter().chain([("maxmunch", renamed)]) {
        fs::create_dir_all(out.join(folder))?;
        fs::write(out.join(folder).join(grammar.file_name().ok_or("not a file")?), text)?;
    }
    Ok(())
}

/// Points a grammar at one version of logos.
fn pin(grammar: &str, logos: &str) -> String {
    let pin_line = |line: &str| match line.contains("#[derive(Logos") {
        true => format!("{line} #[logos(crate = {logos})]\n"),
        false => line.replace("logos::", &format!("{logos}::")) + "\n",
    };
    grammar.lines().map(pin_line).collect()
}
