c_lexer! {
    #[lexer(skip r"[ \t\r\n\f\v]+")]
    #[lexer(skip r"\\\r?\n")]
    #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
    enum C {
        #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,
        #[regex(r"\.?[0-9]([0-9a-zA-Z_.]|[eEpP][+-])*")] Number,
        #[regex(r"[LuU]?'([^'\\\n]|\\(.|\n))+'")] Character,
        #[regex(r#"(u8|[LuU])?"([^"\\\n]|\\(.|\n))*""#)] String,
    }
    only_maxmunch {
        #[group(start = "/*", end = "*/", skip)] BlockComment,
    }
    only_logos {
        #[regex(r"/\*[^*]*\*+([^*/][^*]*\*+)*/", logos::skip)] BlockComment,
    }
}
