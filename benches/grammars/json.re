// The rules of json.rs.
[ \t\r\n]+ { continue; }
"{" { TOKEN(OpenBrace); }
"}" { TOKEN(CloseBrace); }
"[" { TOKEN(OpenBracket); }
"]" { TOKEN(CloseBracket); }
":" { TOKEN(Colon); }
"," { TOKEN(Comma); }
"true" { TOKEN(True); }
"false" { TOKEN(False); }
"null" { TOKEN(Null); }
"-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { TOKEN(Number); }
["] ([^"\\\x00-\x1f] | "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4}))* ["] { TOKEN(String); }
