//! `#[token]`, `#[regex]`, `#[group]` and `skip`.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Ident, Lit, Result, Token, token};

use super::group::{Group, GroupOptions};
use super::list::{self, each_item, expected, nested};
use super::literal::Literal;
use super::places::Place;
use super::rule_options::{RuleOptions, option_ahead};
use crate::errors::Errors;
use crate::ids::VariantId;

pub enum Matcher {
    Token(Literal),
    Regex(Literal),
    Group(Box<Group>),
}

pub struct Rule {
    /// `None` for a skip on the enum.
    pub variant: Option<VariantId>,
    pub matcher: Matcher,
    pub options: RuleOptions,
    /// A mistake in it has been reported, so nothing more should be concluded from it.
    pub is_broken: bool,
}

pub fn is_rule(attribute: &Attribute) -> bool {
    ["token", "regex", "group"].iter().any(|name| attribute.path().is_ident(name))
}

impl Rule {
    pub fn from_syn(
        attribute: &Attribute,
        variant: VariantId,
        errors: &mut Errors,
    ) -> Option<Self> {
        let variant = Some(variant);
        if attribute.path().is_ident("group") {
            let tokens =
                list::arguments(attribute, r#"#[group(start = "/*", end = "*/")]"#, errors)?;
            Self::group(attribute, tokens, variant, errors)
        } else if attribute.path().is_ident("token") {
            let tokens = list::arguments(attribute, r#"#[token("let")]"#, errors)?;
            Self::with_pattern(Matcher::Token, tokens, variant, errors)
        } else {
            let tokens = list::arguments(attribute, r#"#[regex("[0-9]+")]"#, errors)?;
            Self::with_pattern(Matcher::Regex, tokens, variant, errors)
        }
    }

    /// Reads what follows `skip` on the enum.
    pub fn skip(name: &Ident, input: ParseStream<'_>, errors: &mut Errors) -> Result<Option<Self>> {
        let tokens = if input.peek(token::Paren) {
            nested(name, input, r#"skip(" +", priority = 1)"#)?
        } else if input.is_empty() || input.peek(Token![=]) || input.peek(Token![,]) {
            return Err(expected(name, input, r#"skip " +""#));
        } else {
            Literal::read(input)?.into_token_stream()
        };
        Ok(Self::with_pattern(Matcher::Regex, tokens, None, errors))
    }

    /// The literal that stands for the rule in errors.
    pub fn literal(&self) -> &Literal {
        match &self.matcher {
            Matcher::Token(literal) | Matcher::Regex(literal) => literal,
            Matcher::Group(group) => &group.start,
        }
    }

    pub fn skips(&self) -> bool {
        self.variant.is_none() || self.options.skip.is_some()
    }

    /// Whether the variant's field, if it has one, is made from the text.
    pub fn reads_field(&self) -> bool {
        !self.is_broken && !self.skips() && self.options.callback.is_none()
    }

    /// The variant that a group gives if it is not closed.
    pub fn unclosed(&self) -> Option<&Ident> {
        let Matcher::Group(group) = &self.matcher else { return None };
        group.unclosed.as_ref()
    }

    pub fn is_in_dialect(&self, dialect: &Ident) -> bool {
        let names = self.options.dialects.as_ref();
        names.is_none_or(|names| names.iter().any(|name| name.unraw() == dialect.unraw()))
    }

    pub fn commits(&self) -> bool {
        matches!(&self.matcher, Matcher::Group(group) if group.commit)
    }

    fn with_pattern(
        matcher: fn(Literal) -> Matcher,
        tokens: TokenStream,
        variant: Option<VariantId>,
        errors: &mut Errors,
    ) -> Option<Self> {
        let errors_before = errors.len();
        let (mut pattern, mut options) = (None, RuleOptions::default());
        each_item(tokens, errors, |input, place, errors| {
            if place == 0 {
                pattern = Some(Literal::read(input)?);
                return Ok(());
            } else if pattern.is_none() && input.peek(Lit) {
                // The pattern, out of place. The first item has been reported for that.
                return Literal::read(input).map(drop);
            }
            options.read(input, place == 1, &[Place::Rule], errors)
        });
        if let (None, Some(keyword)) = (variant, &options.skip) {
            errors.at(keyword, "this pattern is skipped already\nhelp: remove this `skip`");
        }
        if let (None, Some(group)) = (variant, &options.capture) {
            let message = "`capture` fills a variant's one field, but this rule is skipped";
            errors.at(group, format!("{message}\nhelp: remove `capture`"));
        }
        let is_broken = errors.len() > errors_before || !options.check(errors);
        Some(Self { variant, matcher: matcher(pattern?), options, is_broken })
    }

    fn group(
        attribute: &Attribute,
        tokens: TokenStream,
        variant: Option<VariantId>,
        errors: &mut Errors,
    ) -> Option<Self> {
        let errors_before = errors.len();
        let (mut group, mut options) = (GroupOptions::default(), RuleOptions::default());
        each_item(tokens, errors, |input, _, errors| match option_ahead(input) {
            Some(name) if Place::Group.options().iter().any(|it| name == it) => group.read(input),
            None if input.peek(Lit) => {
                let message =
                    r#"a group is written like this: `#[group(start = "/*", end = "*/")]`"#;
                let error = input.error(message);
                while input.parse::<Option<TokenTree>>()?.is_some() {}
                errors.push(error);
                Ok(())
            }
            _ => options.read(input, false, &[Place::Group, Place::Rule], errors),
        });
        let is_broken = errors.len() > errors_before || !options.check(errors);
        let Some(group) = group.finish() else {
            if !is_broken {
                errors.at(&attribute.meta, r#"a group needs both `start = "…"` and `end = "…"`"#);
            }
            return None;
        };
        let matcher = Matcher::Group(Box::new(group));
        Some(Self { variant, matcher, options, is_broken })
    }
}
