//! Checks that lexers give the same tokens, without which their times cannot be compared.

use anyhow::{Result, bail};
use maxmunch_bench_peers::Lexeme;

/// Fails at the first token in which `peer` differs from maxmunch.
pub fn compare(text: &str, ours: &[Lexeme], peer: &str, theirs: &[Lexeme]) -> Result<()> {
    let mut places = 0..ours.len().max(theirs.len());
    let Some(at) = places.find(|&at| ours.get(at) != theirs.get(at)) else { return Ok(()) };
    let (ours, theirs) = (describe(text, ours.get(at)), describe(text, theirs.get(at)));
    bail!("token {at} differs: maxmunch has {ours}, {peer} has {theirs}")
}

/// Fails at the first lexing error.
pub fn require_clean(text: &str, tokens: &[Lexeme]) -> Result<()> {
    match tokens.iter().find(|token| token.kind == Lexeme::ERROR) {
        None => Ok(()),
        error => bail!("the benchmark's grammar finds {}", describe(text, error)),
    }
}

/// Drops kinds, and splits operators and the dot of `1.`: what is left is the same for rustc's
/// lexer and the Rust grammar.
pub fn bare_spans(text: &str, tokens: impl IntoIterator<Item = Lexeme>) -> Vec<Lexeme> {
    let mut spans = Vec::new();
    for token @ Lexeme { start, end, .. } in tokens {
        let bytes = &text.as_bytes()[token.span()];
        let span = |start, end| Lexeme { kind: 0, start, end };
        match bytes {
            [b'0'..=b'9', .., b'.'] => spans.extend([span(start, end - 1), span(end - 1, end)]),
            [b'"' | b'\'' | b'_', ..] => spans.push(span(start, end)),
            [first, ..] if first.is_ascii_punctuation() => {
                spans.extend((start..end).map(|at| span(at, at + 1)));
            }
            _ => spans.push(span(start, end)),
        }
    }
    spans
}

fn describe(text: &str, token: Option<&Lexeme>) -> String {
    let Some(token) = token else { return "no more".to_owned() };
    let excerpt: String = text.get(token.span()).unwrap_or_default().chars().take(60).collect();
    match token.kind {
        Lexeme::ERROR => format!("an error at {:?}, {excerpt:?}", token.span()),
        kind => format!("kind {kind} at {:?}, {excerpt:?}", token.span()),
    }
}

#[cfg(test)]
mod tests {
    use maxmunch_bench_peers::{rustc, with_logos::LEXERS};

    use super::*;

    #[test]
    fn any_difference_is_refused() {
        let tokens = LEXERS.json.list;
        let against = |other| compare("[12]", &tokens("[12]"), "peer", &tokens(other));
        assert!(against("[34]").is_ok());
        for other in ["{12]", "[1 ]", "[12", "[12]]"] {
            assert!(against(other).is_err(), "{other}");
        }
    }

    #[test]
    fn rustc_differs_only_in_operators_and_trailing_dots() {
        let agrees = |text| {
            bare_spans(text, (LEXERS.rust.list)(text)) == bare_spans(text, rustc::tokens(text))
        };
        assert!(agrees(r##"a <<= 1. + '+' /* /* */ */ ..= r#"""# "::" __"##));
        assert!(!agrees(r#""text"suffix"#));
    }
}
