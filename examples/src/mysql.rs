//! The SQL of MySQL and MariaDB in their default mode, as `mariadb-dump` writes it. Comments are
//! skipped, and the commonest reserved words are keywords, in any case.
//!
//! `DELIMITER` is a name like any other, so a delimiter such as `$$` joins a name just before it.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, modes(Code, Versioned: Code), unclosed = error, skip r"[ \t\r\n\v\f]+")]
#[lexer(skip "#.*", skip r"--([\x00-\x20\x7F--\n].*)?(?m:$)")] // `1--1` has no comment
#[lexer(subpattern letter = "[a-zA-Z_$[:^ascii:]]")]
pub enum MySql {
    #[group(start = "/*", end = "*/", skip)] BlockComment,

    /// `/*!50003` looks like a comment, but a server of that version runs what is in it. Dumps keep
    /// whole triggers there, whose strings may hold a `*/`.
    #[regex(r"/\*M?![0-9]*", push = Versioned)] OpenVersioned,
    #[token("*/", mode = Versioned, pop)] CloseVersioned,

    /// It may start with digits, as `2nd` does, unless all of it is a number.
    #[regex("[0-9]*(?&letter)((?&letter)|[0-9])*", priority = 1)] Name,

    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?|0x[[:xdigit:]]+|0b[01]+")] Number,

    #[group(prefix = "[bBnNxX]?", start = "'", end = "'", escape = "\\", doubled = true)]
    #[group(start = "\"", end = "\"", escape = "\\", doubled = true)]
    String,

    #[group(start = "`", end = "`", doubled = true)] QuotedName,

    #[regex("@((?&letter)|[0-9.])+")] UserVariable,
    #[regex("@@((?&letter)|[0-9.])*")] SystemVariable,
    /// Before a quoted variable or host, as in `'root'@'localhost'`.
    #[token("@")] At,
    #[token("?")] Placeholder,
    /// A command to the client, such as `\G`.
    #[regex(r"\\[-.!#?a-zA-MO-Z]")] ClientCommand,

    #[token("<>")] #[token("!=")] NotEq,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(":=")] ColonEq,
    #[token(".")] Dot,
    #[token("->")] Arrow,
    #[token("->>")] LongArrow,
    #[token("=")] Eq,
    #[token("<=>")] NullSafeEq,
    #[token("<")] Less,
    #[token("<=")] LessEq,
    #[token(">")] Greater,
    #[token(">=")] GreaterEq,
    #[token("<<")] Shl,
    #[token(">>")] Shr,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("^")] Caret,
    #[token("&")] Amp,
    #[token("&&")] AmpAmp,
    #[token("|")] Pipe,
    #[token("||")] PipePipe,
    #[token("~")] Tilde,
    #[token("!")] Bang,

    #[token("add", ignore(ascii_case))] Add,
    #[token("all", ignore(ascii_case))] All,
    #[token("alter", ignore(ascii_case))] Alter,
    #[token("and", ignore(ascii_case))] And,
    #[token("as", ignore(ascii_case))] As,
    #[token("asc", ignore(ascii_case))] Asc,
    #[token("between", ignore(ascii_case))] Between,
    #[token("by", ignore(ascii_case))] By,
    #[token("cascade", ignore(ascii_case))] Cascade,
    #[token("case", ignore(ascii_case))] Case,
    #[token("check", ignore(ascii_case))] Check,
    #[token("collate", ignore(ascii_case))] Collate,
    #[token("column", ignore(ascii_case))] Column,
    #[token("constraint", ignore(ascii_case))] Constraint,
    #[token("create", ignore(ascii_case))] Create,
    #[token("cross", ignore(ascii_case))] Cross,
    #[token("database", ignore(ascii_case))] Database,
    #[token("default", ignore(ascii_case))] Default,
    #[token("delete", ignore(ascii_case))] Delete,
    #[token("desc", ignore(ascii_case))] Desc,
    #[token("distinct", ignore(ascii_case))] Distinct,
    #[token("drop", ignore(ascii_case))] Drop,
    #[token("else", ignore(ascii_case))] Else,
    #[token("exists", ignore(ascii_case))] Exists,
    #[token("false", ignore(ascii_case))] False,
    #[token("for", ignore(ascii_case))] For,
    #[token("foreign", ignore(ascii_case))] Foreign,
    #[token("from", ignore(ascii_case))] From,
    #[token("group", ignore(ascii_case))] Group,
    #[token("having", ignore(ascii_case))] Having,
    #[token("if", ignore(ascii_case))] If,
    #[token("ignore", ignore(ascii_case))] Ignore,
    #[token("in", ignore(ascii_case))] In,
    #[token("index", ignore(ascii_case))] Index,
    #[token("inner", ignore(ascii_case))] Inner,
    #[token("insert", ignore(ascii_case))] Insert,
    #[token("interval", ignore(ascii_case))] Interval,
    #[token("into", ignore(ascii_case))] Into,
    #[token("is", ignore(ascii_case))] Is,
    #[token("join", ignore(ascii_case))] Join,
    #[token("key", ignore(ascii_case))] Key,
    #[token("left", ignore(ascii_case))] Left,
    #[token("like", ignore(ascii_case))] Like,
    #[token("limit", ignore(ascii_case))] Limit,
    #[token("lock", ignore(ascii_case))] Lock,
    #[token("not", ignore(ascii_case))] Not,
    #[token("null", ignore(ascii_case))] #[token("\\N")] Null,
    #[token("on", ignore(ascii_case))] On,
    #[token("or", ignore(ascii_case))] Or,
    #[token("order", ignore(ascii_case))] Order,
    #[token("outer", ignore(ascii_case))] Outer,
    #[token("primary", ignore(ascii_case))] Primary,
    #[token("procedure", ignore(ascii_case))] Procedure,
    #[token("references", ignore(ascii_case))] References,
    #[token("replace", ignore(ascii_case))] Replace,
    #[token("right", ignore(ascii_case))] Right,
    #[token("select", ignore(ascii_case))] Select,
    #[token("set", ignore(ascii_case))] Set,
    #[token("table", ignore(ascii_case))] Table,
    #[token("then", ignore(ascii_case))] Then,
    #[token("trigger", ignore(ascii_case))] Trigger,
    #[token("true", ignore(ascii_case))] True,
    #[token("union", ignore(ascii_case))] Union,
    #[token("unique", ignore(ascii_case))] Unique,
    #[token("unlock", ignore(ascii_case))] Unlock,
    #[token("update", ignore(ascii_case))] Update,
    #[token("use", ignore(ascii_case))] Use,
    #[token("using", ignore(ascii_case))] Using,
    #[token("values", ignore(ascii_case))] Values,
    #[token("when", ignore(ascii_case))] When,
    #[token("where", ignore(ascii_case))] Where,
    #[token("while", ignore(ascii_case))] While,
    #[token("with", ignore(ascii_case))] With,
}
