//! A `TokenCursor` against a plain vector of tokens, under random calls.

use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{Lexer, Piece, Scanner, Span, TokenCursor, Vocabulary};
use maxmunch_oracle::{base_seed, seeds};
use maxmunch_tests::naive_positions;

use crate::mixed::{Flat, FlatMode, Indented, IndentedMode, jumble, repetitions};

trait Grammar<'s>:
    Lexer<'s, Source = str, Extras = usize> + Vocabulary + Clone + PartialEq + Debug
{
}

impl<'s> Grammar<'s> for Flat {}
impl<'s> Grammar<'s> for Indented {}

/// A token that is no trivia, the trivia before it, and the scanner after it.
#[derive(Clone)]
struct Entry<'s, T: Grammar<'s>> {
    token: T,
    span: Span,
    trivia: Vec<(T, Span)>,
    after: Scanner<'s, T>,
}

#[derive(Clone)]
struct Model<'s, T: Grammar<'s>> {
    text: &'s str,
    previous: Span,
    /// The scanner after the last token taken.
    taken: Scanner<'s, T>,
    /// The current token, and those that have been peeked after it.
    tokens: Vec<Entry<'s, T>>,
    /// The codes that have been asked for.
    asked: Vec<u16>,
    /// Where the current token was cut, if it is a part.
    barrier: usize,
}

/// A scanner without caches, which goes on in `text` where `old` is.
fn afresh<'s, T: Grammar<'s>>(old: &Scanner<'s, T>, text: &'s str) -> Scanner<'s, T> {
    T::lexer_with_extras(text, old.extras).resume(old.span().end, &old.state())
}

impl<'s, T: Grammar<'s>> Model<'s, T> {
    /// Adds a token. Up to the `barrier`, the text is taken to end there.
    fn lex(&mut self, barrier: usize) {
        let mut after = self.tokens.last().map_or(&self.taken, |last| &last.after).clone();
        let mut trivia = Vec::new();
        let token = loop {
            let token = if after.span().end < barrier {
                let mut pieces = afresh(&after, &self.text[..barrier]).pieces();
                // Blanks that layout has taken come as a piece before the scanner's own.
                let (mut piece, span) = pieces.next().unwrap();
                if span != pieces.get_ref().span() {
                    piece = pieces.next().unwrap().0;
                }
                after = pieces.get_ref().clone();
                let Piece::Token(token) = piece else { continue };
                token
            } else {
                after = afresh(&after, self.text);
                after.next().map_or_else(Self::end, Result::unwrap)
            };
            if token.name() != "doc" {
                break token;
            }
            trivia.push((token, after.span()));
        };
        self.tokens.push(Entry { token, span: after.span(), trivia, after });
    }

    fn end() -> T {
        T::lexer("").next().unwrap().unwrap()
    }

    fn peek(&mut self, n: usize) -> &Entry<'s, T> {
        while self.tokens.len() <= n {
            self.lex(0);
        }
        &self.tokens[n]
    }

    fn bump(&mut self) -> T {
        self.peek(1);
        let Entry { token, span, after, .. } = self.tokens.remove(0);
        (self.previous, self.taken) = (span, after);
        self.asked.clear();
        token
    }

    fn at(&mut self, token: &T) -> bool {
        self.asked.push(token.code());
        self.tokens[0].token.code() == token.code()
    }

    /// `None` if this split is beyond the model.
    fn split(&mut self, n: usize) -> Option<bool> {
        let span = self.tokens[0].span.clone();
        let slice = &self.text[span.clone()];
        if n == 0 || n >= slice.len() || !slice.is_char_boundary(n) {
            return Some(false);
        }
        // A shortened text would hide what a callback may read ahead, and end layout's line.
        let part = &slice[..n];
        if part.contains('!') || part.ends_with([' ', '\t']) || self.previous.end < self.barrier {
            return None;
        }
        self.barrier = span.start + n;
        self.tokens.clear();
        while self.tokens.last().is_none_or(|last| last.span.end < self.barrier) {
            self.lex(self.barrier);
        }
        Some(true)
    }

    fn control<R>(&mut self, change: impl FnOnce(&mut Scanner<'s, T>) -> R) -> R {
        self.taken = afresh(&self.taken, self.text);
        let result = change(&mut self.taken);
        self.tokens.clear();
        self.lex(0);
        result
    }
}

