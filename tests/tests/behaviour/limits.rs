//! Linear time, by counted steps, and constant stack.

use std::thread;

use maxmunch::{LexError, Lexer, Next};
use maxmunch_tests::{Subject, Testable, steps_of};

/// Ten times the input may cost twelve times the steps, whole or fed a byte at a time.
#[track_caller]
fn assert_linear<T: Testable>(head: &str, unit: &str) {
    for lex in [Subject::whole, Subject::bytewise] {
        let [short, long] = [500, 5000].map(|count| {
            let input = format!("{head}{}", unit.repeat(count));
            let steps = steps_of(|| lex(&Subject::of::<T>(), input.as_bytes()));
            assert!(steps >= input.len(), "{steps} steps cannot read {} bytes", input.len());
            steps
        });
        assert!(long <= 12 * short, "{short} steps, then {long}, on {unit:?}");
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(__steps = maxmunch_tests::count_steps, modes(Main, Other))]
enum Rewinding {
    #[token("x")]
    X,
    #[regex("x+y")]
    Xs,
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[regex("(?s)<.*?>")]
    Tag,
    #[regex("(abc)+!|(bca)+,|(cab)+;")]
    Cycle,
    #[regex("é+", followed_by = "!")]
    Loud,
    #[regex("z+$")]
    Last,
    #[token("m", switch = Other)]
    #[token("m", mode = Other, switch = Main)]
    Switch,
    #[regex("m+!", mode(Main, Other))]
    Ms,
    #[token("b", |s| s.bump(0), reads_ahead = 2)]
    Bumping,
    #[regex("bb+!")]
    Bs,
    #[regex("\"[^\"]*\"")]
    Text,
    #[group(start = "(", end = ")", nested)]
    Group,
}

#[test]
fn long_attempts_that_fail_are_not_repeated() {
    for unit in ["x", "/* ", "/*x", "m", "b", "abc"] {
        assert_linear::<Rewinding>("", unit);
    }
}

#[test]
fn nor_are_they_inside_an_error_run() {
    for unit in ["<", "<?", "é", "<é", "<x/* "] {
        assert_linear::<Rewinding>("?", unit);
    }
}

#[test]
fn one_long_token_is_read_once_however_it_arrives() {
    for (head, unit) in [("\"", "é"), ("(", "()"), ("?\"", "a"), ("", "z"), ("", "?")] {
        assert_linear::<Rewinding>(head, unit);
    }
}

#[test]
fn nor_with_an_error_to_each_character_or_under_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(__steps = maxmunch_tests::count_steps, errors = char, layout, skip " +")]
    enum Tok {
        #[regex("a+b")]
        As,
        #[regex("<[^>]*>")]
        Tag,
        #[token("<")]
        Less,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    for unit in ["a", "<\n", "<<\n <<\n"] {
        assert_linear::<Tok>("", unit);
    }
}

#[test]
fn nor_after_a_morph_or_a_change_of_mode_after_a_peek() {
    #[derive(Lexer)]
    #[lexer(__steps = maxmunch_tests::count_steps)]
    enum Inner {
        #[token("x")]
        X,
    }
    fn morphing(text: &str) {
        let mut outer = Rewinding::lexer(text);
        while outer.next().is_some() {
            let mut inner = outer.morph::<Inner>();
            inner.next();
            outer = inner.morph();
        }
    }
    fn peeking(text: &str) {
        let mut tokens = Rewinding::lexer(text).lookahead();
        while tokens.peek(0).is_some() {
            tokens.push_mode(RewindingMode::Other).unwrap();
            tokens.pop_mode();
            tokens.pop();
        }
    }
    for lex in [morphing, peeking] {
        let [short, long] = [500, 5000].map(|count| steps_of(|| lex(&"/*x ".repeat(count))));
        assert!(short > 2000 && long <= 12 * short, "{short} steps, then {long}");
    }
}

#[test]
fn a_megabyte_of_rewinds() {
    for (unit, tokens) in [("x", 1 << 20), ("/*??????????????", 3 << 16)] {
        let input = unit.repeat((1 << 20) / unit.len());
        let steps = steps_of(|| assert_eq!(Rewinding::lexer(&input).count(), tokens));
        assert!(steps < 10 << 20, "{steps} steps");
    }
}

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(skip "#[^\n]*\n", skip("%", |_| ()))]
enum Deep {
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text,
    #[group(start = "(", end = ")", nested)]
    Group,
}

#[track_caller]
fn assert_on_a_small_stack(input: String, expected: Result<Deep, LexError>) {
    let lex = move || {
        assert!(Deep::lexer(&input).eq([expected]));
        let mut feed = Deep::feed();
        feed.push(input.as_bytes());
        feed.finish();
        let streamed = match feed.next_token() {
            Next::Token(token) => Ok(token.kind),
            Next::Error(located) => Err(located.error),
            other => panic!("{other:?}"),
        };
        assert_eq!(streamed, expected);
        assert_eq!(feed.next_token(), Next::Done);
    };
    thread::Builder::new().stack_size(64 << 10).spawn(lex).unwrap().join().unwrap();
}

#[test]
fn a_string_of_10_mb_on_a_stack_of_64_kib() {
    assert_on_a_small_stack(format!("\"{}\"", r"é\néé\é\\\\xé".repeat(600_000)), Ok(Deep::Text));
}

#[test]
fn a_million_skips_on_a_stack_of_64_kib() {
    assert_on_a_small_stack("#\n".repeat(1_000_000) + "()", Ok(Deep::Group));
    assert_on_a_small_stack("%".repeat(100_000) + "()", Ok(Deep::Group));
}

#[test]
fn groups_100_000_deep_on_a_stack_of_64_kib() {
    assert_on_a_small_stack("(".repeat(100_000) + &")".repeat(100_000), Ok(Deep::Group));
    assert_on_a_small_stack("(".repeat(100_000), Err(LexError::Unterminated));
}

#[test]
fn an_error_run_does_not_read_matches_that_cannot_follow_an_error() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(__steps = maxmunch_tests::count_steps)]
    enum Tok {
        #[token("a")]
        Short,
        #[regex("a[a?]*", after(Short), priority = 1)]
        Long,
    }
    assert_linear::<Tok>("", "a?");
}
