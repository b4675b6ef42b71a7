// Given a lifetime, names and literals carry their text.
macro_rules! rust_grammar {
    ($(#[$($option:tt)*])* enum $name:ident $(<$s:lifetime>)?) => {
        lexer! {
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

                #[token("as")] As,
                #[token("async")] Async,
                #[token("await")] Await,
                #[token("break")] Break,
                #[token("const")] Const,
                #[token("continue")] Continue,
                #[token("crate")] Crate,
                #[token("dyn")] Dyn,
                #[token("else")] Else,
                #[token("enum")] Enum,
                #[token("extern")] Extern,
                #[token("false")] False,
                #[token("fn")] Fn,
                #[token("for")] For,
                #[token("if")] If,
                #[token("impl")] Impl,
                #[token("in")] In,
                #[token("let")] Let,
                #[token("loop")] Loop,
                #[token("match")] Match,
                #[token("mod")] Mod,
                #[token("move")] Move,
                #[token("mut")] Mut,
                #[token("pub")] Pub,
                #[token("ref")] Ref,
                #[token("return")] Return,
                #[token("self")] SelfValue,
                #[token("Self")] SelfType,
                #[token("static")] Static,
                #[token("struct")] Struct,
                #[token("super")] Super,
                #[token("trait")] Trait,
                #[token("true")] True,
                #[token("type")] Type,
                #[token("unsafe")] Unsafe,
                #[token("use")] Use,
                #[token("where")] Where,
                #[token("while")] While,
                #[token("+")] Plus,
                #[token("-")] Minus,
                #[token("*")] Star,
                #[token("/")] Slash,
                #[token("%")] Percent,
                #[token("^")] Caret,
                #[token("!")] Bang,
                #[token("&")] Amp,
                #[token("|")] Pipe,
                #[token("&&")] AmpAmp,
                #[token("||")] PipePipe,
                #[token("<<")] Shl,
                #[token(">>")] Shr,
                #[token("+=")] PlusEq,
                #[token("-=")] MinusEq,
                #[token("*=")] StarEq,
                #[token("/=")] SlashEq,
                #[token("%=")] PercentEq,
                #[token("^=")] CaretEq,
                #[token("&=")] AmpEq,
                #[token("|=")] PipeEq,
                #[token("<<=")] ShlEq,
                #[token(">>=")] ShrEq,
                #[token("=")] Eq,
                #[token("==")] EqEq,
                #[token("!=")] BangEq,
                #[token(">")] Gt,
                #[token("<")] Lt,
                #[token(">=")] GtEq,
                #[token("<=")] LtEq,
                #[token("@")] At,
                #[token("_", priority = 3)] Underscore,
                #[token(".")] Dot,
                #[token("..")] DotDot,
                #[token("...")] Ellipsis,
                #[token("..=")] DotDotEq,
                #[token(",")] Comma,
                #[token(";")] Semicolon,
                #[token(":")] Colon,
                #[token("::")] ColonColon,
                #[token("->")] Arrow,
                #[token("=>")] FatArrow,
                #[token("#")] Hash,
                #[token("$")] Dollar,
                #[token("?")] Question,
                #[token("~")] Tilde,
                #[token("(")] OpenParen,
                #[token(")")] CloseParen,
                #[token("[")] OpenBracket,
                #[token("]")] CloseBracket,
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

/// Extends a raw string's opener to its closer.
fn raw_string<'s, T: Lexer<'s, Source = str>>(scanner: &mut Scanner<'s, T>) -> bool {
    let hashes = scanner.slice().trim_matches(|c| c != '#');
    let rest = scanner.remainder();
    let mut after_quotes = rest.match_indices('"').map(|(at, _)| at + 1);
    let closer = after_quotes.find(|&at| rest[at..].starts_with(hashes));
    closer.map(|at| scanner.bump(at + hashes.len())).is_some()
}
