//! `ignore(ascii_case)`. It works on the syntax tree because folding must come before negation:
//! `[^a]` matches neither `a` nor `A`.

use regex_syntax::ast::{
    Ast, ClassBracketed, ClassSet, ClassSetItem, ClassSetUnion, Literal, LiteralKind,
};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, HirKind};

pub(super) fn fold(ast: &mut Ast) {
    match ast {
        Ast::Repetition(repetition) => fold(&mut repetition.ast),
        Ast::Group(group) => fold(&mut group.ast),
        Ast::Alternation(alternation) => alternation.asts.iter_mut().for_each(fold),
        Ast::Concat(concat) => concat.asts.iter_mut().for_each(fold),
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
    let items = others.chain([item]).collect();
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
            class.iter().map(|range| (range.start(), range.end())).collect()
        }
        Ok(HirKind::Literal(literal)) => vec![(literal.0[0].into(), literal.0[0].into())],
        _ => Vec::new(),
    }
}
