//! `split` and `restoring_extras`, by example. `long_peeking` tries them at random.

use maxmunch::{LexError, Lexer};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(extras = u32, modes(Code, Other: Code), skip " +")]
enum Tok {
    #[regex("[a-zé]+", |s| s.extras += 1)]
    Name,
    #[token(">")]
    Greater,
    #[token(">>")]
    Shift,
    #[token(">>=")]
    ShiftAssign,
    #[token(">=")]
    AtLeast,
}

#[test]
fn each_part_is_lexed_by_itself_and_can_be_split_again() {
    let mut tokens = Tok::lexer(" >>= >").lookahead();
    assert!(tokens.split(1));
    assert_eq!((tokens.pop_kind(), tokens.span()), (Some(Ok(Tok::Greater)), 1..2));
    assert_eq!(tokens.peek_kind(0), Some(Ok(&Tok::AtLeast)));
    assert!(tokens.split(1));
    let rest: Vec<_> = std::iter::from_fn(|| tokens.pop_kind()).collect();
    assert_eq!(rest, [Ok(Tok::Greater), Err(LexError::Unrecognized), Ok(Tok::Greater)]);
}

#[test]
fn a_cut_that_is_not_inside_the_token_changes_nothing() {
    let mut tokens = Tok::lexer("éa").lookahead();
    assert_eq!([0, 1, 3, 4, usize::MAX].map(|n| tokens.split(n)), [false; 5]);
    assert_eq!((tokens.pop_kind(), tokens.slice()), (Some(Ok(Tok::Name)), "éa"));
    assert!(!tokens.split(1));
    assert_eq!(tokens.get_ref().extras, 1);
}

#[test]
fn the_extras_go_back_only_if_asked() {
    let counts = [false, true].map(|restores| {
        let tokens = Tok::lexer("a b c").lookahead();
        let mut tokens = if restores { tokens.restoring_extras() } else { tokens };
        tokens.pop_kind();
        tokens.peek_kind(1);
        tokens.switch_mode(TokMode::Other);
        while tokens.pop_kind().is_some() {}
        tokens.into_inner().extras
    });
    assert_eq!(counts, [5, 3]);
}

#[test]
fn a_stream_gives_back_parts_that_it_has_peeked_past() {
    let mut tokens = Tok::stream(&b">>= a"[..]).lookahead();
    assert!(tokens.split(1));
    assert!(matches!(tokens.peek_kind(2), Some(Ok(Tok::Name))));
    assert_eq!(tokens.pop_kind().unwrap().unwrap(), Tok::Greater);
    tokens.switch_mode(TokMode::Other);
    let rest: Vec<Tok> = tokens.map(|token| token.unwrap().kind).collect();
    assert_eq!(rest, [Tok::AtLeast, Tok::Name]);
}
