// As `lexer!`, but adds Rust's keywords and operators to the variants. Braces are left out,
// because a grammar with modes gives them options.
macro_rules! rust_lexer {
    (
        $(#[$($option:tt)*])*
        enum $name:ident $(<$s:lifetime>)? { $($variants:tt)* }
        $($for_one_generator:tt)*
    ) => {
        lexer! {
            $(#[$($option)*])*
            enum $name $(<$s>)? {
                $($variants)*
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
            }
            $($for_one_generator)*
        }
    };
}

/// Extends a raw string's opener to its closer.
pub(crate) fn raw_string<'s, T: Lexer<'s, Source = str>>(scanner: &mut Scanner<'s, T>) -> bool {
    let hashes = scanner.slice().trim_matches(|c| c != '#');
    let rest = scanner.remainder();
    let mut after_quotes = rest.match_indices('"').map(|(at, _)| at + 1);
    let closer = after_quotes.find(|&at| rest[at..].starts_with(hashes));
    closer.map(|at| scanner.bump(at + hashes.len())).is_some()
}

/// Skips the rest of a comment that nests, which no logos rule can.
#[allow(dead_code, reason = "maxmunch has groups for this")]
fn nested_comment<'s, T>(scanner: &mut Scanner<'s, T>) -> FilterResult<(), ()>
where
    T: Lexer<'s, Source = str>,
{
    let rest = scanner.remainder().as_bytes();
    let (mut depth, mut at) = (1_usize, 0);
    while depth > 0 {
        (depth, at) = match rest.get(at..at + 2) {
            Some(b"*/") => (depth - 1, at + 2),
            Some(b"/*") => (depth + 1, at + 2),
            Some(_) => (depth, at + 1),
            None => return FilterResult::Error(()),
        };
    }
    scanner.bump(at);
    FilterResult::Skip
}
