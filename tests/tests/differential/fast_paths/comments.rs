//! The comments that a window passes without the arms, and those that it must leave to them.

use fastrand::Rng;
use maxmunch::{Inspect, Lexer};
use maxmunch_oracle::seeds;
use maxmunch_tests::{
    Differential, Editable, Lists, Subject, Testable, assert_same, check_peeking,
    check_stream_peeking, count_steps, steps_of,
};

/// Whether the window of some mode passes comments.
fn passes_comments<T: Inspect<'static>>() -> bool {
    T::fast_paths().lines().any(|line| line.starts_with("window:") && line.ends_with("comments"))
}

/// A jumble of the `¦`-separated `fragments`, with fillers that make comments end before, at and
/// after the edges of the blocks that are searched.
fn jumble(fragments: &str, seed: u64) -> String {
    let (fragments, rng) = (fragments.split('¦').collect::<Vec<&str>>(), &mut Rng::with_seed(seed));
    let mut text = String::new();
    while text.len() < 700 {
        text += fragments[rng.usize(..fragments.len())];
        text += &match rng.usize(..12) {
            0 => "x ".repeat(rng.usize(28..34)),
            1 => " ".repeat(rng.usize(..140)),
            2..=4 => "\n".into(),
            5 => " ".into(),
            _ => String::new(),
        };
    }
    text
}

/// Holds `T` against the oracle on jumbles: whole, streamed, under a limit, bumped and in lists.
#[track_caller]
fn check<T: Testable + Editable>(fragments: &str) {
    let differential = Differential::read(Subject::of::<T>(), include_str!("comments.rs"));
    for seed in seeds(20) {
        let text = jumble(fragments, seed).into_bytes();
        differential.check_streams(&text, seed);
        differential.check_bumps(&text, seed);
        differential.subject.check_limit(&text, seed);
        differential.subject.limited(&text, 200, seed);
        differential.check_invalid_bytes(&text, seed);
        Lists::of::<T>().check_edits(&text, &text, 3, seed);
    }
}

/// The window takes the first line comment, which is `#`, and leaves the other to the arms.
#[derive(Lexer, Debug, Clone)]
#[lexer(inspect, __steps = count_steps, skip r"[ \n]+", skip r"//[^\n]*", skip r"#[^\r\n]*")]
enum Usual {
    #[regex("[a-zé]+")]
    Name,
    #[regex(r#""[^"\n]*""#)]
    String,
    #[regex("[*/]=?|\r")]
    Operator,
    #[group(start = "/*", end = "*/", skip)]
    Comment,
}

const USUAL: &str = "a¦é¦/¦*¦/=¦//¦#¦\n#¦/*¦*/¦*/¦/*/¦/**/¦*//*¦\r¦\r\n¦\"//\"¦\"/*\"¦\"";

#[test]
fn line_and_block_comments() {
    assert!(passes_comments::<Usual>(), "{}", Usual::fast_paths());
    check::<Usual>(USUAL);
}

#[test]
fn a_closer_at_every_distance_from_the_opener_and_from_the_end() {
    let differential = Differential::read(Subject::of::<Usual>(), include_str!("comments.rs"));
    for (opener, closer) in [("#", "\n"), ("#", "\r"), ("/*", "*/")] {
        for (inside, after) in (0..=130).flat_map(|len| [(len, 200), (70, len)]) {
            let (inside, after) = ("*".repeat(inside), "b".repeat(after));
            differential.check(format!("a{opener}{inside}{closer}{after}").as_bytes());
        }
    }
}

#[test]
fn a_run_of_comments_is_read_once_and_an_unclosed_one_a_few_times() {
    let steps = |text: &str| steps_of(|| Usual::lexer(text).count());
    let closed = "# a comment\n/* and one more */".repeat(200);
    assert!((closed.len() / 2..=closed.len() + 200).contains(&steps(&closed)));
    let unclosed = format!("#\n{}", "/* a ".repeat(1000));
    assert!((unclosed.len()..=5 * unclosed.len()).contains(&steps(&unclosed)));
}

/// Its line comments come in runs, which a `\r` ends.
#[derive(Lexer, Debug)]
#[lexer(inspect, __steps = count_steps, skip r"[ \n]+", skip r"//[^\r\n]*")]
enum Lines {
    #[regex("[a-zé]+")]
    Name,
    #[regex("/|\r")]
    Operator,
}

#[test]
fn runs_of_line_comments() {
    assert!(passes_comments::<Lines>(), "{}", Lines::fast_paths());
    check::<Lines>("\n//¦\n//¦\n  //¦\n\n//¦///¦/¦\n/¦\r¦\r\n//¦é¦\né¦\na");
    let differential = Differential::read(Subject::of::<Lines>(), include_str!("comments.rs"));
    for (len, next) in
        (0..=130).flat_map(|len| ["//b\nc", "/b\nc", "\n//", "b//"].map(|it| (len, it)))
    {
        differential.check(format!("a//{:len$}\n{next}\n{:200}d", "", "").as_bytes());
    }
}

