//! The runtime's `Batches`: the plans of the modes that can be cut in batches.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::data::ranges;
use super::{Data, fast_paths, number, option};
use crate::ids::ActionId;
use crate::plan::batch::{Batch, NamePlace, Neighbours, Numbers, Strings, WideNames};
use crate::plan::{ByteSet, Closer, Comment, Plan};
use crate::syntax::{Grammar, Payload, Role};

/// `codes` names each mode's `ModeCode`.
pub fn batches(grammar: &Grammar, plan: &Plan, codes: &[Ident], data: &mut Data) -> TokenStream {
    let (mut arms, mut impls) = (TokenStream::new(), TokenStream::new());
    for (index, (mode, code)) in plan.modes.iter().zip(codes).enumerate() {
        let Ok(batch) = &mode.batch else { continue };
        let (id, mut plan) = (number(index), batch_plan(batch, data));
        if let Some(other) = &mode.batch_if_only_skips {
            let other = batch_plan(other, data);
            plan = quote!(if __MM_ONLY_SKIPS { #other } else { #plan });
        }
        arms.extend(quote!(#id => __mm::Some(__mm_visitor.visit::<#code>()),));
        impls.extend(quote! {
            #[automatically_derived]
            impl __mm::BatchCode for #code {
                const PLAN: &'static __mm::BatchPlan = &#plan;
            }
        });
    }
    let is_fieldless = grammar.variants.iter().all(|it| matches!(it.payload, Payload::Nothing));
    let error = grammar.with_role(Role::Error).map(|variant| number(variant.index()));
    let error = option(error.map(|code| quote!(#code)));
    quote! {
        #impls

        #[automatically_derived]
        impl __mm::Batches for __MmMachine {
            const IS_FIELDLESS: __mm::bool = #is_fieldless;
            const ERROR: __mm::Option<__mm::u16> = #error;

            fn with_mode<__MmVisitor: __mm::ModeVisitor>(
                __mm_mode: __mm::ModeId,
                __mm_visitor: __MmVisitor,
            ) -> __mm::Option<__MmVisitor::Output> {
                match __mm_mode.0 { #arms _ => __mm::None }
            }
        }
    }
}

fn batch_plan(batch: &Batch, data: &mut Data) -> TokenStream {
    let keeps_line_starts = batch.keeps_line_starts;
    let (blanks, names, spaces) = (class(&batch.blanks), class(&batch.names), class(&batch.spaces));
    let (irregular, after_names) = (class(&batch.irregular), class(&batch.after_names));
    let (operators, doubtful) = (pair(&batch.operators), pair(&batch.doubtful));
    let numbers = option(batch.numbers.as_ref().map(numbers));
    let line_comment = option(batch.line_comment.as_ref().map(comment));
    let block_comment = option(batch.block_comment.as_ref().map(comment));
    let strings = option(batch.strings.as_ref().map(strings));
    let wide_names = option(batch.wide_names.as_ref().map(|names| wide_names(names, data)));
    let contextual = (!batch.contextual.is_empty()).then(|| data.byte_set(&batch.contextual));
    let contextual = option(contextual.map(|name| quote!(#name)));
    let (mut entries, mut hashed) = (Vec::new(), Vec::new());
    for byte in 0..=u8::MAX {
        let (action, lengths) =
            (batch.actions[usize::from(byte)], batch.hashed_lengths[usize::from(byte)]);
        entries.push(u64::from(lengths) << 16 | action.index() as u64);
        // A run of operators' bytes that is not in the table is no token.
        let not_found = if batch.operators.0.contains(byte) { ActionId::UNDECIDED } else { action };
        hashed.push(not_found.index() as u64);
    }
    for slot in batch.texts.iter().flat_map(|table| &table.slots) {
        hashed.push(slot.as_ref().map_or(0, |(_, keyword)| keyword.action.index() as u64));
    }
    let (entries, hashed) = (data.numbers("u32", entries), data.numbers("u16", hashed));
    let texts = batch.texts.as_ref().map(|table| fast_paths::hash_table(table, data));
    let texts = option(texts.map(|name| quote!(#name)));
    quote! {
        __mm::BatchPlan {
            blanks: #blanks,
            keeps_line_starts: #keeps_line_starts,
            names: #names,
            spaces: #spaces,
            operators: #operators,
            irregular: #irregular,
            after_names: #after_names,
            doubtful: #doubtful,
            numbers: #numbers,
            strings: #strings,
            line_comment: #line_comment,
            block_comment: #block_comment,
            wide_names: #wide_names,
            contextual: #contextual,
            entries: &#entries,
            texts: #texts,
            hashed: &#hashed,
        }
    }
}

fn class(set: &ByteSet) -> TokenStream {
    // A `StripeClass` has all of the bytes over 127, or none.
    debug_assert!(set.iter().filter(|byte| !byte.is_ascii()).count() % 128 == 0);
    let (ranges, negated) = ranges(set);
    quote!(__mm::StripeClass::new(#ranges, #negated))
}

fn pair(pair: &Neighbours) -> TokenStream {
    let (first, second) = (class(&pair.0), class(&pair.1));
    quote!(__mm::Neighbours { first: #first, second: #second })
}

fn numbers(numbers: &Numbers) -> TokenStream {
    let Numbers { are_names, signed, fractions, lone_zero, .. } = numbers;
    let after = class(&numbers.after);
    quote! {
        __mm::Numbers {
            are_names: #are_names,
            after: #after,
            signed: #signed,
            fractions: #fractions,
            lone_zero: #lone_zero,
        }
    }
}

fn only(byte: u8) -> TokenStream {
    quote!(__mm::StripeClass::new(&[__mm::ByteRange { low: #byte, high: #byte, fold: 0 }], false))
}

fn comment(Comment { opener, closer }: &Comment) -> TokenStream {
    let closer = match closer {
        Closer::LineBreak(breaks) => marker(&class(breaks), None),
        &Closer::Pair([first, second]) => marker(&only(first), Some(second)),
    };
    let opener = marker(&only(opener[0]), opener.get(1).copied());
    quote!(__mm::Comment { opener: #opener, closer: #closer })
}

fn marker(first: &TokenStream, second: Option<u8>) -> TokenStream {
    let second = option(second.map(only));
    quote!(__mm::Marker { first: #first, second: #second })
}

fn strings(strings: &Strings) -> TokenStream {
    let (quote, special) = (only(strings.quote), class(&strings.special));
    let escapable = option(strings.escapable.as_ref().map(class));
    quote!(__mm::Strings { quote: #quote, special: #special, escapable: #escapable })
}

fn wide_names(WideNames { letters, places }: &WideNames, data: &mut Data) -> TokenStream {
    let mut names = TokenStream::new();
    for place in places {
        names.extend(match place {
            NamePlace::Nowhere => quote!(__mm::NamePlace::Nowhere,),
            NamePlace::AfterFirst => quote!(__mm::NamePlace::AfterFirst,),
            NamePlace::Anywhere => quote!(__mm::NamePlace::Anywhere,),
        });
    }
    let letters = data.numbers("u64", letters.to_vec());
    quote!(__mm::WideNames { letters: &#letters, places: &[#names] })
}
