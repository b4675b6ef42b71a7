//! Grammars at the edges of each fast path, and grammars that must not get it.

use maxmunch::{Inspect, Lexer, Scanner};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Lists, Subject, Testable, kinds};

/// Whether `report`, from [`Inspect::fast_paths`], says that some mode got `path`.
pub fn is_chosen(report: &str, path: &str) -> bool {
    let mut lines = report.lines().filter_map(|line| line.trim().strip_prefix(path)).peekable();
    assert!(lines.peek().is_some(), "nothing about {path} in:\n{report}");
    lines.any(|line| line.trim_start_matches([':', ' ']).starts_with("yes"))
}

#[track_caller]
fn assert_paths<T: Inspect<'static>>(chosen: &[&str], refused: &[&str]) {
    let report = T::fast_paths();
    assert!(chosen.iter().all(|path| is_chosen(report, path)), "{report}");
    assert!(!refused.iter().any(|path| is_chosen(report, path)), "{report}");
}

/// Holds `T` against the oracle on random input, and with `sample` at each place in a window, after
/// blanks and after tokens, both far from the end of the input and at it.
#[track_caller]
fn check<T: Testable>(sample: &str) {
    let differential = Differential::read(Subject::of::<T>(), include_str!("fast_paths.rs"));
    for shift in 0..=66 {
        let before = if shift % 2 == 0 { " " } else { ";" }.repeat(shift);
        let input = format!("{before}{sample}{:80}{sample}", ";");
        differential.check(input.as_bytes());
    }
    differential.check_streams(sample.repeat(4).as_bytes(), 0);
    seeds(8).for_each(|seed| differential.check_all(seed));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \t\n]+")]
enum Plain {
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
#[lexer(inspect, skip " +")]
enum Folding {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[token("ask", ignore(case))]
    Ask,
    #[token("select", ignore(case))]
    Select,
    #[token("int_8", ignore(case))]
    Int8,
    #[token("current_timestamp", ignore(case))]
    Now,
    #[token("key", ignore(ascii_case))]
    Key,
    #[token("Exact")]
    Exact,
    #[token(";")]
    Semicolon,
}

#[test]
fn keywords_in_any_case() {
    assert_paths::<Folding>(&["window", "keyword hash"], &[]);
    check::<Folding>(
        "ASK aſ\u{212A} aſkx ſelect xſelect INT_8 int\x7F8 int_\x18 CURRENT_TIMEſTAMP \
         Current_Timestamp KEY \u{212A}ey exact Exact",
    );
}

/// Its names hold NUL, and bytes that differ from a keyword's only in the bit for case.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum WideNames {
    #[regex("[^ ;]+")]
    Name,
    #[token("if", ignore(ascii_case))]
    If,
    #[token("a_1", ignore(ascii_case))]
    Mixed,
    #[token("do", ignore(ascii_case))]
    Do,
    #[token("[x]", ignore(ascii_case))]
    Boxed,
    #[token(";")]
    Semicolon,
}

#[test]
fn names_that_a_careless_hash_takes_for_keywords() {
    check::<WideNames>("if if\0 IF\0\0 a_1 A\x7F1 a_\x11 {x} [X] \0 do\u{80}");
}

#[derive(Lexer, Debug)]
#[lexer(inspect, allow(unreachable), skip " +")]
enum Outranked {
    #[regex("[a-z]+", priority = 20)]
    Name,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("while")]
    While,
    #[token(";")]
    Semicolon,
}

#[test]
fn keywords_that_lose_to_the_name_rule_are_not_hashed() {
    assert_paths::<Outranked>(&[], &["keyword hash"]);
    check::<Outranked>("if else while");
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Conditional {
    #[regex("[a-z]+")]
    Name,
    #[token("get", followed_by = " ")]
    Get,
    #[token("set", not_followed_by = ";")]
    Set,
    #[regex("(?m)^rem")]
    Remark,
    #[regex(r"(?m)^ +#")]
    Directive,
    #[regex(" +\n")]
    TrailingBlanks,
    #[token(";")]
    Semicolon,
    #[token("\n")]
    Newline,
}

#[test]
fn keywords_and_blanks_that_depend_on_their_neighbours() {
    assert_paths::<Conditional>(&[], &["keyword hash"]);
    check::<Conditional>("get get;set set;rem\nrem  #\n  # \n\n  x  \n");
}

#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum NoNames {
    #[regex("(ab)+")]
    Pairs,
    #[token("aab")]
    Odd,
    #[token(";;")]
    Semicolons,
}

#[test]
fn a_grammar_without_runs_gets_no_window() {
    assert_paths::<NoNames>(&[], &["window", "keyword hash", "vector loops"]);
    check::<NoNames>("ababaab;;;abab");
}

/// Its last rule rewinds over the one-byte tokens, far enough to close the fast paths.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip "~")]
enum Punctuation {
    #[token(";")]
    Semicolon,
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    Range,
    #[token("!", not_followed_by = ";")]
    Bang,
    #[regex(r"\.[;,.]+#")]
    Long,
}

#[test]
fn one_byte_tokens_without_a_window() {
    let report = Punctuation::fast_paths();
    assert!(report.contains("one-byte tokens: yes, [,;[]]"), "{report}");
    assert_paths::<Plain>(&[], &["one-byte tokens"]);
    check::<Punctuation>(&format!("[,] ~[...!,!;?,é] .,;# .{}]", ";,".repeat(40)));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]")]
enum LineStarts {
    #[token(";")]
    Semicolon,
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[regex(r"(?m)^\[", priority = 9)]
    Section,
}

