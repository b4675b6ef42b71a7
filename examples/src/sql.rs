//! PostgreSQL's SQL, as `psql` reads it and `pg_dump` writes it, with over 400 keywords in any
//! case. Comments are skipped.
//!
//! Unlike PostgreSQL's scanner, it also takes `?` as a placeholder and a name in backquotes, and
//! makes one token of `N'a'`. Plain strings with only a line break between them stay two tokens,
//! for the parser to join, so that a string is known as soon as its line has been typed.
//!
//! `psql` learns from the server that a statement takes rows. This lexer goes by the text alone, so
//! it expects them even after a `COPY` that fails, or that an `\if` leaves out.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
// `COPY t FROM stdin;` pushes `Copy`, and goes on to `CopyIn` at `stdin`, to `BeforeRows` when it
// is sent, and to `Rows` on the next line. A further `COPY` before those rows starts in `NextCopy`,
// and leaves one more `Rows` on the stack, so the stack counts the blocks of rows that are due.
#[lexer(inspect, modes(Code, Copy: Code, CopyIn: Code, BeforeRows: Code, Rows, NextCopy: Code))]
#[lexer(subpattern line_break = r"\r\n?|\n")]
#[lexer(skip r"[ \t\v\f]+", skip "(?&line_break)", skip r"--[^\r\n]*")]
#[lexer(skip("(?&line_break)", mode = BeforeRows, switch = Rows))]
#[lexer(subpattern letter = "[a-zA-Z_[:^ascii:]]")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern escaped = r"'([^'\\]|''|\\([^uU]|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}))*'")]
#[lexer(subpattern gap = r"[ \t\v\f]*((--[^\r\n]*)?[\r\n][ \t\v\f]*)+")]
// An operator is a run of symbols with no `--` or `/*` in it. These parts of a run end in neither
// `-` nor `/`, so they can follow each other freely.
#[lexer(subpattern common = r"(-?/)*-?[<=>]|((-?/)*-)?\*")]
#[lexer(subpattern rare = "(-?/)*-?[~!@#%^&|?]")]
#[lexer(subpattern part = r"(?&common)|(?&rare)|(-?/)*-?\+")]
// A command's arguments end at a backslash outside quotes, or with the line even inside them.
// A `\\` after them says that SQL follows.
#[lexer(subpattern single = r"'([^'\\\r\n]|\\[^\r\n])*")]
#[lexer(subpattern double = r#""[^"\r\n]*"#)]
#[lexer(subpattern shell = r"`[^`\r\n]*")]
#[lexer(subpattern closed = r#"[^\\'"`\r\n]|(?&single)'|(?&double)"|(?&shell)`"#)]
#[lexer(subpattern arguments = r"(?&closed)*(\\\\|(?&single)\\?|(?&double)|(?&shell))?")]
#[lexer(subpattern tail = r"([ \t](?&arguments)|\\\\)?")]
// These take all the rest of the line: a shell command after `|`, and the commands in `verbatim`.
#[lexer(subpattern pipe = r"[ \t]+(\([^)\r\n]*\)[ \t]+)?\|[^\r\n]*")]
#[lexer(subpattern verbatim = r"\\(!|((?i-u:copy)|e[fv]|s[fv]\+?|h|help)[ \t])[^\r\n]*")]
// Two kinds of command end a statement: they send it, as `;` does, or drop it.
#[lexer(subpattern send = r"\\((g|gx|gset|gexec|crosstabview|watch)(?&tail)|gx?(?&pipe))")]
#[lexer(subpattern drop = r"\\(r|reset|gdesc)(?&tail)")]
// `\copy shop."my table" (a, b) from stdin` has rows too.
#[lexer(subpattern table = r#"([^ \t('"\r\n]|(?&double)")([^('"\r\n]|(?&double)")*"#)]
#[lexer(subpattern columns = r#"\(([^()"\r\n]|(?&double)")*\)[ \t]*"#)]
#[lexer(subpattern target = r#"(?&table)([ \t]|(?&columns))|(?&table)?(?&double)""#)]
#[lexer(subpattern source = r"(?i-u:from[ \t]+std(in|out))([ \t;][^\r\n]*)?")]
#[lexer(subpattern copy_in = r"\\(?i-u:copy)[ \t]+(?&target)(?&source)")]
pub enum Sql {
    #[group(start = "/*", end = "*/", nested, skip)] BlockComment,

    #[regex("(?&letter)((?&letter)|[0-9$])*")]
    // To the server `stdin` and `stdout` both mean the client.
    #[regex("(?i-u)std(in|out)", mode = Copy, after(From), switch = CopyIn)]
    #[regex("(?i-u)std(in|out)", mode = NextCopy, after(From), switch = Rows, push = CopyIn)]
    #[lexer(tag(Operand))]
    Name,

    #[regex(r"((?&digits)(\.(?&digits))?|\.(?&digits))([eE][+-]?(?&digits))?")]
    #[regex(r"(?&digits)\.[eE][+-]?(?&digits)")]
    #[regex(r"(?&digits)\.", not_followed_by = r"\.")] // not `1..9`
    #[regex("0([xX](_?[[:xdigit:]])+|[oO](_?[0-7])+|[bB](_?[01])+)")]
    #[lexer(tag(Operand))]
    Number,

    /// `?`, `$1`, or `:{?name}`, for which `psql` puts whether that variable is set.
    #[regex(r"\?|\$[0-9]+|:\{\?((?&letter)|[0-9])+\}")]
    #[lexer(tag(Operand))]
    Placeholder,

    #[group(prefix = "([nN]|[uU]&)?", start = "'", end = "'", doubled = true)]
    #[group(prefix = "[bBxX]", start = "'", end = "'")]
    #[group(start = "${}$", end = "${}$", tag = "((?&letter)((?&letter)|[0-9])*)?")]
    // Only `E'…'` has backslash escapes, and so has a string that continues it on a later line.
    // The pattern is the longer match, so the group is left with the bad and the unclosed.
    #[regex("[eE](?&escaped)((?&gap)(?&escaped))*", not_followed_by = "'")]
    #[group(prefix = "[eE]", start = "'", end = "'", escape = "\\", doubled = true, |_| false)]
    #[lexer(tag(Operand))]
    String,

    #[group(prefix = "([uU]&)?", start = "\"", end = "\"", doubled = true)]
    #[regex(r#"([uU]&)?"""#, not_followed_by = "\"", |_| false)] // a name cannot be empty
    #[group(start = "`", end = "`", doubled = true)]
    #[lexer(tag(Operand))]
    QuotedName,

