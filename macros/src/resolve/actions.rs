//! Making actions as plain as they can be, once the grammar has been checked.
//!
//! A plain action needs no branch in the lexer's loop, which matters for frequent tokens.

use quote::ToTokens;
use syn::{Expr, ExprClosure, ExprLit, ExprPath, Lit, Pat};

use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ContextId, VariantId, index_or_push};
use crate::rules::{Actions, Effect, RuleSet, Traits};
use crate::syntax::{Grammar, INTEGERS, Payload, ungrouped};

pub fn actions(grammar: &mut Grammar, rules: &mut RuleSet) -> Actions {
    drop_slice_callbacks(grammar, rules);
    let constants = drop_constant_callbacks(grammar, rules);
    let traits = move_traits_to_variants(grammar, rules);
    let possible_skips = possible_skips(grammar, rules);
    let mut actions = Actions { traits, possible_skips, constants, ..Actions::default() };
    name_skips(&mut actions, grammar, rules);
    actions
}

fn name_skips(actions: &mut Actions, grammar: &Grammar, rules: &RuleSet) {
    let first_id = rules.variant_count + rules.effects.len();
    for rule in &rules.rules {
        let variant = rule.origin.and_then(|origin| grammar.rules[origin].variant);
        // A callback has an effect of its own, which tells the variant already.
        let has_callback = rules.effect(rule.action).is_some_and(|it| it.callback.is_some());
        let has_room = first_id + actions.named_skips.len() < ActionId::NO_MATCH.index();
        let variant = variant.filter(|_| rules.skips(rule.action) && !has_callback && has_room);
        actions.exact.push(variant.map(|variant| {
            let index = index_or_push(&mut actions.named_skips, (rule.action, variant));
            ActionId::new(first_id + index)
        }));
    }
}

/// `|s| s.slice()` gives a `&str` field what it would get with no callback.
fn drop_slice_callbacks(grammar: &mut Grammar, rules: &mut RuleSet) {
    let text_type = if rules.is_text { "str" } else { "[u8]" };
    for effect in &mut rules.effects {
        let (Some(origin), Some(variant), None) =
            (effect.callback, effect.yields, effect.reads_ahead)
        else {
            continue;
        };
        let borrows = matches!(&grammar.variants[variant.index()].payload,
            Payload::Field { ty, is_reference: true, .. } if ty.to_string().ends_with(text_type));
        let callback = &mut grammar.rules[origin].options.callback;
        if borrows && callback.as_ref().is_some_and(only_slices) {
            (*callback, effect.callback) = (None, None);
        }
    }
    for index in 0..rules.rules.len() {
        let effect = rules.effect(rules.rules[index].action).filter(|it| it.group.is_none());
        if let Some(plain) = effect.and_then(Effect::plain_action) {
            rules.rules[index].action = plain;
        }
    }
}

/// `|_| Op::Plus` gives the same token every time, so that token gets a code of its own, after the
/// others. The effects move up to make room, and those that no rule needs any more are dropped.
fn drop_constant_callbacks(grammar: &Grammar, rules: &mut RuleSet) -> Vec<(VariantId, usize)> {
    let (old_count, mut constants) = (rules.variant_count, Vec::new());
    if grammar.is_refused || old_count + 2 * rules.effects.len() > ActionId::NO_MATCH.index() {
        return constants;
    }
    rules.contexts.of_variant.resize(old_count, ContextId::new(0));
    for effect in rules.effects.iter_mut().filter(|effect| effect.reads_ahead.is_none()) {
        let (Some(origin), Some(variant)) = (effect.callback, effect.yields) else { continue };
        if constant(grammar, origin).is_some() {
            let code = VariantId::new(old_count + constants.len());
            (effect.callback, effect.yields) = (None, Some(code));
            rules.contexts.of_variant.push(rules.contexts.of_variant[variant.index()]);
            constants.push((code, origin));
        }
    }
    rules.variant_count += constants.len();
    let unclosed = rules.effects.iter().filter_map(|it| it.group.as_ref()?.unclosed).collect_vec();
    let mut new_actions = Vec::new();
    for (id, effect) in (old_count..).map(ActionId::new).zip(std::mem::take(&mut rules.effects)) {
        let plain =
            effect.plain_action().filter(|_| effect.group.is_none() && !unclosed.contains(&id));
        new_actions.push(plain.unwrap_or(ActionId::new(rules.variant_count + rules.effects.len())));
        rules.effects.push_all(plain.is_none().then_some(effect));
    }
    let groups = rules.effects.iter_mut().filter_map(|effect| effect.group.as_mut());
    let of_groups = groups.filter_map(|group| group.unclosed.as_mut());
    for action in rules.rules.iter_mut().map(|rule| &mut rule.action).chain(of_groups) {
        *action =
            new_actions.get(action.index().wrapping_sub(old_count)).copied().unwrap_or(*action);
    }
    constants
}

