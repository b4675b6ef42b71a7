//! Makes the modules from `../both` use logos.

pub(crate) use logos::{FilterResult, Lexer as Scanner, Logos as Lexer, skip as skip_token};

macro_rules! lexer {
    (
        $(#[lexer($($option:tt)*)])*
        enum $name:ident $(<$s:lifetime>)? { $($variants:tt)* }
        only_maxmunch { $($other:tt)* } only_logos { $($own:tt)* }
    ) => {
        lexer! { $(#[lexer($($option)*)])* enum $name $(<$s>)? { $($variants)* $($own)* } }
    };
    (
        $(#[lexer($($option:tt)*)])*
        enum $name:ident $(<$s:lifetime>)? {
            $($(#[$($rule:tt)*])* $variant:ident $(($($field:tt)*))?,)*
        }
    ) => {
        #[derive(Lexer, Clone, Copy, PartialEq, Hash)]
        $(#[logos($($option)*)])*
        pub(crate) enum $name $(<$s>)? { $($(#[$($rule)*])* $variant $(($($field)*))?,)* }

        impl_kind!($name $(<$s>)?: $($variant)*);
    };
}
