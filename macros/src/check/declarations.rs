//! Roles, modes and layout must fit together.

use syn::Ident;
use syn::ext::IdentExt;

use crate::collecting::CollectVec;
use crate::errors::Errors;
use crate::ids::VariantId;
use crate::rules::ModeChange;
use crate::syntax::{Grammar, Role, Rule, RuleModes, TokenName, Variant};

pub fn check(grammar: &Grammar, errors: &mut Errors) {
    for role in Role::ALL {
        let has_role = |variant: &&Variant| variant.role.as_ref().is_some_and(|it| it.0 == role);
        let mut holders = grammar.variants.iter().filter(has_role);
        let Some(Variant { ident: first, .. }) = holders.next() else { continue };
        for (_, keyword) in holders.filter_map(|variant| variant.role.as_ref()) {
            errors.at(
                keyword,
                format!("only one variant can be marked `{keyword}`, and `{first}` is"),
            );
        }
    }
    check_modes(grammar, errors);
    check_layout(grammar, errors);
    check_previous_tokens(grammar, errors);
}

fn check_modes(grammar: &Grammar, errors: &mut Errors) {
    let declared = &grammar.options.modes;
    let mut named = grammar.rules.iter().flat_map(|rule| match &rule.options.modes {
        Some(RuleModes::Named(names)) => &names[..],
        _ => &[],
    });
    // The rule that a mode lacks may be one whose mistake has been reported.
    if grammar.options.may_lack(&["skip", "modes"])
        || grammar.variants.iter().any(|variant| variant.may_lack_rule)
        || named.any(|name| declared.iter().all(|mode| mode.unraw() != name.unraw()))
    {
        return;
    }
    for (index, mode) in declared.iter().enumerate() {
        let is_among = |names: &[Ident]| names.iter().any(|it| it.unraw() == mode.unraw());
        let inherits = !grammar.options.mode_parents[index].is_empty();
        let is_in_mode = |rule: &&Rule| {
            let is_barred = rule.options.not_modes.as_deref().is_some_and(is_among);
            match &rule.options.modes {
                Some(RuleModes::Named(names)) if is_among(names) => true,
                Some(RuleModes::All) => !is_barred,
                None if index == 0 => true,
                _ => inherits && !is_barred,
            }
        };
        let own_rules = grammar.rules.iter().filter(is_in_mode).collect_vec();
        // With no rules at all, the error on its parent is enough.
        if own_rules.is_empty() && !(inherits && grammar.rules.is_empty()) {
            let message = format!(
                "mode `{mode}` has no rules\nhelp: put a rule in it with `mode = {mode}`; rules \
                 that name no mode are in the first"
            );
            errors.at(mode, message);
        } else if !own_rules.is_empty() {
            check_mode_in_dialects(grammar, mode, &own_rules, errors);
        }
    }
}

/// A dialect needs no rules for a mode that it never enters.
fn check_mode_in_dialects(grammar: &Grammar, mode: &Ident, own: &[&Rule], errors: &mut Errors) {
    let (options, is_mode) = (&grammar.options, |name: &Ident| name.unraw() == mode.unraw());
    let enters = |rule: &Rule| match rule.options.mode_change.as_ref().map(|it| &it.1) {
        Some(ModeChange::Push(name) | ModeChange::Switch(name)) => is_mode(name),
        Some(ModeChange::SwitchAndPush(below, top)) => is_mode(below) || is_mode(top),
        Some(ModeChange::Pop) | None => false,
    };
    let is_stuck = |dialect: &&Ident| {
        let mut rules = grammar.rules.iter().filter(|rule| rule.is_in_dialect(dialect));
        (is_mode(&options.modes[0]) || rules.any(enters))
            && !own.iter().any(|rule| rule.is_in_dialect(dialect))
    };
    // A dialect that is not declared has been reported, and may be the one that is meant.
    let mut named = grammar.rules.iter().flat_map(|rule| rule.options.dialects.iter().flatten());
    if named.all(|name| options.dialects.iter().any(|it| it.unraw() == name.unraw()))
        && let Some(dialect) = options.dialects.iter().find(is_stuck)
    {
        let message = format!(
            "mode `{mode}` has no rules in dialect `{dialect}`\nhelp: give it one there, or keep \
             the rules that enter it to the other dialects"
        );
        errors.at(mode, message);
    }
}

/// `after(Comment)` never holds if comments are skipped.
fn check_previous_tokens(grammar: &Grammar, errors: &mut Errors) {
    let is_never_previous = |name: &TokenName| {
        let TokenName::Variant(name) = name else { return false };
        let index = grammar.variants.iter().position(|it| it.ident.unraw() == name.unraw());
        let Some(index) = index.filter(|&it| grammar.variants[it].role.is_none()) else {
            return false;
        };
        let rules = || grammar.rules.iter().filter(|it| it.variant == Some(VariantId::new(index)));
        let is_passed_over = |rule: &Rule| rule.skips() || rule.options.trivia.is_some();
        let gives_it_if_open = |rule: &Rule| {
            rule.unclosed().is_some_and(|it| it.unraw() == name.unraw())
                && rule.options.trivia.is_none()
        };
        !grammar.variants[index].may_lack_rule
            && !grammar.rules.iter().any(gives_it_if_open)
            && rules().next().is_some()
            && rules().all(is_passed_over)
    };
    for rule in
        grammar.rules.iter().filter(|it| !it.is_broken && !grammar.options.allows_unreachable)
    {
        for test in rule.options.previous.iter().filter(|test| !test.is_negated) {
            if test.tokens.iter().all(is_never_previous) {
                let message = "this rule is unreachable: a token that is skipped or `trivia` is never \
                               the previous token\nhelp: name the tokens that come before that one, \
                               or remove its `skip` or `trivia`";
                errors.at(&test.keyword, message);
            }
        }
    }
}

fn check_layout(grammar: &Grammar, errors: &mut Errors) {
    let Some(layout) = &grammar.options.layout else {
        let roles = grammar.variants.iter().filter_map(|variant| variant.role.as_ref());
        let roles = roles.filter(|it| Role::OF_LAYOUT.contains(&it.0)).map(|it| &it.1);
        let options =
            grammar.rules.iter().flat_map(|rule| rule.options.bracket.iter().map(|it| &it.0));
        if let Some(keyword) = roles.chain(options).next()
            && !grammar.options.may_lack(&["layout"])
        {
            errors.at(keyword, format!("`{keyword}` needs `#[lexer(layout)]` on the enum"));
        }
        return;
    };
    let missing = Role::OF_LAYOUT.into_iter().filter(|&role| grammar.with_role(role).is_none());
    let missing: Vec<String> =
        missing.map(|role| format!("`#[lexer({})]`", role.keyword())).collect_vec();
    if !missing.is_empty() && !grammar.variants.iter().any(|variant| variant.may_lack_role) {
        let message = format!(
            "`layout` needs a variant for each token that it produces\nhelp: mark one {}",
            missing.join(", one ")
        );
        errors.at(&layout.keyword, message);
    }
}
