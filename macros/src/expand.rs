//! The pipeline, from an enum to its impls.

use proc_macro2::TokenStream;

use crate::automaton::Automaton;
use crate::errors::Errors;
use crate::plan::Plan;
use crate::rules::RuleSet;
use crate::syntax::Grammar;
use crate::{check, emit, inspect};

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut grammar = match syn::parse2(input) {
        Ok(item) => Grammar::from_syn(item, &mut errors),
        Err(error) => return error.into_compile_error(),
    };
    let mut output = compile(&grammar, &mut errors);
    if output.is_none() {
        // Impls for a grammar without rules keep the places that use the enum quiet.
        grammar.rules.clear();
        output = emit_unchecked(&grammar);
    }
    errors.into_compile_errors().chain(output).collect()
}

fn compile(grammar: &Grammar, errors: &mut Errors) -> Option<TokenStream> {
    let rules = RuleSet::new(grammar, errors);
    let automaton = check::build(grammar, &rules, errors)?;
    errors.is_empty().then(|| generate(grammar, &rules, &automaton))
}

fn emit_unchecked(grammar: &Grammar) -> Option<TokenStream> {
    let rules = RuleSet::new(grammar, &mut Errors::default());
    let automaton = Automaton::new(&rules, &rules.rules, &[], usize::MAX).ok()?;
    Some(generate(grammar, &rules, &automaton))
}

fn generate(grammar: &Grammar, rules: &RuleSet, automaton: &Automaton) -> TokenStream {
    let plan = Plan::new(rules, automaton, grammar.options.fast_paths);
    let views =
        grammar.options.inspect.then(|| inspect::Views::new(grammar, rules, automaton, &plan));
    emit::impls(grammar, rules, &plan, views.as_ref())
}
