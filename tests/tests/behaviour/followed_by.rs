//! `followed_by` and `not_followed_by` with patterns of several characters.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::{Subject, count_steps, kinds, kinds_of, spans, steps_of};

#[derive(Lexer, Debug)]
#[lexer(skip " ", inspect)]
enum Fortran {
    #[regex("[0-9]+")]
    Integer,
    #[regex(r"[0-9]+\.", not_followed_by = r"[a-z]{1,31}\.", ignore(case))]
    #[regex(r"[0-9]+\.([0-9]+|[0-9]*e[0-9]+)", ignore(case))]
    Real,
    #[regex(r"\.[a-z]+\.", ignore(case))]
    Operator,
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn fortran_compares_integers() {
    assert_eq!(
        kinds::<Fortran>("1.eq.2 1.EQ.2."),
        "Integer Operator Integer Integer Operator Real"
    );
    assert_eq!(
        kinds::<Fortran>("1.e5 1..eq.2 1.eq 1."),
        "Real Real Operator Integer Real Name Real"
    );
}

#[test]
fn a_feed_waits_only_until_the_look_ahead_is_decided() {
    let delivered = |input: &str| {
        let (mut feed, mut seen) = ((Subject::of::<Fortran>().feed)(), Vec::new());
        feed.supply(Some(input.as_bytes()), &mut seen);
        kinds_of(&seen)
    };
    assert_eq!(delivered("1.eq"), "");
    assert_eq!(delivered("1.eq."), "Integer Operator");
    assert_eq!(delivered("1.eq "), "Real Name");
}

#[test]
fn the_views_show_the_look_ahead() {
    assert!(Fortran::table().contains(r"(if not /[a-z]{1,31}\./)"), "{}", Fortran::table());
    assert!(Fortran::dot().contains(r"(if not /[a-z]{1,31}\\./)"));
    let first = |input| Fortran::trace(input).next().map(|it| (it.marks, it.winner)).unwrap();
    assert_eq!(first("1.eq.2"), ("=--*".into(), Some("Integer")));
    assert_eq!(first("1.eq 2"), ("==-*".into(), Some("Real")));
}

#[test]
fn look_aheads_that_exclude_each_other_do_not_tie() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[regex("[a-z]+", followed_by = " {0,62}::")]
        Module,
        #[regex("[a-z]+", followed_by = " {0,62}(:[^:]|:$)")]
        Label,
        #[regex("[a-z]+", not_followed_by = " {0,62}:")]
        Name,
        #[regex("[ :]", skip)]
        Other,
    }
    assert_eq!(kinds::<Tok>("a::b c :d e:"), "Module Name Label Name Label");
    let apart = |blanks| format!("a{}::", " ".repeat(blanks));
    assert_eq!([62, 63].map(|blanks| kinds::<Tok>(apart(blanks))), ["Module", "Name"]);
}

#[derive(Lexer, Debug)]
#[lexer(modes(Markup, Script), __steps = count_steps)]
enum Html {
    #[token("<script>", push = Script)]
    Open,
    #[regex("(?s).+?", followed_by = "</script>", mode = Script, pop)]
    Code,
    #[regex("(?s).", priority = 0, mode(..))]
    Other,
    #[token("</script>")]
    Close,
}

#[test]
fn a_lazy_rule_ends_where_its_look_ahead_first_holds() {
    assert_eq!(
        spans::<Html>("<script>a</b</script></script>"),
        "Open@0..8 Code@8..12 Close@12..21 Close@21..30"
    );
}

#[test]
fn near_misses_of_a_look_ahead_take_linear_time() {
    let subject = Subject::of::<Html>();
    for lex in [Subject::whole, Subject::bytewise] {
        let input = |count| format!("<script>{}", "</scrip".repeat(count));
        let [short, long] = [200, 800].map(|it| steps_of(|| lex(&subject, input(it).as_bytes())));
        assert!(short > 1400 && long < 5 * short, "{short}, then {long} steps");
    }
}

#[test]
fn an_opener_commits_only_where_its_look_ahead_holds() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Tok<'s> {
        #[group(start = "{}", end = "{}", tag = "%+", not_followed_by = "%?no", commit = true, capture = inner)]
        Text(&'s str),
        #[regex("[%a-z]+")]
        Word,
    }
    assert_eq!(kinds::<Tok>("%n%o %no% %%a%%"), r#"Text("n") Word Word Text("a")"#);
}

#[test]
fn a_look_ahead_sees_past_line_breaks_under_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, utf8 = false, skip " +")]
    enum Tok {
        #[regex("[a-z]+", followed_by = "\n==", priority = 3)]
        Title,
        #[regex("[a-z=]+")]
        Word,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(kinds::<Tok>("a\n==\nb\n="), "Title Newline Word Newline Word Newline Word Newline");
}

#[test]
fn peeking_gives_the_same() {
    let mut tokens = Fortran::lexer("1.eq.2.").lookahead();
    assert!(matches!(tokens.peek_kind(2), Some(Ok(Fortran::Real))));
    assert!(matches!(tokens.pop_kind(), Some(Ok(Fortran::Integer))));
}
