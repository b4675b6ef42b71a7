//! The grammars that both generators derive.
//!
//! Names are ASCII, because logos takes minutes to build a grammar with Unicode's names.

use crate::generator::{FilterResult, Lexer, Scanner, skip_token};

include!("../../grammars/c_common.rs");
include!("../../grammars/python_common.rs");
include!("../../grammars/rust_common.rs");

/// As `rust_lexer!`, but adds the literals that every Rust grammar here has in common.
macro_rules! rust_with_literals {
    (
        $(#[$($option:tt)*])*
        enum $name:ident $(<$s:lifetime>)? { $($variants:tt)* }
        $($for_one_generator:tt)*
    ) => {
        rust_lexer! {
            $(#[$($option)*])*
            enum $name $(<$s>)? {
                $($variants)*
                #[regex(r"'[A-Za-z_][A-Za-z0-9_]*")] Lifetime,
                #[regex(r"[0-9][0-9_]*([iuf](8|16|32|64|128|size))?")]
                #[regex(r"0(x[0-9a-fA-F_]+|o[0-7_]+|b[01_]+)([iu](8|16|32|64|128|size))?")]
                Integer,
                #[regex(r"[0-9][0-9_]*(\.[0-9][0-9_]*([eE][+-]?[0-9_]+)?|[eE][+-]?[0-9_]+)(f32|f64)?")]
                Float,
                #[regex(r"b?'([^'\\\n]|\\([^\n]|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}))'")] Char,
                #[regex(r#"[bc]?r#*""#, raw_string)] RawString,
            }
            $($for_one_generator)*
        }
    };
}

rust_with_literals! {
    #[lexer(skip r"[ \t\r\n]+")]
    #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
    enum Rust {
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[regex(r#"[bc]?"([^"\\]|\\(.|\n))*""#)] String,
        // Without this rule, logos would make one error of all the text after a stray quote.
        #[token("\"")] StrayQuote,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", nested, skip)] BlockComment, }
    only_logos { #[token("/*", nested_comment)] BlockComment, }
}

rust_with_literals! {
    #[lexer(extras = usize)]
    #[lexer(skip r"[ \t\r\n]+")]
    #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
    enum RustWithCallbacks<'s> {
        #[regex("[A-Za-z_][A-Za-z0-9_]*", |s| { s.extras += 1; s.slice() })] Name(&'s str),
        #[regex(r#""([^"\\]|\\(.|\n))*""#, |s| { let text = s.slice(); &text[1..text.len() - 1] })]
        String(&'s str),
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", nested, skip)] BlockComment, }
    only_logos { #[token("/*", nested_comment)] BlockComment, }
}

// A lexer that was written for logos, and moved over by changing only the names.
rust_with_literals! {
    enum RustRenamed<'s> {
        #[regex(r"[ \t\r\n]+", skip_token)] Blank,
        #[regex(r"//[^\n]*", skip_token, allow_greedy = true)] LineComment,
        #[token("/*", nested_comment)] BlockComment,
        #[regex("[A-Za-z_][A-Za-z0-9_]*", |s| s.slice())] Name(&'s str),
        #[regex(r#"[bc]?"([^"\\]|\\(.|\n))*""#, |s| s.slice())] String(&'s str),
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
}

rust_with_literals! {
    enum RustLossless {
        #[regex(r"[ \t\r\n]+")] Blank,
        #[regex(r"//[^\n]*", allow_greedy = true)] LineComment,
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[regex(r#"[bc]?"([^"\\]|\\(.|\n))*""#)] String,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", nested)] BlockComment, }
    only_logos {
        #[token("/*", |s| matches!(nested_comment(s), FilterResult::Skip))] BlockComment,
    }
}

rust_with_literals! {
    #[lexer(skip r"[ \t\r\n]+")]
    enum RustWithInnerLexers {
        #[token("//", rest_of_line)] LineComment,
        #[token("/*", rest_of_comment)] BlockComment,
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[regex("[bc]?\"", rest_of_string)] String,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
}

lexer! {
    enum StringPart {
        #[regex(r#"[^"\\]+"#)] Text,
        #[regex(r"\\(.|\n)")] Escape,
        #[token("\"")] Quote,
    }
}

lexer! {
    enum CommentPart {
        #[regex(r"[^*/\n]+|[*/]")] Text,
        #[token("\n")] LineBreak,
        #[token("/*")] Open,
        #[token("*/")] Close,
    }
}

fn rest_of_string<'s, T: Lexer<'s, Source = str>>(outer: &mut Scanner<'s, T>) -> bool {
    let mut inner = StringPart::lexer(outer.remainder());
    let is_closed = inner.any(|part| matches!(part, Ok(StringPart::Quote)));
    outer.bump(inner.span().end);
    is_closed
}

fn rest_of_line(outer: &mut Scanner<'_, RustWithInnerLexers>) {
    let mut inner = CommentPart::lexer(outer.remainder());
    let has_break = inner.any(|part| matches!(part, Ok(CommentPart::LineBreak)));
    outer.bump(if has_break { inner.span().start } else { outer.remainder().len() });
}

fn rest_of_comment(outer: &mut Scanner<'_, RustWithInnerLexers>) -> bool {
    let mut inner = CommentPart::lexer(outer.remainder());
    let mut depth = 1_usize;
    while depth > 0 {
        match inner.next() {
            Some(Ok(CommentPart::Open)) => depth += 1,
            Some(Ok(CommentPart::Close)) => depth -= 1,
            Some(_) => {}
            None => return false,
        }
    }
    outer.bump(inner.span().end);
    true
}

// Rust with template strings, as in `"a ${b} c"`. `Quoted` lexes what is between the quotes.
rust_with_literals! {
    #[lexer(skip r"[ \t\r\n]+")]
    #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
    enum Template {
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[token("\"")] OpenQuote,
        Text,
        OpenHole,
        CloseQuote,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", nested, skip)] BlockComment, }
    only_logos { #[token("/*", nested_comment)] BlockComment, }
}

lexer! {
    enum Quoted {
        #[regex(r#"([^"\\$]|\\(.|\n))+"#)] Text,
        #[token("${")] OpenHole,
        #[token("\"")] CloseQuote,
    }
}

/// Declares a grammar of C, given its rules for strings and block comments.
macro_rules! c_grammar {
    (enum $name:ident { $($variants:tt)* } $($for_one_generator:tt)*) => {
        c_lexer! {
            #[lexer(skip r"[ \t\r\n\f\v]+")]
            #[lexer(skip r"\\\r?\n")]
            #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
            enum $name {
                #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
                #[regex(r"\.?[0-9]([0-9a-zA-Z_.]|[eEpP][+-])*")] Number,
                #[regex(r"[LuU]?'([^'\\\n]|\\(.|\n))+'")] Character,
                $($variants)*
            }
            $($for_one_generator)*
        }
    };
}

c_grammar! {
    enum C {
        #[regex(r#"(u8|[LuU])?"([^"\\\n]|\\(.|\n))*""#)] String,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", skip)] BlockComment, }
    only_logos { #[regex(r"/\*[^*]*\*+([^*/][^*]*\*+)*/", logos::skip)] BlockComment, }
}

c_grammar! {
    enum CWithInnerLexers {
        #[regex("(u8|[LuU])?\"", rest_of_string)] String,
        #[token("/*", rest_of_c_comment)] BlockComment,
    }
}

// `CommentPart` has a rule for a comment's text. This leaves it unmatched, which is as common.
lexer! {
    enum CCommentPart {
        #[token("*/")] Close,
    }
}

fn rest_of_c_comment(outer: &mut Scanner<'_, CWithInnerLexers>) -> bool {
    let mut inner = CCommentPart::lexer(outer.remainder());
    let is_closed = inner.any(|part| matches!(part, Ok(CCommentPart::Close)));
    outer.bump(inner.span().end);
    is_closed
}

/// Declares `Python`, given the options and variants that deal with lines and brackets.
macro_rules! python_grammar {
    ($(#[$($option:tt)*])* enum Python { $($variants:tt)* }) => {
        python_lexer! {
            $(#[$($option)*])*
            #[lexer(skip r"[ \t\f]+")]
            #[lexer(skip r"\\\r?\n")]
            #[lexer(skip(r"#[^\r\n]*", allow_greedy = true))]
            #[lexer(subpattern prefix = r"[rRuUbBfF]|[rR][bBfF]|[bBfF][rR]")]
            #[lexer(subpattern digits = r"[0-9][0-9_]*")]
            #[lexer(subpattern escape = r"\\(.|\n)")]
            enum Python {
                $($variants)*
                #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
                #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[jJ]?")]
                #[regex(r"0([xX][0-9a-fA-F_]+|[oO][0-7_]+|[bB][01_]+)")]
                Number,
                #[regex(r#"(?&prefix)?"([^"\\\n]|(?&escape))*""#)]
                #[regex(r#"(?&prefix)?'([^'\\\n]|(?&escape))*'"#)]
                #[regex(r#"(?&prefix)?"""("{0,2}([^"\\]|(?&escape)))*""""#)]
                #[regex(r#"(?&prefix)?'''('{0,2}([^'\\]|(?&escape)))*'''"#)]
                String,
            }
        }
    };
}

/// Declares a grammar that picks a few things out of a text, and leaves the rest unmatched.
macro_rules! sparse_grammar {
    ($(#[$($option:tt)*])* enum $name:ident) => {
        lexer! {
            $(#[$($option)*])*
            enum $name {
                #[regex("[0-9]+")] Number,
                #[regex("[A-Z][a-z]+")] Capitalized,
            }
        }
    };
}
