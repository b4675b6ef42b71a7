// The rules of rust.rs. Of two rules that match the same text, re2c takes the first.
name = ("_" | xid_start) xid_continue*;
digits = [0-9] [0-9_]*;
hex = [0-9a-fA-F];
width = "8" | "16" | "32" | "64" | "128" | "size";
exponent = [eE] [+-]? [0-9_]+;
wide = [\xc0-\xff] [\x80-\xbf]+;
escape = "\\" ([^\x00\n\x80-\xff] | wide | "x" hex{2} | "u{" (hex | "_")+ "}");

[ \t\r\n]+ | "//" [^\x00\n]* { continue; }
"/*" {
    for (size_t depth = 1; depth > 0;) {
        if (!*cursor) TOKEN(Error);
        if (cursor[0] == '*' && cursor[1] == '/') depth--, cursor += 2;
        else if (cursor[0] == '/' && cursor[1] == '*') depth++, cursor += 2;
        else cursor++;
    }
    continue;
}

"as" { TOKEN(As); }
"async" { TOKEN(Async); }
"await" { TOKEN(Await); }
"break" { TOKEN(Break); }
"const" { TOKEN(Const); }
"continue" { TOKEN(Continue); }
"crate" { TOKEN(Crate); }
"dyn" { TOKEN(Dyn); }
"else" { TOKEN(Else); }
"enum" { TOKEN(Enum); }
"extern" { TOKEN(Extern); }
"false" { TOKEN(False); }
"fn" { TOKEN(Fn); }
"for" { TOKEN(For); }
"if" { TOKEN(If); }
"impl" { TOKEN(Impl); }
"in" { TOKEN(In); }
"let" { TOKEN(Let); }
"loop" { TOKEN(Loop); }
"match" { TOKEN(Match); }
"mod" { TOKEN(Mod); }
"move" { TOKEN(Move); }
"mut" { TOKEN(Mut); }
"pub" { TOKEN(Pub); }
"ref" { TOKEN(Ref); }
"return" { TOKEN(Return); }
"self" { TOKEN(SelfValue); }
"Self" { TOKEN(SelfType); }
"static" { TOKEN(Static); }
"struct" { TOKEN(Struct); }
"super" { TOKEN(Super); }
"trait" { TOKEN(Trait); }
"true" { TOKEN(True); }
"type" { TOKEN(Type); }
"unsafe" { TOKEN(Unsafe); }
"use" { TOKEN(Use); }
"where" { TOKEN(Where); }
"while" { TOKEN(While); }
"+" { TOKEN(Plus); }
"-" { TOKEN(Minus); }
"*" { TOKEN(Star); }
"/" { TOKEN(Slash); }
"%" { TOKEN(Percent); }
"^" { TOKEN(Caret); }
"!" { TOKEN(Bang); }
"&" { TOKEN(Amp); }
"|" { TOKEN(Pipe); }
"&&" { TOKEN(AmpAmp); }
"||" { TOKEN(PipePipe); }
"<<" { TOKEN(Shl); }
">>" { TOKEN(Shr); }
"+=" { TOKEN(PlusEq); }
"-=" { TOKEN(MinusEq); }
"*=" { TOKEN(StarEq); }
"/=" { TOKEN(SlashEq); }
"%=" { TOKEN(PercentEq); }
"^=" { TOKEN(CaretEq); }
"&=" { TOKEN(AmpEq); }
"|=" { TOKEN(PipeEq); }
"<<=" { TOKEN(ShlEq); }
">>=" { TOKEN(ShrEq); }
"=" { TOKEN(Eq); }
"==" { TOKEN(EqEq); }
"!=" { TOKEN(BangEq); }
">" { TOKEN(Gt); }
"<" { TOKEN(Lt); }
">=" { TOKEN(GtEq); }
"<=" { TOKEN(LtEq); }
"@" { TOKEN(At); }
"_" { TOKEN(Underscore); }
"." { TOKEN(Dot); }
".." { TOKEN(DotDot); }
"..." { TOKEN(Ellipsis); }
"..=" { TOKEN(DotDotEq); }
"," { TOKEN(Comma); }
";" { TOKEN(Semicolon); }
":" { TOKEN(Colon); }
"::" { TOKEN(ColonColon); }
"->" { TOKEN(Arrow); }
"=>" { TOKEN(FatArrow); }
"#" { TOKEN(Hash); }
"$" { TOKEN(Dollar); }
"?" { TOKEN(Question); }
"~" { TOKEN(Tilde); }
"(" { TOKEN(OpenParen); }
")" { TOKEN(CloseParen); }
"[" { TOKEN(OpenBracket); }
"]" { TOKEN(CloseBracket); }
"{" { TOKEN(OpenBrace); }
"}" { TOKEN(CloseBrace); }

"r#"? name { TOKEN(Name); }
"'" "r#"? name { TOKEN(Lifetime); }
digits ([iuf] width)? { TOKEN(Integer); }
"0" ("x" (hex | "_")+ | "o" [0-7_]+ | "b" [01_]+) ([iu] width)? { TOKEN(Integer); }
digits ("." digits exponent? | exponent) ("f32" | "f64")? { TOKEN(Float); }
"b"? "'" ([^\x00'\\\n\x80-\xff] | wide | escape) "'" { TOKEN(Char); }
[bc]? ["] ([^\x00"\\] | "\\" [^\x00])* ["] { TOKEN(String); }
[bc]? "r" "#"* ["] {
    size_t hashes = cursor - start - (*start == 'r' ? 2 : 3);
    for (const char *quote; (quote = strchr((const char *)cursor, '"'));) {
        cursor = (const unsigned char *)quote + 1;
        if (strspn(quote + 1, "#") >= hashes) {
            cursor += hashes;
            TOKEN(RawString);
        }
    }
    TOKEN(Error);
}
