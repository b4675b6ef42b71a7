//! The rules of matching, one after another, with no thought for speed.

use std::ops::Range;

use crate::matcher::Matcher;
use crate::{Before, Error, Grammar, Kind, ModeChange, Rule};

const BOM: &[u8] = "\u{FEFF}".as_bytes();
const MOST_PUSHED_MODES: usize = 1024;

/// The lexing errors that the oracle knows, named as in maxmunch's `LexError`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// No rule matches.
    Unrecognized,
    /// A callback refused the text.
    InvalidValue,
    /// The input, or a line that it may not leave, ends inside a group.
    Unterminated,
    /// Too many modes are pushed, or a tag is too long.
    TooDeep,
}

/// A variant's code or an error, and its span.
pub type Lexeme = (Result<u16, Fault>, Range<usize>);

/// What a callback makes of a match.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Verdict {
    /// The variant's code, `None` to skip, or an error.
    pub kind: Result<Option<u16>, Fault>,
    /// Moving the end is a `bump`.
    pub span: Range<usize>,
}

/// A lexer for a [`Grammar`]. It knows nothing of layout or of the values in fields.
pub struct Oracle {
    grammar: Grammar,
    matchers: Vec<Matcher>,
    dialect: usize,
}

/// What decides between matches of equal length: the priority, how far up the rule is inherited
/// from, and its kind.
type Strength = (usize, u8);

/// One pass over some input.
struct Run<'a> {
    oracle: &'a Oracle,
    /// Without a dropped BOM.
    text: &'a [u8],
    /// The current mode is the last.
    modes: Vec<usize>,
    /// The last item that was not trivia.
    previous: Before,
    /// The text may go on.
    is_prefix: bool,
    /// If it does, something that was concluded may not hold.
    may_change: bool,
}

impl Oracle {
    /// Compiles each rule by itself.
    pub fn new(grammar: &Grammar) -> Result<Self, Error> {
        let matchers = grammar.rules.iter().map(|rule| Matcher::new(rule, grammar.is_bytes));
        Ok(Self {
            grammar: grammar.clone(),
            matchers: matchers.collect::<Result<_, _>>()?,
            dialect: 0,
        })
    }

    /// Lexes in this one of [`Grammar::dialects`] from now on, and not in the first.
    pub fn set_dialect(&mut self, index: usize) {
        self.dialect = index;
    }

    fn has(&self, rule: &Rule, mode: usize) -> bool {
        (rule.dialects.is_empty() || rule.dialects.contains(&self.grammar.dialects[self.dialect]))
            && !self.grammar.owners(rule, mode).is_empty()
    }

    /// The tokens and errors of `input`. A rule with a callback produces its variant.
    ///
    /// # Panics
    ///
    /// If the input shows a tie, which the derive should have refused.
    pub fn lex(&self, input: impl AsRef<[u8]>) -> Vec<Lexeme> {
        self.lex_with(input, |_, _| {})
    }

    /// As [`lex`](Self::lex), with `callback` standing in for every callback of the grammar.
    pub fn lex_with(
        &self,
        input: impl AsRef<[u8]>,
        callback: impl FnMut(&Rule, &mut Verdict),
    ) -> Vec<Lexeme> {
        self.run(input.as_ref(), false, callback)
    }

    /// Tokens that every input starting with `prefix` starts with, and that a stream must so have
    /// delivered. Around look-around it errs towards too few. `prefix` ends with a whole character.
    pub fn certain(&self, prefix: impl AsRef<[u8]>) -> Vec<Lexeme> {
        self.run(prefix.as_ref(), true, |_, _| {})
    }

    /// The index in [`Grammar::rules`] of the rule that wins at `at` in `mode` after
    /// `previous`, and the end of its match, or of its opener. A BOM is not dropped.
    pub fn winner(
        &self,
        mode: usize,
        previous: Before,
        text: &[u8],
        at: usize,
    ) -> Option<(usize, usize)> {
        let mut matches: Vec<(usize, Strength, usize)> = Vec::new();
        for (index, matcher @ Matcher { rule, .. }) in self.matchers.iter().enumerate() {
            if self.has(rule, mode)
                && self.grammar.passes(&rule.previous, previous)
                && let Some(end) = matcher.end(text, at)
            {
                matches.push((end, (matcher.priority, rule.rank()), index));
            }
        }
        let commits = |&(.., index): &(_, _, usize)| self.grammar.rules[index].commits();
        if matches.iter().any(commits) {
            matches.retain(commits);
        }
        let &(end, (priority, _), _) = matches.iter().max()?;
        matches.retain(|it| (it.0, it.1.0) == (end, priority));
        let rules: Vec<&Rule> = matches.iter().map(|it| &self.grammar.rules[it.2]).collect();
        matches.retain(|&(.., index)| {
            !rules.iter().any(|it| self.grammar.overrides(it, &self.grammar.rules[index], mode))
        });
        let &(end, strength, index) = matches.iter().max()?;
        for &(_, _, other) in matches.iter().filter(|tied| (tied.0, tied.1) == (end, strength)) {
            let (one, other) = (&self.grammar.rules[index], &self.grammar.rules[other]);
            assert!(one == other || do_the_same(one, other), "{one:?} ties with {other:?}");
        }
        Some((index, end))
    }

