//! Writes the derives that the tests compile: random grammars, those of `data/matching.json`, and one
//! that is too long to write out.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use maxmunch_oracle::{Capturing, Case, Family, Grammar, Kind, Rule, SEED_VARIABLE, base_seed};
use serde_json::Value;

const CASES: &str = "data/matching.json";

/// If this is set, there are only a few random grammars, for builds that are slow or come on top.
const FEW_VARIABLE: &str = "MAXMUNCH_FEW_GRAMMARS";

/// Every fourth grammar gets a twin without some of these, in turn.
const SWITCHED_OFF: [&str; 9] = [
    "optimizer",
    "simd",
    "window",
    "keywords",
    "arms",
    "vectors",
    "chains",
    "window, keywords, vectors, chains",
    "operators, comments, batches",
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={CASES}");
    println!("cargo::rerun-if-env-changed={SEED_VARIABLE}");
    println!("cargo::rerun-if-env-changed={FEW_VARIABLE}");
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("random.rs"), random_grammars()?)?;
    fs::write(Path::new(&out).join("reported.rs"), reported_cases()?)?;
    fs::write(Path::new(&out).join("capturing.rs"), capturing_rules())?;
    fs::write(Path::new(&out).join("wide.rs"), wide_grammar())?;
    Ok(())
}

/// A grammar with more variants than a cursor has bits for.
fn wide_grammar() -> String {
    let variants: String = (0..299).map(|n| format!("#[token(\"{n}\")] N{n},\n")).collect();
    format!(
        "#[derive(maxmunch::Lexer, Debug)] #[lexer(skip \" \")] pub enum Wide {{ {variants}
        #[token(\"299\")] #[lexer(tag(Last))] N299, #[lexer(eof)] End, #[lexer(error)] Error }}"
    )
}

fn random_grammars() -> Result<String, Box<dyn Error>> {
    let (mut source, mut list) = (String::new(), String::new());
    let mut switched_off = SWITCHED_OFF.iter().cycle();
    let are_few = env::var_os(FEW_VARIABLE).is_some();
    for family in Family::ALL {
        let count = match family {
            Family::Realistic if are_few => 4,
            _ if are_few => 1,
            Family::Realistic => 28,
            Family::Large => 3,
            _ => 6,
        };
        for index in 0..count {
            let seed = base_seed() + index;
            let mut grammar = family.grammar(seed);
            grammar.options.push("inspect, __steps = maxmunch_tests::count_steps".into());
            let mut twin = grammar.clone();
            twin.name += "Twin";
            let has_twin = index % 4 == 1;
            if has_twin && let Some(paths) = switched_off.next() {
                twin.options.push(format!("__without({paths})"));
            }
            for grammar in [grammar].into_iter().chain(has_twin.then_some(twin)) {
                writeln!(source, "{grammar}")?;
                let name = &grammar.name;
                write!(list, "    Compiled::of::<{name}>(Family::{family:?}, {seed})")?;
                // A look-ahead is much code, so only some grammars get one.
                if index == 0 || (family == Family::Realistic && index % 3 == 0) {
                    write!(list, ".peeking::<{name}>()")?;
                }
                writeln!(list, ",")?;
            }
        }
    }
    Ok(format!("{source}fn compiled() -> Vec<Compiled> {{ vec![\n{list}] }}\n"))
}

fn capturing_rules() -> String {
    let (mut source, mut list) = (String::new(), String::new());
    for seed in (base_seed()..).take(12) {
        let capturing = Capturing::new(seed);
        source += &capturing.source();
        list += &format!("    (Subject::of::<{}>(), {seed}),\n", capturing.grammar.name);
    }
    format!("{source}fn compiled() -> Vec<(Subject, u64)> {{ vec![\n{list}] }}\n")
}

fn reported_cases() -> Result<String, Box<dyn Error>> {
    let mut source = String::new();
    for case in serde_json::from_str::<Vec<Value>>(&fs::read_to_string(CASES)?)? {
        let grammar = grammar_of(&case).ok_or_else(|| format!("a malformed case: {case}"))?;
        let name = case["name"].as_str().ok_or("a case has no name")?.replace('-', "_");
        let mut examples = String::new();
        for example in case["examples"].as_array().into_iter().flatten() {
            let text = |key: &str| example[key].as_str().ok_or("a malformed example");
            write!(examples, "({:?}, {:?}),", text("input")?, text("tokens")?)?;
        }
        let (grammar, subject) = (grammar.to_string(), "Subject::of::<Tok>()");
        writeln!(source, "#[test]\nfn {name}() {{\n{grammar}")?;
        writeln!(source, "check(&{subject}, {grammar:?}, &[{examples}]);\n}}")?;
    }
    Ok(source)
}

fn grammar_of(case: &Value) -> Option<Grammar> {
    let mut grammar = Grammar { name: "Tok".into(), ..Grammar::default() };
    for skip in case["skip"].as_array()? {
        grammar.rules.push(Rule::new(Kind::Regex, skip.as_str()?));
    }
    for entry in case["rules"].as_array()? {
        let mut rule = match entry["token"].as_str() {
            Some(literal) => Rule::new(Kind::Token, literal),
            None => Rule::new(Kind::Regex, entry["regex"].as_str()?),
        };
        rule.variant = Some(grammar.add_variant(entry["name"].as_str()?));
        rule.priority = entry["priority"].as_u64().map(|priority| priority as usize);
        rule.case = if entry["ignore_case"] == true { Case::Unicode } else { Case::Exact };
        grammar.rules.push(rule);
    }
    Some(grammar)
}
