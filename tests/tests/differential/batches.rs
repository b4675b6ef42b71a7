//! Grammars at the edges of each kind of piece in a batch, against the oracle.

use fastrand::Rng;
use maxmunch::{Inspect, Lexer};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Editable, Lists, Subject, Testable};

/// Checks that the batches of `T` have `pieces`. Then holds its lists against the oracle on jumbles
/// of the `¦`-separated `fragments`, and with each of them at every place in a block.
#[track_caller]
fn check<T: Testable + Editable + for<'s> Inspect<'s>>(pieces: &str, fragments: &str) {
    let report = T::fast_paths();
    assert!(report.contains(&format!("batches: yes, {pieces}\n")), "{report}");
    let differential = Differential::read(Subject::of::<T>(), include_str!("batches.rs"));
    let (lists, fragments) = (Lists::of::<T>(), fragments.split('¦').collect::<Vec<&str>>());
    for seed in seeds(12) {
        let rng = &mut Rng::with_seed(seed);
        let mut text = String::new();
        while text.len() < if seed == 0 { 9000 } else { 500 } {
            let times = if rng.usize(..40) == 0 { rng.usize(..70) } else { 1 };
            text += &fragments[rng.usize(..fragments.len())].repeat(times);
            text += ["", "", " ", "\n"][rng.usize(..4)];
        }
        for text in [text.into_bytes(), differential.inputs.generate(seed, 300)] {
            differential.check(&text);
            lists.check(&text, seed);
        }
    }
    let all = fragments.join(" ");
    differential.check(all.as_bytes());
    (0..64).for_each(|shift| lists.check(format!("{:shift$}{all}", "").as_bytes(), shift as u64));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \t\r\n]+")]
enum Json {
    #[token("[")]
    Open,
    #[token(",")]
    Comma,
    #[token("true")]
    True,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)]
    String,
}

const JSON: &str = r#"[¦,¦true¦0¦7¦-¦.¦e¦-0¦00¦-01¦10.05¦1.2.3¦1.¦-.5¦1e+5¦1-2¦"¦""¦"a, 0.é"¦\¦\\¦\"¦"\n\\"¦"\u00e9"¦"\x"¦"	"¦é¦//¦'"#;

#[test]
fn numbers_and_strings_as_in_json() {
    check::<Json>("signed numbers with fractions, strings with escapes", JSON);
}

/// A quote in a comment turns the strings inside out, and a backslash is a token of its own.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip(r"//[^\n]*", allow_greedy = true), errors = char)]
enum Commented {
    #[token("\n")]
    LineBreak,
    #[token("\\")]
    Backslash,
    #[token("-")]
    Minus,
    #[regex(r"0[0-9]+")]
    Octal,
    #[regex(r"0|[1-9][0-9]*")]
    Integer,
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,
    #[regex(r#""([^"\\]|\\.)*""#)]
    String,
    #[regex(r#""([^"\\]|\\.)*"e"#)]
    Suffixed,
}

/// Two quotes stand for one, and only ASCII may be quoted.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum Csv {
    #[regex("[ \t]+")]
    Spaces,
    #[regex("[,\n]")]
    Separator,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""([\x00-!#-\x7F]|"")*""#)]
    Quoted,
}

#[test]
fn other_numbers_and_strings() {
    check::<Commented>("numbers, strings with escapes", JSON);
    check::<Csv>("spaces, numbers with fractions, strings", JSON);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"\s+", skip(r"//[^\n]*", allow_greedy = true))]
enum Code {
    #[regex(r"(r#)?[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[regex("[A-Z][A-Z]", priority = 9)]
    Capitals,
    #[token("if")]
    #[token("abcdefghijklmnop")]
    #[token("abcdefghijklmnopq")]
    Keyword,
    #[regex(r"[0-9]+(\.[0-9]+|u8)?|0x[0-9a-f]+")]
    Number,
    #[regex(r#"b?"[^"]*""#)]
    String,
    #[group(start = "/*", end = "*/", nested)]
    Comment,
    #[regex("[-/:<>=.;→]")]
    Single,
    #[regex(r"::|->|<<=?|>>>?=?|\.\.\.|!=|/=")]
    Operator,
    #[token("<-", followed_by = " ")]
    Arrow,
}

