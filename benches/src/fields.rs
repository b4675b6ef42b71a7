//! JSON twice over: a string's field is its whole match, or the named group between its quotes.

use maxmunch::Lexer;

macro_rules! timed_loop {
    ($function:ident, quotes_in_field = $quotes:literal $(, $($option:tt)*)?) => {
        /// A checksum of the length and the last byte of each string's contents.
        #[inline(never)]
        pub fn $function(text: &str) -> u64 {
            #[derive(Lexer)]
            #[lexer(skip r"[ \t\r\n]+")]
            enum Json<'s> {
                #[regex(r"[\[\]{}:,]")] Punctuation,
                #[regex("true|false|null")] Word,
                #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
                #[regex(r#""(?<contents>([^"\\]|\\.)*)""# $(, $($option)*)?)] String(&'s str),
            }

            let mut sum = 0_u64;
            for token in Json::lexer(text) {
                if let Ok(Json::String(field)) = token {
                    let contents = &field.as_bytes()[$quotes..field.len() - $quotes];
                    let last = contents.last().copied().map_or(0, u64::from);
                    sum = sum.rotate_left(5) ^ (contents.len() as u64 + last);
                }
            }
            sum
        }
    };
}

timed_loop!(whole, quotes_in_field = 1);
timed_loop!(captured, quotes_in_field = 0, capture = contents);