#[test]
fn one_byte_tokens_that_depend_on_what_comes_before() {
    assert_paths::<LineStarts>(&[], &["window", "one-byte tokens"]);
    check::<LineStarts>("[[,]\n[] [\n[");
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

#[derive(Lexer, Debug)]
#[lexer(inspect, utf8 = false, skip b"[ \xA0]+")]
enum HighBytes {
    #[regex(b"[a-z\x80-\x9F\xE0-\xFF]+")]
    Name,
    #[token(b"\xFF\xE0")]
    Marker,
    #[token(b"if")]
    If,
    #[regex(b"'[^'\xC3]*'")]
    Quoted,
    #[token(b";")]
    Semicolon,
}

#[test]
fn byte_classes_on_both_sides_of_the_sign_bit() {
    assert_paths::<HighBytes>(&["vector loops"], &[]);
    check::<HighBytes>(
        "if\u{A0}変\x7F'abcdefghijklmnopqrstuvwxyz変' 'abcdefghijklmnopqrstuvwxyzé'",
    );
}

macro_rules! operators {
    ($($test:ident: $name:ident),*) => {$(
        #[test]
        fn $test() {
            assert!($name::fast_paths().contains("operators of"), "{}", $name::fast_paths());
            for last in ["::", "<", "<=", "a-"] {
                check::<$name>(&format!("a::b a-b->c --x <<=>= ;;; IF\r\x1C\x1A\x1A\r\x1E <=1 -1 = {last}"));
            }
        }
    )*};
}

operators!(
    runs_of_symbols: Operators,
    runs_of_symbols_beside_control_codes_with_their_keys: CaselessOperators,
    runs_of_symbols_beside_names_that_hold_a_dash: DashedOperators
);

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip "--[a-z]*")]
enum Operators {
    #[regex("[a-zA-Z]+")]
    Name,
    #[regex("-?[0-9]+")]
    Number,
    #[token("if")]
    If,
    #[token("::")]
    Path,
    #[token(":")]
    Colon,
    #[token(";")]
    Semicolon,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("-")]
    Minus,
    #[token("=")]
    Equals,
    #[regex("<$")]
    Last,
    #[token("<", followed_by = "[<=]")]
    Less,
    #[token("<=", not_followed_by = "[0-9]")]
    AtMost,
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum CaselessOperators {
    #[regex("[a-zA-Z]+")]
    Name,
    #[token("if", ignore(case))]
    If,
    #[token("::")]
    Path,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("-")]
    Minus,
    #[token("<")]
    Less,
    #[token(";")]
    Semicolon,
    #[token("\r")]
    Return,
    #[token("\x1C")]
    Separator,
    #[regex("[\x1A\x1B\x1D\x1E]+")]
    Controls,
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"\s+")]
enum DashedOperators {
    #[regex("[a-zA-Z][a-zA-Z-]*")]
    Name,
    #[token("if", ignore(ascii_case))]
    If,
    #[token("a-b", ignore(ascii_case))]
    Dashed,
    #[token("::")]
    Path,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("<-")]
    Back,
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
}

/// It has few long keywords, so the window and the batches hash only the first 8 bytes of a name.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum FewLong {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[regex("a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t", priority = 3)]
    Letter,
    #[token("interfac")]
    Eight,
    #[token("interface")]
    Nine,
    #[token("interfaces")]
    Ten,
    #[token("ixterface")]
    Twin,
    #[token(";")]
    Semicolon,
}

#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum FewLongInAnyCase {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[regex("a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t", priority = 3, ignore(ascii_case))]
    Letter,
    #[token("interfac", ignore(ascii_case))]
    Eight,
    #[token("interface", ignore(ascii_case))]
    Nine,
    #[regex(r"[ \t]+")]
    Spaces,
    #[token(";")]
    Semicolon,
}

#[test]
fn long_keywords_that_the_hash_knows_only_by_their_start() {
    let words = "i interfa interfac interface interfaces interfacet ixterface iyterface INTERFACE \
                 INTERFAC Interface_and_much_more\t          a";
    assert_paths::<FewLong>(&["window", "keyword hash"], &[]);
    check::<FewLong>(words);
    check::<FewLongInAnyCase>(words);
    Lists::of::<FewLong>().check(words.repeat(3).as_bytes(), 0);
    Lists::of::<FewLongInAnyCase>().check(words.repeat(3).as_bytes(), 0);
    let text = format!("interfac interface interfaces interfacet ixterface iyterface{:200}", "");
    assert_eq!(kinds::<FewLong>(&text), "Eight Nine Ten Name Twin Name");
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

/// Capitals and `k` are no match by themselves, so an error runs over them unless the right
/// character follows. One such character is not ASCII, and another only folds to ASCII.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum Sparse {
    #[regex("[0-9]+")]
    Number,
    #[regex("[A-J][a-j]+|Qé")]
    Capitalized,
    #[regex("[kK][r-tR-T]+")]
    Name,
    #[token("ks", ignore(case))]
    Keyword,
    #[token("X", followed_by = "!!")]
    Asking,
}

/// The same, where no character over 127 goes on with a match.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum SparseAscii {
    #[regex("[0-9]+")]
    Number,
    #[regex("[A-Z][a-z]+")]
    Capitalized,
}

#[test]
fn an_error_runs_over_letters_that_start_no_match() {
    let sample = "ABC_DEF ABc Aé Qé QQé é A1 kſ KKs X! X!! AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAb A";
    check::<Sparse>(sample);
    check::<SparseAscii>(sample);
}
