//! Makes the modules from `../both` use maxmunch.

pub(crate) use maxmunch::{FilterResult, Lexer, Scanner, skip as skip_token};

macro_rules! lexer {
    (
        $(#[lexer($($option:tt)*)])*
        enum $name:ident $(<$s:lifetime>)? { $($variants:tt)* }
        only_maxmunch { $($own:tt)* } only_logos { $($other:tt)* }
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
        $(#[lexer($($option)*)])*
        pub(crate) enum $name $(<$s>)? { $($(#[$($rule)*])* $variant $(($($field)*))?,)* }

        impl_kind!($name $(<$s>)?: $($variant)*);
    };
}
