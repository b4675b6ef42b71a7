// Names are ASCII, which keeps logos's build short. logos has no `after`, so its line breaks are
// tokens, which `go_wrapper.rs` turns into semicolons or drops. A corpus ends with a line break.
lexer! {
    #[lexer(skip r"[ \t\r]+")]
    #[lexer(skip(r"//[^\n]*", allow_greedy = true))]
    #[lexer(skip r"/\*([^*\n]|\*+[^*/\n])*\*+/")]
    #[lexer(subpattern long_comment = r"/\*([^*\n]|\*+[^*/\n])*\**\n([^*]|\*+[^*/])*\*+/")]
    #[lexer(subpattern digits = r"[0-9][0-9_]*")]
    enum Go {
        #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name,
        #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?i?")]
        #[regex(r"0([xX][0-9a-fA-F_.]+([pP][+-]?(?&digits))?|[oO][0-7_]+|[bB][01_]+)i?")]
        Number,
        #[regex(r"'([^'\\\n]|\\.)+'")] Rune,
        #[regex(r#""([^"\\\n]|\\.)*"|`[^`]*`"#)] String,

        #[token("break")] Break,
        #[token("case")] Case,
        #[token("chan")] Chan,
        #[token("const")] Const,
        #[token("continue")] Continue,
        #[token("default")] Default,
        #[token("defer")] Defer,
        #[token("else")] Else,
        #[token("fallthrough")] Fallthrough,
        #[token("for")] For,
        #[token("func")] Func,
        #[token("go")] Spawn,
        #[token("goto")] Goto,
        #[token("if")] If,
        #[token("import")] Import,
        #[token("interface")] Interface,
        #[token("map")] Map,
        #[token("package")] Package,
        #[token("range")] Range,
        #[token("return")] Return,
        #[token("select")] Select,
        #[token("struct")] Struct,
        #[token("switch")] Switch,
        #[token("type")] Type,
        #[token("var")] Var,

        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token("++")] PlusPlus,
        #[token("--")] MinusMinus,
        #[token(",")] Comma,
        #[token(":")] Colon,
        #[token(":=")] ColonEq,
        #[token(".")] Dot,
        #[token("...")] Ellipsis,
        #[token("<-")] Arrow,
        #[token("~")] Tilde,
        #[token("=")] Eq,
        #[token("==")] EqEq,
        #[token("!")] Bang,
        #[token("!=")] BangEq,
        #[token("<")] Less,
        #[token("<=")] LessEq,
        #[token(">")] Greater,
        #[token(">=")] GreaterEq,
        #[token("&&")] AmpAmp,
        #[token("||")] PipePipe,
        #[token("+")] Plus,
        #[token("+=")] PlusEq,
        #[token("-")] Minus,
        #[token("-=")] MinusEq,
        #[token("*")] Star,
        #[token("*=")] StarEq,
        #[token("/")] Slash,
        #[token("/=")] SlashEq,
        #[token("%")] Percent,
        #[token("%=")] PercentEq,
        #[token("^")] Caret,
        #[token("^=")] CaretEq,
        #[token("&")] Amp,
        #[token("&=")] AmpEq,
        #[token("&^")] AmpCaret,
        #[token("&^=")] AmpCaretEq,
        #[token("|")] Pipe,
        #[token("|=")] PipeEq,
        #[token("<<")] Shl,
        #[token("<<=")] ShlEq,
        #[token(">>")] Shr,
        #[token(">>=")] ShrEq,
    }
    only_maxmunch {
        #[token(";")]
        #[regex(r"\n|(?&long_comment)", priority = 3, after(
            Name, Number, Rune, String, Break, Continue, Fallthrough, Return, PlusPlus, MinusMinus,
            CloseParen, CloseBracket, CloseBrace
        ))]
        Semicolon,
        #[regex(r"\n|(?&long_comment)", skip)] LineBreak,
    }
    only_logos {
        #[token(";")] Semicolon,
        #[regex(r"\n|(?&long_comment)")] LineBreak,
    }
}
