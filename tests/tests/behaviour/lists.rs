//! Token lists: filling them, and following edits. The random grammars have more of both.

use fastrand::Rng;
use maxmunch::__private::Settings;
use maxmunch::{Filter, LexError, Lexer, Scanner, TokenList};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Editable, Editor, InstructionSet, Lists, Way, count_steps, steps_of};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip r"[ \n]+", skip r"/\*([^*]|\*+[^*/])*\*+/", __steps = count_steps)]
enum Plain {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex("[/*;]")]
    Symbol,
    #[regex("'[^']*'")]
    Quoted,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", extras = Vec<&'s str>)]
enum Borrowing<'s> {
    #[regex("[a-z]+", |s| { s.extras.push(s.slice()); s.slice() })]
    Word(&'s str),
}

/// Compiles only if a list's types are those that `Lexer` names.
fn collect<'s, T: Lexer<'s, Extras: Default, Error: Clone> + Clone>(
    source: &'s T::Source,
) -> Vec<Result<T, T::Error>> {
    TokenList::<T>::new(source).items().to_vec()
}

#[test]
fn a_list_has_the_items_their_spans_and_the_extras() {
    let list = TokenList::<Plain>::new("\u{FEFF}ab 300;?");
    let items = [
        Ok(Plain::Name),
        Err(LexError::InvalidValue),
        Ok(Plain::Symbol),
        Err(LexError::Unrecognized),
    ];
    assert_eq!((list.items(), list.len(), list.is_empty()), (&items[..], 4, false));
    assert!(list.iter().eq(items.iter().zip([3..5, 6..9, 9..10, 10..11])));
    assert_eq!(
        (list.iter().nth(2), list.iter().next_back()),
        (Some((&items[2], 9..10)), Some((&items[3], 10..11)))
    );
    let indices = [0, 3, 4, 5, 9, 10, 11, usize::MAX].map(|offset| list.index_at(offset));
    assert_eq!(indices, [None, Some(0), Some(0), None, Some(2), Some(3), None, None]);
    assert_eq!(list.clone(), list);
    assert_ne!(list, TokenList::new("ab 300;?"));
    assert!(TokenList::<Plain>::new(" ").is_empty());
    assert_eq!(collect::<Plain>("7"), [Ok(Plain::Byte(7))]);

    let list = TokenList::<Borrowing>::with_extras("to be", vec!["first"]);
    assert_eq!(format!("{list:?}"), r#"[(Ok(Word("to")), 0..2), (Ok(Word("be")), 3..5)]"#);
    assert_eq!(list.extras(), &["first", "to", "be"]);
}

#[test]
#[should_panic = "no item 1 in a list of 1"]
fn there_is_no_span_past_the_last_item() {
    TokenList::<Plain>::new("a").span(1);
}

#[test]
fn a_text_whose_offsets_do_not_fit_ends_with_an_error() {
    let settings = Settings { last_offset: 5, ..Settings::usual::<<Plain as Lexer>::__Machine>() };
    let fill = |text| TokenList::<Plain>::__with_settings(text, (), settings);
    assert_eq!(format!("{:?}", fill("a bcd")), "[(Ok(Name), 0..1), (Ok(Name), 2..5)]");
    for text in ["a bcde f", "a      ", "a      b"] {
        assert_eq!(format!("{:?}", fill(text)), "[(Ok(Name), 0..1), (Err(TooLong), 1..1)]");
    }
    let mut list = fill("a bcd");
    list.__relex_with("a bcde", 5..5, 1, settings);
    assert_eq!(list, fill("a bcde"));
    list.__relex_with("a bcd", 5..6, 0, settings);
    assert_eq!(list, fill("a bcd"));
}

#[test]
fn an_edit_that_does_not_fit_lexes_everything_again() {
    #[allow(clippy::reversed_empty_ranges, reason = "it is the bad input")]
    let edits = [(0..1, 5), (2..9, 0), (3..1, 0), (1..1, usize::MAX), (usize::MAX..usize::MAX, 2)];
    for (replaced, new_len) in edits {
        let mut list = TokenList::<Plain>::new("a b");
        let relexed = list.relex("1 2 3", replaced, new_len);
        assert_eq!((relexed.removed, relexed.inserted), (0..2, 0..3));
        assert_eq!(list, TokenList::new("1 2 3"));
    }
    // The lengths fit, but the text before the edit is another, and splits no longer where it did.
    let mut list = TokenList::<Plain>::new(&"a ".repeat(500));
    list.relex(&"é".repeat(500), 999..999, 0);
    assert_eq!(list, TokenList::<Plain>::new(&"é".repeat(500)));
}

#[test]
fn typing_reads_little_and_replaces_few_items() {
    let mut text = "name 12; 'text' /* note */\n".repeat(4000);
    let mut list = TokenList::<Plain>::new(&text);
    for at in [54_002, 27 * 3999 + 1, 2, 27_002] {
        text.insert(at, 'x');
        let mut changed = (0, 0);
        let steps = steps_of(|| {
            let relexed = list.relex(&text, at..at, 1);
            changed = (relexed.removed.len(), relexed.inserted.len());
        });
        assert!(
            steps < 5000 && changed.0 == changed.1 && changed.0 < 20,
            "{steps} steps, {changed:?}"
        );
    }
    assert_eq!(list, TokenList::<Plain>::new(&text));
}

#[test]
fn a_closer_reaches_back_to_its_opener() {
    let text = format!("a /* {}", "b ".repeat(3000));
    let mut editor = Editor::new(Lists::of::<Plain>(), text.as_bytes(), Way::Usual);
    assert_eq!(editor.edit(5005..5005, b"*/", Way::Usual).removed, 1..2503);
    assert_eq!(editor.edit(5005..5007, b"", Way::Usual).inserted, 1..2503);
}

/// The second opener stops early, as the first has shown it to be doomed. It has read all the same.
#[test]
fn an_opener_that_was_known_to_fail_is_tried_again() {
    let words = "b ".repeat(600);
    let text = format!("/* {words}/* {words}");
    let mut editor = Editor::new(Lists::of::<Plain>(), text.as_bytes(), Way::Usual);
    editor.edit(0..2, b"", Way::Usual);
    assert!(editor.edit(2400..2400, b"*/", Way::Usual).removed.len() > 590);
}

#[test]
fn filling_takes_linear_time() {
    for unit in ["/* ", "' ", "'", "a", "?", "a ?", "300 "] {
        for way in [Way::Usual, Way::Forced(InstructionSet::Portable, 64, 1)] {
            let text = |len: usize| format!("'{}", unit.repeat(len / unit.len())).into_bytes();
            let fill = Lists::of::<Plain>().fill;
            let [short, long] = [20_000, 80_000].map(|len| steps_of(|| fill(&text(len), way)));
            assert!(long <= 5 * short && long < 40 * 80_000, "{short}, then {long} on {unit:?}");
        }
    }
}

/// Fills and edits the lists of jumbles of `fragments`. Returns the share of the items that an edit
/// replaced, in percent.
#[track_caller]
fn check<T: Editable>(fragments: &[&str]) -> usize {
    let (lists, mut inserted, mut all) = (Lists::of::<T>(), 0, 0);
    for seed in seeds(12) {
        let rng = &mut Rng::with_seed(seed);
        // Each text leaves some fragments out, so that a rare one decides what is read.
        let mut chosen = fragments.to_vec();
        chosen.retain(|_| rng.usize(..5) != 0);
        chosen.extend(chosen.is_empty().then_some(fragments[0]));
        let mut jumble = |count, from: &[&str]| -> String {
            (0..count).map(|_| from[rng.usize(..from.len()).min(rng.usize(..from.len()))]).collect()
        };
        let (text, material) = (jumble(300, &chosen), jumble(200, fragments));
        lists.check(text.as_bytes(), seed);
        let counts = lists.check_edits(text.as_bytes(), material.as_bytes(), 40, seed);
        (inserted, all) = (inserted + counts[0], all + counts[1]);
    }
    100 * inserted / all
}

#[test]
fn edits_with_fields_and_long_rewinds() {
    let fragments =
        ["name ", "1", "99 ", "; ", "\n", "'a'", "/* x */", "?", "'", "/*", "*/", "\u{FEFF}"];
    assert!(check::<Plain>(&fragments) < 50);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(layout, modes(Code, Text), unclosed = error, skip " +", skip r"\\\n")]
enum Indented {
    #[regex("[a-z]+")]
    Name,
    #[token("(", opens)]
    Open,
    #[token(")", closes)]
    Close,
    #[regex("#[^\n]*", trivia, allow_greedy = true)]
    Comment,
    #[group(start = "/*", end = "*/", skip)]
    Block,
    #[regex("@[a-z]*", |s| if s.slice().len() > 2 { Filter::Skip } else { Filter::Emit(()) })]
    Filtered,
    #[token("`", push = Text)]
    Quote,
    #[regex("[^`\n]+", mode = Text)]
    Text,
    #[token("`", mode = Text, pop)]
    Unquote,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(error)]
    Error(LexError),
    #[lexer(eof)]
    End,
}

