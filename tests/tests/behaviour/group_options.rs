//! A group's `tag`, `doubled`, `multiline`, `commit` and `capture = inner`, on real languages.

use maxmunch::Lexer;
use maxmunch_tests::{Subject, count_steps, kinds, kinds_of, spans, steps_of};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", __steps = count_steps)]
enum Postgres<'s> {
    #[group(start = "${}$", end = "${}$", tag = r"([_\pL]\w*)?", capture = inner)]
    #[group(start = "'", end = "'", doubled = true, capture = inner)]
    #[group(prefix = "[eE]", start = "'", end = "'", doubled = true, escape = "\\")]
    Text(&'s str),
    #[regex(r"\$[0-9]+")]
    Parameter,
    #[regex("[a-zA-Z]+")]
    Name,
}

#[test]
fn postgresql_dollar_quotes() {
    assert_eq!(
        kinds::<Postgres>("$$a$b$$ $1 $fn$ $$x$$ $f$ $FN$$fn$"),
        r#"Text("a$b") Parameter Text(" $$x$$ $f$ $FN$")"#
    );
    assert_eq!(kinds::<Postgres>("$é$$é$ $a$$$a$"), r#"Text("") Text("$")"#);
    assert_eq!(spans::<Postgres>("x $a$ $ab$ $a"), "Name@0..1 !Unterminated@2..13");
}

#[test]
fn a_tag_has_at_most_1024_bytes() {
    let tagged = |len| format!("${0}$.${0}$", "t".repeat(len));
    assert_eq!(kinds::<Postgres>(tagged(1024)), r#"Text(".")"#);
    assert!(spans::<Postgres>(tagged(1025)).starts_with("!TooDeep@0..1027 "));
}

#[test]
fn a_doubled_closer_stands_for_itself() {
    assert_eq!(
        kinds::<Postgres>("'it''s' '' '''' 'a'"),
        r#"Text("it''s") Text("") Text("''") Text("a")"#
    );
    assert_eq!(spans::<Postgres>(r"E'\'''' e'\\'x"), "Text@0..7 Text@8..13 Name@13..14");
    assert_eq!(spans::<Postgres>("'a''"), "!Unterminated@0..4");
}

#[test]
fn many_tags_and_near_misses_take_linear_time() {
    let subject = Subject::of::<Postgres>();
    let different_tags: String = (0..2000).map(|it| format!("$t{it:05}$ ")).collect();
    let tag = "a".repeat(100);
    let near_misses = format!("${tag}b$") + &format!("${tag}c$").repeat(200);
    for input in [different_tags, near_misses] {
        for lex in [Subject::whole, Subject::bytewise] {
            let steps = steps_of(|| assert_eq!(lex(&subject, input.as_bytes()).len(), 1));
            assert!((input.len() / 2..4 * input.len()).contains(&steps), "{steps} steps");
        }
    }
}

#[test]
fn cpp_raw_strings() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Cpp<'s> {
        #[group(prefix = "(u8|u|U|L)?", start = "R\"{}(", end = "){}\"", tag = r"[^\s()\\]{0,16}", capture = inner)]
        Raw(&'s str),
        #[regex(r"\w+")]
        Name,
    }
    assert_eq!(kinds::<Cpp>(r#"R"(a")" u8R"x()" )y")x" R"#), r#"Raw("a\"") Raw(")\" )y\"") Name"#);
    // The tag may hold what looks like the start of an opener.
    assert_eq!(kinds::<Cpp>(r#"LR"R"(a)")R"""#), r#"Raw("a)\"")"#);
}

#[test]
fn csharp_and_swift_raw_strings() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Raw<'s> {
        #[group(prefix = r"\$*", start = "{}", end = "{}", tag = "\"{3,}", capture = inner)]
        CSharp(&'s str),
        #[group(start = "{}\"", end = "\"{}", tag = "#+", multiline = false, capture = inner)]
        #[group(start = "{}\"\"\"", end = "\"\"\"{}", tag = "#+", capture = inner)]
        Swift(&'s str),
    }
    assert_eq!(
        kinds::<Raw>(r#""""a""b""" $$""""c"""d"""""#),
        r#"CSharp("a\"\"b") CSharp("c\"\"\"d")"#
    );
    assert_eq!(
        kinds::<Raw>("#\"a\"b\"# ##\"c\"#\"## #\"\"\"\n\"#\"\"\"#"),
        r##"Swift("a\"b") Swift("c\"#") Swift("\n\"#")"##
    );
}

#[test]
fn markdown_fences_and_here_documents() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s")]
    enum Block<'s> {
        #[group(prefix = "(?m)^", start = "{}", end = "\n{}", tag = "`{3,}|~{3,}", capture = inner)]
        Code(&'s str),
        #[group(start = "<<{}\n", end = "\n{}\n", tag = "[A-Z]+", capture = inner)]
        Here(&'s str),
    }
    assert_eq!(kinds::<Block>("\n````\n```\n~~~~\n````"), r#"Code("\n```\n~~~~")"#);
    assert_eq!(kinds::<Block>("<<END\na\nENDING\nEND\n"), r#"Here("a\nENDING")"#);
}

#[test]
fn ignoring_case_leaves_the_closers_tag_exact() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok<'s> {
        #[group(start = "ask {}s", end = "{} task", tag = "[a-c]+", ignore(case), capture = inner)]
        Tagged(&'s str),
        #[group(start = "(s", end = "s)", ignore(case), capture = inner)]
        Plain(&'s str),
    }
    assert_eq!(kinds::<Tok>("Aſk aBſ ab task aB TAſK(ſxſ)"), r#"Tagged(" ab task ") Plain("x")"#);
}

#[test]
fn a_line_break_ends_a_group_that_is_not_multiline() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s")]
    enum C {
        #[group(start = "\"", end = "\"", escape = "\\", multiline = false)]
        Text,
        #[group(start = "<", end = ">", nested, multiline = false, skip)]
        Note,
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(
        spans::<C>("\"a\nb \"c\r\n\"\rd"),
        "!Unterminated@0..2 Name@3..4 !Unterminated@5..7 !Unterminated@9..10 Name@11..12"
    );
    assert_eq!(spans::<C>("\"a\\\nb\\\r\nc\\\rd\" \"\\\\\n"), "Text@0..13 !Unterminated@14..17");
    assert_eq!(spans::<C>("<<>\na"), "!Unterminated@0..3 Name@4..5");
    let long = "x".repeat(70);
    assert_eq!(
        spans::<C>(format!("\"{long}\n{long}\"\"")),
        "!Unterminated@0..71 Name@72..142 Text@142..144"
    );
}

#[test]
fn an_unterminated_line_still_ends_under_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, skip " +")]
    enum Tok {
        #[group(start = "'", end = "'", multiline = false)]
        Text,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(
        kinds::<Tok>("'' 'a\n ''\n"),
        "Text !Unterminated Newline Indent Text Newline Dedent"
    );
}

#[test]
fn lua_long_and_line_comments() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+", skip "--.*")]
    enum Lua<'s> {
        #[group(start = "--[=[", end = "]=]", fence = "=", commit = true, skip)]
        Comment,
        #[group(start = "[=[", end = "]=]", fence = "=", capture = inner)]
        Text(&'s str),
        #[regex("[a-z]+")]
        Name(&'s str),
    }
    assert_eq!(kinds::<Lua>("--[[c]] x --[=c]] y\n--[==[\n]]]==] z"), r#"Name("x") Name("z")"#);
    assert_eq!(kinds::<Lua>("[[a]] [==[]=]]==]"), r#"Text("a") Text("]=]")"#);
    assert_eq!(spans::<Lua>("--[[ a\nb"), "!Unterminated@0..8");
}

#[test]
fn of_several_openers_that_commit_the_longest_wins() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[group(start = "rem", end = ";", commit = true)]
        Short,
        #[group(start = "remark", end = ".", commit = true)]
        Long,
        #[regex("[a-z]+", priority = 99)]
        Name,
    }
    assert_eq!(
        spans::<Tok>("re remote; remarks; a. rem;"),
        "Name@0..2 Short@3..10 Long@11..22 Short@23..27"
    );
}

#[test]
fn bad_bytes_in_or_near_a_tag_are_an_error_on_any_stream() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Tok<'s> {
        #[group(prefix = "a*", start = "<{}>", end = "<{}>", tag = r"[^\x00-\x1F>]*", capture = inner)]
        Searched(&'s str),
        #[group(
            prefix = "b*",
            start = "{}",
            end = "{}",
            tag = r"[\x{800}-\x{FFFF}]",
            doubled = true
        )]
        Wide,
    }
    let streamed = |input: &[u8]| kinds_of(&Subject::of::<Tok>().streamed(input, 0));
    assert_eq!(streamed(b"<t>\xFF<t> <>x<>"), r#"!InvalidUtf8 Searched("x")"#);
    for input in [&b"a<t\xFF> "[..], b"b\xFF "] {
        assert_eq!(streamed(&[input, b"<>x<>"].concat()), r#"!InvalidUtf8 Searched("x")"#);
    }
}
