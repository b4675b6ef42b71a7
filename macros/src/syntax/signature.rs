//! The enum's generics, and which lifetime is the input's.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, GenericParam, Generics, Ident, Lifetime, Type};

use super::Options;
use crate::errors::Errors;

pub struct Signature {
    /// The lifetime of the input.
    pub lifetime: Lifetime,
    /// The parameters of an impl, each followed by a comma, without that lifetime.
    pub other_parameters: TokenStream,
    /// That lifetime as a parameter, with its bounds.
    pub lifetime_parameter: TokenStream,
    pub self_type: TokenStream,
    /// What follows `where`.
    pub predicates: TokenStream,
    /// Whether the enum can borrow from a stream's buffer, for any lifetime however short.
    pub is_streamable: bool,
    substitutions: Vec<(Ident, Type)>,
}

impl Signature {
    pub fn new(item: &DeriveInput, options: &mut Options, errors: &mut Errors) -> Self {
        let generics = &item.generics;
        let lifetime = input_lifetime(generics, options, errors);
        let mut substitutions = std::mem::take(&mut options.substitutions);
        substitutions.retain(|(name, _)| {
            let is_declared = generics.type_params().any(|parameter| parameter.ident == *name);
            if !is_declared {
                errors.at(name, format!("the enum has no type parameter `{name}`"));
            }
            is_declared
        });
        let replacements = substitutions.iter_mut().map(|(_, ty)| ty);
        for ty in replacements.chain(&mut options.extras).chain(&mut options.error) {
            *ty = Type::Verbatim(fill_elided(ty.to_token_stream(), &lifetime));
            name_input_lifetime(ty, &lifetime, generics);
        }
        let mut signature = Self {
            lifetime_parameter: lifetime.to_token_stream(),
            lifetime,
            other_parameters: TokenStream::new(),
            self_type: TokenStream::new(),
            predicates: TokenStream::new(),
            is_streamable: false,
            substitutions,
        };
        signature.split(item);
        signature.is_streamable = signature.can_stream(item, options);
        signature
    }

