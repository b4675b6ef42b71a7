//! Names that generated code could trip over.

use maxmunch::Lexer;

use crate::lex;

/// A grammar that reaches most of what the derive can emit, and names nothing from the prelude.
macro_rules! busy_grammar {
    () => {
        #[derive(::maxmunch::Lexer, ::core::fmt::Debug, ::core::cmp::PartialEq)]
        #[lexer(inspect, layout, modes(Code, Text), skip " +", error = ::maxmunch::LexError)]
        pub enum Tok<'s> {
            #[token("if")]
            #[token("a_keyword_of_many_bytes")]
            #[token("do", ignore(case))]
            Keyword,
            #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
            Name(&'s ::core::primitive::str),
            #[regex(r"[0-9]+\b")]
            Number(::core::primitive::u32),
            #[regex(r"(?m)^=+", |it| it.slice().len())]
            Title(::core::primitive::usize),
            #[token("<<<=")]
            #[token("<", ::maxmunch::skip)]
            Shift,
            #[group(start = "[=[", end = "]=]", fence = "=")]
            #[token("(", opens)]
            Raw,
            #[regex("#(?<n>[0-9]+)(?<unit>[a-z]+)?", not_followed_by = "ab", not_after(tag::Some))]
            #[lexer(tag(Some, None))]
            Size {
                n: ::core::primitive::u8,
                unit: ::core::option::Option<&'s ::core::primitive::str>,
            },
            #[regex("@(?<name>[a-z]+)", capture = name)]
            #[group(prefix = "%?", start = "${}$", end = "${}$", tag = "[a-z]*", capture = inner)]
            Part(&'s ::core::primitive::str),
            #[token("'", push = Text)]
            #[token("'", mode = Text, pop)]
            Quote,
            #[regex("[^']+", mode = Text)]
            Prose,
            #[lexer(newline)]
            Newline,
            #[lexer(indent)]
            Indent,
            #[lexer(dedent)]
            Dedent,
            #[lexer(error)]
            Invalid(::maxmunch::LexError),
        }

        /// The same without modes and layout, which has other fast paths.
        #[derive(::maxmunch::Lexer, ::core::fmt::Debug, ::core::cmp::PartialEq)]
        #[lexer(skip r"[ \n]+")]
        pub enum Plain<'s> {
            #[token("if")]
            Keyword,
            #[regex("[a-z]+")]
            Name(&'s ::core::primitive::str),
            #[lexer(error)]
            Invalid(&'s ::core::primitive::str),
        }
    };
}

macro_rules! assert_lexes {
    ($module:ident) => {{
        use $module::Plain;
        use $module::Tok::*;
        let expected =
            [Title(2), Keyword, Name("é"), Number(7), Shift, Quote, Prose, Quote, Newline];
        assert_eq!(lex::<$module::Tok<'_>>("== if é 7 <<<= 'a'"), expected);
        assert_eq!(
            lex::<Plain<'_>>("if a ?"),
            [Plain::Keyword, Plain::Name("a"), Plain::Invalid("?")]
        );
    }};
}

#[allow(
    dead_code,
    non_camel_case_types,
    non_upper_case_globals,
    unused_imports,
    unused_macros,
    unused_qualifications
)]
mod shadowed {
    use self::Tok::*;

    struct None;
    struct Some;
    struct Ok;
    struct Err;
    struct Option;
    struct Lexer;
    struct Scanner;
    struct u8;
    struct u16;
    struct u32;
    struct u64;
    struct usize;
    struct bool;
    struct str;
    type Result = ();
    trait Default {}
    trait From {}
    trait Sized {}
    mod core {}
    mod std {}
    mod maxmunch {}

    macro_rules! constants {
        ($($name:ident)*) => { $(const $name: () = ();)* };
    }
    constants!(at byte bytes class code cursor end error input mode scanner source span start state text value);

    macro_rules! matches {
        () => {};
    }
    macro_rules! unreachable {
        () => {};
    }

    /// Methods of the names that generated code calls.
    trait Meddling {
        fn lexer(&self) {}
        fn code(&self) {}
        fn name(&self) {}
    }
    impl Meddling for Tok<'_> {}

    impl Tok<'_> {
        fn from_code() {}
    }

    busy_grammar!();
}

#[no_implicit_prelude]
mod without_prelude {
    busy_grammar!();
}

#[test]
fn the_prelude_may_be_shadowed_or_missing() {
    assert_lexes!(shadowed);
    assert_lexes!(without_prelude);
}

#[test]
fn variants_may_have_any_name() {
    #[rustfmt::skip]
    #[allow(non_camel_case_types)]
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(r#Main, Mode), inspect, error = String)]
    enum r#Tok {
        #[token("a")] Error,
        #[token("b", |_| 1)] Source(u8),
        #[token("c")] Extras,
        #[token("d")] Item,
        #[token("e")] Ok,
        #[token("f")] None,
        #[token("g")] Mode,
        #[token("h")] Lent,
        #[token("i")] name,
        #[token("j")] from_code,
        #[regex("k+", switch = Mode)] r#type { r#fn: String },
        #[token("l", mode = Mode, switch = r#Main)] Größe,
        #[lexer(error)] Err,
    }
    use Tok::*;
    let k = || r#type { r#fn: "k".into() };
    let expected =
        [Error, Source(1), Extras, Item, Ok, None, Mode, Lent, name, from_code, k(), Größe, Err];
    assert_eq!(lex::<Tok>("abcdefghijkl?"), expected);
    assert_eq!(Lexer::name(&k()), "type");
    assert_eq!(Tok::lexer("").mode(), TokMode::r#Main);
}

#[test]
fn a_callback_may_be_named_like_an_option() {
    fn open(_: &mut maxmunch::Scanner<'_, Tok>) -> u8 {
        1
    }
    use {open as callback, open as top, open as newline, open as pop};

    #[rustfmt::skip]
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[token("a", open)] #[token("b", callback)] #[token("c", top)] #[token("d", newline)]
        #[token("e", callback = pop)]
        One(u8),
    }
    assert_eq!(lex::<Tok>("abcde"), [const { Tok::One(1) }; 5]);
}
