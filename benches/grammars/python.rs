// Line breaks are skipped, since logos has no layout.
python_lexer! {
    #[lexer(skip r"[ \t\r\n\f]+")]
    #[lexer(skip r"\\\r?\n")]
    #[lexer(skip(r"#[^\n]*", allow_greedy = true))]
    #[lexer(subpattern prefix = r"[rRuUbBfF]|[rR][bBfF]|[bBfF][rR]")]
    #[lexer(subpattern digits = r"[0-9][0-9_]*")]
    #[lexer(subpattern escape = r"\\(.|\n)")]
    enum Python {
        #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,
        #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[jJ]?")]
        #[regex(r"0([xX][0-9a-fA-F_]+|[oO][0-7_]+|[bB][01_]+)")]
        Number,
        #[regex(r#"(?&prefix)?"([^"\\\n]|(?&escape))*""#)]
        #[regex(r#"(?&prefix)?'([^'\\\n]|(?&escape))*'"#)]
        #[regex(r#"(?&prefix)?"""("{0,2}([^"\\]|(?&escape)))*""""#)]
        #[regex(r#"(?&prefix)?'''('{0,2}([^'\\]|(?&escape)))*'''"#)]
        String,

        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
}
