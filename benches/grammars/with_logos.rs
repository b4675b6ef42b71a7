// Makes the grammar files derive with logos.
use logos::{FilterResult, Lexer as Scanner, Logos as Lexer};

/// The names of an enum's variants, in order.
trait Kinds {
    const NAMES: &[&str];
}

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
        #[derive(Lexer)]
        $(#[logos($($option)*)])*
        enum $name $(<$s>)? { $($(#[$($rule)*])* $variant $(($($field)*))?,)* }

        impl $(<$s>)? Kinds for $name $(<$s>)? {
            const NAMES: &'static [&'static str] = &[$(stringify!($variant)),*];
        }
    };
}
