//! `(?&name)`. A subpattern is put into the syntax tree as a group, never pasted as text.
//!
//! regex-syntax has no such references, so it is shown `\p{name}`, which is as long.

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Flag, FlagsItem, FlagsItemKind, Span};
use regex_syntax::hir::translate::TranslatorBuilder;

use super::{Budget, Flags, NESTING_LIMIT, PatternError, Problem, Text};
use crate::collecting::CollectVec;

/// Subpatterns that use others twice grow exponentially.
pub(super) const MOST_NODES: usize = 200_000;

#[derive(Default)]
pub(super) struct Subpatterns(Vec<Subpattern>);

struct Subpattern {
    name: String,
    is_bytes: bool,
    /// `None` if a mistake in it has been reported.
    parsed: Option<Parsed>,
}

#[derive(Clone)]
struct Parsed {
    ast: Ast,
    /// The offset and the name of each.
    references: Vec<(usize, String)>,
}

struct Expansion<'a> {
    subpatterns: &'a Subpatterns,
    budget: &'a Budget,
    /// The subpatterns that are being written out, outermost first.
    open: Vec<usize>,
    nodes: usize,
}

impl Subpatterns {
    pub(super) fn new(
        definitions: &[(String, &Text)],
        budget: &Budget,
    ) -> (Self, Vec<(usize, PatternError)>) {
        let (mut all, mut mistakes) = (Self::default(), Vec::new());
        let is_defined = |name: &str| definitions.iter().any(|(defined, _)| defined == name);
        for (index, (name, text)) in definitions.iter().enumerate() {
            let parsed = parse(&text.regex(), &is_defined)
                .map_err(|error| mistakes.push((index, error)))
                .ok();
            let is_bytes = matches!(text, Text::Bytes(_));
            all.0.push(Subpattern { name: name.clone(), is_bytes, parsed });
        }
        for (index, (_, text)) in definitions.iter().enumerate() {
            if let Err(error) = all.check(index, text, budget) {
                all.0[index].parsed = None;
                mistakes.push((index, error));
            }
        }
        (all, mistakes)
    }

    /// Finds the mistakes that are the subpattern's own, whatever flags it is used under.
    fn check(&self, index: usize, text: &Text, budget: &Budget) -> Result<(), PatternError> {
        let Some(Parsed { ast, references }) = &self.0[index].parsed else { return Ok(()) };
        let source = text.regex();
        if let Some(own) = hollow(&source) {
            let unicode = !self.0[index].is_bytes;
            budget.spend_on(&own, Flags { unicode, folds: false })?;
            let mut translator = TranslatorBuilder::new();
            translator.utf8(false).unicode(unicode);
            translator.build().translate(&source, &own).map_err(|it| PatternError::from(&it))?;
        }
        let mut expansion = Expansion { subpatterns: self, budget, open: vec![index], nodes: 0 };
        expansion.expand(&mut ast.clone(), references, 0)
    }

    /// The tree of `source` with its subpatterns written out, and how many it refers to.
    pub(super) fn parse(
        &self,
        source: &str,
        budget: &Budget,
    ) -> Result<(Ast, usize), PatternError> {
        let is_defined = |name: &str| self.0.iter().any(|subpattern| subpattern.name == name);
        let Parsed { mut ast, references } = parse(source, &is_defined)?;
        if !references.is_empty() {
            let mut expansion = Expansion { subpatterns: self, budget, open: Vec::new(), nodes: 0 };
            expansion.expand(&mut ast, &references, 0)?;
        }
        Ok((ast, references.len()))
    }
}

/// The tree of `source` with plain text for its references, so that any error is its own.
pub(super) fn hollow(source: &str) -> Option<Ast> {
    parse(&source.replace("(?&", "(?:"), &|_| false).ok().map(|parsed| parsed.ast)
}

/// The name in the `(?&name)` that `text` starts with.
fn leading_reference(text: &str) -> Option<&str> {
    let after = text.strip_prefix("(?&")?;
    let (name, rest) = after.split_at(after.find(|it: char| !it.is_alphanumeric() && it != '_')?);
    rest.starts_with(')').then_some(name)
}

