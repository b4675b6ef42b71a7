//! `ignore(ascii_case)`. It works on the syntax tree because folding must come before negation:
//! `[^a]` matches neither `a` nor `A`.

use regex_syntax::ast::{
    Ast, ClassBracketed, ClassSet, ClassSetItem, ClassSetUnion, Flag, Flags, Literal, LiteralKind,
};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, HirKind};

use crate::collecting::CollectVec;

pub(super) fn fold(ast: &mut Ast) {
    fold_where_on(ast, &mut true);
}

/// `(?-i)` turns folding off up to the end of its group, as it does under `ignore(case)`.
fn fold_where_on(ast: &mut Ast, is_on: &mut bool) {
    let after = |flags: &Flags| flags.flag_state(Flag::CaseInsensitive).unwrap_or(*is_on);
    match ast {
        Ast::Flags(set) => *is_on = after(&set.flags),
        Ast::Group(group) => {
            let mut is_on_inside = group.flags().map_or(*is_on, after);
            fold_where_on(&mut group.ast, &mut is_on_inside);
        }
        Ast::Repetition(repetition) => fold_where_on(&mut repetition.ast, is_on),
        Ast::Alternation(choices) => {
            choices.asts.iter_mut().for_each(|it| fold_where_on(it, is_on))
        }
        Ast::Concat(parts) => parts.asts.iter_mut().for_each(|it| fold_where_on(it, is_on)),
        _ if !*is_on => {}
        Ast::ClassBracketed(class) => fold_set(&mut class.kind),
        Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
            *ast = Ast::class_bracketed(folded(ClassSetItem::Literal((**literal).clone())));
        }
        Ast::ClassUnicode(class) => {
            *ast = Ast::class_bracketed(folded(ClassSetItem::Unicode((**class).clone())));
        }
        _ => {}
    }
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
        ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => {}
        ClassSetItem::Bracketed(class) => fold_set(&mut class.kind),
        ClassSetItem::Union(union) => union.items.iter_mut().for_each(fold_item),
        _ => *item = ClassSetItem::Bracketed(Box::new(folded(item.clone()))),
    }
}

/// `item` and the other case of its ASCII letters.
fn folded(mut item: ClassSetItem) -> ClassBracketed {
    let span = *item.span();
    let negated = match &mut item {
        ClassSetItem::Ascii(class) => std::mem::take(&mut class.negated),
        ClassSetItem::Unicode(class) if class.is_negated() => {
            class.negated = !class.negated;
            true
        }
        _ => false,
    };
    let members = members(&item);
    let is_member =
        |letter: &char| members.iter().any(|(low, high)| (low..=high).contains(&letter));
    let others = ('A'..='Z').chain('a'..='z').filter(is_member).map(|letter| {
        let c = char::from(letter as u8 ^ 0x20);
        ClassSetItem::Literal(Literal { span, kind: LiteralKind::Verbatim, c })
    });
    let items = others.chain([item]).collect_vec();
    ClassBracketed { span, negated, kind: ClassSet::union(ClassSetUnion { span, items }) }
}

/// Empty for an invalid item, which is reported when the whole pattern is translated.
fn members(item: &ClassSetItem) -> Vec<(char, char)> {
    if let ClassSetItem::Literal(literal) = item {
        return vec![(literal.c, literal.c)];
    }
    let kind = ClassSet::Item(item.clone());
    let class = Ast::class_bracketed(ClassBracketed { span: *item.span(), negated: false, kind });
    match Translator::new().translate("", &class).as_ref().map(|hir| hir.kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| (range.start(), range.end())).collect_vec()
        }
        Ok(HirKind::Literal(literal)) => vec![(literal.0[0].into(), literal.0[0].into())],
        _ => Vec::new(),
    }
}
