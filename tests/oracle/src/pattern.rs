//! What a rule's text means, as a `regex-syntax` tree.

use std::ops::RangeInclusive;

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem};
use regex_syntax::hir::translate::{Translator, TranslatorBuilder};
use regex_syntax::hir::{Capture, Class, Hir, HirKind, Repetition};

use crate::{Case, Error, Follow, Group, Kind, Rule, Text};

/// The name of the tag's group in the tree of an opener.
pub(crate) const TAG: &str = "{}";

impl Text {
    /// This text as a pattern that keeps its meaning inside another.
    pub(crate) fn as_regex(&self) -> String {
        let spell = |&byte: &u8| match byte {
            0x80.. => format!(r"\x{byte:02X}"),
            _ => char::from(byte).into(),
        };
        // Under `(?x)` a comment would run on over the closing parenthesis.
        let end = |pattern: &str| if pattern.contains("(?x") { "(?x)\n)" } else { ")" };
        match self {
            Self::Str(pattern) => format!("(?u:{pattern}{}", end(pattern)),
            Self::Bytes(bytes) => {
                let pattern: String = bytes.iter().map(spell).collect();
                format!("(?-u:{pattern}{}", end(&pattern))
            }
        }
    }

    /// The tree that matches just this text.
    pub(crate) fn literal(&self, case: Case) -> Result<Hir, Error> {
        let escaped = match self {
            Self::Str(text) => regex_syntax::escape(text),
            Self::Bytes(bytes) => {
                bytes.iter().map(|byte| format!(r"(?-u:\x{byte:02X})")).collect::<String>()
            }
        };
        parse(&escaped, case)
    }
}

impl Rule {
    /// The tree of the pattern, or of a group's opener.
    pub(crate) fn hir(&self) -> Result<Hir, Error> {
        let group = match &self.kind {
            Kind::Regex => return parse(&self.text.as_regex(), self.case),
            Kind::Token => return self.text.literal(self.case),
            Kind::Group(group) => group,
        };
        let mut parts = Vec::new();
        if let Some(prefix) = &group.prefix {
            parts.push(parse(&prefix.as_regex(), self.case)?);
        }
        if let Some(fence) = &group.fence {
            let (head, tail) = self.text.around(fence).ok_or("the opener has no fence")?;
            let sub = Box::new(Hir::literal(fence.as_bytes()));
            let fences = Hir::repetition(Repetition { min: 0, max: None, greedy: true, sub });
            parts.extend([Hir::literal(head), fences, Hir::literal(tail)]);
        } else if let Some(tag) = &group.tag {
            let [head, tail] = self.text.around_tag().ok_or("the opener has no `{}`")?;
            let sub = Box::new(parse(&tag.as_regex(), self.case)?);
            let tag = Hir::capture(Capture { index: 1, name: Some(TAG.into()), sub });
            parts.extend([head.literal(self.case)?, tag, tail.literal(self.case)?]);
        } else {
            parts.push(self.text.literal(self.case)?);
        }
        Ok(Hir::concat(parts))
    }
}

impl Group {
    /// The tree of `end_regex`, with `tag` in place of `{}`. As bytes, it folds only in ASCII.
    pub(crate) fn end_hir(&self, tag: &[u8], case: Case) -> Result<Hir, Error> {
        let tag: String = tag.iter().map(|byte| format!(r"\x{byte:02X}")).collect();
        parse(&self.end.as_regex().replace("{}", &format!("(?-u:{tag})")), case)
    }
}

impl Follow {
    /// In a byte grammar the pattern is one of bytes.
    pub(crate) fn hir(&self, case: Case, is_bytes: bool) -> Result<Hir, Error> {
        let as_bytes = Text::Bytes(self.pattern.as_bytes().into());
        parse(&if is_bytes { &as_bytes } else { &self.pattern }.as_regex(), case)
    }
}

fn parse(pattern: &str, case: Case) -> Result<Hir, Error> {
    let mut ast = ast::parse::Parser::new().parse(pattern)?;
    if case == Case::Ascii {
        fold_ascii(&mut ast, &mut true);
    }
    let mut translator = TranslatorBuilder::new();
    translator.utf8(false).case_insensitive(case == Case::Unicode);
    Ok(translator.build().translate(pattern, &ast)?)
}

