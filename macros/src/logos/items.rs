//! An attribute's arguments as a list of items, cut where logos cuts them.

use std::mem;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::{Attribute, Meta};

use crate::collecting::PushAll;

/// The tokens between two commas of an attribute.
pub type Item = Vec<TokenTree>;

pub fn items_of(attribute: &Attribute) -> Vec<Item> {
    attribute.meta.require_list().map_or_else(|_| Vec::new(), |list| split(list.tokens.clone()))
}

pub fn starts_with(item: &[TokenTree], name: &str) -> bool {
    matches!(item.first(), Some(TokenTree::Ident(first)) if first == name)
}

/// Cuts at commas, and also after `name(…)` before another name, where logos wants no comma.
pub fn split(tokens: TokenStream) -> Vec<Item> {
    let (mut items, mut item) = (Vec::new(), Item::new());
    for token in tokens {
        match (&item[..], &token) {
            (_, TokenTree::Punct(mark)) if mark.as_char() == ',' => {
                items.push(mem::take(&mut item));
                continue;
            }
            ([TokenTree::Ident(_), TokenTree::Group(group)], TokenTree::Ident(_))
                if group.delimiter() == Delimiter::Parenthesis =>
            {
                items.push(mem::take(&mut item));
            }
            _ => {}
        }
        item.push(token);
    }
    items.push_all(Some(item).filter(|last| !last.is_empty()));
    items
}

pub fn join(items: Vec<Item>) -> TokenStream {
    let items = items.into_iter().map(TokenStream::from_iter);
    quote!(#(#items),*)
}

pub fn edit_items(attribute: &mut Attribute, edit: &mut dyn FnMut(Vec<Item>) -> Vec<Item>) {
    if let Meta::List(list) = &mut attribute.meta {
        list.tokens = join(edit(split(mem::take(&mut list.tokens))));
    }
}
