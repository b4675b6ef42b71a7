// Given a lifetime, names and literals carry their text.
macro_rules! rust_grammar {
    ($(#[$($option:tt)*])* enum $name:ident $(<$s:lifetime>)?) => {
        rust_lexer! {
            #[lexer(skip r"[ \t\r\n]+")]
            #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
            $(#[$($option)*])*
            enum $name $(<$s>)? {
                #[regex(r"(r#)?[_\p{XID_Start}]\p{XID_Continue}*")] Name $((&$s str))?,
                #[regex(r"'(r#)?[_\p{XID_Start}]\p{XID_Continue}*")] Lifetime $((&$s str))?,
                #[regex(r"[0-9][0-9_]*([iuf](8|16|32|64|128|size))?")]
                #[regex(r"0(x[0-9a-fA-F_]+|o[0-7_]+|b[01_]+)([iu](8|16|32|64|128|size))?")]
                Integer $((&$s str))?,
                #[regex(r"[0-9][0-9_]*(\.[0-9][0-9_]*([eE][+-]?[0-9_]+)?|[eE][+-]?[0-9_]+)(f32|f64)?")]
                Float $((&$s str))?,
                #[regex(r"b?'([^'\\\n]|\\([^\n]|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}))'")]
                Char $((&$s str))?,
                #[regex(r#"[bc]?"([^"\\]|\\(.|\n))*""#)] String $((&$s str))?,

                #[token("{")] OpenBrace,
                #[token("}")] CloseBrace,
            }
            only_maxmunch {
                #[regex(r#"[bc]?r#*""#, raw_string, reads_ahead = 65536)] RawString,
                #[group(start = "/*", end = "*/", nested, skip)] BlockComment,
            }
            only_logos {
                #[regex(r#"[bc]?r#*""#, raw_string)] RawString,
                #[token("/*", nested_comment)] BlockComment,
            }
        }
    };
}
