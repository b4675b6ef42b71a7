//! Checks that both sides of a row find the same, without which their times cannot be compared.

use anyhow::{Result, bail, ensure};
use maxmunch_bench_programs_logos::output::{Event, Program};

/// Compares the two programs' events, and the checksums of their timed runs.
pub fn check(text: &str, maxmunch: Program, logos: Program) -> Result<()> {
    let (ours, theirs) = ((maxmunch.events)(text), (logos.events)(text));
    let mut places = 0..ours.len().max(theirs.len());
    if let Some(at) = places.find(|&at| ours.get(at) != theirs.get(at)) {
        let (ours, theirs) = (describe(text, ours.get(at)), describe(text, theirs.get(at)));
        bail!("item {at} differs in kind, span or field: maxmunch has {ours}, logos has {theirs}");
    }
    ensure!(!ours.is_empty(), "there are no tokens");
    ensure!(
        (maxmunch.checksum)(text) == (logos.checksum)(text),
        "the timed runs give different checksums"
    );
    Ok(())
}

fn describe(text: &str, event: Option<&Event>) -> String {
    let Some(Event { name, span, .. }) = event else { return "no more".to_owned() };
    let excerpt: String = text.get(span.clone()).unwrap_or_default().chars().take(60).collect();
    format!("{name} at {span:?}, {excerpt:?}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::programs;
    use crate::rows::rows;
    use crate::texts::Text;

    const RUST: &str =
        "#[a] fn f<'a>(x: u8) { /* b /* c */ */ x.g(\"d\\\"\", r#\"e\"#) } // Fé\n)z";

    fn sample(text: Text) -> &'static str {
        match text {
            Text::Rust => RUST,
            Text::C => "#if A\nstruct s { int x; } /* Bé */ y = f('c', \"d\", 1.5e+3);\n}z",
            Text::Python => "if a:\n\n  # B\n  if (b,\nc):\n    '''d\n'''\ne\nif f:\n\tg",
            Text::Templates => r#"{ "a ${ f({ b }, "c ${d}") } \$ e" }"#,
            Text::StrayQuote => "\"fn f() {} // a\nb",
        }
    }

    #[test]
    fn both_sides_of_every_row_agree_and_read_to_the_end() {
        for row in rows() {
            let text = sample(row.text);
            check(text, row.maxmunch, row.logos).expect(&row.name);
            let end = (row.logos.events)(text).iter().map(|event| event.span.end).max();
            assert_eq!(end, Some(text.len()), "{}", row.name);
        }
    }

    #[test]
    fn any_difference_is_refused() {
        let bare = programs::bare_rust();
        assert!(check(RUST, bare, bare).is_ok());
        assert!(check(RUST, bare, programs::lossless()).is_err());
        assert!(check(RUST, bare, programs::slot_rust()).is_err());
        assert!(check(RUST, bare, Program { checksum: |_| 0, ..bare }).is_err());
        assert!(check(" ", bare, bare).is_err());
    }

    #[test]
    fn the_parser_finds_nodes() {
        let events = (programs::slot_c().events)("if (a) x = f(b.c);");
        let names: Vec<_> = events.iter().map(|event| event.name).collect();
        let expected = "If OpenParen Name Expression CloseParen Group Name Eq Name OpenParen Name \
                        Dot Name Field Expression CloseParen Group Call Assignment Control Semicolon";
        assert_eq!(names.join(" "), expected);
    }
}
