// Every grammar and its timed loop, for the generator whose `with_*.rs` was included first.

include!("c_common.rs");
include!("python_common.rs");
include!("rust_common.rs");

include!("c.rs");
include!("go.rs");
include!("json.rs");
include!("python.rs");
include!("rust.rs");
include!("sql.rs");
include!("outline.rs");

json_grammar!(enum Json);
rust_grammar!(enum Rust);
rust_grammar!(enum RustWithText<'s>);

/// Puts a grammar's timed loop in a module of its own, so that a profile names it.
macro_rules! loops {
    ($($module:ident: $token:ident),*) => {$(
        mod $module {
            #[allow(unused_imports, reason = "a wrapper has its own `lexer`")]
            use super::Lexer;
            use super::{Columns, Lexeme, Loops, $token};

            pub(super) const LOOPS: Loops = Loops { digest, fill, list };

            #[inline(never)]
            fn digest(text: &str) -> u64 {
                let mut scanner = $token::lexer(text);
                let mut sum = 0;
                while let Some(kind) = scanner.next() {
                    sum = Lexeme::new(kind.as_ref().ok(), scanner.span()).mix_into(sum);
                }
                sum
            }

            #[inline(never)]
            fn fill(text: &str, columns: &mut Columns) {
                columns.clear();
                let mut scanner = $token::lexer(text);
                while let Some(kind) = scanner.next() {
                    columns.push(Lexeme::new(kind.as_ref().ok(), scanner.span()));
                }
            }

            fn list(text: &str) -> Vec<Lexeme> {
                let tokens = $token::lexer(text).spanned();
                tokens.map(|(kind, span)| Lexeme::new(kind.as_ref().ok(), span)).collect()
            }
        }
    )*};
}

loops!(c: C, json: Json, python: Python, rust: Rust, rust_with_text: RustWithText, sql: Sql);
loops!(go: GoWithSemicolons);

/// This generator's lexers.
pub const LEXERS: Lexers = Lexers {
    c: c::LOOPS,
    go: go::LOOPS,
    json: json::LOOPS,
    python: python::LOOPS,
    rust: rust::LOOPS,
    rust_with_text: rust_with_text::LOOPS,
    rust_outline: Loops { digest: outline, ..rust_with_text::LOOPS },
    sql: sql::LOOPS,
};