    fn run(
        &self,
        input: &[u8],
        is_prefix: bool,
        mut callback: impl FnMut(&Rule, &mut Verdict),
    ) -> Vec<Lexeme> {
        let grammar = &self.grammar;
        let drops_bom = !grammar.is_bytes && !grammar.keeps_bom && input.starts_with(BOM);
        let base = if drops_bom { BOM.len() } else { 0 };
        let text = &input[base..];
        let mut run = Run {
            oracle: self,
            text,
            modes: vec![0],
            previous: Before::Start,
            is_prefix,
            may_change: false,
        };
        let mut lexemes = Vec::new();
        let mut at = 0;
        while at < text.len() {
            let (rule, kind, end) = run.next(at);
            let mut verdict = Verdict { kind, span: base + at..base + end };
            if let Some(rule) = rule {
                if rule.has_callback {
                    callback(rule, &mut verdict);
                }
                verdict.kind = run.change_mode(rule.change).and(verdict.kind);
            }
            if is_prefix && run.may_change {
                break;
            }
            at = verdict.span.end - base;
            if let Some(kind) = verdict.kind.transpose() {
                let is_trivia = kind.is_ok() && rule.is_some_and(|rule| rule.is_trivia);
                if !is_trivia {
                    run.previous = kind.map_or(Before::Error, Before::Token);
                }
                let kind = kind.or_else(|fault| grammar.error.ok_or(fault));
                lexemes.push((kind, verdict.span));
            }
        }
        if grammar.refuses_unclosed && !is_prefix && run.modes.len() > 1 {
            run.previous = Before::Error;
            lexemes.push((grammar.error.ok_or(Fault::Unterminated), input.len()..input.len()));
        }
        let eof = grammar
            .eof
            .filter(|_| !is_prefix && grammar.passes(&grammar.eof_previous, run.previous));
        lexemes.extend(eof.map(|eof| (Ok(eof), input.len()..input.len())));
        lexemes
    }
}

fn do_the_same(one: &Rule, other: &Rule) -> bool {
    let is_plain = |rule: &Rule| !rule.has_callback && !matches!(rule.kind, Kind::Group(_));
    let deed = |rule: &Rule| (rule.produces(), rule.change, rule.is_trivia);
    is_plain(one) && is_plain(other) && deed(one) == deed(other)
}

impl<'a> Run<'a> {
    /// The rule that takes the text at `at`, what that yields, and where it ends.
    fn next(&mut self, at: usize) -> (Option<&'a Rule>, Result<Option<u16>, Fault>, usize) {
        let (text, oracle) = (self.text, self.oracle);
        let next_char = |at: usize| {
            let is_inside = |at: &usize| text.get(*at).is_some_and(|byte| byte & 0xC0 == 0x80);
            (at + 1..).find(|at| oracle.grammar.is_bytes || !is_inside(at)).expect("text ends")
        };
        let Some((index, end)) = self.winner(at) else {
            let mut end = next_char(at);
            self.previous = Before::Error;
            while !oracle.grammar.one_error_per_char
                && self.winner(end).is_none()
                && end < text.len()
            {
                end = next_char(end);
            }
            return (None, Err(Fault::Unrecognized), end);
        };
        let matcher = &oracle.matchers[index];
        let (closed, end) = match &matcher.delimiters {
            Some(group) => group.close(text, at..end, next_char, &mut self.may_change),
            None => (Ok(()), end),
        };
        match (closed, &matcher.if_unclosed) {
            (Ok(()), _) => (Some(&matcher.rule), Ok(matcher.rule.produces()), end),
            (Err(Fault::Unterminated), Some((rule, name))) => {
                let code = oracle.grammar.variants.iter().position(|it| it == name);
                (Some(rule), Ok(Some(code.expect("it names a variant") as u16)), end)
            }
            (Err(fault), _) => (None, Err(fault), end),
        }
    }

    fn winner(&mut self, at: usize) -> Option<(usize, usize)> {
        let mode = self.modes[self.modes.len() - 1];
        self.may_change |= self.is_prefix && self.may_change_at(mode, at);
        self.oracle.winner(mode, self.previous, self.text, at)
    }

    fn may_change_at(&self, mode: usize, at: usize) -> bool {
        let (Oracle { grammar, matchers, .. }, text) = (self.oracle, self.text);
        // All look-aheads are decided together, so one may have to wait for the longest.
        let reach = matchers.iter().map(|matcher| matcher.reach).max().unwrap_or(0);
        let is_start = |at: &usize| grammar.is_bytes || text[*at] & 0xC0 != 0x80;
        let undecided =
            (0..text.len()).rev().filter(is_start).nth(reach.saturating_sub(1)).unwrap_or(0);
        let mut in_mode = matchers.iter().filter(|it| self.oracle.has(&it.rule, mode));
        at == text.len()
            || in_mode.any(|matcher| {
                let is_long = !matcher.rule.follows.is_empty() && reach > 1;
                matcher.may_change(if is_long { &text[..undecided.max(at)] } else { text }, at)
            })
    }

    fn change_mode(&mut self, change: Option<ModeChange>) -> Result<(), Fault> {
        let pushed = self.modes.len() - 1;
        match change {
            Some(ModeChange::Push(_) | ModeChange::SwitchAndPush(..))
                if pushed == MOST_PUSHED_MODES =>
            {
                return Err(Fault::TooDeep);
            }
            Some(ModeChange::Push(mode)) => self.modes.push(mode),
            Some(ModeChange::Pop) => self.modes.truncate(pushed.max(1)),
            Some(ModeChange::Switch(mode)) => self.modes[pushed] = mode,
            Some(ModeChange::SwitchAndPush(below, top)) => {
                drop(self.modes.splice(pushed.., [below, top]))
            }
            None => {}
        }
        Ok(())
    }
}
