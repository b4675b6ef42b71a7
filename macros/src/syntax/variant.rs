//! A variant, and `#[lexer(…)]` on it.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Fields, Ident, LitStr, Result};

use super::display_name::{in_words, quoted_literal};
use super::field::{self, Field, Payload};
use super::list::{self, each_item, nested, once, value};
use super::places::{Place, unknown_option};
use super::previous::PreviousTest;
use super::rule::{self, Matcher, Rule};
use super::signature::Signature;
use crate::collecting::PushAll;
use crate::errors::Errors;
use crate::ids::{Interner, VariantId};

pub struct Variant {
    pub ident: Ident,
    pub payload: Payload,
    pub fields: Vec<Field>,
    /// It is written with `= value`.
    pub has_discriminant: bool,
    /// With the option's name, for errors.
    pub role: Option<(Role, Ident)>,
    /// What `Lexer::name` returns.
    pub name: String,
    /// The texts of its `#[token]` rules, each once.
    pub literals: Vec<Vec<u8>>,
    pub tags: Vec<Ident>,
    /// For the `eof` variant: it is only produced if the last token passes these.
    pub previous: Vec<PreviousTest>,
    /// A mistake has been reported that may have cost it a rule, or its role.
    pub may_lack_rule: bool,
    pub may_lack_role: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Error,
    Eof,
    Newline,
    Indent,
    Dedent,
}

impl Role {
    pub const ALL: [Self; 5] = [Self::Error, Self::Eof, Self::Newline, Self::Indent, Self::Dedent];
    pub const OF_LAYOUT: [Self; 3] = [Self::Newline, Self::Indent, Self::Dedent];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Eof => "eof",
            Self::Newline => "newline",
            Self::Indent => "indent",
            Self::Dedent => "dedent",
        }
    }
}

#[derive(Default)]
struct VariantOptions {
    role: Option<(Role, Ident)>,
    name: Option<LitStr>,
    tags: Vec<Ident>,
    previous: Vec<PreviousTest>,
}

impl Variant {
    pub fn from_syn(
        variant: &syn::Variant,
        id: VariantId,
        signature: &Signature,
        rules: &mut Vec<Rule>,
        errors: &mut Errors,
    ) -> Self {
        let first_rule = rules.len();
        let mut options = VariantOptions::default();
        let (mut may_lack_rule, mut may_lack_role) = (false, false);
        for attribute in &variant.attrs {
            let errors_before = errors.len();
            if rule::is_rule(attribute) {
                rules.push_all(Rule::from_syn(attribute, id, errors));
                may_lack_rule |= errors.len() > errors_before;
            } else if attribute.path().is_ident("lexer") {
                if let Some(tokens) = list::arguments(attribute, "#[lexer(eof)]", errors) {
                    each_item(tokens, errors, |input, _, errors| options.read(input, errors));
                }
                may_lack_role |= errors.len() > errors_before;
            }
        }
        for attribute in variant.fields.iter().flat_map(|field| &field.attrs) {
            if rule::is_rule(attribute) || attribute.path().is_ident("lexer") {
                errors.at(attribute, "this attribute belongs on the variant, not on its field");
                (may_lack_rule, may_lack_role) = (true, true);
            }
        }
        if let Some(PreviousTest { keyword, .. }) = options.previous.first()
            && !matches!(options.role, Some((Role::Eof, _)))
        {
            errors.push(unknown_option(&keyword.to_string(), keyword.span(), &[Place::Variant]));
            options.previous.clear();
        }
        let mut payload = Payload::new(&variant.fields, signature);
        field::check_rules(&variant.fields, &mut rules[first_rule..], errors);
        let own_rules = &rules[first_rule..];
        let is_read = options.role.is_some() || own_rules.iter().any(Rule::reads_field);
        let borrows_wrongly = is_read && !field::check_borrows(&variant.fields, signature, errors);
        check_role(&variant.fields, &payload, options.role.as_ref(), errors);
        if borrows_wrongly {
            // The stub impl that accompanies the error must not try to fill this field.
            payload = Payload::Several;
        }
        let literals = literals(own_rules);
        let name = match (&options.name, &options.role) {
            (Some(name), _) => name.value(),
            (None, Some((Role::Eof, _))) if options.previous.is_empty() => {
                "end of input".to_owned()
            }
            (None, _) => {
                quoted_literal(own_rules, &literals).unwrap_or_else(|| in_words(&variant.ident))
            }
        };
        let (ident, VariantOptions { role, tags, previous, .. }) = (variant.ident.clone(), options);
        let fields = Field::all(&variant.fields, signature);
        Self {
            ident,
            payload,
            fields,
            has_discriminant: variant.discriminant.is_some(),
            role,
            name,
            literals,
            tags,
            previous,
            may_lack_rule,
            may_lack_role,
        }
    }

    pub fn has_tag(&self, tag: &Ident) -> bool {
        self.tags.iter().any(|own| own.unraw() == tag.unraw())
    }

    /// Whether `rule`, one of this variant's, fills the fields from parts of its match.
    pub fn is_captured_by(&self, rule: &Rule) -> bool {
        rule.reads_field() && (self.fields.len() > 1 || rule.options.capture.is_some())
    }
}

impl VariantOptions {
    fn read(&mut self, input: ParseStream<'_>, errors: &mut Errors) -> Result<()> {
        let name = list::option_name(input)?;
        if name == "name" {
            return once(&mut self.name, &name, value(&name, input, r#"name = "identifier""#)?);
        } else if name == "tag" {
            let tokens = nested(&name, input, "tag(Keyword)")?;
            each_item(tokens, errors, |input, _, _| self.read_tag(input));
            return Ok(());
        } else if name == "after" || name == "not_after" {
            return PreviousTest::read(&mut self.previous, &name, input, errors);
        }
        let Some(role) = Role::ALL.into_iter().find(|role| name == role.keyword()) else {
            return Err(unknown_option(&name.to_string(), name.span(), &[Place::Variant]));
        };
        if let Some((_, earlier)) = &self.role {
            if *earlier == name {
                return Err(list::repeated(name));
            }
            let message = format!("a variant cannot be both `{earlier}` and `{name}`");
            return Err(Error::new(name.span(), message));
        }
        self.role = Some((role, name));
        Ok(())
    }

    fn read_tag(&mut self, input: ParseStream<'_>) -> Result<()> {
        let mistake = input.error("expected a tag's name, such as `Keyword`");
        let tag: Ident = input.parse().map_err(|_| mistake)?;
        if self.tags.iter().any(|earlier| earlier.unraw() == tag.unraw()) {
            return Err(list::repeated(tag));
        }
        self.tags.push(tag);
        Ok(())
    }
}

fn check_role(
    fields: &Fields,
    payload: &Payload,
    role: Option<&(Role, Ident)>,
    errors: &mut Errors,
) {
    match (role, payload) {
        (Some((Role::Error, _)), Payload::Several) => {
            errors
                .at(fields, "the `error` variant can have only one field: the text, or the error");
        }
        (Some((Role::Error, _)) | None, _)
        | (_, Payload::Nothing | Payload::Field { is_reference: true, .. }) => {}
        (Some((_, name)), _) => {
            let message = format!(
                "the `{name}` variant can have no field but its borrowed text\n\
                 help: remove the field, or make it a `&str`"
            );
            errors.at(fields, message);
        }
    }
}

fn literals(rules: &[Rule]) -> Vec<Vec<u8>> {
    let mut literals = Interner::default();
    for rule in rules {
        if let Matcher::Token(literal) = &rule.matcher {
            literals.intern(&literal.text.bytes().to_vec());
        }
    }
    literals.values
}
