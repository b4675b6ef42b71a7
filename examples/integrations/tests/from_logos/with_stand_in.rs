//! Where the stand-in parts from logos 0.16, and what it adds.

use std::rc::Rc;

use stand_in::maxmunch::{LexError, Named, Next};
use stand_in::{Lexer, Logos};

#[test]
fn a_lazy_rule_stops_at_its_first_end_as_logos_documents() {
    #[derive(Logos, Debug)]
    #[logos(crate = stand_in)]
    enum Tok {
        #[regex("<.*?>")]
        Tag,
    }
    let spans: Vec<_> = Tok::lexer("<a><b>").spanned().map(|(_, span)| span).collect();
    assert_eq!(spans, [0..3, 3..6]);
}

/// The text of the first token that a lexer with this one rule finds.
macro_rules! first_match {
    ($text:literal, $($rule:tt)*) => {{
        #[derive(Logos)]
        #[logos(crate = stand_in)]
        enum Tok {
            #[regex($($rule)*)]
            Only,
        }
        let mut lexer = Tok::lexer($text);
        lexer.next().and_then(Result::ok).map(|_| lexer.slice())
    }};
}

#[test]
fn a_lazy_repetition_is_greedy_if_nothing_after_it_has_to_match() {
    assert_eq!(first_match!("//note\nx", r"//[^\n]*?\n?"), Some("//note\n"));
    assert_eq!(first_match!("#ab", "(?U)#.*"), Some("#ab"));
    assert_eq!(first_match!("aaa", "a*?"), Some("aaa"));
    assert_eq!(first_match!("<a><b>!", "(<.*?>)+?"), Some("<a><b>"));
    assert_eq!(first_match!("<a>--<b>", "<.*?>-*?"), Some("<a>--"));
}

#[test]
fn any_other_lazy_repetition_stays_lazy() {
    assert_eq!(first_match!("#a b", r"#.+?(?-u:\b)"), Some("#a"));
    assert_eq!(first_match!("#a;b;", "#.*?", followed_by = ";"), Some("#a"));
    assert_eq!(first_match!("a-a-a", "(a.*?){2}"), Some("a-a"));
    assert_eq!(first_match!("<a><b>", "(<.*?>)?"), Some("<a>"));
}

#[test]
fn dropping_the_empty_match_keeps_all_the_others() {
    assert_eq!(first_match!("a-", "a?(?:b+)?"), Some("a"));
    assert_eq!(first_match!("abb", "a?(?:b+)?"), Some("abb"));
    assert_eq!(first_match!("ce", "a?b?c?d?e?"), Some("ce"));
    assert_eq!(first_match!("bA", "[^a]*", ignore(ascii_case)), Some("b"));
}

#[test]
fn an_empty_pattern_matches_nothing() {
    assert_eq!(first_match!("a", ""), None);
    assert_eq!(first_match!("a", "()a{0}"), None);
}

#[test]
fn a_trait_of_your_own_is_reached_by_its_name() {
    trait Own {
        fn mode_depth(&self) -> usize {
            404
        }

        fn feed() -> &'static str {
            "its own"
        }
    }
    impl Own for Lexer<'_, Adopted> {}
    impl Own for Adopted {}
    let lexer = Adopted::lexer("");
    assert_eq!((lexer.mode_depth(), Own::mode_depth(&lexer)), (0, 404));
    assert_eq!(<Adopted as Own>::feed(), "its own");
}

#[test]
fn lex_moves_on_where_logos_reads_the_last_token_again() {
    #[derive(logos16::Logos)]
    #[logos(crate = logos16)]
    enum Theirs {
        #[token("(")]
        Open,
    }
    let (mut theirs, mut ours) = (logos16::Lexer::<Theirs>::new("(("), Adopted::lexer("(("));
    for _ in 0..2 {
        <Theirs as logos16::Logos>::lex(&mut theirs);
        Adopted::lex(&mut ours);
    }
    assert_eq!((theirs.span(), ours.span()), (0..1, 1..2));
}

#[test]
fn a_rule_that_can_be_empty_takes_at_least_a_character() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = stand_in)]
    enum Tok {
        #[regex("(a|b?)c{0,2}(?i)[^a-y]?")]
        Some,
    }
    let items: Vec<_> = Tok::lexer("acccZYb").spanned().collect();
    let some = |span| (Ok(Tok::Some), span);
    assert_eq!(items, [some(0..3), some(3..5), (Err(()), 5..6), some(6..7)]);
}

