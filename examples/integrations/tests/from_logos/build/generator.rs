//! Random grammars in logos's dialect. The build script writes them out for `random.rs`.

use std::fmt::Write;

use fastrand::Rng;

const GRAMMARS: u64 = 36;

/// `é` and `è` start with the same byte, which shows in the extent of logos's errors.
const LETTERS: [&str; 10] = ["a", "a", "b", "b", "c", "k", " ", "-", "é", "€"];
const CLASSES: [&str; 9] =
    ["[ab]", "[a-c]", "[b-k]", "[ -]", "[aé]", "[è-ü]", "[^ab]", ".", "(?&part)"];
const REPEATS: [&str; 10] = ["", "", "", "", "", "+", "+", "*", "?", "{2}"];
const LAZY_REPEATS: [&str; 6] = ["*?", "*?", "+?", "??", "{1,3}?", "{2,}?"];

/// Rules of the kinds that real languages have, which get the fast paths.
const REALISTIC: [&str; 18] = [
    r#"regex("[a-zA-Z_][a-zA-Z0-9_]*")"#,
    r#"regex("[a-z]+(-[a-z]+)*", priority = 1)"#,
    r#"regex("[0-9]+")"#,
    r#"regex(r"[0-9]+\.[0-9]+(e-?[0-9]+)?")"#,
    r#"regex(r"'([^'\\\n]|\\[n'])*'")"#,
    r#"regex(r"/\*([^*]|\*+[^*/])*\*+/")"#,
    r#"regex("//[^\n]*\n", logos16::skip, allow_greedy = true)"#,
    r#"regex(r"\\[^\n]*?(\r\n|\n)?")"#,
    r#"regex(">[^>]*?>")"#,
    r#"token("back")"#,
    r#"token("if")"#,
    r#"token("cab", ignore(case))"#,
    r#"token("@kebab", ignore(case))"#,
    r#"token("...")"#,
    r#"token(".")"#,
    r#"token("->")"#,
    r#"token("/")"#,
    r#"token("\n", |_| false)"#,
];

/// A module for each grammar, with logos's code for it and the stand-in's derive; and their list.
pub fn source(seed: u64, rounds: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let (mut modules, mut list) = (String::new(), String::new());
    for number in 0..GRAMMARS * rounds {
        // Many have a tie, or a rule that can match nothing. logos is the judge of that.
        let (grammar, generated) = loop {
            let grammar = Grammar::new(rng, number % 4 == 0);
            let tokens = grammar.written_for("logos16").parse().expect("valid Rust");
            let generated = logos_codegen::generate(tokens).to_string();
            if !generated.contains("compile_error") {
                break (grammar, generated);
            }
        };
        let variants: String = (0..grammar.rules.len()).map(|it| format!("V{it},")).collect();
        let (ours, input) = (grammar.written_for("stand_in"), grammar.input());
        _ = writeln!(
            modules,
            "mod theirs{number} {{ #[derive(Debug)] pub enum Tok {{ {variants} }} {generated} }}\n\
             mod ours{number} {{ #[derive(stand_in::Logos, Debug)] {ours} }}"
        );
        _ = writeln!(list, "pair!({ours:?}, theirs{number}, ours{number}, {input}),");
    }
    format!("{modules}pub const PAIRS: &[Pair] = &[\n{list}];\n")
}

struct Grammar {
    is_bytes: bool,
    options: Vec<String>,
    rules: Vec<String>,
}

impl Grammar {
    fn new(rng: &mut Rng, is_realistic: bool) -> Self {
        let is_bytes = rng.usize(..5) == 0;
        let mut options = vec![format!("utf8 = {}", !is_bytes)];
        let rules = if is_realistic {
            options.push(r#"skip "[ \t]+""#.to_owned());
            REALISTIC.iter().filter(|_| rng.usize(..4) > 0).map(|&it| it.to_owned()).collect()
        } else {
            options
                .push(format!("subpattern part = {:?}", pick(rng, &["a|b-", "é+", "c ?", "[^b]"])));
            if rng.bool() {
                options.push(format!("skip({:?}, allow_greedy = true)", sequence(rng, 0)));
            }
            (0..rng.usize(2..6)).map(|_| rule(rng, is_bytes)).collect()
        };
        Self { is_bytes, options, rules }
    }

    fn written_for(&self, library: &str) -> String {
        let options: String = self.options.iter().map(|it| format!("#[logos({it})] ")).collect();
        let variant = |(number, rule)| format!("#[{rule}] V{number}, ");
        let variants: String = self.rules.iter().enumerate().map(variant).collect();
        format!("#[logos(crate = logos16)] {options}pub enum Tok {{ {variants}}}")
            .replace("logos16", library)
    }

    /// The method of `str` that gives the lexer's input.
    fn input(&self) -> &'static str {
        if self.is_bytes { "as_bytes" } else { "as_ref" }
    }
}

fn rule(rng: &mut Rng, is_bytes: bool) -> String {
    let (kind, pattern) = match rng.usize(..10) {
        0..3 => ("token", (0..rng.usize(1..4)).map(|_| pick(rng, &LETTERS)).collect()),
        3 => ("regex", sequence(rng, 1) + pick(rng, &["$", r"(?-u:\b)", "(?m:$)"])),
        4 => ("regex", format!("{}{}", pick(rng, &["(?i)", "(?x)"]), sequence(rng, 1))),
        5..7 => ("regex", sequence(rng, 0) + &lazy_tail(rng, 1)),
        _ => ("regex", sequence(rng, 1)),
    };
    let prefix = if is_bytes && pattern.is_ascii() && rng.bool() { "b" } else { "" };
    let mut rule = format!("{kind}({prefix}{pattern:?}");
    let callbacks = [", logos16::skip", ", |lex| lex.slice().len() < 3"];
    rule += callbacks.get(rng.usize(..12)).unwrap_or(&"");
    if rng.usize(..4) == 0 {
        rule += &format!(", priority = {}", rng.usize(..8));
    }
    rule + ", allow_greedy = true" + if rng.usize(..6) == 0 { ", ignore(case))" } else { ")" }
}

fn sequence(rng: &mut Rng, depth: usize) -> String {
    let part = |rng: &mut Rng| {
        let atom = match rng.usize(..if depth > 0 { 7 } else { 6 }) {
            0..4 => pick(rng, &LETTERS).to_owned(),
            4..6 => pick(rng, &CLASSES).to_owned(),
            _ => format!("({}|{})", sequence(rng, depth - 1), sequence(rng, depth - 1)),
        };
        atom + pick(rng, &REPEATS)
    };
    (0..rng.usize(1..4)).map(|_| part(rng)).collect()
}

/// A lazy repetition after which nothing has to match. Only there does the stand-in read one as
/// logos does.
fn lazy_tail(rng: &mut Rng, depth: usize) -> String {
    let mut tail = match rng.usize(..if depth > 0 { 3 } else { 2 }) {
        0..2 => pick(rng, &CLASSES).to_owned() + pick(rng, &LAZY_REPEATS),
        _ => {
            let mut choice = || pick(rng, &LETTERS).to_owned() + &lazy_tail(rng, depth - 1);
            format!("({}|{}){}", choice(), choice(), pick(rng, &["", "?", "+", "*?"]))
        }
    };
    for _ in 0..rng.usize(..3) {
        tail += pick(rng, &["a?", "-*", "b??", "[ab]*?", "(c|)", "(k$)?"]);
    }
    tail
}

fn pick(rng: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[rng.usize(..choices.len())]
}
