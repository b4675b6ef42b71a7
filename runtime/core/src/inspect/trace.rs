//! Replaying the DFA's attempts, to show why input was cut as it was.

use alloc::string::{String, ToString};
use core::fmt::{self, Debug, Display};
use core::iter::FusedIterator;

use super::Inspect;
use crate::base::{Position, Source, Span};
use crate::machine::{ActionId, ContextId, ModeId, StateId};
use crate::scanner::{Report, Scanner, Step};

/// The attempts that a scanner makes, skips included. Made by [`Inspect::trace`].
pub struct Trace<'s, T: Inspect<'s>> {
    scanner: Scanner<'s, T>,
}

/// One run of the DFA. It prints as the text (a space as `␣`), the marks under it, and the verdict.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attempt<'s, S: ?Sized = str> {
    /// The text that the DFA read.
    pub text: &'s S,
    /// For each character of `text`: `-` kept the DFA alive, `=` accepted, `*` killed it.
    pub marks: String,
    /// The variant, or the skip, of the last accept.
    pub winner: Option<&'static str>,
    /// The rules that matched the same text and lost on priority.
    pub losers: &'static [&'static str],
    /// What the winner's pattern matched; empty without a winner.
    pub matched: Span,
    /// What the lexer took: more than `matched` for a group, a `bump` or an error run.
    pub span: Span,
    /// Where the attempt began.
    pub position: Position,
    /// The mode, in a grammar that has modes.
    pub mode: Option<&'static str>,
}

impl<'s, T: Inspect<'s>> Trace<'s, T> {
    /// Traces the rest of `scanner`'s input. Callbacks run as usual.
    pub fn new(scanner: Scanner<'s, T>) -> Self {
        Self { scanner }
    }

    fn replay(
        &mut self,
        (mode, context): (ModeId, ContextId),
        start: usize,
    ) -> Attempt<'s, T::Source> {
        let position = self.scanner.position();
        let (views, scanner) = (T::__VIEWS, &self.scanner);
        let (table, input) = (&views.automaton, scanner.bytes());
        let read = |at: usize| (at < input.len()).then(|| table.read_case(input, at));
        let (mut state, mut at) = (table.start(mode, context, input, start), start);
        let (mut verdict, mut end): (&[&str], usize) = (&[], start);
        let mut marks = String::new();
        while state != StateId::DEAD
            && let Some((class, width)) = read(at)
        {
            (state, at) = (table.step(state, class), at + width);
            let accept = table.accept(state, read(at).map_or(table.end_of_input(), |next| next.0));
            if let Some(ActionId(index)) = accept {
                (verdict, end) = (views.verdicts[usize::from(index)], at);
            }
            let alive = if accept.is_some() { '=' } else { '-' };
            marks.push(if state == StateId::DEAD { '*' } else { alive });
        }
        Attempt {
            text: scanner.text_of(scanner.base() + start..scanner.base() + at),
            marks,
            winner: verdict.first().copied(),
            losers: verdict.get(1..).unwrap_or_default(),
            matched: scanner.base() + start..scanner.base() + end,
            span: scanner.span(),
            position,
            mode: views.modes.get(usize::from(mode.0)).copied(),
        }
    }
}

impl<'s, T: Inspect<'s>> Iterator for Trace<'s, T> {
    type Item = Attempt<'s, T::Source>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (state, mut report) = (self.scanner.lex_state(), Report::default());
            let origin = (state.mode(), state.previous);
            match self.scanner.step(ActionId::UNDECIDED, &self.scanner.limits(), &mut report) {
                Step::Item(item) => drop(self.scanner.recover(item)),
                Step::Skipped => {}
                Step::Stopped => return None,
            }
            // Layout's marks are no attempts.
            let span = self.scanner.unnoted_span();
            if report.found.is_some() && !span.is_empty() {
                return Some(self.replay(origin, span.start - self.scanner.base()));
            }
        }
    }
}

impl<'s, T: Inspect<'s>> FusedIterator for Trace<'s, T> {}

impl<'s, T: Inspect<'s, Extras: Debug>> Debug for Trace<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Trace").field(&self.scanner).finish()
    }
}

impl<'s, T: Inspect<'s, Extras: Clone>> Clone for Trace<'s, T> {
    fn clone(&self) -> Self {
        Self::new(self.scanner.clone())
    }
}

impl<S: ?Sized> Clone for Attempt<'_, S> {
    fn clone(&self) -> Self {
        let (matched, span) = (self.matched.clone(), self.span.clone());
        Self { marks: self.marks.clone(), matched, span, ..*self }
    }
}

/// How a character is shown, and how many cells of a terminal that takes.
fn shown(character: char) -> (String, usize) {
    let text = match character {
        '"' | '\'' | '\\' => character.to_string(),
        ' ' => '␣'.to_string(),
        _ => character.escape_debug().to_string(),
    };
    // The main East Asian and emoji blocks, which take two cells.
    let is_wide = matches!(u32::from(character), 0x1100..=0x115F | 0x2E80..=0xA4CF
        | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF | 0xFF00..=0xFF60 | 0x1F300..=0x1FAFF | 0x20000..=0x3FFFD);
    let width = text.chars().count().max(1 + usize::from(is_wide));
    (text, width)
}

impl<S: Source + ?Sized> Display for Attempt<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut above, mut below) = (String::new(), String::new());
        let mut characters = self.text.as_text().filter(|_| S::IS_TEXT).map(str::chars);
        let mut bytes = self.text.as_ref().iter();
        for mark in self.marks.chars() {
            let (text, width) = match characters.as_mut().and_then(Iterator::next) {
                Some(character) => shown(character),
                None => match bytes.next().copied().unwrap_or_default() {
                    byte if byte.is_ascii() => shown(byte.into()),
                    byte => (byte.escape_ascii().to_string(), 4),
                },
            };
            above.push_str(&text);
            below.push(mark);
            below.extend(core::iter::repeat_n(' ', width - 1));
        }
        writeln!(f, "{:<8} {above}", self.position.to_string())?;
        write!(f, "{:<8} {below:<12}  ", "")?;
        self.write_verdict(f)
    }
}

impl<S: ?Sized> Attempt<'_, S> {
    fn write_verdict(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        if let Some(mode) = self.mode {
            write!(f, "[{mode}] ")?;
        }
        let taken = self.span.len();
        let Some(winner) = self.winner else {
            return write!(f, "no rule matches: an error of {taken} byte{}", plural(taken));
        };
        let alive = self.marks.trim_end_matches('*');
        match alive.len() - alive.trim_end_matches('-').len() {
            0 => f.write_str(winner)?,
            back => write!(f, "falls back {back} character{} to {winner}", plural(back))?,
        }
        if !self.losers.is_empty() {
            write!(f, ", which beats {} on priority", self.losers.join(" and "))?;
        }
        match self.span.end.saturating_sub(self.matched.end) {
            0 => Ok(()),
            more => write!(f, ", and takes {more} byte{} more", plural(more)),
        }
    }
}
