//! The methods that call the user's callbacks.
//!
//! Calls that can fail to type-check are placed at the user's tokens, so that the error is too.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use super::impls::Types;
use super::number;
use super::values::located_at;
use crate::collecting::CollectVec;
use crate::ids::{ActionId, VariantId};
use crate::rules::{Effect, RuleSet};
use crate::syntax::{Grammar, Payload, Role, Variant, ungrouped};

/// An expression for `value` that spans all of `tokens`, where `located_at` marks only the first.
fn underlining(tokens: &Expr, value: &TokenStream) -> TokenStream {
    let spans: Vec<Span> =
        ungrouped(tokens).to_token_stream().into_iter().map(|it| it.span()).collect_vec();
    let [first, last] =
        [spans.first(), spans.last()].map(|it| it.copied().unwrap_or_else(Span::call_site));
    let (function, arguments) =
        (quote_spanned!(first=> __mm::identity), quote_spanned!(last=> (#value)));
    quote!(#function #arguments)
}

impl Types<'_> {
    pub(super) fn callbacks(&self, rules: &RuleSet) -> TokenStream {
        let (outcome, error, keeping) = (self.outcome(rules), self.error(), self.keeping(rules));
        quote!(#outcome #error #keeping)
    }

    fn scanner(&self) -> TokenStream {
        let lifetime = &self.grammar.signature.lifetime;
        quote!(&mut __mm::Scanner<#lifetime, Self>)
    }

    fn closure(&self, callback: &Expr) -> TokenStream {
        if !matches!(ungrouped(callback), Expr::Path(_)) {
            return callback.to_token_stream();
        }
        // rustc suggests `&'a mut Scanner<'a, …>` for a function that returns borrowed text, and
        // then reports here that this parameter escapes. Its name is all the help we can add.
        let span = located_at(callback);
        let scanner = Ident::new("scanner_whose_mut_must_have_no_lifetime", span);
        let call = self.call_function(callback, &scanner, span);
        quote_spanned!(span=> |#scanner| #call)
    }

    /// A function is called through a trait, which words the error. The stand-in calls it directly,
    /// as logos does, so that the scanner can coerce to `&mut dyn Trait`.
    fn call_function(&self, function: &dyn ToTokens, scanner: &Ident, span: Span) -> TokenStream {
        if self.grammar.options.is_logos {
            quote_spanned!(span=> #function(#scanner))
        } else {
            quote_spanned!(span=> __mm::call(#scanner, #function))
        }
    }

    fn outcome(&self, rules: &RuleSet) -> Option<TokenStream> {
        let effects = (rules.variant_count..).zip(&rules.effects);
        let outcomes = effects
            .map(|(id, effect)| (id, self.call(effect).or_else(|| self.variant(effect.yields))));
        let newline =
            self.grammar.with_role(Role::Newline).filter(|_| self.grammar.options.layout.is_some());
        let outcomes = outcomes.chain([(ActionId::LINE_BREAK.index(), self.variant(newline))]);
        let arm = |(id, outcome): (usize, Option<TokenStream>)| {
            let id = number(id);
            outcome.map(|outcome| quote!(#id => { #outcome }))
        };
        let arms: Vec<TokenStream> = outcomes.filter_map(arm).collect_vec();
        let (scanner, error) = (self.scanner(), &self.error);
        (!arms.is_empty()).then(|| {
            quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __outcome(
                    __mm_action: __mm::ActionId,
                    __mm_scanner: #scanner,
                    __mm_purpose: __mm::Purpose,
                ) -> __mm::Outcome<Self, #error> {
                    use __mm::{FieldForm as _, TokenForm as _};
                    match __mm_action.0 { #(#arms)* _ => __mm::Outcome::SKIP }
                }
            }
        })
    }

    /// The outcome of a rule that has no callback, unless it skips.
    fn variant(&self, code: Option<VariantId>) -> Option<TokenStream> {
        let code = code?.index();
        Some(match self.grammar.variants.get(code) {
            Some(Variant { ident, payload: Payload::Nothing, .. }) => {
                quote!(__mm::Outcome::Value(Self::#ident {}))
            }
            _ => {
                let code = number(code);
                quote!(__mm::variant(#code, __mm_scanner))
            }
        })
    }

    /// The constant `__MM_ONLY_SKIPS`: whether the callback of `effect` is our `skip`, or a closure
    /// that only names our `Skip`.
    pub(super) fn only_skips(&self, effect: &Effect) -> Option<TokenStream> {
        let callback = self.grammar.rules[effect.callback?].options.callback.as_ref()?;
        let lifetime = &self.grammar.signature.lifetime;
        // Calling the callback settles the types that its spelling leaves open.
        let question = if let Expr::Path(_) = ungrouped(callback) {
            let span = located_at(callback);
            let [function, scanner] =
                ["__mm_function", "__mm_scanner"].map(|it| Ident::new(it, span));
            let call = self.call_function(&function, &scanner, span);
            quote_spanned! {span=>
                let __mm_function = #callback;
                let __mm_pair = __mm::Pair::of(&__mm_function, &__mm::skip::<Self>);
                let _ = #call;
            }
        } else {
            let (binding, run) = self.binding_and_run(effect)?;
            quote! {
                use __mm::{FieldForm as _, TokenForm as _};
                #binding
                let (__mm_pair, __mm_purpose) = (__mm_callback.beside_skip(), __mm::Purpose::Ask);
                let _ = #run;
            }
        };
        let (header, scanner) =
            (self.header(&quote!(__mm::OnlySkips<#lifetime>), true, None), self.scanner());
        let any_self = self.grammar.signature.static_type();
        Some(quote! {
            #header {
                const IS_YES: __mm::bool = __mm::is_yes(&|__mm_scanner: #scanner| {
                    use __mm::{OtherType as _, SameType as _};
                    #question
                    (&__mm_pair).same_type()
                });
            }

            const __MM_ONLY_SKIPS: __mm::bool = <#any_self as __mm::OnlySkips<'static>>::IS_YES;
        })
    }

    fn call(&self, effect: &Effect) -> Option<TokenStream> {
        self.binding_and_run(effect).map(|(binding, run)| quote!(#binding #run))
    }

    /// A statement that names the callback of `effect`, and an expression that runs it.
    fn binding_and_run(&self, effect: &Effect) -> Option<(TokenStream, TokenStream)> {
        let callback = self.grammar.rules[effect.callback?].options.callback.as_ref()?;
        let wrap = match effect.yields.map(|variant| &self.grammar.variants[variant.index()]) {
            None => quote!(|(): ()| __mm::Outcome::SKIP),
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
        let (error, span, callback) = (&self.error, located_at(callback), self.closure(callback));
        let binding = quote_spanned! {span=>
            let __mm_callback = __mm::Callback::<_, _, _, Self, #error, _>::new(#wrap, #callback);
        };
        Some((
            binding,
            quote_spanned!(span=> (&__mm_callback).form().run(#argument, __mm_scanner, __mm_purpose)),
        ))
    }

    fn error(&self) -> TokenStream {
        let (scanner, error) = (self.scanner(), &self.error);
        let is_logos = self.grammar.options.is_logos;
        let body = match &self.grammar.options.error_callback {
            Some(callback) if is_logos => {
                let (span, callback) = (located_at(callback), self.closure(callback));
                quote_spanned! {span=>
                    use __mm::ConvertedError as _;
                    __mm::CalledBack::new(__mm_scanner, #callback).into_error()
                }
            }
            None if is_logos => quote_spanned! {located_at(error)=>
                use __mm::{ErrorByDefault as _, ErrorByFrom as _, ErrorDespiteFrom as _};
                (&&&&__mm::ErrorMaker::<#error>::NEW).make(__mm_error)
            },
            Some(callback) => {
                let (span, callback) = (located_at(callback), self.closure(callback));
                quote_spanned!(span=> __mm::error_from_callback(__mm_scanner, #callback))
            }
            None => quote_spanned! {located_at(error)=>
                use __mm::{ErrorByDefault as _, ErrorByFrom as _, ErrorUnmakeable as _};
                (&&&__mm::ErrorMaker::<#error>::NEW).make(__mm_error)
            },
        };
        // Only a `TokenCursor` asks, and it needs an `error` variant.
        let display = self.grammar.with_role(Role::Error).map(|_| {
            quote! {
                #[inline]
                fn __display(__mm_error: &#error) -> __mm::Option<&dyn __mm::Display> {
                    use __mm::{ByDisplay as _, NoDisplay as _};
                    (&__mm::Shown(__mm_error)).display()
                }
            }
        });
        quote! {
            #display

            #[inline]
            fn __error(__mm_error: __mm::LexError, __mm_scanner: #scanner) -> #error { #body }
        }
    }

    /// How to keep a callback's result while layout's marks go first, and how to keep the extras,
    /// for that and for a list's checkpoints.
    fn keeping(&self, rules: &RuleSet) -> TokenStream {
        let Self { extras, error, .. } = self;
        let may_hold = may_hold_token(self.grammar, rules);
        let sharing = may_hold.then(|| {
            quote! {
                fn __sharing() -> __mm::Option<__mm::Sharing<__mm::Outcome<Self, #error>>> {
                    use __mm::{CannotKeep as _, KeepAndClone as _, KeepOnly as _};
                    (&&&__mm::Keep::<__mm::Outcome<Self, #error>>::NEW).sharing()
                }
            }
        });
        let clone = (may_hold || self.grammar.options.extras.is_some()).then(|| {
            quote! {
                #[inline]
                fn __clone_extras(__mm_extras: &#extras) -> __mm::Option<#extras> {
                    use __mm::{CloneExtras as _, KeepExtras as _};
                    (&__mm::Extras(__mm_extras)).duplicate()
                }
            }
        });
        quote!(#sharing #clone)
    }
}

/// Whether a callback may have to run before the marks of its line.
pub fn may_hold_token(grammar: &Grammar, rules: &RuleSet) -> bool {
    let may_filter = |it: &Effect| it.callback.is_some() && it.yields.is_some() && !it.trivia;
    grammar.options.layout.is_some() && rules.effects.iter().any(may_filter)
}
