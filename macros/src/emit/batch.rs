//! The plan of a mode that can be cut in batches.

use proc_macro2::TokenStream;
use quote::quote;

use super::data::ranges;
use super::{Data, fast_paths, option};
use crate::ids::ActionId;
use crate::plan::batch::{Batch, NamePlace, Neighbours, Numbers, Strings, WideNames};
use crate::plan::{ByteSet, ModePlan};

/// The value of `ModeCode::BATCH`.
pub fn plan(mode: &ModePlan, data: &mut Data) -> TokenStream {
    option(mode.batch.as_ref().ok().map(|batch| {
        let plan = batch_plan(batch, data);
        match mode.batch_if_only_skips.as_ref().map(|other| batch_plan(other, data)) {
            Some(other) => quote!(&if __MM_ONLY_SKIPS { #other } else { #plan }),
            None => quote!(&#plan),
        }
    }))
}

fn batch_plan(batch: &Batch, data: &mut Data) -> TokenStream {
    let keeps_line_starts = batch.keeps_line_starts;
    let (blanks, names, spaces) = (class(&batch.blanks), class(&batch.names), class(&batch.spaces));
    let (irregular, after_names) = (class(&batch.irregular), class(&batch.after_names));
    let (operators, doubtful) = (pair(&batch.operators), pair(&batch.doubtful));
    let numbers = option(batch.numbers.as_ref().map(numbers));
    let comment = |it| fast_paths::comment(it, class);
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
    // A `Class` has all of the bytes over 127, or none.
    debug_assert!(set.iter().filter(|byte| !byte.is_ascii()).count() % 128 == 0);
    let (ranges, negated) = ranges(set);
    quote!(__mm::Class::new(#ranges, #negated))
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

fn strings(strings: &Strings) -> TokenStream {
    let (quote, special) = (class(&[strings.quote].into_iter().collect()), class(&strings.special));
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
