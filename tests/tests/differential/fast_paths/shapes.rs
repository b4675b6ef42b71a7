//! Shapes that are found in the DFA, however their rules are spelt.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::{Editable, Testable, count_steps, steps_of};

use super::check_with_lists;

#[track_caller]
fn check<T: Testable + Editable + for<'s> Inspect<'s>>(reported: &str, sample: &str) {
    assert!(T::fast_paths().contains(reported), "{}", T::fast_paths());
    check_with_lists::<T>(include_str!("shapes.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, __steps = count_steps, skip " +", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Script {
    #[regex("[a-z]+")]
    Name,
    #[regex(r"-?[0-9]+")]
    Number,
    #[regex(r"[-+*/=<>&|{}%]|[-+/=<>]=|===|&&|\|\||>>>?=?|\{%|%\}|\.\.\.")]
    Operator,
    #[regex(r"\r?\n")]
    Break,
    #[regex(r"#[^\r\n]*")]
    Remark,
    #[token(";")]
    Semicolon,
}

#[test]
fn operators_line_breaks_and_comments() {
    let sample = "a+=b===-1>>>=c=-d&&|| {%%} .. ... =\r\n\r\r\n\n#a\r\n/**/a/*/ **/ /=/* #\n*/ a/*";
    check::<Script>("\\r\\n, comments\ncomments: yes, `/*` and `#`", sample);
}

#[test]
fn unclosed_comments_that_are_a_pattern_take_linear_time() {
    let steps = |count| steps_of(|| Script::lexer(&"/* a ".repeat(count)).count());
    assert!(steps(2000) < 3 * steps(1000), "{} and {}", steps(2000), steps(1000));
}

/// Its operators have the keys of other tokens.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum AnyCase {
    #[regex("[a-zA-Z]+")]
    Name,
    #[token("if", ignore(case))]
    If,
    #[regex(r"[-*|{<]|\*\*|\|\||\{\{|->|<=|<>|-\*")]
    Operator,
    #[regex(r"[\[\\;]|\[\[|\r\n?|\n")]
    Other,
    #[regex(r"(?s)\(=.*?==")]
    Comment,
}

#[test]
fn operators_beside_keywords_in_any_case() {
    check::<AnyCase>(
        "operators of",
        "IF * ** \n\n | \\ || \\| { [ {{ [[ [{ -* \r\n\r-> <><= (=== (= = ==",
    );
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Counted {
    #[regex("[g-z][a-z]{0,39}")]
    Name,
    #[token("if")]
    If,
    #[regex("#[0-9a-f]{16}")]
    Hash,
    #[regex("[0-9]{1,14}(-[0-9]{13})?")]
    Number,
    #[regex(r"\[[^\]]{1,20}\]:")]
    Label,
    #[regex(r#""([^"\\]|\\.){0,15}""#)]
    String,
    #[regex("<[a-zé]{13,30}")]
    Tag,
    #[regex(r"[\[;]")]
    Mark,
}

#[test]
fn counted_repeats_at_and_beside_their_limits() {
    assert!(Counted::fast_paths().contains("window: yes"), "{}", Counted::fast_paths());
    let mut sample = String::new();
    for len in [12, 13, 14, 15, 16, 17, 19, 20, 21, 30, 31, 39, 40, 41] {
        let [letters, digits, wide] = ["g", "1", "é"].map(|it| it.repeat(len));
        sample += &format!("{letters} #{digits} {digits}-{digits} [{letters}]: [{wide}]: ");
        sample += &format!("\"{letters}\" \"\\n{}\" <{letters} <g{wide} if ", &letters[1..]);
    }
    check::<Counted>("counted repeats: yes", &sample);
}

/// Its modes cut text alike, and give the pieces other meanings.
#[derive(Lexer, Debug)]
#[lexer(inspect, modes(Outside, Inside: Outside, Text), skip " +")]
enum Nested {
    #[regex("[a-z]+")]
    Name,
    #[token("if", mode = Inside)]
    If,
    #[token("(", push = Inside)]
    Open,
    #[token(")", mode = Inside, pop)]
    Close,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[a-m]+| ", mode = Text)]
    Text,
    #[token(";")]
    Semicolon,
}

#[test]
fn modes_that_share_a_window() {
    check::<Nested>("window: yes", "if (if (if) 'if az' if) if) 'a'(");
}

#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum Fields {
    #[regex(r#"[^";\r\n]+"#)]
    Field,
    #[token("null")]
    Null,
    #[regex(r#""[^"]*""#)]
    Quoted,
    #[token(";")]
    Semicolon,
    #[regex(r"\r\n?|\n")]
    Break,
}

#[test]
fn fields_between_separators() {
    let sample = format!("a b; ;;null;null ;null\0;é;aéa\r\n\"a;\n\"b;{:70};\r\r\n x ", "long");
    check::<Fields>("batches: yes, names", &sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]+", skip r"//[^\n\r\u{2028}]*")]
enum WideBreaks {
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[;\r\u{2028}]")]
    Mark,
}

/// Its line breaks are not blanks, so its comments are not taken in runs.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum WideBreakTokens {
    #[regex("[a-z]+")]
    Name,
    #[regex(r"//[^\n\u{2028}]*")]
    Comment,
    #[regex(r"[;\r\n\u{2028}]")]
    Mark,
}

#[test]
fn line_comments_that_a_wide_character_can_end() {
    let sample = "//a\n//é b\n //\u{2028}c //d\r//e\n//f\u{2028}//\n";
    check::<WideBreaks>("comments: yes", sample);
    check::<WideBreakTokens>("comments: yes", sample);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(inspect, skip r"[ \n]+")]
enum Fronted {
    #[regex(r"\A[ \n]*---")]
    Header,
    #[regex("[a-z]+")]
    Name,
    #[token("-")]
    Minus,
}

#[test]
fn blanks_that_matter_only_at_the_start_of_the_text() {
    check::<Fronted>("blank skipping: yes", " \n--- a ---\n \n---");
    let text = " \n--- a\n --- ".repeat(500);
    let kinds: Vec<_> = Fronted::lexer(&text).collect();
    assert_eq!(kinds[..3], [Ok(Fronted::Header), Ok(Fronted::Name), Ok(Fronted::Minus)]);
    assert_eq!(kinds.iter().filter(|&kind| *kind == Ok(Fronted::Header)).count(), 1);
    assert_eq!(maxmunch::TokenList::<Fronted>::new(&text).items(), kinds);
}
