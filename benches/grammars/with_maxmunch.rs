// Makes the grammar files derive with maxmunch.
use maxmunch::{FilterResult, Lexer, Scanner};

macro_rules! lexer {
    (
        $(#[lexer($($option:tt)*)])*
        enum $name:ident $(<$s:lifetime>)? { $($variants:tt)* }
        $(only_maxmunch { $($own:tt)* } only_logos { $($other:tt)* })?
    ) => {
        #[derive(Lexer)]
        $(#[lexer($($option)*)])*
        enum $name $(<$s>)? { $($variants)* $($($own)*)? }
    };
}
