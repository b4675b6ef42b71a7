//! The SQL of MySQL and MariaDB in their default mode, as their clients read it and `mariadb-dump`
//! writes it. Comments are skipped, and the commonest reserved words are keywords, in any case.
//!
//! After `DELIMITER $$` the client ends a statement at any `$$` outside strings and comments, even
//! in `END$$`. A mode cannot hold text, so there is one for each shape of delimiter: see
//! [`MySql::Delimiter`]. One of another shape, such as `&&` or `GO`, gives the tokens that it would
//! in a statement.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, unclosed = error, modes(
    Code: Words,
    Versioned: Code,
    // Only inherited: the rules that no delimiter changes, and then names with any `$` in them.
    Common, Words: Common,
    // Between a name and the dot that touches it, and between `DELIMITER` and its argument.
    Qualifier, Argument,
    // One for each shape of delimiter.
    Dollars: Common, Dollar: Common, DollarTag: Dollar,
    Doubled: Code, Pipe: Code, Hash: Words, Hashes: Words,
))]
#[lexer(skip(r"[ \t\r\n\v\f]+", mode = Common))]
#[lexer(skip(r"--([\x00-\x20\x7F--\n].*)?(?m:$)", mode = Common))] // `1--1` has no comment
#[lexer(skip("#.*", mode(Code, Dollars, Dollar)), skip("#([^#\n].*)?", mode = Hashes))]
#[lexer(skip(r"[ \t\v\f]+", mode = Argument), skip(r"[\r\n]", mode = Argument, switch = Code))]
#[lexer(subpattern letter = "[a-zA-Z_$[:^ascii:]]")]
// A letter other than `$`.
#[lexer(subpattern plain = "[a-zA-Z_[:^ascii:]]")]
// A character of a name that has no `$$` in it.
#[lexer(subpattern spaced = r"\$?((?&plain)|[0-9])")]
// The argument of `DELIMITER` may be in quotes.
#[lexer(subpattern quote = r#"['"`]?"#, subpattern rest = r"[^ \t\r\n\v\f]*")]
pub enum MySql {
    #[group(start = "/*", end = "*/", mode = Common, skip)] BlockComment,

    /// `/*!50003` looks like a comment, but a server of that version runs what is in it. Dumps keep
    /// whole triggers there, whose strings may hold a `*/`.
    #[regex(r"/\*M?![0-9]*", mode = Common, push = Versioned)] #[lexer(tag(Symbol))] OpenVersioned,
    #[token("*/", mode = Versioned, pop)] CloseVersioned,

