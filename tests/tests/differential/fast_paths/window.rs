//! The window, and what may change while one is in use.

use maxmunch::{Inspect, Lexer, Scanner};
use maxmunch_tests::{Testable, kinds};

use super::{assert_paths, check_in};

#[track_caller]
fn check<T: Testable>(sample: &str) {
    check_in::<T>(include_str!("window.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \t\n]+")]
pub(super) enum Plain {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[token("i")]
    One,
    #[token("abcdefg")]
    Seven,
    #[token("abcdefgh")]
    Eight,
    #[token("abcdefghi")]
    Nine,
    #[token("abcdefghijklmno")]
    Fifteen,
    #[token("abcdefghijklmnop")]
    Sixteen,
    #[token("abcdefghijklmnopq")]
    Seventeen,
    #[token(";")]
    Semicolon,
    #[token("=")]
    Equals,
    #[token("==")]
    Same,
}

#[test]
fn names_that_cross_or_fill_a_window() {
    assert_paths::<Plain>(&["window", "keyword hash", "vector loops"], &[]);
    let names = [1, 15, 16, 17, 62, 63, 64, 65, 127, 128, 129].map(|len| "n".repeat(len));
    check::<Plain>(&names.join(" "));
    // A keyword's bytes, at the start of a name whose length is the keyword's modulo 64.
    check::<Plain>(&format!("i{0}=abcdefgh{0}==12abcdefgh 1i", "_".repeat(64)));
}

#[test]
fn keywords_of_8_9_16_and_17_bytes() {
    let alphabet = "abcdefghijklmnopqr";
    let words =
        (6..=18).flat_map(|len| [alphabet[..len].into(), format!("{}X", &alphabet[..len - 1])]);
    check::<Plain>(&words.collect::<Vec<String>>().join(" "));
    assert_eq!(
        kinds::<Plain>("abcdefgh abcdefghi abcdefghijklmnop abcdefghijklmnopq abcdefghijklmnopqr"),
        "Eight Nine Sixteen Seventeen Name"
    );
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Leaving {
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[token("a")]
    A,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("a-b")]
    Dashed,
    #[token("else if")]
    ElseIf,
    #[token("if!")]
    Macro,
    #[regex(r#"b?r"[^"]*""#)]
    Raw,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[token("-")]
    Minus,
    #[token(";")]
    Semicolon,
}

#[test]
fn literals_that_leave_the_name_class() {
    assert_paths::<Leaving>(&["window"], &[]);
    check::<Leaving>(
        r#"a-b a-bc a-c xa-b else if else i else iffy if! ifé éif r"a b" br"" xr"; 1.5 1.a"#,
    );
}

#[derive(Lexer, Debug)]
#[lexer(inspect, modes(Code, Text), skip " +")]
enum Switching {
    #[regex("[a-z]+")]
    Name,
    #[token("say", push = Text)]
    Say,
    #[token("if")]
    If,
    #[token("<", push = Text)]
    Open,
    #[token(";", mode(Code, Text))]
    Semicolon,
    #[regex("[a-m ]+", mode = Text)]
    Early,
    #[regex("[n-z]+", mode = Text)]
    Late,
    #[token("stop", mode = Text, pop)]
    #[token(">", mode = Text, pop)]
    Close,
}

#[test]
fn modes_change_inside_a_window() {
    assert_paths::<Switching>(&["window"], &[]);
    check::<Switching>("if<if say>if say if stopif say >x");
}

/// Takes as many bytes more as its digit says.
fn counted(scanner: &mut Scanner<Bumping>) {
    let count = usize::from(scanner.slice().as_bytes()[1] - b'0');
    scanner.bump(count.min(scanner.remainder().len()));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Bumping {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[regex("#[0-9]", counted, reads_ahead = 9)]
    Counted,
    #[token(";")]
    Semicolon,
}

#[test]
fn a_callback_bumps_inside_a_window() {
    assert_paths::<Bumping>(&["window"], &[]);
    for shift in 0..=66 {
        let input = format!("{:shift$}#2xxif #3 ; if#0if#1  ;#9 abcdefghif{:80}#9a", "", "");
        assert_eq!(
            kinds::<Bumping>(input),
            "Counted If Counted If Counted If Counted Semicolon Counted If Counted"
        );
    }
}

/// Its line break is one token after a name, another after a semicolon, and otherwise skipped.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Breaks {
    #[regex("[a-z]+")]
    Name,
    #[token(";")]
    Semicolon,
    #[token("{")]
    Brace,
    #[token("\n", after(Name))]
    End,
    #[token("\n", after(Semicolon))]
    Spare,
    #[regex("\n", skip)]
    Break,
}

#[test]
fn a_byte_that_is_one_of_several_tokens_by_the_one_before() {
    let sample = "a\n\n; \n{\n\nb \n?\n";
    assert_paths::<Breaks>(&["window"], &[]);
    check::<Breaks>(sample);
    let text = format!("a\n\n; \n{{\n\nb \n{:200}", "");
    assert_eq!(kinds::<Breaks>(&text), "Name End Semicolon Spare Brace Name End");
}

/// Declares a grammar whose names have a callback, which the window tells from all other actions.
macro_rules! counting {
    ($name:ident { $($variants:tt)* }) => {
        #[derive(Lexer, Debug)]
        #[lexer(inspect, extras = usize, skip " +")]
        enum $name {
            #[regex("[a-z]+", |s| s.extras += 1)]
            Name,
            #[token("if")]
            If,
            #[regex("[A-Z][a-z]*")]
            Type,
            #[regex(";|::|:")]
            Mark,
            $($variants)*
        }
    };
}

counting!(OnlyNames {});
counting!(AlsoKeyword {
    #[token("do", |s| s.extras += 100)]
    Do
});
counting!(AlsoByte {
    #[token("!", |s| s.extras += 100)]
    Do
});

#[test]
fn the_callback_of_names_runs_for_them_alone() {
    fn check<T: Testable + for<'s> Inspect<'s, Source = str, Extras = usize>>(other: &str) {
        assert_paths::<T>(&["window", "keyword hash"], &[]);
        let text = format!("a if iff;Ab::b:::c {other}").repeat(10);
        let own = if other.is_empty() { "" } else { " Do" };
        let expected = vec![format!("Name If Name Mark Type Mark Name Mark Mark Name{own}"); 10];
        assert_eq!(kinds::<T>(&text), expected.join(" "));
        let mut scanner = T::lexer(&text);
        scanner.by_ref().for_each(drop);
        assert_eq!(scanner.extras, if other.is_empty() { 40 } else { 1040 });
    }
    check::<OnlyNames>("");
    check::<AlsoKeyword>("do ");
    check::<AlsoByte>("!");
}
