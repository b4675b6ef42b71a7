//! The methods that make tokens and errors: fields, callbacks and the `error` variant.
//!
//! Calls that can fail to type-check are placed at the user's tokens, so that the error is too.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

use super::impls::Types;
use super::number;
use crate::rules::{Effect, RuleSet};
use crate::syntax::{Payload, Role, Variant, ungrouped};

/// Shown at `tokens`, but resolving names as the rest of the generated code does.
fn located_at(tokens: &impl ToTokens) -> Span {
    Span::call_site().located_at(tokens.span())
}

/// An expression for `value` that spans all of `tokens`, where `located_at` marks only the first.
fn underlining(tokens: &Expr, value: &TokenStream) -> TokenStream {
    let spans: Vec<Span> =
        ungrouped(tokens).to_token_stream().into_iter().map(|it| it.span()).collect();
    let [first, last] =
        [spans.first(), spans.last()].map(|it| it.copied().unwrap_or_else(Span::call_site));
    let (function, arguments) =
        (quote_spanned!(first=> __mm::identity), quote_spanned!(last=> (#value)));
    quote!(#function #arguments)
}

impl Types<'_> {
    pub(super) fn values(&self, rules: &RuleSet) -> TokenStream {
        let (token, callback, error) = (self.token(), self.callback(rules), self.error());
        let (recover, clone_extras) = (self.recover(), self.clone_extras());
        quote!(#token #callback #error #recover #clone_extras)
    }

    fn scanner(&self) -> TokenStream {
        let lifetime = &self.grammar.signature.lifetime;
        quote!(&mut __mm::Scanner<#lifetime, Self>)
    }

    fn token(&self) -> TokenStream {
        let (grammar, source) = (self.grammar, &self.source);
        let mut is_read = vec![false; grammar.variants.len()];
        for rule in grammar.rules.iter().filter(|rule| rule.reads_field()) {
            rule.variant.iter().for_each(|variant| is_read[variant.index()] = true);
        }
        let (mut parsed, mut borrowed) = (Vec::new(), Vec::new());
        for (code, variant) in grammar.variants.iter().enumerate() {
            let Payload::Field { member, ty, is_reference } = &variant.payload else { continue };
            let is_mark =
                *is_reference && variant.role.as_ref().is_some_and(|it| it.0 != Role::Error);
            let (ident, read) = (&variant.ident, read_field(ty, &quote!(__mm_text)));
            let token = quote!(Self::#ident { #member: #read? });
            // Borrowing cannot fail, unless it makes text of bytes.
            let cannot_fail =
                *is_reference && (grammar.options.is_text() || ty.to_string().ends_with(']'));
            if is_read[code] || is_mark {
                if cannot_fail { &mut borrowed } else { &mut parsed }.push((number(code), token));
            }
        }
        let (lifetime, unknown) =
            (&grammar.signature.lifetime, quote!(__mm::LexError::Unrecognized));
        // Starting from a token that holds the text, the arms differ only in the tag that they
        // set. LLVM then needs no branch, and sees that early if the code is as wide as the tag.
        // Beside a reference, rustc makes the tag a whole word.
        let has_wide_tag = !borrowed.is_empty();
        let (codes, tokens): (Vec<_>, Vec<_>) =
            borrowed.into_iter().chain(self.fieldless()).unzip();
        let narrow = (!has_wide_tag && grammar.variants.len() <= 256).then(|| quote!(as __mm::u8));
        let unparsed = tokens.first().map_or(quote!(__mm::Err(#unknown)), |first| {
            quote!({
                let mut __mm_token = #first;
                match __mm_code #narrow { #(#codes => __mm_token = #tokens,)* _ => return __mm::Err(#unknown) }
                __mm::Ok(__mm_token)
            })
        });
        let parsed = parsed.iter().map(|(code, token)| quote!(#code => __mm::Ok(#token),));
        quote! {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __token(
                __mm_code: __mm::usize,
                __mm_source: &#lifetime #source,
                __mm_span: __mm::Span,
            ) -> __mm::Result<Self, __mm::LexError> {
                use __mm::ParseField as _;
                let __mm_text = __mm::part(__mm_source, __mm_span);
                match __mm_code { #(#parsed)* _ => #unparsed }
            }
        }
    }

    fn callback(&self, rules: &RuleSet) -> Option<TokenStream> {
        let effects = (rules.variant_count..).map(number).zip(&rules.effects);
        let arm = |(id, effect)| self.call(effect).map(|call| quote!(#id => { #call }));
        let arms: Vec<TokenStream> = effects.filter_map(arm).collect();
        let (scanner, error) = (self.scanner(), &self.error);
        (!arms.is_empty()).then(|| {
            quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __callback(
                    __mm_action: __mm::ActionId,
                    __mm_scanner: #scanner,
                    __mm_purpose: __mm::Purpose,
                ) -> __mm::Outcome<Self, #error> {
                    use __mm::{FieldForm as _, TokenForm as _};
                    match __mm_action.0 { #(#arms)* _ => __mm::Outcome::Skip }
                }
            }
        })
    }

    fn call(&self, effect: &Effect) -> Option<TokenStream> {
        let callback = self.grammar.rules[effect.callback?].options.callback.as_ref()?;
        let wrap = match effect.yields.map(|variant| &self.grammar.variants[variant.index()]) {
            None => quote!(|(): ()| __mm::Outcome::Skip),
            Some(Variant { ident, payload: Payload::Nothing, .. }) => {
                quote!(|(): ()| __mm::Outcome::Value(Self::#ident {}))
            }
            Some(Variant { ident, payload: Payload::Field { member, ty, .. }, .. }) => {
                quote!(|__mm_value: #ty| __mm::Outcome::Value(Self::#ident { #member: __mm_value }))
            }
            Some(Variant { payload: Payload::Several, .. }) => {
                quote!(__mm::Outcome::<Self, _>::Value)
            }
        };
        let argument = underlining(callback, &quote!(__mm_callback));
        let (error, span, callback) = (&self.error, located_at(callback), closure(callback));
        Some(quote_spanned! {span=>
            let __mm_callback = __mm::Callback::<_, _, _, Self, #error, _>::new(#wrap, #callback);
            (&__mm_callback).form().run(#argument, __mm_scanner, __mm_purpose)
        })
    }

    fn error(&self) -> TokenStream {
        let (scanner, error) = (self.scanner(), &self.error);
        let body = match &self.grammar.options.error_callback {
            Some(callback) => {
                let (span, callback) = (located_at(callback), closure(callback));
                quote_spanned!(span=> __mm::error_from_callback(__mm_scanner, #callback))
            }
            None => quote_spanned! {located_at(error)=>
                use __mm::{ErrorByDefault as _, ErrorByFrom as _, ErrorUnmakeable as _};
                (&&&__mm::ErrorMaker::<#error>::NEW).make(__mm_error)
            },
        };
        quote!(fn __error(__mm_error: __mm::LexError, __mm_scanner: #scanner) -> #error { #body })
    }

    fn recover(&self) -> Option<TokenStream> {
        let variant = &self.grammar.variants[self.grammar.with_role(Role::Error)?.index()];
        let (ident, Self { source, error, .. }) = (&variant.ident, self);
        let body = match &variant.payload {
            Payload::Nothing => quote!(__mm::Ok(Self::#ident {})),
            Payload::Field { member, ty, is_reference } => {
                let value = if *is_reference {
                    let read = read_field(ty, &quote!(__mm_text));
                    quote!(#read.map_err(|_| __mm_error))
                } else {
                    quote_spanned! {located_at(ty)=>
                        (&__mm::ErrorField::<#ty, #error>::NEW).hold::<#ty, _>(__mm_error, __mm_text)
                    }
                };
                quote! {
                    use __mm::{HoldsError as _, HoldsText as _, ParseField as _};
                    #value.map(|__mm_value| Self::#ident { #member: __mm_value })
                }
            }
            Payload::Several => return None,
        };
        let lifetime = &self.grammar.signature.lifetime;
        Some(quote! {
            fn __recover(__mm_error: #error, __mm_text: &#lifetime #source) -> __mm::Result<Self, #error> {
                #body
            }
        })
    }

    fn clone_extras(&self) -> Option<TokenStream> {
        let extras = &self.extras;
        self.grammar.options.layout.as_ref().map(|_| {
            quote! {
                fn __clone_extras(__mm_extras: &#extras) -> __mm::Option<#extras> {
                    use __mm::{CloneExtras as _, KeepExtras as _};
                    (&__mm::Extras(__mm_extras)).duplicate()
                }
            }
        })
    }
}

/// A function is called through a trait, which lets it take `&Scanner` and words the error.
fn closure(callback: &Expr) -> TokenStream {
    match ungrouped(callback) {
        Expr::Path(_) => {
            quote_spanned!(located_at(callback)=> |__mm_scanner| __mm::call(__mm_scanner, #callback))
        }
        _ => callback.to_token_stream(),
    }
}

fn read_field(ty: &TokenStream, text: &TokenStream) -> TokenStream {
    quote_spanned!(located_at(ty)=> __mm::Field::<#ty>::NEW.read::<#ty, _>(#text))
}