    /// It may start with digits, as `2nd` does, unless all of it is a number.
    #[regex("[0-9]*(?&letter)((?&letter)|[0-9])*", mode = Words, priority = 1)]
    #[regex("[0-9]*(?&plain)((?&plain)|[0-9])*", mode = Dollar, priority = 1)]
    #[regex("(?&spaced)+", mode = Dollars, priority = 1)]
    #[regex(r"(?&spaced)*\$", mode = Dollars, not_followed_by = r"\$", priority = 1)]
    // After a dot, as in `s.1e3`, even a number is a name.
    #[regex("[0-9][a-zA-Z0-9]*", after(Dot), mode = Common, priority = 3)]
    // The `\B` in `Number` sees that an ASCII word touches the dot. Other names have to say so.
    #[regex(
        "((?&letter)|[0-9])*[$[:^ascii:]]", followed_by = r"\.",
        mode = Common, push = Qualifier
    )]
    // `DELIMITER` is the client's command only at the start of a statement. As `USE shop` needs no
    // `;`, that may be after a name too.
    #[token(
        "delimiter", ignore(ascii_case), not_after(tag::Keyword, tag::Symbol, tag::Operand),
        followed_by = r"[ \t]", mode = Common, switch = Argument
    )]
    #[regex(
        "(?mi-u)^delimiter", after(Name, QuotedName),
        followed_by = r"[ \t]{1,8}(\$|//|;)", mode = Common, switch = Argument
    )]
    #[lexer(tag(Operand))]
    Name,

    #[regex(r"[0-9]+(\.[0-9]*)?([eE][+-]?[0-9]+)?", not_after(Dot), mode = Common)]
    #[regex("0x[[:xdigit:]]+|0b[01]+", not_after(Dot), mode = Common)]
    #[regex(r"(?-u:\B)\.[0-9]+([eE][+-]?[0-9]+)?", mode = Common)]
    #[lexer(tag(Operand))]
    Number,

    #[group(start = "'", end = "'", escape = "\\", doubled = true, mode = Common)]
    #[group(
        prefix = "[bBnNxX]", start = "'", end = "'", escape = "\\", doubled = true,
        not_after(Dot), mode = Common
    )]
    #[group(start = "\"", end = "\"", escape = "\\", doubled = true, mode = Common)]
    #[lexer(tag(Operand))]
    String,

    #[group(start = "`", end = "`", doubled = true, mode = Common)]
    #[lexer(tag(Operand))]
    QuotedName,

    #[regex("@((?&letter)|[0-9.])+", mode = Words)]
    #[regex("@((?&plain)|[0-9.])+", mode = Dollar)]
    #[regex(r"@((?&spaced)|\$?\.)+", mode = Dollars)]
    #[regex(r"@((?&spaced)|\$?\.)*\$", mode = Dollars, not_followed_by = r"\$")]
    #[lexer(tag(Operand))]
    UserVariable,
    #[regex("@@((?&letter)|[0-9.])*", mode = Words)]
    #[regex("@@((?&plain)|[0-9.])*", mode(Dollars, Dollar))]
    #[lexer(tag(Operand))]
    SystemVariable,
    /// Before a quoted variable or host, as in `'root'@'localhost'`.
    #[token("@", mode = Common)] #[lexer(tag(Symbol))] At,
    #[token("?", mode = Common)] #[lexer(tag(Operand))] Placeholder,
    /// A command to the client, such as `\G`. `\d` is short for `DELIMITER`.
    #[regex(r"\\[-.!#?a-ce-zA-MO-Z]", mode = Common)]
    #[regex(r"\\d", mode = Common, switch = Argument)]
    ClientCommand,

    #[token("<>", mode = Common)] #[token("!=", mode = Common)] #[lexer(tag(Symbol))] NotEq,
    #[token("(", mode = Common)] #[lexer(tag(Symbol))] OpenParen,
    #[token(")", mode = Common)] #[lexer(tag(Symbol))] CloseParen,
    #[token("{", mode = Common)] #[lexer(tag(Symbol))] OpenBrace,
    #[token("}", mode = Common)] #[lexer(tag(Symbol))] CloseBrace,
    #[token(",", mode = Common)] #[lexer(tag(Symbol))] Comma,
    #[token(";", mode = Common)] #[token(";", mode = Argument, switch = Code)] Semicolon,
    #[token(":", mode = Common)] #[lexer(tag(Symbol))] Colon,
    #[token(":=", mode = Common)] #[lexer(tag(Symbol))] ColonEq,
    #[token(".", mode = Common)] #[token(".", mode = Qualifier, pop)]
    #[lexer(tag(Symbol))]
    Dot,
    #[token("->", mode = Common)] #[lexer(tag(Symbol))] Arrow,
    #[token("->>", mode = Common)] #[lexer(tag(Symbol))] LongArrow,
    #[token("=", mode = Common)] #[lexer(tag(Symbol))] Eq,
    #[token("<=>", mode = Common)] #[lexer(tag(Symbol))] NullSafeEq,
    #[token("<", mode = Common)] #[lexer(tag(Symbol))] Less,
    #[token("<=", mode = Common)] #[lexer(tag(Symbol))] LessEq,
    #[token(">", mode = Common)] #[lexer(tag(Symbol))] Greater,
    #[token(">=", mode = Common)] #[lexer(tag(Symbol))] GreaterEq,
    #[token("<<", mode = Common)] #[lexer(tag(Symbol))] Shl,
    #[token(">>", mode = Common)] #[lexer(tag(Symbol))] Shr,
    #[token("+", mode = Common)] #[lexer(tag(Symbol))] Plus,
    #[token("-", mode = Common)] #[lexer(tag(Symbol))] Minus,
    #[token("*", mode = Common)] #[lexer(tag(Symbol))] Star,
    #[token("/", mode = Common)] #[lexer(tag(Symbol))] Slash,
    #[token("%", mode = Common)] #[lexer(tag(Symbol))] Percent,
    #[token("^", mode = Common)] #[lexer(tag(Symbol))] Caret,
    #[token("&", mode = Common)] #[lexer(tag(Symbol))] Amp,
    #[token("&&", mode = Common)] #[lexer(tag(Symbol))] AmpAmp,
    #[token("|", mode = Common)] #[lexer(tag(Symbol))] Pipe,
    #[token("||", mode = Common)] #[lexer(tag(Symbol))] PipePipe,
    #[token("~", mode = Common)] #[lexer(tag(Symbol))] Tilde,
    #[token("!", mode = Common)] #[lexer(tag(Symbol))] Bang,

    #[token("add", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Add,
    #[token("all", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] All,
    #[token("alter", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Alter,
    #[token("and", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] And,
    #[token("as", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] As,
    #[token("asc", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Asc,
    #[token("between", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Between,
    #[token("by", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] By,
    #[token("cascade", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Cascade,
    #[token("case", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Case,
    #[token("check", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Check,
    #[token("collate", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Collate,
    #[token("column", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Column,
    #[token("constraint", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Constraint,
    #[token("create", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Create,
    #[token("cross", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Cross,
    #[token("database", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Database,
    #[token("default", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Default,
    #[token("delete", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Delete,
    #[token("desc", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Desc,
    #[token("distinct", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Distinct,
    #[token("drop", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Drop,
    #[token("else", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Else,
    #[token("exists", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Exists,
    #[token("false", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] False,
    #[token("for", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] For,
    #[token("foreign", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Foreign,
    #[token("from", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] From,
    #[token("group", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Group,
    #[token("having", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Having,
    #[token("if", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] If,
    #[token("ignore", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Ignore,
    #[token("in", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] In,
    #[token("index", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Index,
    #[token("inner", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Inner,
    #[token("insert", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Insert,
    #[token("interval", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Interval,
    #[token("into", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Into,
    #[token("is", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Is,
    #[token("join", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Join,
    #[token("key", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Key,
    #[token("left", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Left,
    #[token("like", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Like,
    #[token("limit", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Limit,
    #[token("lock", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Lock,
    #[token("not", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Not,
    #[token("null", ignore(ascii_case), mode = Common)] #[token("\\N", mode = Common)]
    #[lexer(tag(Keyword))]
    Null,
    #[token("on", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] On,
    #[token("or", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Or,
    #[token("order", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Order,
    #[token("outer", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Outer,
    #[token("primary", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Primary,
    #[token("procedure", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Procedure,
    #[token("references", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] References,
    #[token("replace", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Replace,
    #[token("right", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Right,
    #[token("select", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Select,
    #[token("set", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Set,
    #[token("table", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Table,
    #[token("then", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Then,
    #[token("trigger", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Trigger,
    #[token("true", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] True,
    #[token("union", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Union,
    #[token("unique", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Unique,
    #[token("unlock", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Unlock,
    #[token("update", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Update,
    #[token("use", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Use,
    #[token("using", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Using,
    #[token("values", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Values,
    #[token("when", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] When,
    #[token("where", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] Where,
    #[token("while", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] While,
    #[token("with", ignore(ascii_case), mode = Common)] #[lexer(tag(Keyword))] With,

    /// What ends a statement in place of `;`. Each pair of rules is the argument of `DELIMITER`
    /// that chooses a shape, and then a delimiter of that shape.
    #[regex(r"(?&quote)\$\$(?&rest)", mode = Argument, switch = Dollars, priority = 5)]
    #[regex(r"\$\$+", mode = Dollars)]
    #[regex(r"(?&quote)\$(?&plain)(?&rest)", mode = Argument, switch = DollarTag, priority = 5)]
    #[regex(r"\$(?&plain)((?&plain)|[0-9])*\$?", mode = DollarTag)]
    #[regex(r"(?&quote)\$(?&rest)", mode = Argument, switch = Dollar, priority = 4)]
    #[regex(r"\$", mode = Dollar)]
    #[regex(r"(?&quote)(//|;;|%%|\^\^|@@)(?&rest)", mode = Argument, switch = Doubled, priority = 5)]
    #[regex(r"//+|;;+|%%+|\^\^+|@@+", mode = Doubled, not_followed_by = r"\*", priority = 5)]
    #[regex(r"(?&quote)\|(?&quote)", mode = Argument, switch = Pipe, priority = 5)]
    #[regex(r"\|", mode = Pipe, priority = 5)]
    #[regex("(?&quote)#(?&quote)", mode = Argument, switch = Hash, priority = 5)]
    #[regex("#", mode = Hash)]
    #[regex("(?&quote)##(?&rest)", mode = Argument, switch = Hashes, priority = 5)]
    #[regex("##+", mode = Hashes)]
    // Any other shape.
    #[regex(r"[^ \t\r\n\v\f]+", mode = Argument, switch = Code, priority = 1)]
    Delimiter,
}