/// Gives each ASCII letter its other case, before the negation of any brackets around it applies.
fn fold_ascii(ast: &mut Ast, is_on: &mut bool) {
    let set = |flags: &ast::Flags| flags.flag_state(ast::Flag::CaseInsensitive);
    let mut item = match ast {
        Ast::Flags(it) => return *is_on = set(&it.flags).unwrap_or(*is_on),
        Ast::Group(group) => {
            let mut is_on = group.flags().and_then(set).unwrap_or(*is_on);
            return fold_ascii(&mut group.ast, &mut is_on);
        }
        Ast::Repetition(repetition) => return fold_ascii(&mut repetition.ast, is_on),
        Ast::Alternation(all) => return all.asts.iter_mut().for_each(|it| fold_ascii(it, is_on)),
        Ast::Concat(all) => return all.asts.iter_mut().for_each(|it| fold_ascii(it, is_on)),
        _ if !*is_on => return,
        Ast::Literal(literal) if literal.c.is_ascii() => ClassSetItem::Literal((**literal).clone()),
        Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
        Ast::ClassBracketed(class) => return fold_set(&mut class.kind),
        _ => return,
    };
    fold_item(&mut item);
    *ast = bracketed(item);
}

fn bracketed(item: ClassSetItem) -> Ast {
    let (span, kind) = (*item.span(), ClassSet::Item(item));
    Ast::class_bracketed(ast::ClassBracketed { span, negated: false, kind })
}

fn fold_set(set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(item),
        ClassSet::BinaryOp(operation) => {
            fold_set(&mut operation.lhs);
            fold_set(&mut operation.rhs);
        }
    }
}

fn fold_item(item: &mut ClassSetItem) {
    match item {
        ClassSetItem::Bracketed(class) => return fold_set(&mut class.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        _ => {}
    }
    let Ok(hir) = Translator::new().translate("", &bracketed(item.clone())) else { return };
    let (span, members) = (*item.span(), members(&hir, false).unwrap_or_default());
    let has = |letter: &u8| members.iter().any(|range| range.contains(&u32::from(*letter)));
    let others = (b'A'..=b'Z').chain(b'a'..=b'z').filter(has).map(|letter| {
        let c = char::from(letter ^ 0x20);
        ClassSetItem::Literal(ast::Literal { span, kind: ast::LiteralKind::Verbatim, c })
    });
    let items = others.chain([item.clone()]).collect();
    *item = ClassSetItem::Union(ast::ClassSetUnion { span, items });
}

/// The characters or bytes of `hir`, if it matches just one.
fn members(hir: &Hir, is_bytes: bool) -> Option<Vec<RangeInclusive<u32>>> {
    Some(match hir.kind() {
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().map(|range| range.start().into()..=range.end().into()).collect()
        }
        HirKind::Class(Class::Bytes(class)) => {
            class.iter().map(|range| range.start().into()..=range.end().into()).collect()
        }
        HirKind::Literal(literal) if fewest(hir, is_bytes) == 1 => {
            let character = str::from_utf8(&literal.0).ok().and_then(|text| text.chars().next());
            let only = character.map_or(literal.0[0].into(), u32::from);
            vec![only..=only]
        }
        _ => return None,
    })
}

/// The fewest characters, or bytes, that `hir` can match.
pub(crate) fn fewest(hir: &Hir, is_bytes: bool) -> usize {
    let of = |hir| fewest(hir, is_bytes);
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) if is_bytes => literal.0.len(),
        HirKind::Literal(literal) => String::from_utf8_lossy(&literal.0).chars().count(),
        HirKind::Class(class) => class.minimum_len().filter(|_| is_bytes).unwrap_or(1),
        HirKind::Repetition(repetition) => repetition.min as usize * of(&repetition.sub),
        HirKind::Capture(capture) => of(&capture.sub),
        HirKind::Concat(parts) => parts.iter().map(of).sum(),
        HirKind::Alternation(choices) => choices.iter().map(of).min().unwrap_or(0),
    }
}

/// The most characters, or bytes, that `hir` can match.
pub(crate) fn most(hir: &Hir, is_bytes: bool) -> usize {
    let of = |hir| most(hir, is_bytes);
    match hir.kind() {
        HirKind::Class(class) => class.maximum_len().filter(|_| is_bytes).unwrap_or(1),
        HirKind::Repetition(it) => it.max.expect("the pattern is bounded") as usize * of(&it.sub),
        HirKind::Capture(capture) => of(&capture.sub),
        HirKind::Concat(parts) => parts.iter().map(of).sum(),
        HirKind::Alternation(choices) => choices.iter().map(of).max().unwrap_or(0),
        HirKind::Empty | HirKind::Look(_) | HirKind::Literal(_) => fewest(hir, is_bytes),
    }
}

pub(crate) fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}