/// Only names that are defined count as references, as `[(?&x)]` is a class of five characters to
/// the regex crate. Outside a class it stumbles over any other, and that error is reworded.
fn parse(source: &str, is_defined: &dyn Fn(&str) -> bool) -> Result<Parsed, PatternError> {
    let (mut shown, mut references) = (String::new(), Vec::new());
    let mut rest = source;
    while let Some(first) = rest.chars().next() {
        if let Some(name) = leading_reference(rest).filter(|name| is_defined(name)) {
            references.push((shown.len(), name.to_owned()));
            shown += &format!("\\p{{{name}}}");
        } else {
            let count = if first == '\\' { 2 } else { 1 };
            shown.extend(rest.chars().take(count));
        }
        rest = &source[shown.len()..];
    }
    let ast = ParserBuilder::new().nest_limit(NESTING_LIMIT).build().parse(&shown);
    let reworded = |error: ast::Error| {
        let start = error.span().start.offset.saturating_sub("(?".len());
        let group = source.get(start..).unwrap_or_default();
        let (problem, len) = match leading_reference(group) {
            _ if *error.kind() != ast::ErrorKind::FlagUnrecognized => return (&error).into(),
            Some(name) => (Problem::UnknownSubpattern(name.to_owned()), "(?&)".len() + name.len()),
            None if group.starts_with("(?>") => (Problem::AtomicGroup, "(?>".len()),
            None => return (&error).into(),
        };
        PatternError { problem, place: Some(start..start + len) }
    };
    Ok(Parsed { ast: ast.map_err(reworded)?, references })
}

fn reference_at<'a>(references: &'a [(usize, String)], span: &Span) -> Option<&'a str> {
    let index = references.binary_search_by_key(&span.start.offset, |it| it.0).ok()?;
    Some(&references[index].1)
}

impl Expansion<'_> {
    fn expand(
        &mut self,
        ast: &mut Ast,
        references: &[(usize, String)],
        depth: u32,
    ) -> Result<(), PatternError> {
        self.nodes += 1;
        self.budget.spend(1)?;
        if depth > NESTING_LIMIT {
            return Err(Problem::TooDeep.into());
        } else if self.nodes > MOST_NODES {
            return Err(Problem::TooManySubpatterns.into());
        }
        let children = match ast {
            Ast::Repetition(repetition) => std::slice::from_mut(&mut *repetition.ast),
            Ast::Group(group) => std::slice::from_mut(&mut *group.ast),
            Ast::Alternation(alternation) => &mut alternation.asts,
            Ast::Concat(concat) => &mut concat.asts,
            Ast::ClassBracketed(class) => return refuse_in_class(&class.kind, references),
            Ast::ClassUnicode(class) => {
                if let Some(name) = reference_at(references, &class.span) {
                    *ast = self.group(name, class.span, depth)?;
                }
                return Ok(());
            }
            _ => return Ok(()),
        };
        children.iter_mut().try_for_each(|child| self.expand(child, references, depth + 1))
    }

    fn group(&mut self, name: &str, span: Span, depth: u32) -> Result<Ast, PatternError> {
        let all = &self.subpatterns.0;
        let index = all.iter().position(|it| it.name == name).ok_or(Problem::Reported)?;
        if self.open.contains(&index) {
            return Err(Problem::CyclicSubpattern(name.to_owned()).at(&span));
        }
        let Parsed { ast, references } = all[index].parsed.as_ref().ok_or(Problem::Reported)?;
        let mut ast = ast.clone();
        self.open.push(index);
        let outcome = self.expand(&mut ast, references, depth + 1);
        self.open.pop();
        outcome.map_err(|error| match error.problem {
            Problem::CyclicSubpattern(ref name) if all[index].name == *name => {
                Problem::Reported.into()
            }
            // This is reported where it stands.
            Problem::SubpatternInClass => Problem::Reported.into(),
            problem => problem.at(&span),
        })?;
        let no_unicode = [FlagsItemKind::Negation, FlagsItemKind::Flag(Flag::Unicode)];
        let items = no_unicode.into_iter().filter(|_| all[index].is_bytes);
        let flags =
            ast::Flags { span, items: items.map(|kind| FlagsItem { span, kind }).collect_vec() };
        let kind = ast::GroupKind::NonCapturing(flags);
        Ok(Ast::group(ast::Group { span, kind, ast: Box::new(ast) }))
    }
}

fn refuse_in_class(set: &ClassSet, references: &[(usize, String)]) -> Result<(), PatternError> {
    match set {
        ClassSet::Item(item) => refuse_in_item(item, references),
        ClassSet::BinaryOp(operation) => {
            refuse_in_class(&operation.lhs, references)?;
            refuse_in_class(&operation.rhs, references)
        }
    }
}

fn refuse_in_item(item: &ClassSetItem, references: &[(usize, String)]) -> Result<(), PatternError> {
    match item {
        ClassSetItem::Unicode(class) if reference_at(references, &class.span).is_some() => {
            Err(Problem::SubpatternInClass.at(&class.span))
        }
        ClassSetItem::Bracketed(class) => refuse_in_class(&class.kind, references),
        ClassSetItem::Union(union) => {
            union.items.iter().try_for_each(|item| refuse_in_item(item, references))
        }
        _ => Ok(()),
    }
}
