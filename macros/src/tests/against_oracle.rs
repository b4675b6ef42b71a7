//! The automaton of each random grammar against the oracle, and its plan against the automaton, at
//! every position of some inputs.

use maxmunch_oracle::{Before, Family, Inputs, Oracle, seeds};

use super::classified::Classified;
use crate::automaton::{Automaton, Dfa};
use crate::check;
use crate::errors::Errors;
use crate::ids::{ActionId, ContextId, ModeId};
use crate::plan::{ByteSet, Closer, Comment, HashTable, Keyword, ModePlan, NO_BYTE, Plan};
use crate::rules::{Effect, RuleSet};
use crate::syntax::Grammar;

struct Built {
    rules: RuleSet,
    automaton: Automaton,
    minimal: Dfa<ActionId>,
    plan: Plan,
}

/// One input in one mode, after one token.
struct Trial<'a> {
    built: &'a Built,
    mode: ModeId,
    context: ContextId,
    input: &'a [u8],
    whole: Classified,
    planned: Classified,
}

impl Built {
    fn new(source: &str) -> Self {
        let mut errors = Errors::default();
        let grammar = Grammar::from_syn(syn::parse_str(source).unwrap(), &mut errors);
        let rules = crate::resolve::rule_set(&grammar, &mut errors);
        let automaton = check::build(&grammar, &rules, &mut errors);
        check::finders(&grammar, &rules, &mut errors);
        let messages: Vec<String> = errors.into_compile_errors().map(|it| it.to_string()).collect();
        assert!(messages.is_empty(), "{messages:#?}\n{source}");
        let automaton = automaton.unwrap();
        let plan = Plan::new(&rules, &automaton, Default::default(), Default::default());
        Self { minimal: automaton.actions(&rules), rules, automaton, plan }
    }
}

impl Trial<'_> {
    fn plan(&self) -> &ModePlan {
        &self.built.plan.modes[self.mode.index()]
    }

    fn action(&self, at: usize) -> Option<(ActionId, usize)> {
        self.whole.longest(&self.built.minimal, (self.mode, self.context), at)
    }

    /// What is wrong at `at`, given the oracle's winning rule and its end.
    fn fault(&self, at: usize, expected: Option<(usize, usize)>) -> Option<String> {
        let Built { rules, automaton, .. } = self.built;
        let verdict = self.whole.longest(&automaton.dfa, (self.mode, self.context), at);
        let winner = verdict.map(|(id, end)| (rules.rule(automaton.verdict(id)[0]), end));
        let got = winner.map(|(rule, end)| (rule.origin.unwrap(), end));
        if got != expected {
            return Some(format!("the DFA gives rule and end {got:?}, the oracle {expected:?}"));
        }
        let action = winner.map(|(rule, end)| (rule.action, end));
        let checks = [
            (self.action(at) == action, "the minimal DFA"),
            (self.has_folds(at) || self.without_keywords(at) == action, "the keyword table"),
            (self.window_piece(at).is_none_or(|piece| Some(piece) == action), "the window"),
            (self.comment(at).is_none_or(|comment| Some(comment) == action), "a plain comment"),
            (self.blanks_are_sound(at), "blank skipping"),
        ];
        checks.iter().find(|(holds, _)| !holds).map(|(_, what)| format!("{what} is wrong"))
    }

    /// The runtime has a path of its own for keywords spelt with `ſ` or the Kelvin sign.
    fn has_folds(&self, at: usize) -> bool {
        self.plan().keywords.as_ref().is_ok_and(|keywords| !keywords.folding.is_empty())
            && String::from_utf8_lossy(&self.input[at..]).contains(['ſ', '\u{212A}'])
    }

    fn keyword(&self, text: &[u8]) -> Option<ActionId> {
        let keywords = self.plan().keywords.as_ref().ok().filter(|it| !it.stay_in_table)?;
        look_up(&keywords.table, &keywords.long, text)
    }

    fn without_keywords(&self, at: usize) -> Option<(ActionId, usize)> {
        let (action, end) =
            self.planned.longest(&self.built.plan.dfa, (self.mode, self.context), at)?;
        let is_host = self.plan().keywords.as_ref().is_ok_and(|it| it.hosts.contains(&action));
        Some((self.keyword(&self.input[at..end]).filter(|_| is_host).unwrap_or(action), end))
    }

    /// The piece at `at`, if the window takes it for a whole token.
    fn window_piece(&self, at: usize) -> Option<(ActionId, usize)> {
        let (window, rest) = (self.plan().window.as_ref().ok()?, &self.input[at..]);
        let run = |set: &ByteSet| rest.iter().take_while(|&&byte| set.contains(byte)).count();
        let are_kept = |pair: &&[u8]| {
            let mut neighbours = window.operators.iter().chain(&window.line_break);
            neighbours.any(|it| it.0.contains(pair[0]) && it.1.contains(pair[1]))
                || window.names.contains(pair[0]) && window.names.contains(pair[1])
        };
        let joined = 1 + rest.windows(2).take_while(are_kept).count();
        let len = window.spaces.iter().map(run).fold(joined, usize::max);
        let before = self.input[..at].last().map_or(NO_BYTE, |&byte| usize::from(byte));
        let hazards = window.after[usize::from(*rest.get(len)?)]
            | window.before.get(before).unwrap_or(&0)
            | window.lengths.get(len).filter(|_| len < 64)?;
        let first = usize::from(rest[0]);
        let hashed = window.texts.as_ref().and_then(|table| look_up(table, &[], &rest[..len]));
        let action = hashed.unwrap_or(window.actions[first]);
        let action =
            window.rows.get(action.index() + self.context.index()).map_or(action, |it| *it);
        let contextual = window.contextual.as_ref().filter(|piece| piece.byte == rest[0]);
        let action = match contextual.map(|piece| piece.actions[self.context.index()]) {
            Some(ActionId::SKIP) => ActionId::SKIP,
            _ => action,
        };
        (window.hazards[first] & hazards == 0 && action != ActionId::UNDECIDED)
            .then_some((action, at + len))
    }

    /// What the DFA must match at `at`, if the window takes that for the opener of a comment: all of
    /// a comment, or the opener of a group.
    fn comment(&self, at: usize) -> Option<(ActionId, usize)> {
        let (window, rest) = (self.plan().window.as_ref().ok()?, &self.input[at..]);
        let Comment { opener, closer, action, .. } =
            window.comments.iter().find(|it| rest.starts_with(&it.opener))?;
        let opened = at + opener.len();
        Some(match closer {
            Closer::LineBreak(breaks) => {
                let len = self.input[opened..].iter().position(|&byte| breaks.contains(byte))?;
                (*action, Some(opened + len).filter(|&end| self.input[end].is_ascii())?)
            }
            Closer::Pair(pair) => {
                let rules = &self.built.rules;
                let opens_it = |&(it, _): &(ActionId, usize)| {
                    rules.opens_group(it)
                        && rules.effect(it).and_then(Effect::plain_action) == Some(*action)
                };
                match self.action(at).filter(opens_it) {
                    Some((group, _)) => (group, opened),
                    None => (
                        *action,
                        opened + 2 + self.input[opened..].windows(2).position(|it| it == pair)?,
                    ),
                }
            }
        })
    }

    /// Whether passing over a blank at `at` leads to the same next token as the DFA does.
    fn blanks_are_sound(&self, at: usize) -> bool {
        let next_token = |mut at| {
            while let Some((ActionId::SKIP, end)) = self.action(at) {
                at = end;
            }
            at
        };
        let plan = self.plan();
        // There the runtime passes no blanks, if that could make a difference.
        if at == 0 {
            return true;
        }
        let starts_line = self.input[..at].last().is_none_or(|byte| b"\r\n".contains(byte));
        let window = plan.window.iter().filter(|window| !(window.keeps_line_starts && starts_line));
        let mut sets = plan.blanks.iter().chain(window.flat_map(|window| &window.blanks));
        !sets.any(|set| set.contains(self.input[at])) || next_token(at) == next_token(at + 1)
    }
}

