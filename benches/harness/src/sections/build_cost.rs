//! What a grammar costs to build, measured on scratch crates.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};
use fastrand::Rng;
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::tools::{cargo, output, scratch, workspace};

use crate::options::Options;

pub const SECTION: &str = "build";
pub const ROWS: [&str; 3] = ["build-keywords", "build-rust", "build-cold"];

const GENERATORS: [&str; 2] = ["maxmunch", "logos"];

const TINY_GRAMMAR: &str = r#"lexer! {
    #[lexer(skip " +")]
    enum Token { #[token("+")] Plus, #[regex("[0-9]+")] Number, }
}"#;

/// Reads input, so that the lexer is all that a program with a grammar adds to one without.
const MAIN: &str = r#"
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    println!("{}", digest(&text));
}"#;

const DIGEST: &str = "
fn digest(text: &str) -> usize {
    let tokens = Token::lexer(text).spanned();
    tokens.map(|(kind, span)| kind.map_or(0, |kind| kind as usize) + span.start + span.end).sum()
}";

pub fn run(options: &Options) -> Result<()> {
    let [keywords, rust, cold] = ROWS.map(|row| options.selects(SECTION, row).then_some(row));
    if keywords.or(rust).or(cold).is_none() {
        return Ok(());
    }
    let mut table = Table::new("Build cost", &["row", "measure", "maxmunch", "logos", "ratio"]);
    let crates = [Scratch::new(GENERATORS[0])?, Scratch::new(GENERATORS[1])?];
    let rust_grammar = [
        include_str!("../../../grammars/rust_common.rs"),
        include_str!("../../../grammars/rust.rs"),
        "rust_grammar!(enum Token);",
    ];
    let grammars = [(keywords, keyword_grammar(options.keywords)), (rust, rust_grammar.concat())];
    for (row, grammar) in grammars {
        let Some(row) = row else { continue };
        let mut bare = Vec::new();
        for (profile, name) in [("dev", "debug"), ("release", "release")] {
            // This also builds the dependencies, which are not to be timed.
            bare.clear();
            for scratch in &crates {
                scratch.build("fn digest(text: &str) -> usize { text.len() }", profile)?;
                bare.push((profile == "release").then(|| scratch.size()));
            }
            time(&mut table, row, name, &crates, options, |scratch| {
                scratch.build(&scratch.deriving(&grammar), profile)
            })?;
        }
        let added = crates.iter().zip(bare.into_iter().flatten()).map(|(scratch, bare)| {
            let (bare, full) = (bare?, scratch.size()?);
            Ok([0, 1].map(|part| (full[part] - bare[part]) / 1e3))
        });
        match added.collect::<Result<Vec<_>>>() {
            Ok(added) => {
                compare(&mut table, row, "machine code, kB", [added[0][0], added[1][0]]);
                compare(&mut table, row, "constant data, kB", [added[0][1], added[1][1]]);
            }
            Err(error) => table.skip("code size", &error),
        }
    }
    if let Some(row) = cold {
        time(&mut table, row, "debug with dependencies", &crates, options, |scratch| {
            output(scratch.cargo("clean").arg("--profile=dev"))?;
            scratch.build(&scratch.deriving(TINY_GRAMMAR), "dev")
        })?;
    }
    if let Some(row) = keywords {
        table.note(&format!(
            "`{row}` has {} keywords in any case, and XID names.",
            options.keywords
        ));
    }
    if keywords.or(rust).is_some() {
        table.note(
            "Builds are not incremental. Sizes are what the lexer adds to a release program.",
        );
    }
    table.print();
    Ok(())
}

/// Adds the best times of a build with each generator, taking turns.
fn time(
    table: &mut Table,
    row: &str,
    measure: &str,
    crates: &[Scratch; 2],
    options: &Options,
    build: impl Fn(&Scratch) -> Result<Cost>,
) -> Result<()> {
    let (mut elapsed, mut cpu) = ([f64::NAN; 2], [f64::NAN; 2]);
    for _ in 0..options.builds.get() {
        for (index, scratch) in crates.iter().enumerate() {
            eprintln!("{row}, {measure}: building with {}", scratch.generator);
            let cost = build(scratch)?;
            elapsed[index] = elapsed[index].min(cost.elapsed);
            cpu[index] = cpu[index].min(cost.cpu.unwrap_or(f64::NAN));
        }
    }
    compare(table, row, &format!("{measure}, s"), elapsed);
    if !cpu[0].is_nan() {
        compare(table, row, &format!("{measure}, CPU s"), cpu);
    }
    Ok(())
}