#[test]
fn a_run_that_reaches_the_edge_of_a_stream_is_not_read_for_each_line() {
    let text = format!("a\n{}", "// a comment\n".repeat(2000));
    let steps = steps_of(|| (Subject::of::<Lines>().feed)().lex(&[text.as_bytes()]));
    // Blanks are counted only where a run is taken at once.
    assert!((text.len() / 2..=2 * text.len()).contains(&steps), "{steps}");
}

/// Its closer ends in a name's byte.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]+")]
enum IntoName {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[group(start = "{-", end = "}i", skip)]
    Comment,
}

/// Its closer is a byte twice, and one opener is a run of symbols.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip r"--[^\n]*")]
enum Odd {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[regex(r"::|->|-|\n")]
    Operator,
    #[group(start = "[", end = "]]", skip)]
    Bracketed,
}

#[test]
fn odd_delimiters() {
    assert!(passes_comments::<Odd>(), "{}", Odd::fast_paths());
    check::<Odd>("if¦-¦--¦->¦::¦:--¦[¦]¦]]¦]]]");
    assert!(passes_comments::<IntoName>(), "{}", IntoName::fast_paths());
    check::<IntoName>("if¦f¦{¦{-¦}¦}i¦}if¦}iif");
}

/// Every one of these does more than run to its closer.
#[derive(Lexer, Debug)]
#[lexer(inspect, modes(Code, Other), skip(" +", mode(Code, Other)), skip r"//[^\n]*")]
enum Refused {
    #[regex("[a-z]+", mode(Code, Other))]
    Name,
    #[regex(r"///[^\n]*", priority = 9)]
    Doc,
    #[regex(r"#[^\n]*", skip, after(Name))]
    AfterName,
    #[token("\n", mode(Code, Other), switch = Code)]
    Break,
    #[group(start = "/*", end = "*/", nested, skip)]
    Nested,
    #[group(start = "(*", end = "*)", escape = "\\", skip)]
    Escaped,
    #[group(start = "{-", end = "-}", multiline = false, skip)]
    OneLine,
    #[group(start = "<!", end = "!>", skip, switch = Other)]
    Switching,
}

#[test]
fn comments_that_need_the_arms() {
    assert!(!passes_comments::<Refused>(), "{}", Refused::fast_paths());
    check::<Refused>("a¦//¦///¦#¦/*¦*/¦*/¦(*¦\\*)¦*)¦{-¦-}¦<!¦!>");
}

/// A line break is a token after a name, even with comments between them. In a string, `//` is
/// text.
#[derive(Lexer, Debug, Clone)]
#[lexer(inspect, modes(Code, Text), skip " +", skip r"//[^\n]*")]
enum InContext {
    #[regex("[a-z]+")]
    Name,
    #[token("{")]
    Brace,
    #[token("\n", after(Name))]
    End,
    #[regex("\n", skip)]
    Break,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^']+", mode = Text)]
    Text,
    #[group(start = "/*", end = "*/", skip)]
    Comment,
}

const IN_CONTEXT: &str = "a¦{¦'¦'//'¦//¦//\n//¦a//\n\n//¦{//\n\n//¦/*¦*/¦/**/";

#[test]
fn with_modes_and_the_previous_token() {
    assert!(passes_comments::<InContext>(), "{}", InContext::fast_paths());
    check::<InContext>(IN_CONTEXT);
}

#[test]
fn under_peeking() {
    for seed in seeds(20) {
        check_peeking::<Usual>(jumble(USUAL, seed).as_bytes(), |_| true, seed);
        let text = jumble(IN_CONTEXT, seed);
        check_peeking::<InContext>(text.as_bytes(), |_| true, seed);
        check_stream_peeking::<InContext, InContext>(text.as_bytes(), |_| true, seed);
    }
}

macro_rules! indented {
    ($name:ident $($option:tt)*) => {
        #[derive(Lexer, Debug)]
        #[lexer(inspect, layout, skip " +", skip r"#[^\r\n]*" $($option)*)]
        enum $name {
            #[regex("[a-z]+")]
            Name,
            #[token("(", opens)]
            Open,
            #[token(")", closes)]
            Close,
            #[group(start = "/*", end = "*/", skip)]
            Comment,
            #[lexer(newline)]
            Newline,
            #[lexer(indent)]
            Indent,
            #[lexer(dedent)]
            Dedent,
        }
    };
}

indented!(Indented);
indented!(IndentedByArms, __without(window));

#[test]
fn under_layout() {
    assert!(passes_comments::<Indented>() && !passes_comments::<IndentedByArms>());
    for seed in seeds(40) {
        let text = jumble("a¦a¦\n a¦\n  a¦(¦)¦#¦\n #¦/*¦*/¦/*\n*/ /**/¦\r\n", seed).into_bytes();
        let by_arms = Subject::of::<IndentedByArms>().whole(&text);
        assert_same(&Subject::of::<Indented>().lex(&text, seed), &by_arms, &text, seed);
    }
}
