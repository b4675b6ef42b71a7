//! The texts that the programs read: real source, and two rewritings of it.

use std::collections::HashMap;
use std::path::PathBuf;

use anyhow::{Result, anyhow};
use maxmunch_bench_kit::installed;
use maxmunch_bench_kit::sample::sample;
use maxmunch_bench_programs_logos::output::{Event, Program};
use maxmunch_bench_programs_logos::{by_hand, programs};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Text {
    Rust,
    C,
    Python,
    /// Rust in which each string is a template string.
    Templates,
    /// Rust that starts with a quote, and has no other.
    StrayQuote,
}

impl Text {
    /// The last part of a row's name.
    pub fn language(self) -> &'static str {
        match self {
            Self::Rust | Self::Templates | Self::StrayQuote => "rust",
            Self::C => "c",
            Self::Python => "python",
        }
    }
}

/// Makes each text once, from about a given number of bytes of source.
pub struct Texts {
    bytes: usize,
    made: HashMap<Text, Result<String>>,
}

impl Texts {
    pub fn new(bytes: usize) -> Self {
        Self { bytes, made: HashMap::new() }
    }

    pub fn get(&mut self, text: Text) -> Result<&str> {
        if !self.made.contains_key(&text) {
            let made = self.make(text);
            self.made.insert(text, made);
        }
        self.made[&text].as_deref().map_err(|error| anyhow!("{error:#}"))
    }

    fn make(&mut self, text: Text) -> Result<String> {
        match text {
            Text::Rust => {
                let paths = installed::rust_sources(&installed::cargo_metadata()?, None)?;
                self.sample(paths, programs::bare_rust())
            }
            Text::C => self.sample(installed::c_headers()?, programs::bare_c()),
            Text::Python => self.sample(installed::python_library()?, by_hand::layout()),
            Text::Templates => self.get(Text::Rust).map(with_templates),
            Text::StrayQuote => self.get(Text::Rust).map(with_stray_quote),
        }
    }

    /// Files with an error are left out, as the generators differ in how much text one covers.
    fn sample(&self, paths: Vec<PathBuf>, lexer: Program) -> Result<String> {
        sample(paths, self.bytes, |file| {
            (lexer.events)(file).iter().all(|event| event.name != Event::ERROR)
        })
    }
}

/// Replaces each token for which `replace`, given its name and its text, has a new text.
fn rewrite(rust: &str, replace: impl Fn(&str, &str) -> Option<String>) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for token in (programs::bare_rust().events)(rust) {
        if let Some(new) = replace(token.name, &rust[token.span.clone()]) {
            text += &rust[done..token.span.start];
            text += &new;
            done = token.span.end;
        }
    }
    text + &rust[done..]
}

/// Each literal with a quote becomes a name, and the quotes in comments become apostrophes.
fn with_stray_quote(rust: &str) -> String {
    let text = rewrite(rust, |_, token| token.contains('"').then(|| " literal ".to_owned()));
    format!("\"{}", text.replace('"', "'"))
}

/// The placeholders of format strings become holes: `"{x} {:?}"` becomes `"${x} ${value}"`.
fn with_templates(rust: &str) -> String {
    rewrite(rust, |name, token| (name == "String").then(|| template(token)))
}

fn template(string: &str) -> String {
    let string = string.replace('$', r"\$");
    let mut parts = string.split('{');
    let mut template = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match placeholder(part) {
            Some((name, rest)) => template += &format!("${{{name}}}{rest}"),
            None => template += &format!("{{{part}"),
        }
    }
    template
}

/// Given the text after a `{`, the name in the placeholder and the text after its `}`.
fn placeholder(text: &str) -> Option<(&str, &str)> {
    let (inside, rest) = text.split_once('}')?;
    let name = inside.split_once(':').map_or(inside, |(name, _format)| name);
    let is_name = name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    is_name.then_some((if name.is_empty() { "value" } else { name }, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn placeholders_become_holes() {
        let rust = r#"f("{x} {:?} ${ {A}", r"{y}") // "{z}""#;
        assert_eq!(with_templates(rust), r#"f("${x} ${value} \${ {A}", r"{y}") // "{z}""#);
    }

    #[test]
    fn the_stray_quote_is_the_only_one() {
        let rust = r#"f("a",'"',r"b") // "c""#;
        assert_eq!(with_stray_quote(rust), "\"f( literal , literal , literal ) // 'c'");
    }
}
