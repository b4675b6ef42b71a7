//! Roles, modes and layout must fit together.

use syn::Ident;
use syn::ext::IdentExt;

use crate::errors::Errors;
use crate::syntax::{Grammar, Role};

/// Something can only be called missing if the grammar `is_complete`: nothing was left out of it
/// for a mistake.
pub fn check(grammar: &Grammar, is_complete: bool, errors: &mut Errors) {
    for role in Role::ALL {
        let roles = grammar.variants.iter().filter_map(|variant| variant.role.as_ref());
        for (_, keyword) in roles.filter(|it| it.0 == role).skip(1) {
            errors.at(keyword, format!("only one variant can be marked `{keyword}`"));
        }
    }
    if is_complete {
        check_modes(grammar, errors);
        check_layout(grammar, errors);
    }
}

fn check_modes(grammar: &Grammar, errors: &mut Errors) {
    for (index, mode) in grammar.options.modes.iter().enumerate() {
        let has_rules = grammar.rules.iter().any(|rule| match &rule.options.modes {
            Some(names) => names.iter().any(|name| name.unraw() == mode.unraw()),
            None => index == 0,
        });
        if !has_rules {
            let message = format!(
                "mode `{mode}` has no rules\nhelp: put a rule in it with `mode = {mode}`; rules \
                 that name no mode are in the first"
            );
            errors.at(mode, message);
        }
    }
}

fn check_layout(grammar: &Grammar, errors: &mut Errors) {
    let Some(layout) = &grammar.options.layout else {
        let roles = grammar.variants.iter().filter_map(|variant| variant.role.as_ref());
        let roles = roles.filter(|it| Role::OF_LAYOUT.contains(&it.0)).map(|it| &it.1);
        let options = grammar.rules.iter().flat_map(|rule| {
            rule.options.bracket.iter().map(|it| &it.0).chain(&rule.options.trivia)
        });
        if let Some(keyword) = roles.chain(options).next() {
            let keyword: &Ident = keyword;
            errors.at(keyword, format!("`{keyword}` needs `#[lexer(layout)]` on the enum"));
        }
        return;
    };
    let missing = Role::OF_LAYOUT.into_iter().filter(|&role| grammar.with_role(role).is_none());
    let missing: Vec<String> =
        missing.map(|role| format!("`#[lexer({})]`", role.keyword())).collect();
    if !missing.is_empty() {
        let message = format!(
            "`layout` needs a variant for each token that it produces\nhelp: mark one {}",
            missing.join(", one ")
        );
        errors.at(&layout.keyword, message);
    }
}
