//! What a rule's text means, as a `regex-syntax` tree.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::{Case, Error, Follow, Kind, Rule, Text};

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
        match self.kind {
            Kind::Regex => parse(&self.text.as_regex(), self.case),
            Kind::Token | Kind::Group(_) => self.text.literal(self.case),
        }
    }
}

impl Follow {
    /// The characters, or in a byte grammar the bytes, that pass the test.
    pub(crate) fn allowed(&self, is_bytes: bool) -> Result<Hir, Error> {
        let class = if is_bytes { &Text::Bytes(self.class.as_bytes().into()) } else { &self.class };
        let not = if self.is_negated { "^" } else { "" };
        let hir = parse(&class.as_regex(), Case::Exact)?;
        let members = match hir.kind() {
            HirKind::Class(Class::Unicode(class)) => {
                class.iter().map(|range| (range.start().into(), range.end().into())).collect()
            }
            HirKind::Class(Class::Bytes(class)) => {
                class.iter().map(|range| (range.start().into(), range.end().into())).collect()
            }
            HirKind::Literal(literal) if fewest(&hir, is_bytes) == 1 => {
                let only = match str::from_utf8(&literal.0) {
                    Ok(text) => text.chars().map(u32::from).sum(),
                    Err(_) => literal.0[0].into(),
                };
                vec![(only, only)]
            }
            _ => return Err(format!("{:?} is not a class", self.class).into()),
        };
        let spell = |code: u32| match is_bytes {
            true => format!(r"\x{code:02X}"),
            false => format!(r"\x{{{code:X}}}"),
        };
        let ranges: String =
            members.iter().map(|&(low, high)| format!("{}-{}", spell(low), spell(high))).collect();
        parse(&format!("(?{}u)[{not}{ranges}]", if is_bytes { "-" } else { "" }), Case::Exact)
    }
}

fn parse(pattern: &str, case: Case) -> Result<Hir, Error> {
    let mut ast = ast::parse::Parser::new().parse(pattern)?;
    if case == Case::Ascii {
        fold_ascii(&mut ast);
    }
    let mut translator = TranslatorBuilder::new();
    translator.utf8(false).case_insensitive(case == Case::Unicode);
    Ok(translator.build().translate(pattern, &ast)?)
}

/// Gives each ASCII letter that is written out its other case, before any negation applies.
fn fold_ascii(ast: &mut Ast) {
    match ast {
        Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
            let mut kind = ClassSet::Item(ClassSetItem::Literal((**literal).clone()));
            fold_set(&mut kind);
            let span = literal.span;
            *ast = Ast::class_bracketed(ast::ClassBracketed { span, negated: false, kind });
        }
        Ast::ClassBracketed(class) => fold_set(&mut class.kind),
        Ast::Repetition(repetition) => fold_ascii(&mut repetition.ast),
        Ast::Group(group) => fold_ascii(&mut group.ast),
        Ast::Alternation(alternation) => alternation.asts.iter_mut().for_each(fold_ascii),
        Ast::Concat(concat) => concat.asts.iter_mut().for_each(fold_ascii),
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
    let written = match item {
        ClassSetItem::Literal(literal) => literal.c..=literal.c,
        ClassSetItem::Range(range) => range.start.c..=range.end.c,
        ClassSetItem::Bracketed(class) => return fold_set(&mut class.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        _ => return,
    };
    let span = *item.span();
    let others = ('A'..='Z').chain('a'..='z').filter(|c| written.contains(c)).map(|letter| {
        let c = char::from(letter as u8 ^ 0x20);
        ClassSetItem::Literal(ast::Literal { span, kind: ast::LiteralKind::Verbatim, c })
    });
    let items = others.chain([item.clone()]).collect();
    *item = ClassSetItem::Union(ast::ClassSetUnion { span, items });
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

pub(crate) fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}