    #[token("<>")] #[token("!=")] #[lexer(tag(Symbol))] NotEq,
    #[token("(")] #[lexer(tag(Symbol))] OpenParen,
    #[token(")")] #[lexer(tag(Symbol))] CloseParen,
    #[token("[")] #[lexer(tag(Symbol))] OpenBracket,
    #[token("]")] #[lexer(tag(Symbol))] CloseBracket,
    #[token(",")] #[lexer(tag(Symbol))] Comma,
    #[token(";")]
    #[token(";", mode = Copy, pop)]
    #[token(";", mode(CopyIn, NextCopy), switch = BeforeRows)]
    // `\;` ends a statement, but leaves it to be sent with the next.
    #[regex(r"\\;")]
    #[regex(r"\\;", mode = Copy, pop)]
    #[regex(r"\\;", mode = NextCopy, switch = CopyIn)]
    Semicolon,
    #[token(":")] #[regex(r"\\:")] #[lexer(tag(Symbol))] Colon,
    #[token("::")] #[lexer(tag(Symbol))] ColonColon,
    #[token(".")] #[lexer(tag(Symbol))] Dot,
    #[token("=")] #[lexer(tag(Symbol))] Eq,
    #[token("<")] #[lexer(tag(Symbol))] Less,
    #[token("<=")] #[lexer(tag(Symbol))] LessEq,
    #[token(">")] #[lexer(tag(Symbol))] Greater,
    #[token(">=")] #[lexer(tag(Symbol))] GreaterEq,
    #[token("+")] #[lexer(tag(Symbol))] Plus,
    #[token("-")] #[lexer(tag(Symbol))] Minus,
    #[token("*")] #[lexer(tag(Symbol))] Star,
    #[token("/")] #[lexer(tag(Symbol))] Slash,
    #[token("%")] #[lexer(tag(Symbol))] Percent,
    #[token("^")] #[lexer(tag(Symbol))] Caret,
    #[token("&")] #[lexer(tag(Symbol))] Amp,
    #[token("|")] #[lexer(tag(Symbol))] Pipe,
    #[token("||")] #[lexer(tag(Symbol))] PipePipe,
    #[token("~")] #[lexer(tag(Symbol))] Tilde,

