//! The public traits' impls, and the enum of modes.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Lifetime, Visibility};

use super::{mode, number};
use crate::collecting::CollectVec;
use crate::ids::ModeId;
use crate::plan::Plan;
use crate::rules::RuleSet;
use crate::syntax::tokens::replace_lifetime;
use crate::syntax::{Grammar, Payload, Signature, Variant, in_words};

/// The associated types. They are written out, as `Self::Error` could mean a variant.
pub struct Types<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) source: TokenStream,
    pub(super) error: TokenStream,
    pub(super) extras: TokenStream,
    mode: Option<Ident>,
}

/// A documented enum without fields, to stand beside the user's.
pub(super) fn plain_enum(
    vis: &Visibility,
    name: &Ident,
    about: &str,
    variants: &[&Ident],
    describe: fn(&Ident) -> String,
) -> TokenStream {
    let docs = variants.iter().map(|variant| describe(variant));
    quote! {
        #[doc = #about]
        #[::core::prelude::v1::derive(
            ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #vis enum #name {
            #(#[doc = #docs] #variants,)*
        }
    }
}

impl<'a> Types<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let options = &grammar.options;
        let given = |ty: &Option<syn::Type>| {
            ty.as_ref().map(|ty| grammar.signature.substitute(ty.to_token_stream()))
        };
        Self {
            grammar,
            source: if options.is_text() { quote!(__mm::str) } else { quote!([__mm::u8]) },
            error: given(&options.error).unwrap_or_else(|| quote!(__mm::LexError)),
            extras: given(&options.extras).unwrap_or_else(|| quote!(())),
            mode: options.modes.first().map(|_| format_ident!("{}Mode", grammar.ident)),
        }
    }

    /// The enums of modes and of dialects, if the grammar declares any.
    pub fn mode_enum(&self) -> TokenStream {
        self.declared_modes().into_iter().chain(self.declared_dialects()).collect()
    }

    fn dialect_name(&self) -> Option<Ident> {
        let Grammar { ident, options, .. } = self.grammar;
        options.dialects.first().map(|_| format_ident!("{}Dialect", ident))
    }

    fn declared_dialects(&self) -> Option<TokenStream> {
        let (name, Grammar { vis, ident, options, .. }) = (self.dialect_name()?, self.grammar);
        let about = format!("The dialects of `{ident}`. The first is the default.");
        let describe = |it: &Ident| format!("The dialect of the rules with `dialect = {it}`.");
        let (first, all) = (options.dialects.first()?, Vec::from_iter(&options.dialects));
        let declaration = plain_enum(vis, &name, &about, &all, describe);
        Some(quote! {
            #declaration

            #[automatically_derived]
            impl ::core::default::Default for #name {
                fn default() -> Self {
                    Self::#first
                }
            }
        })
    }

    fn dialects(&self, rules: &RuleSet) -> Option<TokenStream> {
        let (name, dialects) = (self.dialect_name()?, &self.grammar.options.dialects);
        let header = self.header(&quote!(__mm::Dialects), self.grammar.signature.borrows(), None);
        let firsts = rules.modes().step_by(rules.modes_per_dialect).map(mode);
        // The list keeps a dialect that the program never chooses from counting as dead code.
        Some(quote! {
            const _: &[#name] = &[#(#name::#dialects),*];

            #header {
                type __Dialect = #name;
                const __FIRST_MODE: fn(#name) -> __mm::ModeId =
                    |__mm_dialect| match __mm_dialect { #(#name::#dialects => #firsts,)* };
            }
        })
    }

    fn declared_modes(&self) -> Option<TokenStream> {
        let (name, Grammar { vis, ident, options, .. }) = (self.mode.as_ref()?, self.grammar);
        let about = format!("The modes in which `{ident}` is lexed.");
        let describe = |mode: &Ident| format!("The mode of the rules with `mode = {mode}`.");
        Some(plain_enum(vis, name, &about, &Vec::from_iter(&options.modes), describe))
    }

    pub(super) fn header(
        &self,
        name: &TokenStream,
        with_lifetime: bool,
        bound: Option<TokenStream>,
    ) -> TokenStream {
        let Signature { lifetime_parameter, other_parameters, self_type, predicates, .. } =
            &self.grammar.signature;
        let lifetime = with_lifetime.then(|| quote!(#lifetime_parameter,));
        quote! {
            #[automatically_derived]
            impl<#lifetime #other_parameters> #name for #self_type where #bound #predicates
        }
    }

    fn mode_type(&self) -> TokenStream {
        self.mode.as_ref().map_or_else(|| quote!(()), ToTokens::to_token_stream)
    }

    /// What an item of `Lexer` is called in the trait that is implemented. `Logos` hides those that
    /// logos does not have.
    fn item_name(&self, name: &str) -> Ident {
        format_ident!("{}{name}", if self.grammar.options.is_logos { "__" } else { "" })
    }

    fn associated(&self, mode_name: &Ident) -> TokenStream {
        let (Self { source, error, extras, .. }, mode) = (self, self.mode_type());
        quote! {
            type Source = #source;
            type Error = #error;
            type Extras = #extras;
            type #mode_name = #mode;
            type __Machine = __MmMachine;
        }
    }

    pub fn lexer(&self, rules: &RuleSet, plan: &Plan) -> TokenStream {
        let lifetime = &self.grammar.signature.lifetime;
        let name = if self.grammar.options.is_logos { quote!(Logos) } else { quote!(Lexer) };
        let header = self.header(&quote!(__mm::#name<#lifetime>), true, None);
        let associated = self.associated(&self.item_name("Mode"));
        let (modes, codes) = (self.mode_conversions(rules), self.codes());
        let dialects = self.dialects(rules);
        let values = self.values(rules, plan);
        let [reads, listed] = [quote!(__mm::Reads), quote!(__mm::Listed)]
            .map(|name| self.header(&name, self.grammar.signature.borrows(), None));
        let (same_enum, list) = (self.same_enum(), self.list());
        let (source, names) = (&self.source, self.coded_variants().iter().map(|it| &it.name));
        let tag_names = self.grammar.tags().into_iter().map(in_words);
        quote! {
            const __MM_NAMES: &[&__mm::str] = &[#(#names,)* #(#tag_names,)*];

            #header { #associated #modes #codes #values }
            #reads { type __Input = #source; }
            #listed { type __List = #list; }
            #same_enum {}
            #dialects
        }
    }

    /// What a `TokenList` holds. That type names no lifetime but the enum's own.
    fn list(&self) -> TokenStream {
        let (Self { error, extras, .. }, signature) = (self, &self.grammar.signature);
        if !signature.borrows() && signature.is_borrowed(quote!(#error #extras)) {
            return quote!(__mm::Unlistable);
        }
        quote!(__mm::Listable<Self, #error, #extras, __MmMachine>)
    }

    /// The header of the impl that lets a state from one text be resumed on another.
    fn same_enum(&self) -> TokenStream {
        let signature = &self.grammar.signature;
        if !(signature.borrows() && signature.is_streamable) {
            return self.header(&quote!(__mm::SameEnum<Self>), signature.borrows(), None);
        }
        let Signature {
            lifetime, lifetime_parameter, other_parameters, self_type, predicates, ..
        } = signature;
        let other = Lifetime::new("'__mm_other", Span::call_site());
        let other_type = replace_lifetime(self_type.clone(), lifetime, &other);
        quote! {
            #[automatically_derived]
            impl<#other, #lifetime_parameter, #other_parameters> __mm::SameEnum<#other_type>
                for #self_type where #predicates
        }
    }

    pub fn streamable(&self) -> Option<TokenStream> {
        let signature = Some(&self.grammar.signature).filter(|it| it.is_streamable)?;
        // Assuming this here leaves it to the other impl to complain, once.
        let error = &self.error;
        let is_debug = self
            .grammar
            .options
            .error
            .as_ref()
            .map(|_| quote!(for<'__mm_any> #error: __mm::Debug,));
        let header = self.header(&quote!(__mm::Streamable), signature.borrows(), is_debug);
        let associated = self.associated(&format_ident!("Mode"));
        let loan = Lifetime::new("'__mm_loan", Span::call_site());
        let lent = replace_lifetime(signature.self_type.clone(), &signature.lifetime, &loan);
        let stored = signature.static_type();
        Some(quote!(#header { #associated type Lent<#loan> = #lent; type __Stored = #stored; }))
    }

    pub fn inspect(&self, views: &TokenStream) -> TokenStream {
        let lifetime = &self.grammar.signature.lifetime;
        let header = self.header(&quote!(__mm::Inspect<#lifetime>), true, None);
        quote! {
            static __MM_VIEWS: __mm::Views = #views;

            #header {
                const __VIEWS: &'static __mm::Views = &__MM_VIEWS;
            }
        }
    }

    fn mode_conversions(&self, rules: &RuleSet) -> TokenStream {
        let (ty, modes) = (self.mode_type(), &self.grammar.options.modes);
        let (from_id, to_id) = match modes.first() {
            Some(first) => {
                let ids: Vec<_> =
                    (0..modes.len()).map(|index| mode(ModeId::new(index))).collect_vec();
                // Every dialect's copy of a mode is that mode to the user.
                let (all_ids, names) = (rules.modes().map(mode), modes.iter().cycle());
                (
                    quote!(|__mm_id| match __mm_id { #(#all_ids => #ty::#names,)* _ => #ty::#first }),
                    quote!(|__mm_mode| match __mm_mode { #(#ty::#modes => #ids,)* }),
                )
            }
            None => (quote!(|_| ()), quote!(|()| __mm::ModeId(0))),
        };
        quote! {
            const __MODES: fn(__mm::ModeId) -> #ty = #from_id;
            const __MODE_IDS: fn(#ty) -> __mm::ModeId = #to_id;
        }
    }

    /// The variants without fields, each as its code and an expression.
    pub(super) fn fieldless(&self) -> impl Iterator<Item = (Literal, TokenStream)> {
        let variants = self.coded_variants().iter().enumerate();
        variants
            .filter(|(_, variant)| matches!(variant.payload, Payload::Nothing))
            .map(|(code, Variant { ident, .. })| (number(code), quote!(Self::#ident {})))
    }

    /// rustc takes quadratic time over a `match`, which would hold up the errors of a huge enum.
    pub(super) fn coded_variants(&self) -> &[Variant] {
        if self.grammar.is_refused { &[] } else { &self.grammar.variants }
    }

    fn codes(&self) -> TokenStream {
        let variants = self.coded_variants();
        let (idents, codes) =
            (variants.iter().map(|it| &it.ident), (0..variants.len()).map(number));
        let code = if variants.is_empty() {
            quote!(0)
        } else {
            quote!(match *self { #(Self::#idents { .. } => #codes,)* })
        };
        let fieldless = self.fieldless().map(|(code, token)| quote!(#code => __mm::Some(#token),));
        let [name_fn, code_fn, from_code_fn] =
            ["name", "code", "from_code"].map(|it| self.item_name(it));
        quote! {
            fn #name_fn(&self) -> &'static __mm::str {
                __MM_NAMES[__mm::Lexer::code(self) as __mm::usize]
            }

            #[inline]
            fn #code_fn(&self) -> __mm::u16 {
                #code
            }

            #[inline]
            fn #from_code_fn(__mm_code: __mm::u16) -> __mm::Option<Self> {
                match __mm_code { #(#fieldless)* _ => __mm::None }
            }
        }
    }
}
