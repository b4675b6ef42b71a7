//! The data of the window and of the keyword hash.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::data::ranges;
use super::{Data, action, number, option};
use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::plan::batch::Neighbours;
use crate::plan::{ByteSet, Closer, Comment, HashTable, Keyword, Keywords, Window};

pub fn window(window: &Window, data: &mut Data) -> Ident {
    let (names, keeps_line_starts) = (class(&window.names), window.keeps_line_starts);
    let [spaces, blanks] =
        [&window.spaces, &window.blanks].map(|set| option(set.as_ref().map(class)));
    let [operators, line_break] =
        [&window.operators, &window.line_break].map(|pair| option(pair.as_ref().map(neighbours)));
    let texts = window.texts.as_ref().map(|table| hash_table(table, data));
    let texts = option(texts.map(|name| quote!(#name)));
    // Hazards have the upper half of a word, and an action the lower.
    let word =
        |hazards: u32, low: usize| Literal::u64_unsuffixed(u64::from(hazards) << 32 | low as u64);
    let firsts = window.hazards.iter().zip(&window.actions).map(|(&it, id)| word(it, id.index()));
    let [after, lengths] =
        [&window.after, &window.lengths].map(|all| all.iter().map(|&it| word(it, 0)));
    let hazards = quote! {
        __mm::Hazards { firsts: [#(#firsts),*], after: [#(#after),*], lengths: [#(#lengths),*] }
    };
    let hazards = data.table(&quote!(__mm::Hazards), &hazards);
    let before = data.numbers("u64", window.before.iter().map(|&it| u64::from(it) << 32));
    let skipped = window.contextual.as_ref().filter(|it| it.actions.contains(&ActionId::SKIP));
    let skipped = option(skipped.map(|piece| {
        let is_skipped = |context| piece.actions.get(context) == Some(&ActionId::SKIP);
        let entry = |context| if is_skipped(context) { piece.byte.into() } else { 256 };
        let table = data.numbers("u16", (0..256).map(entry));
        quote!(&#table)
    }));
    let rows = data.numbers("u16", window.rows.iter().map(|action| action.index() as u64));
    let [line_comment, block_comment] = comments(&window.comments);
    let has_effects = window.has_effects;
    let value = quote! {
        __mm::WindowPlan {
            names: #names,
            operators: #operators,
            line_break: #line_break,
            spaces: #spaces,
            blanks: #blanks,
            keeps_line_starts: #keeps_line_starts,
            hazards: &#hazards,
            hazards_before: &#before,
            texts: #texts,
            skipped: #skipped,
            rows: &#rows,
            line_comment: #line_comment,
            block_comment: #block_comment,
            has_effects: #has_effects,
        }
    };
    data.constant(&quote!(__mm::WindowPlan), &value)
}

/// The line comment and the block comment.
fn comments(all: &[Comment]) -> [TokenStream; 2] {
    [true, false].map(|is_line| {
        let first = all.iter().find(|it| matches!(it.closer, Closer::LineBreak(_)) == is_line);
        option(first.map(|it| comment(it, class)))
    })
}

/// The runtime's `Comment`, with `class` to write each set of bytes.
pub fn comment(comment: &Comment, class: fn(&ByteSet) -> TokenStream) -> TokenStream {
    let only = |&byte: &u8| class(&[byte].into_iter().collect());
    let marker = |first: TokenStream, second: Option<&u8>| {
        let second = option(second.map(only));
        quote!(__mm::Marker { first: #first, second: #second })
    };
    let opener = marker(only(&comment.opener[0]), comment.opener.get(1));
    let closer = match &comment.closer {
        Closer::LineBreak(breaks) => marker(class(breaks), None),
        Closer::Pair([first, second]) => marker(only(first), Some(second)),
    };
    let id = action(comment.action);
    quote!(__mm::Comment { opener: #opener, closer: #closer, action: #id })
}

fn neighbours(Neighbours(firsts, seconds): &Neighbours) -> TokenStream {
    let (firsts, seconds) = (class(firsts), class(seconds));
    quote!([#firsts, #seconds])
}

fn class(set: &ByteSet) -> TokenStream {
    let (ranges, negated) = ranges(set);
    quote!(__mm::Class::new(#ranges, #negated))
}

pub fn keywords(keywords: &Keywords, data: &mut Data) -> Ident {
    let Keywords { hosts, table, long, folding, .. } = keywords;
    let hosts = hosts.iter().copied().map(action);
    let lengths =
        table.slots.iter().map(|slot| slot.as_ref().map_or(0, |it| it.1.text.len() as u8));
    let (lengths, table) = (data.bytes(lengths.collect_vec()), hash_table(table, data));
    let listed = |Keyword { text, action }: &Keyword| {
        let (text, action) = (Literal::byte_string(text), number(action.index()));
        quote!(__mm::ListedKeyword(#text, #action))
    };
    let (long, folding) = (long.iter().map(listed), folding.iter().map(listed));
    let value = quote! {
        __mm::Keywords {
            hosts: &[#(#hosts),*],
            table: #table,
            lengths: &#lengths,
            long: &[#(#long),*],
            folding: &[#(#folding),*],
        }
    };
    data.constant(&quote!(__mm::Keywords), &value)
}

pub fn hash_table(table: &HashTable, data: &mut Data) -> Ident {
    let wide = table.keywords().any(|keyword| keyword.text.len() > 8);
    let HashTable { multipliers: [first, second], bits, ignores_case, .. } = table;
    let displacements = data.numbers("u16", table.displacements.iter().map(|&shift| shift.into()));
    let slots = || table.slots.iter().map(Option::as_ref);
    // No keyword has the key of an empty slot.
    let heads = data.numbers("u64", slots().map(|slot| slot.map_or(u64::MAX, |(key, _)| key[0])));
    let tails = slots().filter(|_| wide).map(|slot| slot.map_or(0, |(key, _)| key[1]));
    let tails = data.numbers("u64", tails);
    let actions = slots().map(|slot| slot.map_or(0, |it| it.1.action.index() as u64));
    let actions = data.numbers("u16", actions);
    let value = quote! {
        __mm::HashTable {
            ignores_case: #ignores_case,
            wide: #wide,
            multipliers: [#first, #second],
            bits: #bits,
            displacements: &#displacements,
            heads: &#heads,
            tails: &#tails,
            actions: &#actions,
        }
    };
    data.constant(&quote!(__mm::HashTable), &value)
}
