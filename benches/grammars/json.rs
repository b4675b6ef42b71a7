macro_rules! json_grammar {
    ($(#[$($option:tt)*])* enum $name:ident) => {
        lexer! {
            #[lexer(skip r"[ \t\r\n]+")]
            $(#[$($option)*])*
            enum $name {
                #[token("{")] OpenBrace,
                #[token("}")] CloseBrace,
                #[token("[")] OpenBracket,
                #[token("]")] CloseBracket,
                #[token(":")] Colon,
                #[token(",")] Comma,
                #[token("true")] True,
                #[token("false")] False,
                #[token("null")] Null,
                #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
                #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)] String,
            }
        }
    };
}