    #[token("abort", ignore(ascii_case))] #[lexer(tag(Keyword))] Abort,
    #[token("absolute", ignore(ascii_case))] #[lexer(tag(Keyword))] Absolute,
    #[token("access", ignore(ascii_case))] #[lexer(tag(Keyword))] Access,
    #[token("action", ignore(ascii_case))] #[lexer(tag(Keyword))] Action,
    #[token("add", ignore(ascii_case))] #[lexer(tag(Keyword))] Add,
    #[token("admin", ignore(ascii_case))] #[lexer(tag(Keyword))] Admin,
    #[token("after", ignore(ascii_case))] #[lexer(tag(Keyword))] After,
    #[token("aggregate", ignore(ascii_case))] #[lexer(tag(Keyword))] Aggregate,
    #[token("all", ignore(ascii_case))] #[lexer(tag(Keyword))] All,
    #[token("allocate", ignore(ascii_case))] #[lexer(tag(Keyword))] Allocate,
    #[token("also", ignore(ascii_case))] #[lexer(tag(Keyword))] Also,
    #[token("alter", ignore(ascii_case))] #[lexer(tag(Keyword))] Alter,
    #[token("always", ignore(ascii_case))] #[lexer(tag(Keyword))] Always,
    #[token("analyze", ignore(ascii_case))] #[lexer(tag(Keyword))] Analyze,
    #[token("and", ignore(ascii_case))] #[lexer(tag(Keyword))] And,
    #[token("any", ignore(ascii_case))] #[lexer(tag(Keyword))] Any,
    #[token("are", ignore(ascii_case))] #[lexer(tag(Keyword))] Are,
    #[token("array", ignore(ascii_case))] #[lexer(tag(Keyword))] Array,
    #[token("as", ignore(ascii_case))] #[lexer(tag(Keyword))] As,
    #[token("asc", ignore(ascii_case))] #[lexer(tag(Keyword))] Asc,
    #[token("assertion", ignore(ascii_case))] #[lexer(tag(Keyword))] Assertion,
    #[token("assignment", ignore(ascii_case))] #[lexer(tag(Keyword))] Assignment,
    #[token("asymmetric", ignore(ascii_case))] #[lexer(tag(Keyword))] Asymmetric,
    #[token("at", ignore(ascii_case))] #[lexer(tag(Keyword))] At,
    #[token("atomic", ignore(ascii_case))] #[lexer(tag(Keyword))] Atomic,
    #[token("attach", ignore(ascii_case))] #[lexer(tag(Keyword))] Attach,
    #[token("attribute", ignore(ascii_case))] #[lexer(tag(Keyword))] Attribute,
    #[token("authorization", ignore(ascii_case))] #[lexer(tag(Keyword))] Authorization,
    #[token("backward", ignore(ascii_case))] #[lexer(tag(Keyword))] Backward,
    #[token("before", ignore(ascii_case))] #[lexer(tag(Keyword))] Before,
    #[token("begin", ignore(ascii_case))] #[lexer(tag(Keyword))] Begin,
    #[token("between", ignore(ascii_case))] #[lexer(tag(Keyword))] Between,
    #[token("bigint", ignore(ascii_case))] #[lexer(tag(Keyword))] Bigint,
    #[token("binary", ignore(ascii_case))] #[lexer(tag(Keyword))] Binary,
    #[token("bit", ignore(ascii_case))] #[lexer(tag(Keyword))] Bit,
    #[token("blob", ignore(ascii_case))] #[lexer(tag(Keyword))] Blob,
    #[token("boolean", ignore(ascii_case))] #[lexer(tag(Keyword))] Boolean,
    #[token("both", ignore(ascii_case))] #[lexer(tag(Keyword))] Both,
    #[token("breadth", ignore(ascii_case))] #[lexer(tag(Keyword))] Breadth,
    #[token("by", ignore(ascii_case))] #[lexer(tag(Keyword))] By,
    #[token("cache", ignore(ascii_case))] #[lexer(tag(Keyword))] Cache,
    #[token("call", ignore(ascii_case))] #[lexer(tag(Keyword))] Call,
    #[token("called", ignore(ascii_case))] #[lexer(tag(Keyword))] Called,
    #[token("cardinality", ignore(ascii_case))] #[lexer(tag(Keyword))] Cardinality,
    #[token("cascade", ignore(ascii_case))] #[lexer(tag(Keyword))] Cascade,
    #[token("cascaded", ignore(ascii_case))] #[lexer(tag(Keyword))] Cascaded,
    #[token("case", ignore(ascii_case))] #[lexer(tag(Keyword))] Case,
    #[token("cast", ignore(ascii_case))] #[lexer(tag(Keyword))] Cast,
    #[token("catalog", ignore(ascii_case))] #[lexer(tag(Keyword))] Catalog,
    #[token("chain", ignore(ascii_case))] #[lexer(tag(Keyword))] Chain,
    #[token("char", ignore(ascii_case))] #[lexer(tag(Keyword))] Char,
    #[token("character", ignore(ascii_case))] #[lexer(tag(Keyword))] Character,
    #[token("characteristics", ignore(ascii_case))] #[lexer(tag(Keyword))] Characteristics,
    #[token("check", ignore(ascii_case))] #[lexer(tag(Keyword))] Check,
    #[token("checkpoint", ignore(ascii_case))] #[lexer(tag(Keyword))] Checkpoint,
    #[token("class", ignore(ascii_case))] #[lexer(tag(Keyword))] Class,
    #[token("clob", ignore(ascii_case))] #[lexer(tag(Keyword))] Clob,
    #[token("close", ignore(ascii_case))] #[lexer(tag(Keyword))] Close,
    #[token("cluster", ignore(ascii_case))] #[lexer(tag(Keyword))] Cluster,
    #[token("coalesce", ignore(ascii_case))] #[lexer(tag(Keyword))] Coalesce,
    #[token("collate", ignore(ascii_case))] #[lexer(tag(Keyword))] Collate,
    #[token("collation", ignore(ascii_case))] #[lexer(tag(Keyword))] Collation,
    #[token("collect", ignore(ascii_case))] #[lexer(tag(Keyword))] Collect,
    #[token("column", ignore(ascii_case))] #[lexer(tag(Keyword))] Column,
    #[token("columns", ignore(ascii_case))] #[lexer(tag(Keyword))] Columns,
    #[token("comment", ignore(ascii_case))] #[lexer(tag(Keyword))] Comment,
    #[token("commit", ignore(ascii_case))] #[lexer(tag(Keyword))] Commit,
    #[token("committed", ignore(ascii_case))] #[lexer(tag(Keyword))] Committed,
    #[token("concurrently", ignore(ascii_case))] #[lexer(tag(Keyword))] Concurrently,
    #[token("condition", ignore(ascii_case))] #[lexer(tag(Keyword))] Condition,
    #[token("configuration", ignore(ascii_case))] #[lexer(tag(Keyword))] Configuration,
    #[token("conflict", ignore(ascii_case))] #[lexer(tag(Keyword))] Conflict,
    #[token("connect", ignore(ascii_case))] #[lexer(tag(Keyword))] Connect,
    #[token("connection", ignore(ascii_case))] #[lexer(tag(Keyword))] Connection,
    #[token("constraint", ignore(ascii_case))] #[lexer(tag(Keyword))] Constraint,
    #[token("constraints", ignore(ascii_case))] #[lexer(tag(Keyword))] Constraints,
    #[token("content", ignore(ascii_case))] #[lexer(tag(Keyword))] Content,
    #[token("continue", ignore(ascii_case))] #[lexer(tag(Keyword))] Continue,
    #[token("conversion", ignore(ascii_case))] #[lexer(tag(Keyword))] Conversion,
    // It is not reserved, so it is the statement only where no other SQL comes before it.
    #[token("copy", ignore(ascii_case), after(tag::Keyword, tag::Symbol, tag::Operand))]
    #[token(
        "copy", ignore(ascii_case), not_after(tag::Keyword, tag::Symbol, tag::Operand),
        push = Copy
    )]
    #[token(
        "copy", ignore(ascii_case), not_after(tag::Keyword, tag::Symbol, tag::Operand),
        mode(CopyIn, BeforeRows), switch = NextCopy
    )]
    // `COPY (SELECT a FROM stdin) TO stdout` takes no rows.
    #[token("copy", ignore(ascii_case), followed_by = r"[ \t\r\n]{0,32}\(", priority = 9)]
    #[lexer(tag(Keyword))]
    Copy,
    #[token("corresponding", ignore(ascii_case))] #[lexer(tag(Keyword))] Corresponding,
    #[token("cost", ignore(ascii_case))] #[lexer(tag(Keyword))] Cost,
    #[token("create", ignore(ascii_case))] #[lexer(tag(Keyword))] Create,
    #[token("cross", ignore(ascii_case))] #[lexer(tag(Keyword))] Cross,
    #[token("cube", ignore(ascii_case))] #[lexer(tag(Keyword))] Cube,
    #[token("current", ignore(ascii_case))] #[lexer(tag(Keyword))] Current,
    #[token("current_catalog", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentCatalog,
    #[token("current_date", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentDate,
    #[token("current_role", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentRole,
    #[token("current_schema", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentSchema,
    #[token("current_time", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentTime,
    #[token("current_timestamp", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentTimestamp,
    #[token("current_user", ignore(ascii_case))] #[lexer(tag(Keyword))] CurrentUser,
    #[token("cursor", ignore(ascii_case))] #[lexer(tag(Keyword))] Cursor,
    #[token("cycle", ignore(ascii_case))] #[lexer(tag(Keyword))] Cycle,
    #[token("data", ignore(ascii_case))] #[lexer(tag(Keyword))] Data,
    #[token("database", ignore(ascii_case))] #[lexer(tag(Keyword))] Database,
    #[token("date", ignore(ascii_case))] #[lexer(tag(Keyword))] Date,
    #[token("day", ignore(ascii_case))] #[lexer(tag(Keyword))] Day,
    #[token("deallocate", ignore(ascii_case))] #[lexer(tag(Keyword))] Deallocate,
    #[token("dec", ignore(ascii_case))] #[lexer(tag(Keyword))] Dec,
    #[token("decimal", ignore(ascii_case))] #[lexer(tag(Keyword))] Decimal,
    #[token("declare", ignore(ascii_case))] #[lexer(tag(Keyword))] Declare,
    #[token("default", ignore(ascii_case))] #[lexer(tag(Keyword))] Default,
    #[token("defaults", ignore(ascii_case))] #[lexer(tag(Keyword))] Defaults,
    #[token("deferrable", ignore(ascii_case))] #[lexer(tag(Keyword))] Deferrable,
    #[token("deferred", ignore(ascii_case))] #[lexer(tag(Keyword))] Deferred,
    #[token("definer", ignore(ascii_case))] #[lexer(tag(Keyword))] Definer,
    #[token("delete", ignore(ascii_case))] #[lexer(tag(Keyword))] Delete,
    #[token("delimiter", ignore(ascii_case))] #[lexer(tag(Keyword))] Delimiter,
    #[token("depth", ignore(ascii_case))] #[lexer(tag(Keyword))] Depth,
    #[token("desc", ignore(ascii_case))] #[lexer(tag(Keyword))] Desc,
    #[token("describe", ignore(ascii_case))] #[lexer(tag(Keyword))] Describe,
    #[token("detach", ignore(ascii_case))] #[lexer(tag(Keyword))] Detach,
    #[token("deterministic", ignore(ascii_case))] #[lexer(tag(Keyword))] Deterministic,
    #[token("dictionary", ignore(ascii_case))] #[lexer(tag(Keyword))] Dictionary,
    #[token("disable", ignore(ascii_case))] #[lexer(tag(Keyword))] Disable,
    #[token("discard", ignore(ascii_case))] #[lexer(tag(Keyword))] Discard,
    #[token("disconnect", ignore(ascii_case))] #[lexer(tag(Keyword))] Disconnect,
    #[token("distinct", ignore(ascii_case))] #[lexer(tag(Keyword))] Distinct,
    #[token("do", ignore(ascii_case))] #[lexer(tag(Keyword))] Do,
    #[token("document", ignore(ascii_case))] #[lexer(tag(Keyword))] Document,
    #[token("domain", ignore(ascii_case))] #[lexer(tag(Keyword))] Domain,
    #[token("double", ignore(ascii_case))] #[lexer(tag(Keyword))] Double,
    #[token("drop", ignore(ascii_case))] #[lexer(tag(Keyword))] Drop,
    #[token("dynamic", ignore(ascii_case))] #[lexer(tag(Keyword))] Dynamic,
    #[token("each", ignore(ascii_case))] #[lexer(tag(Keyword))] Each,
    #[token("element", ignore(ascii_case))] #[lexer(tag(Keyword))] Element,
    #[token("else", ignore(ascii_case))] #[lexer(tag(Keyword))] Else,
    #[token("enable", ignore(ascii_case))] #[lexer(tag(Keyword))] Enable,
    #[token("encoding", ignore(ascii_case))] #[lexer(tag(Keyword))] Encoding,
    #[token("end", ignore(ascii_case))] #[lexer(tag(Keyword))] End,
    #[token("enum", ignore(ascii_case))] #[lexer(tag(Keyword))] Enum,
    #[token("escape", ignore(ascii_case))] #[lexer(tag(Keyword))] Escape,
    #[token("event", ignore(ascii_case))] #[lexer(tag(Keyword))] Event,
    #[token("except", ignore(ascii_case))] #[lexer(tag(Keyword))] Except,
    #[token("exclude", ignore(ascii_case))] #[lexer(tag(Keyword))] Exclude,
    #[token("excluding", ignore(ascii_case))] #[lexer(tag(Keyword))] Excluding,
    #[token("exclusive", ignore(ascii_case))] #[lexer(tag(Keyword))] Exclusive,
    #[token("exec", ignore(ascii_case))] #[lexer(tag(Keyword))] Exec,
    #[token("execute", ignore(ascii_case))] #[lexer(tag(Keyword))] Execute,
    #[token("exists", ignore(ascii_case))] #[lexer(tag(Keyword))] Exists,
    #[token("explain", ignore(ascii_case))] #[lexer(tag(Keyword))] Explain,
    #[token("expression", ignore(ascii_case))] #[lexer(tag(Keyword))] Expression,
    #[token("extension", ignore(ascii_case))] #[lexer(tag(Keyword))] Extension,
    #[token("external", ignore(ascii_case))] #[lexer(tag(Keyword))] External,
    #[token("extract", ignore(ascii_case))] #[lexer(tag(Keyword))] Extract,
    #[token("false", ignore(ascii_case))] #[lexer(tag(Keyword))] False,
    #[token("fetch", ignore(ascii_case))] #[lexer(tag(Keyword))] Fetch,
    #[token("filter", ignore(ascii_case))] #[lexer(tag(Keyword))] Filter,
    #[token("first", ignore(ascii_case))] #[lexer(tag(Keyword))] First,
    #[token("float", ignore(ascii_case))] #[lexer(tag(Keyword))] Float,
    #[token("following", ignore(ascii_case))] #[lexer(tag(Keyword))] Following,
    #[token("for", ignore(ascii_case))] #[lexer(tag(Keyword))] For,
    #[token("force", ignore(ascii_case))] #[lexer(tag(Keyword))] Force,
    #[token("foreign", ignore(ascii_case))] #[lexer(tag(Keyword))] Foreign,
    #[token("forward", ignore(ascii_case))] #[lexer(tag(Keyword))] Forward,
    #[token("free", ignore(ascii_case))] #[lexer(tag(Keyword))] Free,
    #[token("from", ignore(ascii_case))] #[lexer(tag(Keyword))] From,
    #[token("full", ignore(ascii_case))] #[lexer(tag(Keyword))] Full,
    #[token("function", ignore(ascii_case))] #[lexer(tag(Keyword))] Function,
    #[token("generated", ignore(ascii_case))] #[lexer(tag(Keyword))] Generated,
    #[token("global", ignore(ascii_case))] #[lexer(tag(Keyword))] Global,
    #[token("grant", ignore(ascii_case))] #[lexer(tag(Keyword))] Grant,
    #[token("granted", ignore(ascii_case))] #[lexer(tag(Keyword))] Granted,
    #[token("greatest", ignore(ascii_case))] #[lexer(tag(Keyword))] Greatest,
    #[token("group", ignore(ascii_case))] #[lexer(tag(Keyword))] Group,
    #[token("grouping", ignore(ascii_case))] #[lexer(tag(Keyword))] Grouping,
    #[token("groups", ignore(ascii_case))] #[lexer(tag(Keyword))] Groups,
    #[token("handler", ignore(ascii_case))] #[lexer(tag(Keyword))] Handler,
    #[token("having", ignore(ascii_case))] #[lexer(tag(Keyword))] Having,
    #[token("header", ignore(ascii_case))] #[lexer(tag(Keyword))] Header,
    #[token("hold", ignore(ascii_case))] #[lexer(tag(Keyword))] Hold,
    #[token("hour", ignore(ascii_case))] #[lexer(tag(Keyword))] Hour,
    #[token("identity", ignore(ascii_case))] #[lexer(tag(Keyword))] Identity,
    #[token("if", ignore(ascii_case))] #[lexer(tag(Keyword))] If,
    #[token("ilike", ignore(ascii_case))] #[lexer(tag(Keyword))] Ilike,
    #[token("immediate", ignore(ascii_case))] #[lexer(tag(Keyword))] Immediate,
    #[token("immutable", ignore(ascii_case))] #[lexer(tag(Keyword))] Immutable,
    #[token("implicit", ignore(ascii_case))] #[lexer(tag(Keyword))] Implicit,
    #[token("import", ignore(ascii_case))] #[lexer(tag(Keyword))] Import,
    #[token("in", ignore(ascii_case))] #[lexer(tag(Keyword))] In,
    #[token("include", ignore(ascii_case))] #[lexer(tag(Keyword))] Include,
    #[token("including", ignore(ascii_case))] #[lexer(tag(Keyword))] Including,
    #[token("increment", ignore(ascii_case))] #[lexer(tag(Keyword))] Increment,
    #[token("index", ignore(ascii_case))] #[lexer(tag(Keyword))] Index,
    #[token("indicator", ignore(ascii_case))] #[lexer(tag(Keyword))] Indicator,
    #[token("inherit", ignore(ascii_case))] #[lexer(tag(Keyword))] Inherit,
    #[token("initially", ignore(ascii_case))] #[lexer(tag(Keyword))] Initially,
    #[token("inner", ignore(ascii_case))] #[lexer(tag(Keyword))] Inner,
    #[token("inout", ignore(ascii_case))] #[lexer(tag(Keyword))] Inout,
    #[token("input", ignore(ascii_case))] #[lexer(tag(Keyword))] Input,
    #[token("insensitive", ignore(ascii_case))] #[lexer(tag(Keyword))] Insensitive,
    #[token("insert", ignore(ascii_case))] #[lexer(tag(Keyword))] Insert,
    #[token("instead", ignore(ascii_case))] #[lexer(tag(Keyword))] Instead,
    #[token("int", ignore(ascii_case))] #[lexer(tag(Keyword))] Int,
    #[token("integer", ignore(ascii_case))] #[lexer(tag(Keyword))] Integer,
    #[token("intersect", ignore(ascii_case))] #[lexer(tag(Keyword))] Intersect,
    #[token("interval", ignore(ascii_case))] #[lexer(tag(Keyword))] Interval,
    #[token("into", ignore(ascii_case))] #[lexer(tag(Keyword))] Into,
    #[token("invoker", ignore(ascii_case))] #[lexer(tag(Keyword))] Invoker,
    #[token("is", ignore(ascii_case))] #[lexer(tag(Keyword))] Is,
    #[token("isolation", ignore(ascii_case))] #[lexer(tag(Keyword))] Isolation,
    #[token("join", ignore(ascii_case))] #[lexer(tag(Keyword))] Join,
    #[token("key", ignore(ascii_case))] #[lexer(tag(Keyword))] Key,
    #[token("label", ignore(ascii_case))] #[lexer(tag(Keyword))] Label,
    #[token("language", ignore(ascii_case))] #[lexer(tag(Keyword))] Language,
    #[token("large", ignore(ascii_case))] #[lexer(tag(Keyword))] Large,
    #[token("last", ignore(ascii_case))] #[lexer(tag(Keyword))] Last,
    #[token("lateral", ignore(ascii_case))] #[lexer(tag(Keyword))] Lateral,
    #[token("leading", ignore(ascii_case))] #[lexer(tag(Keyword))] Leading,
    #[token("least", ignore(ascii_case))] #[lexer(tag(Keyword))] Least,
    #[token("left", ignore(ascii_case))] #[lexer(tag(Keyword))] Left,
    #[token("level", ignore(ascii_case))] #[lexer(tag(Keyword))] Level,
    #[token("like", ignore(ascii_case))] #[lexer(tag(Keyword))] Like,
    #[token("limit", ignore(ascii_case))] #[lexer(tag(Keyword))] Limit,
    #[token("listen", ignore(ascii_case))] #[lexer(tag(Keyword))] Listen,
    #[token("load", ignore(ascii_case))] #[lexer(tag(Keyword))] Load,
    #[token("local", ignore(ascii_case))] #[lexer(tag(Keyword))] Local,
    #[token("localtime", ignore(ascii_case))] #[lexer(tag(Keyword))] Localtime,
    #[token("localtimestamp", ignore(ascii_case))] #[lexer(tag(Keyword))] Localtimestamp,
    #[token("location", ignore(ascii_case))] #[lexer(tag(Keyword))] Location,
    #[token("lock", ignore(ascii_case))] #[lexer(tag(Keyword))] Lock,
    #[token("locked", ignore(ascii_case))] #[lexer(tag(Keyword))] Locked,
    #[token("mapping", ignore(ascii_case))] #[lexer(tag(Keyword))] Mapping,
    #[token("match", ignore(ascii_case))] #[lexer(tag(Keyword))] Match,
    #[token("matched", ignore(ascii_case))] #[lexer(tag(Keyword))] Matched,
    #[token("materialized", ignore(ascii_case))] #[lexer(tag(Keyword))] Materialized,
    #[token("maxvalue", ignore(ascii_case))] #[lexer(tag(Keyword))] Maxvalue,
    #[token("member", ignore(ascii_case))] #[lexer(tag(Keyword))] Member,
    #[token("merge", ignore(ascii_case))] #[lexer(tag(Keyword))] Merge,
    #[token("method", ignore(ascii_case))] #[lexer(tag(Keyword))] Method,
    #[token("minute", ignore(ascii_case))] #[lexer(tag(Keyword))] Minute,
    #[token("minvalue", ignore(ascii_case))] #[lexer(tag(Keyword))] Minvalue,
    #[token("mode", ignore(ascii_case))] #[lexer(tag(Keyword))] Mode,
    #[token("module", ignore(ascii_case))] #[lexer(tag(Keyword))] Module,
    #[token("month", ignore(ascii_case))] #[lexer(tag(Keyword))] Month,
    #[token("move", ignore(ascii_case))] #[lexer(tag(Keyword))] Move,
    #[token("multiset", ignore(ascii_case))] #[lexer(tag(Keyword))] Multiset,
    #[token("names", ignore(ascii_case))] #[lexer(tag(Keyword))] Names,
    #[token("national", ignore(ascii_case))] #[lexer(tag(Keyword))] National,
    #[token("natural", ignore(ascii_case))] #[lexer(tag(Keyword))] Natural,
    #[token("nchar", ignore(ascii_case))] #[lexer(tag(Keyword))] Nchar,
    #[token("nclob", ignore(ascii_case))] #[lexer(tag(Keyword))] Nclob,
    #[token("new", ignore(ascii_case))] #[lexer(tag(Keyword))] New,
    #[token("next", ignore(ascii_case))] #[lexer(tag(Keyword))] Next,
    #[token("no", ignore(ascii_case))] #[lexer(tag(Keyword))] No,
    #[token("none", ignore(ascii_case))] #[lexer(tag(Keyword))] None,
    #[token("normalize", ignore(ascii_case))] #[lexer(tag(Keyword))] Normalize,
    #[token("not", ignore(ascii_case))] #[lexer(tag(Keyword))] Not,
    #[token("nothing", ignore(ascii_case))] #[lexer(tag(Keyword))] Nothing,
    #[token("notify", ignore(ascii_case))] #[lexer(tag(Keyword))] Notify,
    #[token("nowait", ignore(ascii_case))] #[lexer(tag(Keyword))] Nowait,
    #[token("null", ignore(ascii_case))] #[lexer(tag(Keyword))] Null,
    #[token("nullif", ignore(ascii_case))] #[lexer(tag(Keyword))] Nullif,
    #[token("nulls", ignore(ascii_case))] #[lexer(tag(Keyword))] Nulls,
    #[token("numeric", ignore(ascii_case))] #[lexer(tag(Keyword))] Numeric,
    #[token("object", ignore(ascii_case))] #[lexer(tag(Keyword))] Object,
    #[token("of", ignore(ascii_case))] #[lexer(tag(Keyword))] Of,
    #[token("off", ignore(ascii_case))] #[lexer(tag(Keyword))] Off,
    #[token("offset", ignore(ascii_case))] #[lexer(tag(Keyword))] Offset,
    #[token("old", ignore(ascii_case))] #[lexer(tag(Keyword))] Old,
    #[token("on", ignore(ascii_case))] #[lexer(tag(Keyword))] On,
    #[token("only", ignore(ascii_case))] #[lexer(tag(Keyword))] Only,
    #[token("open", ignore(ascii_case))] #[lexer(tag(Keyword))] Open,
    #[token("operator", ignore(ascii_case))] #[lexer(tag(Keyword))] Operator,
    #[token("option", ignore(ascii_case))] #[lexer(tag(Keyword))] Option,
    #[token("options", ignore(ascii_case))] #[lexer(tag(Keyword))] Options,
    #[token("or", ignore(ascii_case))] #[lexer(tag(Keyword))] Or,
    #[token("order", ignore(ascii_case))] #[lexer(tag(Keyword))] Order,
    #[token("ordinality", ignore(ascii_case))] #[lexer(tag(Keyword))] Ordinality,
    #[token("others", ignore(ascii_case))] #[lexer(tag(Keyword))] Others,
    #[token("out", ignore(ascii_case))] #[lexer(tag(Keyword))] Out,
    #[token("outer", ignore(ascii_case))] #[lexer(tag(Keyword))] Outer,
    #[token("over", ignore(ascii_case))] #[lexer(tag(Keyword))] Over,
    #[token("overlaps", ignore(ascii_case))] #[lexer(tag(Keyword))] Overlaps,
    #[token("overlay", ignore(ascii_case))] #[lexer(tag(Keyword))] Overlay,
    #[token("overriding", ignore(ascii_case))] #[lexer(tag(Keyword))] Overriding,
    #[token("owner", ignore(ascii_case))] #[lexer(tag(Keyword))] Owner,
    #[token("parallel", ignore(ascii_case))] #[lexer(tag(Keyword))] Parallel,
    #[token("parameter", ignore(ascii_case))] #[lexer(tag(Keyword))] Parameter,
    #[token("partial", ignore(ascii_case))] #[lexer(tag(Keyword))] Partial,
    #[token("partition", ignore(ascii_case))] #[lexer(tag(Keyword))] Partition,
    #[token("password", ignore(ascii_case))] #[lexer(tag(Keyword))] Password,
    #[token("placing", ignore(ascii_case))] #[lexer(tag(Keyword))] Placing,
    #[token("policy", ignore(ascii_case))] #[lexer(tag(Keyword))] Policy,
    #[token("position", ignore(ascii_case))] #[lexer(tag(Keyword))] Position,
    #[token("pragma", ignore(ascii_case))] #[lexer(tag(Keyword))] Pragma,
    #[token("preceding", ignore(ascii_case))] #[lexer(tag(Keyword))] Preceding,
    #[token("precision", ignore(ascii_case))] #[lexer(tag(Keyword))] Precision,
    #[token("prepare", ignore(ascii_case))] #[lexer(tag(Keyword))] Prepare,
    #[token("preserve", ignore(ascii_case))] #[lexer(tag(Keyword))] Preserve,
    #[token("primary", ignore(ascii_case))] #[lexer(tag(Keyword))] Primary,
    #[token("prior", ignore(ascii_case))] #[lexer(tag(Keyword))] Prior,
    #[token("privileges", ignore(ascii_case))] #[lexer(tag(Keyword))] Privileges,
    #[token("procedure", ignore(ascii_case))] #[lexer(tag(Keyword))] Procedure,
    #[token("public", ignore(ascii_case))] #[lexer(tag(Keyword))] Public,
    #[token("quote", ignore(ascii_case))] #[lexer(tag(Keyword))] Quote,
    #[token("range", ignore(ascii_case))] #[lexer(tag(Keyword))] Range,
    #[token("read", ignore(ascii_case))] #[lexer(tag(Keyword))] Read,
    #[token("real", ignore(ascii_case))] #[lexer(tag(Keyword))] Real,
    #[token("recursive", ignore(ascii_case))] #[lexer(tag(Keyword))] Recursive,
    #[token("ref", ignore(ascii_case))] #[lexer(tag(Keyword))] Ref,
    #[token("references", ignore(ascii_case))] #[lexer(tag(Keyword))] References,
    #[token("referencing", ignore(ascii_case))] #[lexer(tag(Keyword))] Referencing,
    #[token("refresh", ignore(ascii_case))] #[lexer(tag(Keyword))] Refresh,
    #[token("reindex", ignore(ascii_case))] #[lexer(tag(Keyword))] Reindex,
    #[token("relative", ignore(ascii_case))] #[lexer(tag(Keyword))] Relative,
    #[token("release", ignore(ascii_case))] #[lexer(tag(Keyword))] Release,
    #[token("rename", ignore(ascii_case))] #[lexer(tag(Keyword))] Rename,
    #[token("repeatable", ignore(ascii_case))] #[lexer(tag(Keyword))] Repeatable,
    #[token("replace", ignore(ascii_case))] #[lexer(tag(Keyword))] Replace,
    #[token("reset", ignore(ascii_case))] #[lexer(tag(Keyword))] Reset,
    #[token("restart", ignore(ascii_case))] #[lexer(tag(Keyword))] Restart,
    #[token("restrict", ignore(ascii_case))] #[lexer(tag(Keyword))] Restrict,
    #[token("return", ignore(ascii_case))] #[lexer(tag(Keyword))] Return,
    #[token("returning", ignore(ascii_case))] #[lexer(tag(Keyword))] Returning,
    #[token("returns", ignore(ascii_case))] #[lexer(tag(Keyword))] Returns,
    #[token("revoke", ignore(ascii_case))] #[lexer(tag(Keyword))] Revoke,
    #[token("right", ignore(ascii_case))] #[lexer(tag(Keyword))] Right,
    #[token("role", ignore(ascii_case))] #[lexer(tag(Keyword))] Role,
    #[token("rollback", ignore(ascii_case))] #[lexer(tag(Keyword))] Rollback,
    #[token("rollup", ignore(ascii_case))] #[lexer(tag(Keyword))] Rollup,
    #[token("routine", ignore(ascii_case))] #[lexer(tag(Keyword))] Routine,
    #[token("row", ignore(ascii_case))] #[lexer(tag(Keyword))] Row,
    #[token("rows", ignore(ascii_case))] #[lexer(tag(Keyword))] Rows,
    #[token("rule", ignore(ascii_case))] #[lexer(tag(Keyword))] Rule,
    #[token("savepoint", ignore(ascii_case))] #[lexer(tag(Keyword))] Savepoint,
    #[token("schema", ignore(ascii_case))] #[lexer(tag(Keyword))] Schema,
    #[token("scroll", ignore(ascii_case))] #[lexer(tag(Keyword))] Scroll,
    #[token("search", ignore(ascii_case))] #[lexer(tag(Keyword))] Search,
    #[token("second", ignore(ascii_case))] #[lexer(tag(Keyword))] Second,
    #[token("security", ignore(ascii_case))] #[lexer(tag(Keyword))] Security,
    #[token("select", ignore(ascii_case))] #[lexer(tag(Keyword))] Select,
    #[token("sequence", ignore(ascii_case))] #[lexer(tag(Keyword))] Sequence,
    #[token("serializable", ignore(ascii_case))] #[lexer(tag(Keyword))] Serializable,
    #[token("server", ignore(ascii_case))] #[lexer(tag(Keyword))] Server,
    #[token("session", ignore(ascii_case))] #[lexer(tag(Keyword))] Session,
    #[token("session_user", ignore(ascii_case))] #[lexer(tag(Keyword))] SessionUser,
    #[token("set", ignore(ascii_case))] #[lexer(tag(Keyword))] Set,
    #[token("sets", ignore(ascii_case))] #[lexer(tag(Keyword))] Sets,
    #[token("share", ignore(ascii_case))] #[lexer(tag(Keyword))] Share,
    #[token("show", ignore(ascii_case))] #[lexer(tag(Keyword))] Show,
    #[token("signal", ignore(ascii_case))] #[lexer(tag(Keyword))] Signal,
    #[token("similar", ignore(ascii_case))] #[lexer(tag(Keyword))] Similar,
    #[token("simple", ignore(ascii_case))] #[lexer(tag(Keyword))] Simple,
    #[token("skip", ignore(ascii_case))] #[lexer(tag(Keyword))] Skip,
    #[token("smallint", ignore(ascii_case))] #[lexer(tag(Keyword))] Smallint,
    #[token("snapshot", ignore(ascii_case))] #[lexer(tag(Keyword))] Snapshot,
    #[token("some", ignore(ascii_case))] #[lexer(tag(Keyword))] Some,
    #[token("sql", ignore(ascii_case))] #[lexer(tag(Keyword))] Sql,
    #[token("stable", ignore(ascii_case))] #[lexer(tag(Keyword))] Stable,
    #[token("start", ignore(ascii_case))] #[lexer(tag(Keyword))] Start,
    #[token("statement", ignore(ascii_case))] #[lexer(tag(Keyword))] Statement,
    #[token("static", ignore(ascii_case))] #[lexer(tag(Keyword))] Static,
    #[token("statistics", ignore(ascii_case))] #[lexer(tag(Keyword))] Statistics,
    #[token("storage", ignore(ascii_case))] #[lexer(tag(Keyword))] Storage,
    #[token("stored", ignore(ascii_case))] #[lexer(tag(Keyword))] Stored,
    #[token("strict", ignore(ascii_case))] #[lexer(tag(Keyword))] Strict,
    #[token("substring", ignore(ascii_case))] #[lexer(tag(Keyword))] Substring,
    #[token("symmetric", ignore(ascii_case))] #[lexer(tag(Keyword))] Symmetric,
    #[token("system", ignore(ascii_case))] #[lexer(tag(Keyword))] System,
    #[token("table", ignore(ascii_case))] #[lexer(tag(Keyword))] Table,
    #[token("tablesample", ignore(ascii_case))] #[lexer(tag(Keyword))] Tablesample,
    #[token("tablespace", ignore(ascii_case))] #[lexer(tag(Keyword))] Tablespace,
    #[token("temp", ignore(ascii_case))] #[lexer(tag(Keyword))] Temp,
    #[token("temporary", ignore(ascii_case))] #[lexer(tag(Keyword))] Temporary,
    #[token("text", ignore(ascii_case))] #[lexer(tag(Keyword))] Text,
    #[token("then", ignore(ascii_case))] #[lexer(tag(Keyword))] Then,
    #[token("ties", ignore(ascii_case))] #[lexer(tag(Keyword))] Ties,
    #[token("time", ignore(ascii_case))] #[lexer(tag(Keyword))] Time,
    #[token("timestamp", ignore(ascii_case))] #[lexer(tag(Keyword))] Timestamp,
    #[token("to", ignore(ascii_case))] #[lexer(tag(Keyword))] To,
    #[token("trailing", ignore(ascii_case))] #[lexer(tag(Keyword))] Trailing,
    #[token("transaction", ignore(ascii_case))] #[lexer(tag(Keyword))] Transaction,
    #[token("transform", ignore(ascii_case))] #[lexer(tag(Keyword))] Transform,
    #[token("treat", ignore(ascii_case))] #[lexer(tag(Keyword))] Treat,
    #[token("trigger", ignore(ascii_case))] #[lexer(tag(Keyword))] Trigger,
    #[token("trim", ignore(ascii_case))] #[lexer(tag(Keyword))] Trim,
    #[token("true", ignore(ascii_case))] #[lexer(tag(Keyword))] True,
    #[token("truncate", ignore(ascii_case))] #[lexer(tag(Keyword))] Truncate,
    #[token("type", ignore(ascii_case))] #[lexer(tag(Keyword))] Type,
    #[token("unbounded", ignore(ascii_case))] #[lexer(tag(Keyword))] Unbounded,
    #[token("uncommitted", ignore(ascii_case))] #[lexer(tag(Keyword))] Uncommitted,
    #[token("union", ignore(ascii_case))] #[lexer(tag(Keyword))] Union,
    #[token("unique", ignore(ascii_case))] #[lexer(tag(Keyword))] Unique,
    #[token("unknown", ignore(ascii_case))] #[lexer(tag(Keyword))] Unknown,
    #[token("unnest", ignore(ascii_case))] #[lexer(tag(Keyword))] Unnest,
    #[token("until", ignore(ascii_case))] #[lexer(tag(Keyword))] Until,
    #[token("update", ignore(ascii_case))] #[lexer(tag(Keyword))] Update,
    #[token("usage", ignore(ascii_case))] #[lexer(tag(Keyword))] Usage,
    #[token("user", ignore(ascii_case))] #[lexer(tag(Keyword))] User,
    #[token("using", ignore(ascii_case))] #[lexer(tag(Keyword))] Using,
    #[token("vacuum", ignore(ascii_case))] #[lexer(tag(Keyword))] Vacuum,
    #[token("valid", ignore(ascii_case))] #[lexer(tag(Keyword))] Valid,
    #[token("validate", ignore(ascii_case))] #[lexer(tag(Keyword))] Validate,
    #[token("value", ignore(ascii_case))] #[lexer(tag(Keyword))] Value,
    #[token("values", ignore(ascii_case))] #[lexer(tag(Keyword))] Values,
    #[token("varchar", ignore(ascii_case))] #[lexer(tag(Keyword))] Varchar,
    #[token("varying", ignore(ascii_case))] #[lexer(tag(Keyword))] Varying,
    #[token("version", ignore(ascii_case))] #[lexer(tag(Keyword))] Version,
    #[token("view", ignore(ascii_case))] #[lexer(tag(Keyword))] View,
    #[token("volatile", ignore(ascii_case))] #[lexer(tag(Keyword))] Volatile,
    #[token("when", ignore(ascii_case))] #[lexer(tag(Keyword))] When,
    #[token("whenever", ignore(ascii_case))] #[lexer(tag(Keyword))] Whenever,
    #[token("where", ignore(ascii_case))]
    // `COPY t FROM 'file' WHERE a IS DISTINCT FROM stdin` takes no rows.
    #[token("where", ignore(ascii_case), mode = Copy, pop)]
    #[token("where", ignore(ascii_case), mode = NextCopy, switch = CopyIn)]
    #[lexer(tag(Keyword))]
    Where,
    #[token("window", ignore(ascii_case))] #[lexer(tag(Keyword))] Window,
    #[token("with", ignore(ascii_case))] #[lexer(tag(Keyword))] With,
    #[token("within", ignore(ascii_case))] #[lexer(tag(Keyword))] Within,
    #[token("without", ignore(ascii_case))] #[lexer(tag(Keyword))] Without,
    #[token("work", ignore(ascii_case))] #[lexer(tag(Keyword))] Work,
    #[token("write", ignore(ascii_case))] #[lexer(tag(Keyword))] Write,
    #[token("year", ignore(ascii_case))] #[lexer(tag(Keyword))] Year,
    #[token("zone", ignore(ascii_case))] #[lexer(tag(Keyword))] Zone,

    #[token("..")] #[lexer(tag(Symbol))] DotDot,
    #[token(":=")] #[lexer(tag(Symbol))] ColonEq,

    /// Any other operator, such as `->>` or `@>`. Only one with a rare symbol in it may end in `+`
    /// or `-`, so `a<-1` compares `a` with `-1`.
    #[regex("(?&part)*((?&common)|(?&rare)(?&part)*)", priority = 1)]
    #[regex("(?&part)*(-?/)+", not_followed_by = r"\*", priority = 1)]
    #[regex("(?&part)*(?&rare)(?&part)*(-?/)*-", not_followed_by = "-", priority = 1)]
    #[lexer(tag(Symbol))]
    OtherOperator,

    /// A command to `psql` itself, such as `\connect shop`, with its arguments and any `\\`.
    #[regex(r"\\([^;:\\\r\n](?&arguments))?", priority = 1)]
    #[regex(r"(?&verbatim)|\\(gx?|o|out|w|write)(?&pipe)", priority = 1)]
    #[regex(r"\\\\[^\r\n]*")] // with no command before it, `psql` drops the line
    #[regex("(?&send)|(?&drop)", mode = Copy, pop)]
    #[regex("(?&send)", mode(CopyIn, NextCopy), switch = BeforeRows)]
    #[regex("(?&drop)", mode(CopyIn, NextCopy), pop)]
    #[regex("(?&copy_in)", push = BeforeRows)]
    #[regex("(?&copy_in)", mode = BeforeRows, switch = Rows, push = BeforeRows)]
    MetaCommand,

    /// A line of `COPY` data. It includes its line break, as a row may have nothing else.
    #[regex(r"[^\r\n]+|[^\r\n]*(?&line_break)", mode = Rows)] CopyRow,
    #[regex(r"\\\.(?&line_break)?", mode = Rows, pop)] CopyEnd,
}