fn compare(table: &mut Table, row: &str, measure: &str, [ours, logos]: [f64; 2]) {
    let figures = [format!("{ours:.2}"), format!("{logos:.2}"), format!("{:.3}", ours / logos)];
    table.row([row.to_owned(), measure.to_owned()].into_iter().chain(figures));
}

/// Seeded, pronounceable keywords of 2 to 15 letters, beside XID names.
fn keyword_grammar(count: u16) -> String {
    let mut rng = Rng::with_seed(1);
    let mut keywords = BTreeSet::new();
    while keywords.len() < usize::from(count) {
        let length = 2 + rng.usize(..7) + rng.usize(..8);
        let letters = [&b"bcdfghklmnprstvw"[..], b"aeiou"].into_iter().cycle().skip(rng.usize(..2));
        let word =
            letters.take(length).map(|letters| char::from(letters[rng.usize(..letters.len())]));
        keywords.insert(word.collect::<String>());
    }
    let variant = |word| format!("#[token({word:?}, ignore(case))] Keyword{word},\n");
    let variants: String = keywords.into_iter().map(variant).collect();
    let name = r#"#[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,"#;
    format!("lexer! {{\n#[lexer(skip r\"[ \\t\\r\\n]+\")]\nenum Token {{\n{name}\n{variants}}}\n}}")
}

/// In seconds.
struct Cost {
    elapsed: f64,
    cpu: Option<f64>,
}

/// A program that depends on one generator.
struct Scratch {
    generator: &'static str,
    folder: PathBuf,
}

impl Scratch {
    fn new(generator: &'static str) -> Result<Self> {
        let folder = scratch(&format!("build-{generator}"))?;
        let source = match generator {
            "logos" => r#""0.16""#.to_owned(),
            _ => format!("{{ path = {} }}", serde_json::to_string(&workspace().join("runtime"))?),
        };
        let manifest = format!(
            "[package]\nname = \"user\"\nedition = \"2024\"\n\n[workspace]\n\n\
             [dependencies]\n{generator} = {source}\n"
        );
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("Cargo.toml"), manifest)?;
        // Cargo will not even clean a package without a target.
        fs::write(folder.join("src/main.rs"), "fn main() {}")?;
        // The same versions as the benchmark's own, which are downloaded already.
        fs::copy(workspace().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { generator, folder })
    }

    fn cargo(&self, verb: &str) -> Command {
        let mut command = cargo(&self.folder);
        command.args([verb, "--offline", "--quiet", "--target-dir=target"]);
        command.env("CARGO_INCREMENTAL", "0").env("RUSTC_WRAPPER", "");
        command
    }

    /// A `digest` function over `grammar`.
    fn deriving(&self, grammar: &str) -> String {
        let prelude = match self.generator {
            "logos" => include_str!("../../../grammars/with_logos.rs"),
            _ => include_str!("../../../grammars/with_maxmunch.rs"),
        };
        [prelude, grammar, DIGEST].concat()
    }

    fn build(&self, digest: &str, profile: &str) -> Result<Cost> {
        fs::write(self.folder.join("src/main.rs"), ["#![allow(unused)]\n", digest, MAIN].concat())?;
        let (start, cpu_before) = (Instant::now(), children_cpu_seconds());
        output(self.cargo("build").args(["--profile", profile]))?;
        let cpu = children_cpu_seconds().zip(cpu_before).map(|(after, before)| after - before);
        Ok(Cost { elapsed: start.elapsed().as_secs_f64(), cpu })
    }

    /// Bytes of machine code and of constant data in the release program.
    fn size(&self) -> Result<[f64; 2]> {
        let program = self.folder.join("target/release/user");
        let sections = output(Command::new("size").arg("-A").arg(program))?;
        let size = |name: &str| {
            let mut lines = sections.lines().map(str::split_whitespace);
            let size = lines.find_map(|mut words| (words.next()? == name).then(|| words.next())?);
            size.and_then(|size| size.parse::<f64>().ok())
                .with_context(|| format!("the program has no section {name}"))
        };
        Ok([size(".text")?, size(".rodata")? + size(".data.rel.ro")?])
    }
}

/// The CPU time of all finished child processes, on Linux.
fn children_cpu_seconds() -> Option<f64> {
    let stat = fs::read_to_string("/proc/self/stat").ok()?;
    // After the program's name, `cutime` and `cstime` are fields 14 and 15, in hundredths.
    let fields = stat.rsplit_once(')')?.1.split_whitespace().skip(13).take(2);
    fields.map(|ticks| Some(ticks.parse::<f64>().ok()? / 100.0)).sum()
}
