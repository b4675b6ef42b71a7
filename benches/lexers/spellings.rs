//! One grammar of JavaScript, without its patterns and templates, for both generators. Cargo
//! features choose how the enum is written; `rows.py` says what each combination stands for.

use crate::{Lexer, Scanner};

/// Writes the enum, given what differs: its lifetime, and the rules of fixed texts.
macro_rules! grammar {
    (<$($s:lifetime)?> { $($fixed:tt)* }) => {
        #[derive(Lexer)]
        #[cfg_attr(not(feature = "borrowed"), derive(Clone, Copy))]
        #[cfg_attr(feature = "repr", repr(u8))]
        #[cfg_attr(feature = "bytes", lexer(utf8 = false))]
        #[cfg_attr(feature = "modes", lexer(modes(Outside, Inside: Outside)))]
        #[cfg_attr(feature = "counted-lines", lexer(extras = usize, skip(r"\r?\n", count_line)))]
        #[cfg_attr(any(feature = "line-breaks", feature = "counted-lines"), lexer(skip r"[ \t]+"))]
        #[cfg_attr(
            not(any(feature = "line-breaks", feature = "counted-lines")),
            lexer(skip r"[ \t\r\n]+")
        )]
        #[lexer(skip(r"//[^\r\n]*", allow_greedy = true))]
        #[lexer(skip r"/\*([^*]|\*+[^*/])*\*+/")]
        #[lexer(subpattern name = "#?[A-Za-z_$][A-Za-z0-9_$]*")]
        #[lexer(subpattern integer = "[0-9][0-9_]*|0[xXoObB][0-9a-fA-F_]+")]
        #[lexer(subpattern string = r#""([^"\\\r\n]|\\(.|\n))*"|'([^'\\\r\n]|\\(.|\n))*'"#)]
        pub enum JavaScript<$($s)?> {
            #[cfg(not(any(feature = "borrowed", feature = "discriminants")))]
            #[regex("(?&name)")] Name,
            #[cfg(feature = "discriminants")]
            #[regex("(?&name)")] Name = 10,
            #[cfg(all(feature = "borrowed", not(feature = "string-names")))]
            #[regex("(?&name)", |s| s.slice())] Name(&'s str),
            #[cfg(feature = "string-names")]
            #[regex("(?&name)", |s| s.slice().to_owned())] Name(String),

            #[cfg(not(any(feature = "borrowed", feature = "discriminants")))]
            #[regex("(?&string)")] String,
            #[cfg(feature = "discriminants")]
            #[regex("(?&string)")] String = 20,
            #[cfg(all(feature = "borrowed", not(any(feature = "rc", feature = "strings"))))]
            #[regex("(?&string)", |s| s.slice())] String(&'s str),
            #[cfg(feature = "rc")]
            #[regex("(?&string)", |s| std::rc::Rc::from(s.slice()))] String(std::rc::Rc<str>),
            #[cfg(feature = "strings")]
            #[regex("(?&string)", |s| s.slice().to_owned())] String(String),

            #[cfg(not(feature = "u64"))]
            #[regex("(?&integer)")] Integer,
            #[cfg(feature = "u64")]
            #[regex("(?&integer)", |s| integer(s.slice()))] Integer(u64),

            #[cfg(not(feature = "borrowed"))]
            #[regex("(?&integer)n")] BigInt,
            #[cfg(feature = "borrowed")]
            #[regex("(?&integer)n", |s| s.slice())] BigInt(&'s str),

            #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+")] Float,

            #[cfg(feature = "line-breaks")]
            #[regex(r"\r?\n")] LineBreak,

            #[cfg_attr(not(feature = "modes"), token("("))]
            #[cfg_attr(feature = "modes", token("(", push = Inside))]
            OpenParen,
            #[cfg_attr(not(feature = "modes"), token(")"))]
            #[cfg_attr(feature = "modes", token(")", mode = Inside, pop))]
            CloseParen,

            $($fixed)*
        }
    };
}

