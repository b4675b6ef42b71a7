//! What logos makes of a pattern's text.

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::hir::translate::TranslatorBuilder;
use syn::ext::IdentExt;

use super::priority::Priorities;
use crate::pattern::{Case, NESTING_LIMIT, Text};
use crate::syntax::{Grammar, Matcher};

/// Subpatterns that use others twice grow exponentially. A pattern that would be longer than this
/// is left to the usual reader of patterns, which has limits and errors of its own.
const LONGEST_PATTERN: usize = 1 << 16;

/// Each subpattern's `(?&name)`, and the text that takes its place.
type Pastes = Vec<(String, String)>;

/// Gives each rule the text and the priority that it has in logos. A pattern with a mistake is
/// left as it is, to be reported later.
pub fn adapt(grammar: &mut Grammar) {
    let mut pastes = Pastes::new();
    for (name, literal) in &grammar.options.subpatterns {
        let flag = if let Text::Str(_) = literal.text { "u" } else { "-u" };
        if let Some(pattern) = paste(literal.text.regex(), &pastes) {
            pastes.push((format!("(?&{})", name.unraw()), format!("(?{flag}:{pattern})")));
        }
    }
    for rule in &mut grammar.rules {
        let case = rule.options.case();
        let priorities = match &mut rule.matcher {
            Matcher::Token(literal) => Some(Priorities::of_literal(&literal.text, case)),
            Matcher::Regex(literal) => adapt_regex(&mut literal.text, case, &pastes),
            Matcher::Group(group) => Some(Priorities::of_literal(&group.start.text, case))
                .filter(|_| group.prefix.is_none() && group.fence.is_none()),
        };
        let options = &mut rule.options;
        options.tie_break = options.priority.or(priorities.map(|it| it.oldest)).unwrap_or(0);
        options.priority = options.priority.or(priorities.map(|it| it.current));
    }
}

fn adapt_regex(text: &mut Text, case: Case, pastes: &Pastes) -> Option<Priorities> {
    let written = text.regex();
    let pasted = paste(written.clone(), pastes)?;
    let is_pasted = pasted != written;
    let pattern = if let Text::Str(_) = text { pasted } else { format!("(?-u){pasted}") };

    let ast = ParserBuilder::new().nest_limit(NESTING_LIMIT).build().parse(&pattern).ok()?;
    // Case is not folded, as that is slow on large classes and changes no length.
    let hir = TranslatorBuilder::new().utf8(false).build().translate(&pattern, &ast).ok()?;
    if is_pasted {
        *text = Text::Str(pattern);
    }
    Some(Priorities::of_regex(&ast, &hir, case))
}

/// logos pastes a subpattern in as text. So `(?x)` in a rule reaches into it, and a subpattern that
/// is a string matches characters even in a rule that is a byte string.
fn paste(mut pattern: String, pastes: &Pastes) -> Option<String> {
    for (reference, text) in pastes {
        let growth = pattern.matches(reference).count() * text.len();
        if growth > 0 {
            if pattern.len() + growth > LONGEST_PATTERN {
                return None;
            }
            pattern = pattern.replace(reference, text);
        }
    }
    Some(pattern)
}
