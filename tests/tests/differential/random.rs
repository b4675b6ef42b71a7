//! The random grammars that the build script writes.

use fastrand::Rng;
use maxmunch::{Inspect, Span};
use maxmunch_oracle::{Family, base_seed, seeds};
use maxmunch_tests::{
    Differential, Editable, FromBytes, Lists, Peekable, Subject, Testable, assert_same,
    check_peeking, is_chosen, steps_of,
};

include!(concat!(env!("OUT_DIR"), "/random.rs"));

/// An attempt's winner, what its pattern matched, and what the lexer took.
type Traced = (Option<&'static str>, Span, Span);

struct Compiled {
    subject: Subject,
    lists: Lists,
    family: Family,
    seed: u64,
    trace: fn(&[u8]) -> Vec<Traced>,
    fast_paths: &'static str,
    check_peeking: Option<fn(&[u8], u64)>,
}

impl Compiled {
    fn of<T>(family: Family, seed: u64) -> Self
    where
        T: Testable + Editable + for<'s> Inspect<'s, Source: FromBytes, Extras = ()>,
    {
        let trace = |input: &[u8]| {
            let mut attempts = Vec::new();
            for attempt in T::trace(FromBytes::from_bytes(input)) {
                attempts.push((attempt.winner, attempt.matched, attempt.span));
            }
            attempts
        };
        let (subject, lists) = (Subject::of::<T>(), Lists::of::<T>());
        Self {
            subject,
            lists,
            family,
            seed,
            trace,
            fast_paths: T::fast_paths(),
            check_peeking: None,
        }
    }

    fn peeking<T: for<'s> Peekable<'s>>(self) -> Self {
        let check = |input: &[u8], seed| check_peeking::<T>(input, |_| true, seed);
        Self { check_peeking: Some(check), ..self }
    }

    fn differential(&self) -> Differential {
        Differential::new(self.subject, self.family.grammar(self.seed))
    }
}

/// Runs `check` on every grammar, with `rounds` seeds each.
fn for_each_grammar(rounds: u64, check: impl Fn(&Compiled, &Differential, u64)) {
    for (index, compiled) in (0..).zip(compiled()) {
        let differential = compiled.differential();
        seeds(rounds).for_each(|seed| check(&compiled, &differential, seed ^ index << 40));
    }
}

#[test]
fn whole_input_streams_and_bumps_agree_with_the_oracle() {
    for_each_grammar(5, |_, differential, seed| differential.check_all(seed));
}

#[test]
fn tokens_are_right_at_every_alignment_and_at_the_very_end() {
    for_each_grammar(1, |_, differential, seed| {
        differential.check_shifted(&differential.inputs.generate(seed, 230), 64);
    });
}

#[test]
fn lists_are_right_on_each_instruction_set_at_every_alignment() {
    for_each_grammar(1, |Compiled { lists, family, .. }, differential, seed| {
        let input = differential.inputs.generate(seed, 200);
        for shift in 0..64.min(input.len() / 2) {
            let (start, end) = (lists.boundary(&input, shift), input.len() - shift / 2);
            lists.check(&input[start..lists.boundary(&input, end)], seed + shift as u64);
        }
        let long = differential.inputs.generate(!seed, 5000);
        differential.check(&input);
        // On the other families' patterns the oracle can take minutes for so long a text.
        if *family == Family::Realistic {
            differential.check(&long);
        }
        for input in [input, long] {
            lists.check(&input, seed);
        }
    });
}

#[test]
fn lists_equal_new_ones_after_every_edit() {
    for_each_grammar(2, |compiled, Differential { inputs, .. }, seed| {
        let (text, material) = (inputs.generate(seed, 400), inputs.generate(!seed, 300));
        compiled.lists.check_edits(&text, &material, 20, seed);
    });
}

#[test]
fn a_look_ahead_gives_what_the_scanner_gives_under_random_calls() {
    for compiled in compiled() {
        let Some(check) = compiled.check_peeking else { continue };
        let inputs = compiled.differential().inputs;
        for seed in seeds(4).map(|seed| seed + 4 * compiled.seed) {
            check(&inputs.generate(seed, 5000), seed);
        }
    }
}

#[test]
fn streams_are_right_after_dropping_old_input() {
    for_each_grammar(1, |_, differential, seed| {
        differential.subject.lex(&differential.inputs.generate(seed, 3000), seed);
    });
}

#[test]
fn the_traces_winners_are_the_tokens() {
    for_each_grammar(3, |compiled, Differential { subject, grammar, inputs, .. }, seed| {
        let input = inputs.generate(seed, 200);
        let name_of =
            |role: Option<u16>| role.map(|code| grammar.variants[usize::from(code)].as_str());
        let mut tokens = subject.whole(&input).into_iter().peekable();
        let (mut traced, mut lexed) = (Vec::new(), Vec::new());
        for (winner, matched, span) in (compiled.trace)(&input) {
            let rules = grammar.rules.iter().filter(|rule| name_of(rule.variant) == winner);
            let is_group =
                rules.clone().any(|rule| matches!(rule.kind, maxmunch_oracle::Kind::Group(_)));
            assert!(winner.is_none() || matched == span || is_group || rules.count() == 0);
            let Some(token) = tokens.next_if(|token| token.span == span) else {
                let may_skip = |rule: &maxmunch_oracle::Rule| rule.skips || rule.variant.is_none();
                assert!(winner.is_some() && grammar.rules.iter().any(may_skip), "{grammar}");
                continue;
            };
            let is_error =
                token.kind.starts_with('!') || Some(token.name()) == name_of(grammar.error);
            // A group that has won can still be unterminated.
            traced.push((winner.filter(|_| !(is_group && is_error)).map(String::from), span));
            lexed.push(((!is_error).then_some(token.kind), token.span));
        }
        assert_same(&traced, &lexed, &input, grammar);
        assert!(tokens.all(|token| Some(token.name()) == name_of(grammar.eof)), "{grammar}");
    });
}

#[test]
fn repetitive_input_takes_linear_time() {
    for_each_grammar(3, |_, differential, seed| {
        let Differential { subject, grammar, inputs, .. } = differential;
        let unit = inputs.generate(seed, Rng::with_seed(seed).usize(1..=6));
        let head = inputs.generate(!seed, 3);
        let input = |len: usize| [head.clone(), unit.repeat(len / unit.len().max(1))].concat();
        for lex in [Subject::whole, Subject::bytewise] {
            let [short, long] = [300, 1200].map(|len| steps_of(|| lex(subject, &input(len))));
            let unit = unit.escape_ascii();
            assert!(long <= 7 * short.max(300), "{short}, then {long} steps on {unit}\n{grammar}");
        }
    });
}

/// This checks the choice of grammars, not the lexer, so it holds only the default ones to it.
#[test]
fn the_grammars_reach_the_fast_paths() {
    if base_seed() != 0 {
        return;
    }
    for path in ["window", "keyword hash", "vector loops", "one-byte tokens", "batches"] {
        let has_path = |compiled: &&Compiled| is_chosen(compiled.fast_paths, path);
        assert!(compiled().iter().filter(has_path).count() >= 10, "few grammars use {path}");
    }
    assert!(compiled().iter().filter(|it| it.fast_paths.contains("operators of")).count() >= 5);
}