    fn split(&mut self, item: &DeriveInput) {
        let mut parameters = Vec::new();
        for parameter in &item.generics.params {
            let mut parameter = parameter.clone();
            match &mut parameter {
                GenericParam::Lifetime(declared) if declared.lifetime == self.lifetime => {
                    self.lifetime_parameter = declared.to_token_stream();
                    continue;
                }
                GenericParam::Type(declared) if self.replacement(&declared.ident).is_some() => {
                    continue;
                }
                GenericParam::Type(declared) => declared.default = None,
                GenericParam::Const(declared) => declared.default = None,
                GenericParam::Lifetime(_) => {}
            }
            parameters.push(parameter);
        }
        let (ident, (_, arguments, where_clause)) = (&item.ident, item.generics.split_for_impl());
        let arguments = self.substitute(arguments.into_token_stream());
        self.self_type = quote!(#ident #arguments);
        self.other_parameters = self.substitute(quote!(#(#parameters,)*));
        self.predicates = self.substitute(where_clause.map(|it| &it.predicates).to_token_stream());
    }

    fn can_stream(&self, item: &DeriveInput, options: &Options) -> bool {
        let borrows = |tokens: TokenStream| mentions(tokens, &self.lifetime.ident, true);
        let is_generic = |tokens: &TokenStream| {
            item.generics.params.iter().any(|parameter| match parameter {
                GenericParam::Lifetime(it) if it.lifetime == self.lifetime => false,
                GenericParam::Lifetime(it) => mentions(tokens.clone(), &it.lifetime.ident, true),
                GenericParam::Type(it) => mentions(tokens.clone(), &it.ident, false),
                GenericParam::Const(_) => false,
            })
        };
        let Data::Enum(data) = &item.data else { return true };
        // A field such as `&'s T` implies a bound on the lifetime.
        let mut fields = data.variants.iter().flat_map(|variant| &variant.fields);
        let implies_bound = fields.any(|field| {
            let ty = self.substitute(field.ty.to_token_stream());
            is_generic(&ty) && borrows(ty)
        });
        let has_bound = item
            .generics
            .lifetimes()
            .any(|declared| declared.lifetime == self.lifetime && !declared.bounds.is_empty());
        let Self { other_parameters, predicates, .. } = self;
        let (extras, error) = (&options.extras, &options.error);
        !(implies_bound
            || has_bound
            || borrows(quote!(#other_parameters #predicates #extras #error)))
    }

    /// Whether the enum's type mentions the lifetime of the input.
    pub fn borrows(&self) -> bool {
        self.is_borrowed(self.self_type.clone())
    }

    /// Whether `types` mention the lifetime of the input.
    pub fn is_borrowed(&self, types: TokenStream) -> bool {
        mentions(types, &self.lifetime.ident, true)
    }

    /// The enum for input that lives for ever.
    pub fn static_type(&self) -> TokenStream {
        let forever = Lifetime::new("'static", Span::call_site());
        replace_lifetime(self.self_type.clone(), &self.lifetime, &forever)
    }

    /// Whether the input is, or a bound could make it, valid for `other`.
    pub fn may_outlive(&self, other: &Lifetime) -> bool {
        let Self { lifetime_parameter, predicates, .. } = self;
        mentions(quote!(#lifetime_parameter #predicates), &other.ident, true)
    }

    fn replacement(&self, parameter: &Ident) -> Option<&Type> {
        self.substitutions.iter().find(|(name, _)| name == parameter).map(|(_, ty)| ty)
    }

    /// Applies `type T = Concrete`.
    pub fn substitute(&self, tokens: TokenStream) -> TokenStream {
        if self.substitutions.is_empty() {
            return tokens;
        }
        replace_idents(tokens, &mut |ident, is_lifetime| {
            self.replacement(ident).filter(|_| !is_lifetime).map(ToTokens::to_token_stream)
        })
    }
}

fn input_lifetime(generics: &Generics, options: &Options, errors: &mut Errors) -> Lifetime {
    let declared: Vec<&Lifetime> = generics.lifetimes().map(|it| &it.lifetime).collect();
    match (&options.lifetime, &declared[..]) {
        (Some(Some(chosen)), _) if declared.contains(&chosen) || declared.is_empty() => {
            chosen.clone()
        }
        (Some(None), _) | (_, []) => {
            let is_taken = declared.iter().any(|lifetime| lifetime.ident == "s");
            Lifetime::new(if is_taken { "'__mm_s" } else { "'s" }, Span::call_site())
        }
        (None, &[only]) => only.clone(),
        (Some(Some(chosen)), &[first, ..]) => {
            errors.at(chosen, format!("the enum has no lifetime `{chosen}`\nhelp: name one that it has, such as `{first}`"));
            first.clone()
        }
        (None, &[first, ..]) if options.may_lack(&["lifetime"]) => first.clone(),
        (None, &[first, ..]) => {
            let message = format!(
                "the enum has several lifetimes\nhelp: say which is the input's, with \
                 `#[lexer(lifetime = {first})]`"
            );
            errors.at(generics, message);
            first.clone()
        }
    }
}

/// In options, `'s` stands for the lifetime of the input unless the enum has an `'s` of its own.
fn name_input_lifetime(ty: &mut Type, lifetime: &Lifetime, generics: &Generics) {
    if generics.lifetimes().all(|declared| declared.lifetime.ident != "s") {
        let implicit = Lifetime::new("'s", Span::call_site());
        *ty = Type::Verbatim(replace_lifetime(ty.to_token_stream(), &implicit, lifetime));
    }
}

/// Makes `&str` and `Cow<'_, str>` borrow from the input.
fn fill_elided(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let (mut output, mut index) = (TokenStream::new(), 0);
    while let Some(token) = tokens.get(index) {
        let previous = index.checked_sub(1).map(|before| &tokens[before]);
        match (previous, token) {
            // `fn(&str) -> &str` and `Fn(&str)` have lifetimes of their own.
            (Some(TokenTree::Ident(name)), TokenTree::Group(_))
                if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|it| name == it) =>
            {
                let end = index + 1 + return_type_len(&tokens[index + 1..]);
                output.extend(tokens[index..end].iter().cloned());
                index = end;
                continue;
            }
            (_, TokenTree::Group(group)) => {
                output.extend([regrouped(group, fill_elided(group.stream(), lifetime))])
            }
            (_, TokenTree::Ident(name)) if name == "_" && is_mark(previous, '\'') => {
                lifetime.ident.to_tokens(&mut output)
            }
            _ => token.to_tokens(&mut output),
        }
        index += 1;
        if is_mark(Some(token), '&') && !is_mark(tokens.get(index), '\'') {
            lifetime.to_tokens(&mut output);
        }
    }
    output
}

/// How many of `tokens` make up `-> Type`, if they start with one.
fn return_type_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        let is = |mark| is_mark(Some(token), mark);
        let closes = is('>') && !(index > 0 && is_mark(tokens.get(index - 1), '-'));
        if depth == 0 && (closes || is(',') || is('+') || is(';')) {
            return index;
        }
        depth = depth + usize::from(is('<')) - usize::from(closes);
    }
    tokens.len()
}

fn is_mark(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(it)) if it.as_char() == mark)
}

fn regrouped(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), tokens);
    new.set_span(group.span());
    new.into()
}

pub fn replace_lifetime(tokens: TokenStream, from: &Lifetime, to: &Lifetime) -> TokenStream {
    replace_idents(tokens, &mut |ident, is_lifetime| {
        (is_lifetime && *ident == from.ident).then(|| to.ident.to_token_stream())
    })
}

fn mentions(tokens: TokenStream, name: &Ident, as_lifetime: bool) -> bool {
    let mut found = false;
    replace_idents(tokens, &mut |ident, is_lifetime| {
        found |= ident == name && is_lifetime == as_lifetime;
        None
    });
    found
}

/// `replace` is also told whether the identifier is the name of a lifetime.
fn replace_idents(
    tokens: TokenStream,
    replace: &mut dyn FnMut(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut output = TokenStream::new();
    let mut is_lifetime = false;
    for token in tokens {
        match &token {
            TokenTree::Ident(ident) => match replace(ident, is_lifetime) {
                Some(replacement) => output.extend(replacement),
                None => ident.to_tokens(&mut output),
            },
            TokenTree::Group(group) => {
                output.extend([regrouped(group, replace_idents(group.stream(), replace))]);
            }
            _ => token.to_tokens(&mut output),
        }
        is_lifetime = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
    }
    output
}