#[test]
fn edits_with_layout_modes_and_groups() {
    let long = "x".repeat(70);
    let fragments = [
        "name ", "\n", "\n  ", "\n    ", "a b ", "(x)", "# c\n", "`t`", &long, "@", "\r\n", "\t",
        "\\\n", "/* */", "?", "(", ")", "`", "/*", "*/",
    ];
    assert!(check::<Indented>(&fragments) < 50);
}

#[derive(Debug, Clone, PartialEq, Default)]
struct Placed(usize);

/// Takes the text up to the next `>`, if that is among the next `most` bytes.
fn up_to_closer(scanner: &mut Scanner<'_, Calling>, most: usize) -> Option<usize> {
    let len = scanner.remainder().bytes().take(most).position(|byte| byte == b'>')? + 1;
    scanner.bump(len);
    Some(len)
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", extras = bool, error(Placed, |s| Placed(s.span().start)))]
enum Calling {
    #[regex("[a-z]+", |s| (s.slice().len(), s.extras))]
    Name((usize, bool)),
    #[token("!", |s| s.extras ^= true)]
    Toggle,
    #[token(">")]
    Closer,
    #[token("<", |s| up_to_closer(s, 100).unwrap_or(0), reads_ahead = 100)]
    #[token("{", |s| up_to_closer(s, usize::MAX).unwrap_or(0))]
    Ahead(usize),
    #[token("@", |s| s.span().start)]
    #[token("#", |s| s.position().line)]
    #[token("$", |s| s.source().len())]
    #[token("%", |s| s.clone().span().start)]
    #[token("^", |s| s.current_line().len())]
    Place(usize),
    #[token("&", |s| s.next().is_some())]
    Joined,
}

/// Its extras own memory, so only an edit gives it checkpoints.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", extras = Vec<usize>)]
enum Stacked {
    #[regex("[a-z]+", |s| s.extras.len())]
    Name(usize),
    #[token("<", |s| s.extras.push(1))]
    Push,
    #[token(">", |s| s.extras.pop().is_some())]
    Pop,
}

#[test]
fn edits_with_callbacks_that_read_ahead_or_ask_where_they_are() {
    let usual = ["name ", "a ", "b c d e f ", "\n", "g h i j k l m n o ", "!", "<", ">"];
    assert!(check::<Calling>(&usual) < 60);
    for rare in ["{", "@", "#", "$", "%", "^", "&", "?"] {
        check::<Calling>(&[&usual[..], &[rare]].concat());
    }
    assert!(check::<Stacked>(&["name ", "a ", "<a>", "\n", "<", ">"]) < 80);
}

#[test]
fn a_byte_grammar_may_skip_some_of_the_bytes_over_127() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip r"(?-u)[ \xA0-\xFF]+")]
    enum Tok {
        #[regex("[a-z]+")]
        Name,
        #[token(b"\x85")]
        Break,
    }
    let text = b"ab\xA0\x85 \xFFc".repeat(500);
    let list = TokenList::<Tok>::new(&text);
    assert_eq!(list.items()[..3], [Ok(Tok::Name), Ok(Tok::Break), Ok(Tok::Name)]);
    Lists::of::<Tok>().check(&text, 0);
}