/// A variant for each keyword and each operator.
#[cfg(not(feature = "constants"))]
macro_rules! fixed_texts {
    ({ $($word:tt $keyword:ident,)* } { $($sign:tt $operator:ident,)* }) => {
        with_lifetime! {
            $(
                #[cfg_attr(not(any(feature = "any-case", feature = "not-after")), token($word))]
                #[cfg_attr(feature = "any-case", token($word, ignore(case)))]
                #[cfg_attr(feature = "not-after", token($word, not_after(Dot)))]
                $keyword,
            )*
            $(#[token($sign)] $operator,)*
        }
    };
}

/// One variant for the keywords and one for the operators, each with a constant.
#[cfg(feature = "constants")]
macro_rules! fixed_texts {
    ({ $($word:tt $keyword:ident,)* } { $($sign:tt $operator:ident,)* }) => {
        #[derive(Clone, Copy)]
        pub enum Keyword { $($keyword),* }
        #[derive(Clone, Copy)]
        pub enum Operator { $($operator),* }

        with_lifetime! {
            $(#[token($word, |_| Keyword::$keyword)])* Keyword(Keyword),
            $(#[token($sign, |_| Operator::$operator)])* Operator(Operator),
        }
    };
}

macro_rules! with_lifetime {
    ($($fixed:tt)*) => {
        #[cfg(feature = "borrowed")]
        grammar!(<'s> { $($fixed)* });
        #[cfg(not(feature = "borrowed"))]
        grammar!(<> { $($fixed)* });
    };
}

fixed_texts! {
    {
        "async" Async, "await" Await, "break" Break, "case" Case, "catch" Catch, "class" Class,
        "const" Const, "continue" Continue, "debugger" Debugger, "default" Default,
        "delete" Delete, "do" Do, "else" Else, "export" Export, "extends" Extends, "false" False,
        "finally" Finally, "for" For, "function" Function, "if" If, "import" Import, "in" In,
        "instanceof" Instanceof, "let" Let, "new" New, "null" Null, "of" Of, "return" Return,
        "static" Static, "super" Super, "switch" Switch, "this" This, "throw" Throw, "true" True,
        "try" Try, "typeof" Typeof, "var" Var, "void" Void, "while" While, "with" With,
        "yield" Yield,
    }
    {
        "{" OpenBrace, "}" CloseBrace, "[" OpenBracket, "]" CloseBracket, "." Dot, "..." Ellipsis,
        "?." QuestionDot, ";" Semicolon, "," Comma, ":" Colon, "?" Question, "=>" Arrow, "~" Tilde,
        "!" Bang, "=" Eq, "==" EqEq, "===" EqEqEq, "!=" BangEq, "!==" BangEqEq, "<" Less,
        "<=" LessEq, ">" Greater, ">=" GreaterEq, "++" PlusPlus, "--" MinusMinus, "+" Plus,
        "+=" PlusEq, "-" Minus, "-=" MinusEq, "*" Star, "*=" StarEq, "**" StarStar,
        "**=" StarStarEq, "/" Slash, "/=" SlashEq, "%" Percent, "%=" PercentEq, "<<" Shl,
        "<<=" ShlEq, ">>" Shr, ">>=" ShrEq, ">>>" UnsignedShr, ">>>=" UnsignedShrEq, "&" Amp,
        "&=" AmpEq, "|" Pipe, "|=" PipeEq, "^" Caret, "^=" CaretEq, "&&" AmpAmp, "&&=" AmpAmpEq,
        "||" PipePipe, "||=" PipePipeEq, "??" Nullish, "??=" NullishEq,
    }
}

#[cfg(feature = "counted-lines")]
fn count_line(scanner: &mut Scanner<JavaScript>) {
    scanner.extras += 1;
}

/// Zero if it has no digits, or too many.
fn integer(text: &str) -> u64 {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    let mut digits = digits.chars().filter_map(|digit| digit.to_digit(radix));
    let add = |sum: u64, digit: u32| sum.checked_mul(radix.into())?.checked_add(digit.into());
    digits.try_fold(0, add).unwrap_or(0)
}
