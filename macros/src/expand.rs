//! The pipeline, from an enum to its impls.

use proc_macro2::TokenStream;

use crate::automaton::{Automaton, Finder};
use crate::errors::Errors;
use crate::plan::{self, Plan};
use crate::rules::RuleSet;
use crate::syntax::{ErrorExtent, Grammar, Leftovers};
use crate::{check, emit, inspect};

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let item = match syn::parse2(input) {
        Ok(item) => item,
        Err(error) => return error.into_compile_error(),
    };
    let leftovers = Leftovers::find(&item);
    let grammar = Grammar::from_syn(item, &mut errors);
    let mut output = leftovers.imports(&grammar.options);
    output.extend(expand_grammar(grammar, errors));
    output
}

/// The stages after the syntax. `errors` holds the mistakes that were found in that.
pub fn expand_grammar(mut grammar: Grammar, mut errors: Errors) -> TokenStream {
    let mut rules = crate::resolve::rule_set(&grammar, &mut errors);
    let automaton = check::build(&grammar, &rules, &mut errors);
    if let Some(automaton) = automaton.filter(|_| errors.is_empty()) {
        let finders = check::finders(&grammar, &rules, &mut errors);
        if errors.is_empty() {
            return generate(&mut grammar, &mut rules, &automaton, &finders);
        }
    }
    // A lexer that matches nothing keeps the places that use the enum quiet. Its callbacks and
    // fields are still type-checked, unless a type that they rely on is in doubt.
    grammar.is_refused = true;
    rules.rules.clear();
    rules.captures.clear();
    rules.effects.iter_mut().for_each(|effect| effect.group = None);
    if grammar.options.may_lack(&["extras", "error", "utf8", "source", "lifetime", "type", "modes"])
    {
        grammar.rules.clear();
        rules.effects.clear();
    }
    let automaton = Automaton::new(&rules, &[], &[], usize::MAX).ok();
    let stand_in = automaton.map(|automaton| generate(&mut grammar, &mut rules, &automaton, &[]));
    errors.into_compile_errors().chain(stand_in).collect()
}

fn generate(
    grammar: &mut Grammar,
    rules: &mut RuleSet,
    automaton: &Automaton,
    finders: &[Finder],
) -> TokenStream {
    let options = plan::Options {
        allowed: grammar.options.fast_paths,
        errors_by_char: grammar.options.error_extent != ErrorExtent::Run,
        has_layout: grammar.options.layout.is_some(),
    };
    let actions = crate::resolve::actions(grammar, rules);
    let mut plan = Plan::new(rules, automaton, actions, options);
    if grammar.options.forbids_unsafe {
        drop_unsafe_paths(&mut plan);
    }
    let views =
        grammar.options.inspect.then(|| inspect::Views::new(grammar, rules, automaton, &plan));
    emit::impls(grammar, rules, &plan, finders, views.as_ref())
}

/// The window and batches choose their vector instructions at run time, which takes `unsafe`.
fn drop_unsafe_paths(plan: &mut Plan) {
    const REASON: &str = "the feature `forbid_unsafe` is on";
    for mode in &mut plan.modes {
        (mode.window, mode.batch, mode.batch_if_only_skips) = (Err(REASON), Err(REASON), None);
        if let Some((_, window)) = &mut mode.if_only_skips {
            *window = Err(REASON);
        }
    }
}
