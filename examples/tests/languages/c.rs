//! `c` on corners of the preprocessor, and on the system's headers.

use maxmunch::Lexer;
use maxmunch_examples::c::C;

use crate::common::{assert_kinds, texts};

#[test]
fn a_directive_is_a_hash_that_comes_first_on_its_line() {
    assert_kinds::<C>(&[
        ("#if", "Directive Name"),
        ("\u{FEFF} \t# if", "Directive Name"),
        ("a\n#\r\n  #\r#", "Name Directive Directive Directive"),
        ("/* a\n */ #if // b\n/**/#else", "Directive Name Directive Name"),
        ("#\n+ 1", "Directive Plus Number"),
        ("# 1 \"a.c\"", "Directive Number String"),
        ("a # b ## c", "Name Hash Name HashHash Name"),
        ("##\n## a\n  ##", "HashHash HashHash Name HashHash"),
        ("# #\n#include #\n###", "Directive Hash Directive Name Hash HashHash Hash"),
        ("%:if\n%:%:\n %:if", "Directive Name HashHash Directive Name"),
        ("a /*\n*/ #b", "Name Hash Name"),
        ("#define S(x) \\\n#x", "Directive Name Name OpenParen Name CloseParen Hash Name"),
    ]);
}

#[test]
fn a_header_name_comes_only_after_include() {
    assert_kinds::<C>(&[
        ("#include <a//it's.h> < b", "Directive Name HeaderName Less Name"),
        ("# include_next /**/ \"a\\\"", "Directive Name HeaderName"),
        ("#include H(\"a\")", "Directive Name Name OpenParen String CloseParen"),
        ("#if a <b> c", "Directive Name Name Less Name Greater Name"),
        ("include <a>", "Name Less Name Greater"),
    ]);
}

#[test]
fn continuation_lines_join() {
    for splice in ["\\\n", "\\\r\n", "\\\r"] {
        let tokens = ["a~b", "1~.5", "\"c~d\"", "'~e'"].map(|token| token.replace('~', splice));
        let source = format!("{} // f{splice}g\n", tokens.join(&format!("{splice} ")));
        assert_eq!(texts::<C>(&source), tokens);
    }
}

#[test]
fn a_join_anywhere_changes_no_token() {
    let source = "%: include_next <a.h>\n #import \"b\" /* c **/ // d\n/* *\\ /*\\*/#if .5e+1'0 u8\"\\\"\" L'e'\n\
        ... .. -> :: == != <= >= && || ++ -- += -= *= /= %= ^= &= |= << <<= >> >>= <: :> <% %> ## %: %:%:";
    let tokens = |source: &str, join: &str| -> Vec<(C, String)> {
        let tokens = C::lexer(source).tokens().map(|token| token.expect(source));
        tokens.map(|token| (token.kind, token.text.replace(join, ""))).collect()
    };
    for join in ["\\\n", "\\\r\n", "\\\r", "\\\n\\\r\\\r\n"] {
        let expected = tokens(source, join);
        for (head, tail) in (0..source.len()).map(|at| source.split_at(at)) {
            // A CR and then an LF would be one line break.
            if !(join.ends_with('\r') && tail.starts_with('\n')) {
                let joined = format!("{head}{join}{tail}");
                assert_eq!(tokens(&joined, join), expected, "in {joined:?}");
            }
        }
    }
    assert_kinds::<C>(&[("a /\\\n* b", "Name Unterminated@1:3"), ("/* *\\\n\n/ */ a", "Name")]);
}

#[test]
fn preprocessing_tokens_are_as_long_as_they_can_be() {
    let tokens = ["0xE+1", "1.2.3", ".5f", "1'000", "0x1p-3", "u8\"a\"", "L'\\''", "\\u00e9$", "@"];
    assert_eq!(texts::<C>(&tokens.join(" ")), tokens);
    assert_kinds::<C>(&[
        ("R\"(\"'\n)\" R \"(\"", "String Name String"),
        ("u8R\"x()\")x\" a", "String Name"),
        ("a+++++b", "Name PlusPlus PlusPlus Plus Name"),
        (".. ... <: %> %:%:", "Dot Dot Ellipsis OpenBracket CloseBrace HashHash"),
        ("don't\na", "Name Unterminated@1:4 Name"),
        ("a\n /* b", "Name Unterminated@2:2"),
    ]);
}

/// Linking a Rust program there takes the C library's development files, so it has headers.
#[cfg(target_os = "linux")]
mod headers {
    use std::fs;
    use std::path::Path;

    use maxmunch::Lexer;

    use super::C;
    use crate::common::files;

    /// Conditionals must balance, which they would not if a directive were missed or made up.
    fn check(path: &Path) {
        let source = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
        let (mut depth, mut directive, mut after_hash) = (0, "", false);
        for result in C::lexer(&source).tokens() {
            match result {
                Ok(token) => {
                    if after_hash {
                        directive = token.text;
                        depth += i32::from(matches!(directive, "if" | "ifdef" | "ifndef"));
                        depth -= i32::from(directive == "endif");
                    }
                    after_hash = token.kind == C::Directive;
                }
                Err(error) => {
                    let is_quote = source[error.span.clone()].contains(['\'', '"']);
                    let may_be_prose = depth > 0 || matches!(directive, "error" | "warning");
                    assert!(is_quote && may_be_prose, "{}:{error}", path.display());
                    println!("stray quote at {}:{}", path.display(), error.position);
                }
            }
        }
        assert_eq!(depth, 0, "in {}", path.display());
    }

    fn check_about(count: usize) {
        let headers = files(Path::new("/usr/include"), "h");
        assert!(!headers.is_empty(), "there are no headers in /usr/include");
        headers.iter().step_by(headers.len().div_ceil(count)).for_each(|path| check(path));
    }

    #[test]
    fn some_have_no_error_but_stray_quotes() {
        check_about(300);
    }

    #[test]
    #[ignore = "slow in a debug build"]
    fn all_have_no_error_but_stray_quotes() {
        check_about(usize::MAX);
    }
}
