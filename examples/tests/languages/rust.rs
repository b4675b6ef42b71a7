//! `rust` against rustc's lexer.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use maxmunch::{InDialect, Lexer, Span};
use maxmunch_examples::rust::{Rust, RustDialect};
use maxmunch_oracle::seeds;
use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, strip_shebang, tokenize};
use serde_json::Value;

use crate::common::{assert_kinds, assert_kinds_however_cut, cargo_metadata, files, sample};

/// As much of a token's kind as both lexers know. Keywords are `Ident`; punctuation is `None`.
type Class = Option<Rust>;

fn ours(source: &str) -> Vec<(Class, Span)> {
    use Rust::*;
    let mut tokens = Vec::new();
    for token in Rust::lexer(source).tokens() {
        let token = token.unwrap_or_else(|error| panic!("{error}"));
        match token.kind {
            Ident | RawIdent | Lifetime | Integer | Float | Char | Str | RawStr => {
                tokens.push((Some(token.kind), token.span));
            }
            _ if ra_ap_rustc_lexer::is_ident(token.text) => tokens.push((Some(Ident), token.span)),
            _ => tokens.extend(token.span.map(|at| (None, at..at + 1))),
        }
    }
    tokens
}

/// `None` if rustc finds something that is no token, as in files that test a parser's errors.
fn rustc(source: &str) -> Option<Vec<(Class, Span)>> {
    use LiteralKind::*;
    let mut tokens = Vec::new();
    let mut at = if source.starts_with('\u{FEFF}') { 3 } else { 0 };
    at += strip_shebang(&source[at..]).unwrap_or(0);
    for token in tokenize(&source[at..], FrontmatterAllowed::Yes) {
        let span = at..at + token.len as usize;
        at = span.end;
        let class = match token.kind {
            TokenKind::Whitespace
            | TokenKind::Frontmatter { has_invalid_preceding_whitespace: false, .. }
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { terminated: true, .. } => continue,
            // Before the edition that reserves them, these are a name, or two tokens.
            TokenKind::Ident | TokenKind::UnknownPrefix => Rust::Ident,
            TokenKind::GuardedStrPrefix if &source[span.clone()] == "##" => {
                tokens.extend(span.map(|at| (None, at..at + 1)));
                continue;
            }
            TokenKind::RawIdent => Rust::RawIdent,
            TokenKind::Lifetime { starts_with_number: false }
            | TokenKind::RawLifetime
            | TokenKind::UnknownPrefixLifetime => Rust::Lifetime,
            TokenKind::Literal { kind, .. } => match kind {
                Int { empty_int: false, .. } => Rust::Integer,
                Float { empty_exponent: false, .. } => Rust::Float,
                Char { terminated: true } | Byte { terminated: true } => Rust::Char,
                Str { terminated: true }
                | ByteStr { terminated: true }
                | CStr { terminated: true } => Rust::Str,
                RawStr { n_hashes: Some(_) }
                | RawByteStr { n_hashes: Some(_) }
                | RawCStr { n_hashes: Some(_) } => Rust::RawStr,
                _ => return None,
            },
            TokenKind::Unknown | TokenKind::InvalidIdent => return None,
            _ if span.len() > 1 => return None,
            _ => {
                tokens.push((None, span));
                continue;
            }
        };
        tokens.push((Some(class), span));
    }
    Some(tokens)
}

/// Tells whether rustc takes `source`, so that there was something to compare.
#[track_caller]
fn agrees(source: &str, name: &str) -> bool {
    let Some(expected) = rustc(source) else { return false };
    let found = ours(source);
    for (found, expected) in found.iter().zip(&expected) {
        assert_eq!(found, expected, "at {:?} in {name}", &source[expected.1.clone()]);
    }
    assert_eq!(found.len(), expected.len(), "in {name}");
    true
}

fn compare_dependencies(bytes_per_package: usize) {
    let metadata: Value = serde_json::from_str(cargo_metadata()).unwrap();
    let (mut compared, mut refused) = (0, 0);
    for package in metadata["packages"].as_array().unwrap() {
        let folder = Path::new(package["manifest_path"].as_str().unwrap()).parent().unwrap();
        if package["source"].is_null() {
            continue;
        }
        let mut paths = files(folder, "rs");
        Rng::with_seed(maxmunch_oracle::base_seed()).shuffle(&mut paths);
        let mut budget = bytes_per_package;
        for path in paths {
            let size = fs::metadata(&path).unwrap().len() as usize;
            let Some(left) = budget.checked_sub(size) else { continue };
            budget = left;
            match agrees(&fs::read_to_string(&path).unwrap(), &path.to_string_lossy()) {
                true => compared += 1,
                false => refused += 1,
            }
        }
    }
    println!("{compared} files agree; rustc refuses {refused}");
    assert!(compared > 200 && refused * 100 < compared);
}

#[test]
fn some_files_of_every_dependency_agree() {
    compare_dependencies(60_000);
}

#[test]
#[ignore = "slow in a debug build"]
fn all_files_of_every_dependency_agree() {
    compare_dependencies(usize::MAX);
}

