//! However an enum is laid out, and whatever constants its callbacks give, the tokens are the same.

use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use maxmunch::{Filter, Lexer, Skip, TokenList};
use maxmunch_tests::kinds;

macro_rules! layouts {
    ($($test:ident: $(#[$repr:meta])? $field:ty $(= $first:literal, $second:literal)?;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Lexer, Debug, PartialEq)]
            $(#[$repr])?
            #[lexer(skip " ")]
            enum Tok<'s> {
                #[token("if")]
                If $(= $first)?,
                #[regex("[a-z]+")]
                Name(&'s str) $(= $second)?,
                #[regex("[0-9]", |s| <$field>::make(s.slice()))]
                Value($field),
                #[token(";")]
                End,
            }
            let text = "if iffy 1;".repeat(20);
            let one = || [Tok::If, Tok::Name("iffy"), Tok::Value(Make::make("1")), Tok::End];
            assert!(Tok::lexer(&text).eq((0..20).flat_map(|_| one()).map(Ok)));
        }
    )*};
}

trait Make {
    fn make(text: &str) -> Self;
}

macro_rules! make {
    ($($ty:ty = $make:expr),*) => {$(impl Make for $ty {
        fn make(text: &str) -> Self {
            $make(text)
        }
    })*};
}

make!(String = String::from, Rc<str> = Rc::from, u8 = |it: &str| it.as_bytes()[0]);

layouts! {
    a_tag_in_a_niche: String;
    a_tag_of_a_word: Rc<str>;
    a_tag_of_a_byte: u8;
    a_tag_by_repr: #[repr(i16)] String;
    a_tag_as_in_c: #[repr(C)] u8;
    tags_that_are_not_codes: #[repr(u8)] String = 200, 7;
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Op {
    Plus,
    Open,
    Close,
}

impl Op {
    const UNKNOWN: Option<Self> = None;
    const DROPPED: Filter<Self> = Filter::Skip;
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(modes(Outside, Inside: Outside), skip " ")]
enum Constants {
    #[regex("[a-z]+")]
    Name,
    #[token("+", |_| Op::Plus)]
    #[token("(", |_| Op::Open, push = Inside)]
    #[token(")", |_| Op::Close, mode = Inside, pop)]
    #[token("?", |_| Op::UNKNOWN)]
    #[token("~", |_| Op::DROPPED)]
    #[token("^", |_| Skip)]
    #[token("!", |_| Constants::Name)]
    Op(Op),
    #[token("one", |_| 1)]
    #[token("two", |_| 2u8)]
    #[regex("[0-9]+")]
    Number(u8),
    #[token("yes", |_| true)]
    #[token("no", |_| false)]
    Bool(bool),
    #[group(start = "<", end = ">", callback = |_| 'x', unclosed = Name)]
    Char(char),
    #[token("-", after(Op, Number))]
    Sign,
}

#[test]
fn callbacks_that_give_constants() {
    let text = "a + ( one ) ) two - 7 yes - no ? ~ ^ ! <a b> +- ".repeat(5);
    let expected = "Name Op(Plus) Op(Open) Number(1) Op(Close) !Unrecognized Number(2) Sign \
                    Number(7) Bool(true) !Unrecognized Bool(false) !InvalidValue Name Char('x') \
                    Op(Plus) Sign";
    assert_eq!(kinds::<Constants>(&text), [expected; 5].join(" "));
    assert_eq!(kinds::<Constants>("+ <a"), "Op(Plus) Name");
    let list = TokenList::<Constants>::new(&text);
    assert!(list.iter().map(|(item, _)| item.clone()).eq(Constants::lexer(&text)));
}

#[test]
fn each_token_is_dropped_once() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);

    #[derive(Lexer)]
    enum Tok {
        #[token("a")]
        A,
        #[token("b", |_| 1)]
        B(u8),
    }

    impl Drop for Tok {
        fn drop(&mut self) {
            DROPS.fetch_add(1, Relaxed);
        }
    }

    assert_eq!(Tok::lexer("abba").flatten().filter(|it| matches!(it, Tok::B(1))).count(), 2);
    assert_eq!(DROPS.load(Relaxed), 4);
}