#[track_caller]
fn check<'s, T: Grammar<'s>>(text: &'s str, modes: [T::Mode; 3], seed: u64) {
    let rng = &mut Rng::with_seed(seed);
    // The extras are restored only from the second token on, so the first is taken at once.
    let mut cursor = TokenCursor::new(T::lexer(text)).restoring_extras();
    let (taken, tokens, asked) = (T::lexer(text), Vec::new(), Vec::new());
    let mut model = Model { text, previous: taken.span(), taken, tokens, asked, barrier: 0 };
    let positions = naive_positions(text.as_bytes(), model.previous.end, true);
    model.lex(0);
    assert_eq!(cursor.bump(), model.bump());

    let (mut saved, mut history) = (Vec::new(), Vec::new());
    // One kind of call can hide a fault in another, so each run leaves some out.
    let calls =
        ["peek", "eat", "expect", "split", "checkpoint", "rewind", "mode", "position", "clone"];
    let mut calls: Vec<&str> = calls.into_iter().filter(|_| rng.usize(..4) > 0).collect();
    calls.extend(["bump"; 3]);
    let mut ends = 0;
    while ends < 5 {
        let (call, n) = (calls[rng.usize(..calls.len())], rng.usize(..6));
        history.push((call, n, cursor.span()));
        let what = Context(text, seed, &history[history.len().saturating_sub(10)..]);
        let other = T::from_code(rng.u16(..20)).filter(|_| rng.bool());
        let wanted = other.unwrap_or_else(|| cursor.token().clone());
        match call {
            "bump" => assert_eq!(cursor.bump(), model.bump(), "{what:?}"),
            "peek" => assert_eq!(cursor.peek(n), &model.peek(n).token, "{what:?}"),
            "eat" => {
                let fits = model.at(&wanted).then(|| model.bump()).is_some();
                assert_eq!(cursor.eat(wanted), fits, "{what:?}");
            }
            "expect" if model.at(&wanted) => assert_eq!(cursor.expect(wanted), Ok(model.bump())),
            "expect" => {
                let (failure, current) = (cursor.expect(wanted).unwrap_err(), &model.tokens[0]);
                let asked = T::variants().iter().filter(|it| model.asked.contains(&it.code()));
                let mut names: Vec<&str> = asked.map(|it| it.name()).collect();
                // The two variants for `=` stand side by side.
                names.dedup();
                assert_eq!(failure.error.expected().collect::<Vec<&str>>(), names, "{what:?}");
                assert_eq!(failure.error.found(), current.token.name());
                assert_eq!(failure.error.lexer_error().is_some(), current.token.name() == "error");
                assert_eq!(failure.position, positions[current.span.start], "{what:?}");
                assert_eq!(failure.span, current.span);
            }
            "split" => {
                if let Some(is_split) = model.split(n) {
                    assert_eq!(cursor.split(n), is_split, "{what:?}");
                }
            }
            "checkpoint" => saved.push((cursor.checkpoint(), model.clone())),
            "rewind" if n < saved.len() => {
                // Not always the last, so that some rewinds go forwards.
                let checkpoint;
                (checkpoint, model) = saved.remove(saved.len() - 1 - n);
                cursor.rewind(checkpoint.clone());
            }
            "mode" => match (n, modes[rng.usize(..3)]) {
                (0, mode) => {
                    assert_eq!(cursor.push_mode(mode), model.control(|it| it.push_mode(mode)))
                }
                (1, mode) => {
                    _ = (cursor.switch_mode(mode), model.control(|it| it.switch_mode(mode)))
                }
                (2, _) => _ = (cursor.close_brackets(), model.control(Scanner::close_brackets)),
                (3, _) => _ = (cursor.pop_mode(), model.control(Scanner::pop_mode)),
                _ => _ = (cursor.reset_modes(), model.control(Scanner::reset_modes)),
            },
            "position" => assert_eq!(cursor.position(), positions[cursor.span().start], "{what:?}"),
            "clone" => cursor = cursor.clone(),
            _ => {}
        }
        let (Entry { token, span, trivia, .. }, taken) = (&model.tokens[0], &model.taken);
        assert_eq!(
            (cursor.token(), cursor.span(), cursor.trivia(), cursor.previous_span()),
            (token, span.clone(), &trivia[..], model.previous.clone()),
            "{what:?}"
        );
        let gap = text.get(model.previous.end..span.start).unwrap_or_default();
        assert_eq!(
            (cursor.slice(), cursor.follows_line_break(), *cursor.extras()),
            (
                &text[span.clone()],
                gap.contains(['\r', '\n']),
                model.tokens.last().unwrap().after.extras
            ),
            "{what:?}"
        );
        assert_eq!(
            (cursor.mode(), cursor.mode_depth(), cursor.bracket_depth(), cursor.block_depth()),
            (taken.mode(), taken.mode_depth(), taken.bracket_depth(), taken.block_depth()),
            "{what:?}"
        );
        ends += usize::from(token.name() == "end of input");
    }
}

/// For a failure's message: the text, the seed, and the last calls with the spans they were made at.
#[derive(Debug)]
#[expect(dead_code, reason = "only printed")]
struct Context<'a>(&'a str, u64, &'a [(&'a str, usize, Span)]);

#[test]
fn a_cursor_answers_as_a_vector_of_tokens_does() {
    let texts = seeds(300).map(|seed| jumble(120, seed)).chain(repetitions(80));
    for (seed, text) in (base_seed()..).zip(texts) {
        check::<Flat>(&text, [FlatMode::Code, FlatMode::Text, FlatMode::Operand], seed);
        check::<Indented>(
            &text,
            [IndentedMode::Code, IndentedMode::Text, IndentedMode::Operand],
            seed,
        );
    }
}