#[test]
fn corners_agree() {
    let corners = [
        &sample("rust"),
        "1..2 1..=2 1.max(2) 1._x 1.é 1. 1.0.1 x.0.1 1.e5 1e5 1E-_5f32 1f32 1_000u8 0xEe+1 0b1_0",
        r"'a 'a' '_ '_' 'static 'r#fn <'a,'b> '\'' '\\' '\u{1F6_00}' b'\xFF' '/' 'é' 'é 'a'b",
        r#"r#fn r b c br cr "a"suffix c"\"" b"\\" r"a" "" r"" "\
           ""#,
        "/**/ /***/ /*/ */ /* /* */ */ a /// doc\n //! doc\n b //",
        "\u{FEFF}a\u{85}b\u{200E}c\u{2029}d\x0B\x0Ce Δx 変数 _a __ _ Self self selfish",
        "a<<=b>>=c...d..=e->f=>g::h&&i||j<-k",
    ];
    for source in corners {
        assert!(agrees(source, source));
    }
}

#[test]
fn a_lone_cr_ends_no_comment() {
    assert!(agrees("a // b\rc\r\nd", "comment"));
    assert_kinds::<Rust>(&[("a // b\rc\r\nd", "Ident Ident")]);
}

#[test]
fn shebangs_agree() {
    assert_kinds::<Rust>(&[
        ("#!/usr/bin/env -S cargo 'x\nfn", "Fn"),
        ("#! // a\n[a]", "Hash Bang OpenBracket Ident CloseBracket"),
        (" #!/a", "Hash Bang Slash Ident"),
    ]);
    let lines = ["", " ", "/", "/bin/sh", " /* a */ b", "/**/", "// a", "/// a", "//! a", "[a]"];
    let rests = ["", "\n", "\n[a]", "\r\n fn", "\n// a\n/* b\n*/ [", "\n/* a\n*/ b", "\n// a"];
    for bom in ["", "\u{FEFF}"] {
        for source in lines.iter().flat_map(|line| rests.map(|rest| format!("{bom}#!{line}{rest}")))
        {
            assert!(agrees(&source, &format!("{source:?}")));
        }
    }
}

#[test]
fn frontmatter_agrees() {
    let scripts =
        ["---\n---", "--- cargo\r\n# it's\r\n ---\r\n--- \r\nfn", "-----\n---\n'\n-----\na"];
    for start in ["", "\u{FEFF}", "\n \r\n", "#!/bin/cargo 'x\n", "#!\n\t\n", "#!// a\n"] {
        for source in scripts.map(|script| format!("{start}{script}")) {
            assert!(agrees(&source, &format!("{source:?}")));
        }
    }
    // Anywhere else dashes are operators.
    for start in ["a\n", "// a\n", "/**/\n", "#![a]\n", "#!/a\n// b\n", "--\n", "---\n---\n"] {
        let source = format!("{start}---\nb\n---\n");
        assert!(agrees(&source, &format!("{source:?}")));
    }
    assert_kinds_however_cut::<Rust>(&[("#!/a\n\n----b\n'\n---\n----\nfn", "Fn")]);
    assert_kinds::<Rust>(&[("----\na\n---\nfn", "Unterminated@1:1")]);
}

#[test]
fn raw_strings_agree_at_any_number_of_hashes() {
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let count = if rng.bool() { rng.usize(1..6) } else { rng.usize(1..=255) };
        let (prefix, hashes) = (["r", "br", "cr"][rng.usize(..3)], "#".repeat(count));
        let near_miss = |_| format!("\"{}é\\\n", &hashes[..rng.usize(..count)]);
        let body: String = (0..3).map(near_miss).collect();
        let source = format!("{prefix}{hashes}\"{body}\"{hashes}# x");
        assert!(agrees(&source, &source));
    }
}

#[test]
fn editions_differ_in_keywords_and_prefixes() {
    use Rust::*;
    let source = r#"async await dyn gen c"a" cr"a" 'r#a"#;
    let apart = [Ident, Str, Ident, Str, Lifetime, Hash, Ident];
    for (edition, words, literals) in [
        (RustDialect::E2015, [Ident; 4], &apart[..]),
        (RustDialect::E2018, [Async, Await, Dyn, Ident], &apart),
        (RustDialect::E2021, [Async, Await, Dyn, Ident], &[Str, RawStr, Lifetime]),
        (RustDialect::E2024, [Async, Await, Dyn, Gen], &[Str, RawStr, Lifetime]),
    ] {
        let found: Result<Vec<_>, _> = Rust::lexer(source).in_dialect(edition).collect();
        assert_eq!(found, Ok([&words, literals].concat()), "in {edition:?}");
    }
    assert_kinds::<Rust>(&[(source, "Async Await Dyn Ident Str RawStr Lifetime")]);
}

#[test]
fn kinds_and_errors() {
    assert_kinds::<Rust>(&[
        ("1..2", "Integer DotDot Integer"),
        ("fn fns r#fn _ Self >>=", "Fn Ident RawIdent Underscore SelfType ShrEq"),
        ("a /* /* */", "Ident Unterminated@1:3"),
        ("a \"b\\\" c", "Ident Unterminated@1:3"),
        ("a r#\"b\" c", "Ident Unterminated@1:3"),
        ("a r#####\"b\"#### c", "Ident Unterminated@1:3"),
        ("a € b", "Ident Unrecognized@1:3 Ident"),
    ]);
}