fn look_up(table: &HashTable, long: &[Keyword], text: &[u8]) -> Option<ActionId> {
    // Like the runtime, this clears bit 5 of every byte to ignore case.
    let mask = if table.ignores_case { !0x20 } else { !0 };
    let key = |text: &[u8]| text.iter().map(|byte| byte & mask).collect::<Vec<u8>>();
    let find =
        |key_of_text: Vec<u8>| table.keywords().chain(long).find(|it| key(&it.text) == key_of_text);
    let narrow_key = text
        .first_chunk::<9>()
        .map(|&[first, _, rest @ .., _]| key(&[&[first, 0][..], &rest].concat()));
    find(key(text)).or_else(|| find(narrow_key?)).map(|it| it.action)
}

fn check_family(family: Family, count: u64) {
    for seed in seeds(count) {
        let grammar = family.grammar(seed);
        let built = &Built::new(&grammar.to_string());
        let (mut oracle, inputs) = (Oracle::new(&grammar).unwrap(), Inputs::new(&grammar).unwrap());
        for (round, len) in (0..).zip([3, 8, 20, 50, 90]) {
            let input = &inputs.generate(seed << 8 | round, len);
            let contexts = &built.rules.contexts;
            let drawn =
                fastrand::Rng::with_seed(seed ^ round << 32).usize(..grammar.variants.len() + 2);
            let (previous, context) = match drawn {
                0 => (Before::Start, ContextId::new(0)),
                1 => (Before::Error, contexts.of_error),
                _ => (Before::Token(drawn as u16 - 2), contexts.of_variant[drawn - 2]),
            };
            for mode in built.rules.modes() {
                let declared = mode.index() % built.rules.modes_per_dialect;
                oracle.set_dialect(mode.index() / built.rules.modes_per_dialect);
                let whole = Classified::new(&built.automaton.alphabet, input);
                let planned = Classified::new(&built.plan.alphabet, input);
                let trial = Trial { built, mode, context, input, whole, planned };
                for &(at, _) in trial.whole.0.iter().filter(|(at, _)| *at < input.len()) {
                    if let Some(fault) =
                        trial.fault(at, oracle.winner(declared, previous, input, at))
                    {
                        panic!(
                            "{fault}, at {at} in {mode:?} after {previous:?} of b\"{}\"\n{grammar}",
                            input.escape_ascii()
                        );
                    }
                }
            }
        }
    }
}

macro_rules! families {
    ($($test:ident: $family:ident * $count:literal),* $(,)?) => {$(
        #[test]
        fn $test() {
            check_family(Family::$family, $count);
        }
    )*};
}

families! {
    overlapping_patterns: Overlap * 400,
    look_around: LookAround * 300,
    lazy_rules: Lazy * 400,
    non_ascii: NonAscii * 250,
    byte_grammars: Bytes * 250,
    groups: Groups * 100,
    modes: Modes * 150,
    previous_tokens: Previous * 150,
    realistic_grammars: Realistic * 200,
    large_grammars: Large * 3,
}
