//! Between them, these use every option and reach every fast path.

#![forbid(unreachable_pub, unused_qualifications, unused_results, unused_lifetimes)]
#![forbid(trivial_casts, trivial_numeric_casts, missing_debug_implementations)]
#![forbid(missing_copy_implementations, non_local_definitions, let_underscore_drop)]

use lexing::{Filter, FilterResult, Inspect, LexError, Lexer, Scanner, Skip, Vocabulary};

/// What went wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fault(pub usize);

/// Modes, layout, groups, callbacks and views.
#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(crate = lexing, inspect, layout, modes(Code, Text), extras = u32)]
#[lexer(error(Fault, |scanner| Fault(scanner.span().start)))]
#[lexer(skip r"[ \t]+", skip(r"\\\n", count), subpattern digit = "[0-9]")]
pub enum Script<'s> {
    /// A keyword.
    #[token("if")] #[token("otherwise", ignore(case))] Branch,
    /// Borrowed text.
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name(&'s str),
    /// Parsed text.
    #[regex("(?&digit)+", not_followed_by = r"\.")] Number { /** The value. */ value: u64 },
    /// A function's value.
    #[regex("0x[0-9a-f]+", hexadecimal)] Hex(u32),
    /// A closure's value.
    #[regex(r"(?m)^=+", |scanner| scanner.slice().len())] Title(usize),
    /// A whole token.
    #[token("<>", |_| Script::Pair(1, 2))] #[token("><", |_| Self::Pair(2, 1))] Pair(u8, u8),
    /// Sometimes a token.
    #[regex("~+", long, reads_ahead = 1)] #[token("`", lexing::skip)] Wave,
    /// A bracket.
    #[token("(", opens)] #[token(")", closes)] Bracket,
    /// A comment.
    #[regex("#.*", trivia)] #[group(start = "/*", end = "*/", nested, skip)] Comment,
    /// A raw string.
    #[group(start = "[=[", end = "]=]", fence = "=")] Raw(&'s str),
    /// A quote.
    #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
    /// What is quoted.
    #[regex("[^']+", mode = Text)] Prose(&'s str),
    /// The end of a line.
    #[lexer(newline)] Newline,
    /// The start of a block.
    #[lexer(indent)] Indent,
    /// The end of a block.
    #[lexer(dedent)] Dedent,
    /// An error.
    #[lexer(error)] Invalid(Fault),
    /// The end.
    #[lexer(eof, name = "the end")] End,
}

const fn count<'s>(scanner: &mut Scanner<'s, Script<'s>>) -> Skip {
    scanner.extras += 1;
    Skip
}

fn hexadecimal<'s>(scanner: &Scanner<'s, Script<'s>>) -> FilterResult<u32, Fault> {
    u32::from_str_radix(&scanner.slice()[2..], 16)
        .map_or(FilterResult::Error(Fault(0)), FilterResult::Emit)
}

fn long<'s>(scanner: &Scanner<'s, Script<'s>>) -> Filter<()> {
    if scanner.remainder().starts_with('>') { Filter::Emit(()) } else { Filter::Skip }
}

/// Private, over bytes, with a mode that nothing enters and no views.
#[rustfmt::skip]
#[derive(Lexer)]
#[lexer(crate = lexing, utf8 = false, errors = char, modes(Header, Body), skip b" +")]
enum Packet<'s> {
    #[token(b"\xCA\xFE", ignore(ascii_case))] Magic,
    #[regex(b"[a-z]+")] Word(&'s [u8]),
    #[regex(b"<.*?>", mode = Body)] Tag,
    #[lexer(error)] Invalid,
}

/// Nothing at all.
#[derive(Lexer, Debug, Clone, Copy)]
#[lexer(crate = lexing)]
pub enum Empty {}

/// Tags, named groups, tagged groups, and tests of what comes before and after.
#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(crate = lexing, modes(Code, Inner: Code), skip " ")]
pub enum Query<'s> {
    /// Groups that are searched for.
    #[regex("(?<count>[0-9]+)(?<unit>[a-z]+)?")] #[lexer(tag(Any, Operand))]
    Size { /** The number. */ count: u8, /** What follows it. */ unit: Option<&'s str> },
    /// A group at fixed offsets, and the inside of a tagged group.
    #[regex("@(?<name>[a-z]+)", capture = name, not_followed_by = "[a-z]|::")]
    #[group(prefix = "e?", start = "${}$", end = "${}$", tag = "[a-z]*", capture = inner)]
    #[lexer(tag(Any, Operand))] Text(&'s str),
    /// Only after an operand.
    #[token(";", after(tag::Operand), switch = Code, push = Inner)]
    #[lexer(eof, after(tag::Operand), tag(Any))] End,
}

/// How many operands a query has, and how many kinds of operand there are.
#[must_use]
pub fn operands(query: &str) -> (usize, usize) {
    let found = Query::lexer(query).flatten().filter(|token| token.is(QueryTag::Operand));
    (found.count(), Query::variants().iter().filter(|kind| kind.is(QueryTag::Operand)).count())
}

/// The bytes in the words of a packet.
///
/// # Errors
///
/// None, as a packet has an `error` variant.
pub fn word_bytes(packet: &[u8]) -> Result<usize, LexError> {
    let len = |token| if let Packet::Word(word) = token { word.len() } else { 0 };
    Packet::lexer(packet).map(|token| token.map(len)).sum()
}

/// The diagram of [`Script`].
#[must_use]
pub fn diagram() -> &'static str {
    Script::dot()
}

#[test]
fn the_grammars_lex() {
    use Script::{Branch, Dedent, End, Hex, Indent, Invalid, Name, Newline, Prose, Quote};
    let expected = [
        Branch,
        Name("é"),
        Newline,
        Indent,
        Hex(31),
        Quote,
        Prose("a"),
        Quote,
        Invalid(Fault(17)),
        Newline,
        Dedent,
        End,
    ];
    assert!(Script::lexer("if é\n  0x1f 'a' ?").eq(expected.map(Ok)));
    assert_eq!(word_bytes(b"\xCA\xFE ab \xFF cde"), Ok(5));
    assert_eq!(operands("12px; @a $q$;$q$"), (3, 2));
    assert!(Empty::lexer("a").all(|token| token.is_err()));
    assert!(diagram().contains("mode Text"));
}