const CODE: &str = "x¦r¦b¦#¦AB¦ABC¦if¦IF¦iff¦abcdefghijklmnop¦q¦é¦größe¦名¦\u{301}¦𝑥¦→¦\u{a0}¦ſ¦1¦0x¦u8¦\"¦/*¦*/¦//¦/¦-¦:¦::<¦<¦>¦=¦.¦..¦!¦;¦|¦\\¦{¦[¦\r¦\x1C¦select¦SELECT¦ſelect¦_";

/// No match starts or ends in the block that holds the arrow, until that is found to be no letter.
#[test]
fn a_wide_character_ends_a_name_that_fills_whole_blocks() {
    let text = format!("a b c {0}→{0} d", "é".repeat(100));
    Lists::of::<Code>().check(text.as_bytes(), 0);
}

#[test]
fn names_numbers_and_operators() {
    check::<Code>("names in any script, numbers, operators, line comments", CODE);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]+", skip(r"//[^\n]*", allow_greedy = true))]
enum Comments {
    #[regex(r"[a-zé]+")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""[^"]*""#)]
    String,
    #[regex(r"[*/]=?|==?")]
    Operator,
    #[group(start = "/*", end = "*/", skip)]
    Comment,
}

/// The closer can start the next opener, and a line's end is white space that is a token.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip(r"#[^\r\n]*", allow_greedy = true))]
enum OtherComments {
    #[regex(r"[ \r\n]+")]
    Spaces,
    #[regex(r"\w+")]
    Word,
    #[regex(r"[*/=]|=#")]
    Operator,
    #[group(start = "/*", end = "=/", skip)]
    Comment,
}

#[test]
fn comments_that_overlap_each_other_and_strings() {
    let fragments = "a¦é¦→¦1¦/¦*¦=¦\"¦/*¦*/¦=/¦//¦/*/¦/**/¦/* a */¦*//*¦#¦\r¦\n¦\"//\"¦\"/*\"";
    let both = "line comments, block comments";
    check::<Comments>(&format!("names in any script, numbers, operators, {both}"), fragments);
    check::<OtherComments>(&format!("names in any script, spaces, operators, {both}"), fragments);
}

/// Ignoring case gives `|` the key of `\`, and `<` that of a control code.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum AnyCase {
    #[regex(r"\s+")]
    Spaces,
    #[regex(r"\w+")]
    Word,
    #[token("select", ignore(case))]
    #[token("if", ignore(case))]
    Keyword,
    #[regex(r"[|\\<\x1C{\[-]")]
    Single,
    #[regex(r"\|\||\{\||<<|--")]
    Operator,
    #[regex(r"\\\\|\[\\")]
    Twin,
}

/// Whether a blank is skipped depends on where in its line it is.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip "[ \t]+", skip "[\r\n]")]
enum Lines {
    #[regex("[a-z]+")]
    Name,
    #[regex("(?m)^ *#")]
    Directive,
    #[regex(r"\b[0-9]+")]
    Number,
    #[regex("[-/:<>=.;]")]
    Single,
}

#[derive(Lexer, Debug)]
#[lexer(inspect, utf8 = false, skip " +")]
enum Bytes {
    #[regex(b"[a-z\x80-\xBF]+")]
    Name,
    #[regex(b"[\xC0-\xFF\n]")]
    Lead,
    #[regex("[0-9]+")]
    Number,
    #[regex("::?")]
    Colons,
}

#[test]
fn ignored_case_line_starts_and_bytes() {
    check::<AnyCase>("names in any script, spaces, operators", CODE);
    check::<Lines>("names", CODE);
    check::<Bytes>("names, numbers, operators", CODE);
}