#[test]
fn a_byte_string_leaves_a_grammar_for_0_16_on_text() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = stand_in)]
    enum Tok<'s> {
        #[regex(b"[a-z]+")]
        Word(&'s str),
    }
    assert_eq!(Tok::lexer("ab").next(), Some(Ok(Tok::Word("ab"))));
}

#[test]
fn a_source_of_your_own_is_lexed_through_deref() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = stand_in, source = Rc<str>, export_dir = "target/diagrams")]
    enum Text<'s> {
        #[regex("[a-z]+")]
        Word(&'s str),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = stand_in, source = &'s Vec<u8>)]
    enum Bytes<'s> {
        #[regex("[a-z]+")]
        Word(&'s [u8]),
    }
    let (text, bytes): (Rc<str>, &Vec<u8>) = ("ab".into(), &vec![b'a']);
    assert_eq!(Text::lexer(&text).next(), Some(Ok(Text::Word("ab"))));
    assert_eq!(Bytes::lexer(bytes).next(), Some(Ok(Bytes::Word(b"a"))));
}

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(crate = stand_in, error = LexError, modes(Code, Text), layout, skip " +")]
enum Adopted {
    #[regex("[a-z]+")]
    #[logos(name = "a name")]
    Name,
    #[regex("0x[0-9]+")]
    Hex,
    #[token("(", opens)]
    Open,
    #[token(")", closes)]
    Close,
    #[group(start = "/*", end = "*/", nested, skip)]
    Comment,
    #[token("'", push = Text)]
    #[token("'", pop, mode = Text)]
    Quote,
    #[regex("[^']+", mode = Text)]
    Text,
    #[logos(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[logos(dedent)]
    Dedent,
}

const SOURCE: &str = "a (\n)\n  'b c' 0xy /* /* */";

fn expected() -> Vec<Result<Adopted, LexError>> {
    use Adopted::*;
    let mut items = [Name, Open, Close, Newline, Indent, Quote, Text, Quote].map(Ok).to_vec();
    items.extend([Err(LexError::Unrecognized), Ok(Name), Err(LexError::Unterminated)]);
    items.extend([Newline, Dedent].map(Ok));
    items
}

#[test]
fn maxmunchs_options_and_methods_are_there() {
    assert_eq!(Adopted::lexer(SOURCE).collect::<Vec<_>>(), expected());
    let error = Adopted::lexer(SOURCE).tokens().find_map(Result::err).unwrap();
    assert_eq!((&SOURCE[error.span], &*error.position.to_string()), ("0x", "3:9"));
    let mut ahead = Adopted::lexer(SOURCE).lookahead();
    assert_eq!(ahead.peek(1).unwrap().as_ref().unwrap().kind, Adopted::Open);
    assert_eq!((Adopted::Name.name(), Adopted::Hex.code()), ("a name", 1));
    assert_eq!(Adopted::from_code(2), Some(Adopted::Open));
}

#[test]
fn a_feed_gives_what_whole_input_gives() {
    let (mut feed, mut bytes, mut items) = (Adopted::feed(), SOURCE.bytes(), Vec::new());
    loop {
        match feed.next_token() {
            Next::Token(token) => items.push(Ok(token.kind)),
            Next::Error(located) => items.push(Err(located.error)),
            Next::NeedsInput => match bytes.next() {
                Some(byte) => feed.push(&[byte]),
                None => feed.finish(),
            },
            Next::Done => break,
        }
    }
    assert_eq!(items, expected());
}

#[test]
fn a_partial_lexer_gives_only_what_no_later_input_can_change() {
    for cut in 0..=SOURCE.len() {
        let items: Vec<_> = Lexer::<Adopted>::new_partial(&SOURCE[..cut]).collect();
        assert!(expected().starts_with(&items), "{items:?} from {:?}", &SOURCE[..cut]);
    }
    assert_eq!(Lexer::<Adopted>::new_partial(SOURCE).count(), 10);
}

#[test]
fn a_partial_lexer_passes_a_run_of_short_skips_once() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    static STEPS: AtomicUsize = AtomicUsize::new(0);

    fn count(bytes: usize) {
        STEPS.fetch_add(bytes, Relaxed);
    }

    #[derive(Logos, Debug)]
    #[logos(crate = stand_in, skip "[ \n]", __steps = count)]
    enum Tok {
        #[regex("[a-z]+")]
        Word,
    }
    let text = format!("a{}b", " \n".repeat(2000));
    assert_eq!(Lexer::<Tok>::new_partial(&text).count(), 1, "the last word may go on");
    assert!((text.len()..8 * text.len()).contains(&STEPS.load(Relaxed)), "{STEPS:?} steps");
}
