//! The standard traits of the public types. Losing one would break users, so it breaks this build.

#![cfg(feature = "std")]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::Empty;
use std::iter::FusedIterator;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::thread;

use maxmunch::*;

#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[lexer(inspect, layout, modes(Code, Quoted), extras = u8, skip " +")]
enum Tok {
    #[regex("[a-z]+")]
    #[regex("[a-z ]+", mode = Quoted)]
    Word,
    #[token("'", push = Quoted)]
    #[token("'", mode = Quoted, pop)]
    Quote,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

macro_rules! all_implement {
    ([$($bounds:tt)+]: $($type:ty),+ $(,)?) => {
        const _: () = {
            const fn check<T: Debug + Send + Sync + Unpin + $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

all_implement!([Copy + Eq + Hash]:
    Filter<u8>, FilterResult<u8, ()>, LexError, NodeId, Position, Skip, TokMode, TreeError,
);
all_implement!([Clone + Eq + Hash]: Located<LexError>, OwnedToken<Tok>, Token<'static, Tok>);
all_implement!([Clone + Default + Eq + Hash]: State<Tok>);
all_implement!([Clone + Eq]: Piece<Tok, LexError>, Relexed, Attempt<'static>, Next<Tok, LexError>);
all_implement!([Clone]: Checkpoint<'static, Tok>, TokenList<Tok>, TokenTree<Tok>);
all_implement!([Default]: Feed<Tok>, LexError, Position, TokenTree<Tok>);
all_implement!([Display + Ord]: Position);
all_implement!([Error + 'static]: LexError, Located<LexError>, StreamError<LexError>, TreeError);
all_implement!([Clone + FusedIterator + UnwindSafe + RefUnwindSafe]:
    Lookahead<Scanner<'static, Tok>>,
    Pieces<'static, Tok>,
    Scanner<'static, Tok>,
    Siblings<'static, Tok>,
    SpannedIter<'static, Tok>,
    Tokens<'static, Tok>,
    Trace<'static, Tok>,
    Triples<'static, Tok>,
);
all_implement!([FusedIterator]:
    CharReader<Empty>, Lookahead<Stream<Empty, Tok>>, Stream<Empty, Tok>,
);

#[test]
fn a_clone_goes_on_by_itself_in_another_thread() {
    let mut scanner = Tok::lexer("a\n  'b c'");
    scanner.find(|token| *token == Ok(Tok::Quote));
    let clone = scanner.clone();
    let rest = thread::spawn(|| clone.flatten().collect::<Vec<Tok>>()).join().unwrap();
    assert_eq!(rest, [Tok::Word, Tok::Quote, Tok::Newline, Tok::Dedent]);
    assert_eq!(scanner.position(), Position { line: 2, column: 3 });
}

#[test]
fn debug_shows_the_token_and_not_the_whole_input() {
    let mut scanner = Tok::lexer("'one' two");
    scanner.nth(1);
    assert_eq!(
        format!("{scanner:?}"),
        r#"Scanner { span: 1..4, slice: "one", mode: Quoted, extras: 0, .. }"#
    );
}