/// The value that the callback of the rule `origin` always gives to its variant's field.
///
/// The macro knows no types, and `|_| SKIP` or `|_| Op::UNKNOWN` may give no such value at all. So
/// this takes only a literal of the field's type, or a path that is spelt as one of its variants.
pub fn constant(grammar: &Grammar, origin: usize) -> Option<&Expr> {
    let rule = &grammar.rules[origin];
    let (Pat::Wild(_) | Pat::Ident(_), body) = simple_closure(rule.options.callback.as_ref()?)?
    else {
        return None;
    };
    let Payload::Field { ty, is_reference, .. } = &grammar.variants[rule.variant?.index()].payload
    else {
        return None;
    };
    let ty = ty.to_string();
    let is_number =
        |types: &[&str], suffix: &str| types.contains(&&*ty) && (suffix.is_empty() || suffix == ty);
    let is_value = match body {
        Expr::Lit(ExprLit { lit, .. }) => match lit {
            Lit::Int(it) => is_number(INTEGERS, it.suffix()),
            Lit::Float(it) => is_number(&["f32", "f64"], it.suffix()),
            Lit::Byte(_) => ty == "u8",
            Lit::Bool(_) => ty == "bool",
            Lit::Char(_) => ty == "char",
            Lit::Str(_) => *is_reference && ty.ends_with(" str"),
            _ => false,
        },
        Expr::Path(ExprPath { qself: None, path, .. }) => {
            let name = path.segments.last()?.ident.to_string();
            let without_spaces = |text: String| text.replace(' ', "");
            let is_camel_case =
                name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
            is_camel_case
                && without_spaces(path.to_token_stream().to_string())
                    == without_spaces(format!("{ty}::{name}"))
        }
        _ => false,
    };
    is_value.then_some(body)
}

/// The parameter and the body of a closure that has one parameter and names no types.
fn simple_closure(callback: &Expr) -> Option<(&Pat, &Expr)> {
    match ungrouped(callback) {
        Expr::Closure(ExprClosure { inputs, body, output: syn::ReturnType::Default, .. })
            if inputs.len() == 1 =>
        {
            Some((&inputs[0], ungrouped(body)))
        }
        _ => None,
    }
}

fn only_slices(callback: &Expr) -> bool {
    let Some((Pat::Ident(scanner), Expr::MethodCall(call))) = simple_closure(callback) else {
        return false;
    };
    let is_on_scanner =
        matches!(&*call.receiver, Expr::Path(it) if it.path.is_ident(&scanner.ident));
    is_on_scanner && call.method == "slice" && call.args.is_empty() && call.turbofish.is_none()
}

/// Where a variant is always the same bracket or always trivia, its rules need no effect for that.
fn move_traits_to_variants(grammar: &Grammar, rules: &mut RuleSet) -> Vec<Traits> {
    // The variant that a rule would produce as a plain action, and the traits that it needs then.
    let as_plain = |rules: &RuleSet, action: ActionId| match rules.effect(action) {
        Some(effect @ Effect { yields: Some(variant), callback: None, mode: None, .. }) => {
            let is_plain = effect.group.is_none() || effect.plain_action().is_some();
            is_plain.then(|| (variant.index(), effect.traits()))
        }
        Some(_) => None,
        None => (action.index() < rules.variant_count).then(|| (action.index(), Traits::default())),
    };
    let mut wanted = vec![None; rules.variant_count];
    // Layout produces the variants that have a role, and those are no brackets.
    let mut is_mixed: Vec<bool> = grammar.variants.iter().map(|it| it.role.is_some()).collect_vec();
    is_mixed.resize(rules.variant_count, false);
    for (code, traits) in rules.rules.iter().filter_map(|rule| as_plain(rules, rule.action)) {
        is_mixed[code] |= *wanted[code].get_or_insert(traits) != traits;
    }
    let mut all = Vec::new();
    for index in 0..rules.rules.len() {
        if let Some((code, traits)) = as_plain(rules, rules.rules[index].action)
            && !is_mixed[code]
            && traits != Traits::default()
        {
            all.resize(rules.variant_count, Traits::default());
            (all[code], rules.rules[index].action) = (traits, ActionId::new(code));
        }
    }
    all
}

/// A path may name our `skip`, and `|_| path` may return our `Skip`; only the type checker knows.
fn possible_skips(grammar: &Grammar, rules: &RuleSet) -> Vec<(ActionId, String)> {
    // The answer is one constant for the grammar, so it must not depend on a parameter.
    if !grammar.signature.other_parameters.is_empty() || grammar.is_refused {
        return Vec::new();
    }
    let possible = |(id, effect): (usize, &Effect)| {
        let Effect { callback, group: None, mode: None, bracket: None, reads_ahead: None, .. } =
            effect
        else {
            return None;
        };
        let callback = grammar.rules[(*callback)?].options.callback.as_ref()?;
        let is_possible = matches!(ungrouped(callback), Expr::Path(_))
            || matches!(simple_closure(callback), Some((Pat::Wild(_), Expr::Path(_))));
        is_possible.then(|| (ActionId::new(id), callback.to_token_stream().to_string()))
    };
    (rules.variant_count..).zip(&rules.effects).filter_map(possible).collect_vec()
}
