//! The rules of matching, on grammars small enough to work out by eye.

use maxmunch::Lexer;
use maxmunch_tests::{Subject, kinds, spans, spans_of};

#[test]
fn integers_floats_and_dots() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[regex("[1-9][0-9]*")]
        Integer,
        #[regex(r"[1-9][0-9]*\.[0-9]+")]
        Float,
        #[token(".")]
        Dot,
    }
    assert_eq!(kinds::<Tok>("1234"), "Integer");
    assert_eq!(kinds::<Tok>("3.14"), "Float");
    assert_eq!(kinds::<Tok>("3."), "Integer Dot");
    assert_eq!(kinds::<Tok>(""), "");
}

#[test]
fn a_failed_arrow_falls_back_to_dashes() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[token("-")]
        Minus,
        #[token("-->")]
        Arrow,
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(spans::<Tok>("--a"), "Minus@0..1 Minus@1..2 Name@2..3");
    assert_eq!(kinds::<Tok>("--->"), "Minus Arrow");
}

#[test]
fn what_is_left_after_a_fallback_is_one_error() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[token("hour")]
        Hour,
        #[token("hourglass")]
        Hourglass,
    }
    assert_eq!(spans::<Tok>("hourglas"), "Hour@0..4 !Unrecognized@4..8");
    assert_eq!(spans::<Tok>("hohouhour"), "!Unrecognized@0..5 Hour@5..9");
}

#[test]
fn a_calculator() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
    enum Tok {
        #[regex("[0-9]+")]
        Number(u32),
        #[token("-")]
        Minus,
        #[token("+")]
        Plus,
        #[token("=")]
        Equals,
        #[token("(")]
        Open,
        #[token(")")]
        Close,
        #[token("/")]
        Over,
        #[token("*")]
        Times,
    }
    use Tok::*;
    let tokens: Result<Vec<Tok>, _> = Tok::lexer("12/(3 /* x **/ *4)").collect();
    assert_eq!(tokens.unwrap(), [Number(12), Over, Open, Number(3), Times, Number(4), Close]);
}

#[test]
fn at_equal_priority_a_literal_beats_a_regex_which_beats_a_skip() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[a-e]")]
    enum Tok {
        #[regex("[a-d]")]
        Regex,
        #[token("a")]
        Token,
        #[group(start = "b", end = ";")]
        Group,
    }
    assert_eq!(kinds::<Tok>("ab;ce"), "Token Group Regex");
}

#[test]
fn the_default_priority_counts_characters() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[regex("[é変]+")]
        Two,
        #[regex("[é変]{1,2}", priority = 3)]
        Three,
        #[regex("é[é変]")]
        Four,
        #[regex("[é変]é", priority = 5)]
        Five,
    }
    assert_eq!(kinds::<Tok>("変変変 変 é変 éé"), "Two Three Four Five");
}

#[test]
fn rules_that_do_the_same_may_tie() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[ \t]+", skip "[ \n]+")]
    enum Tok {
        #[regex("[a-m]+")]
        #[regex("[h-z]+")]
        Word,
    }
    assert_eq!(spans::<Tok>("hi az"), "Word@0..2 Word@3..4 Word@4..5");
}

#[test]
fn look_ahead_adds_no_length_and_leaves_other_rules_to_compete() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[token("pqp")]
        Long,
        #[token("pq", not_followed_by = "q")]
        Short,
        #[regex("[pq]")]
        Letter,
        #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
        Float,
        #[regex("[0-9]+")]
        Integer,
        #[token("..")]
        Range,
        #[token("f", followed_by = r"[(\p{Greek}]")]
        Call,
    }
    assert_eq!(kinds::<Tok>("pqp pq pqq pq"), "Long Short Letter Letter Letter Short");
    assert_eq!(kinds::<Tok>("1..2 1. 1."), "Integer Range Integer Float Float");
    assert_eq!(spans::<Tok>("fλ f"), "Call@0..1 !Unrecognized@1..3 !Unrecognized@4..5");
}

#[test]
fn errors_can_be_one_to_a_character() {
    #[derive(Lexer, Debug)]
    #[lexer(errors = char)]
    enum Tok {
        #[token("abc")]
        Word,
    }
    assert_eq!(spans::<Tok>("aéabc"), "!Unrecognized@0..1 !Unrecognized@1..3 Word@3..6");
}

#[test]
fn one_leading_bom_is_dropped_and_anchors_start_after_it() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[regex(r"\Aa", priority = 3)]
        First,
        #[regex("[a\u{FEFF}]")]
        Other,
        #[lexer(eof)]
        End,
    }
    assert_eq!(spans::<Tok>("\u{FEFF}aa"), "First@3..4 Other@4..5 End@5..5");
    assert_eq!(spans::<Tok>("\u{FEFF}\u{FEFF}a"), "Other@3..6 Other@6..7 End@7..7");
    assert_eq!(spans::<Tok>("\u{FEFF}"), "End@3..3");
}

#[test]
fn the_bom_stays_when_asked_and_in_a_byte_grammar() {
    #[derive(Lexer, Debug)]
    #[lexer(bom = keep)]
    enum Kept {
        #[token("\u{FEFF}")]
        Bom,
        #[regex("^a")]
        First,
    }
    #[derive(Lexer, Debug)]
    #[lexer(source = [u8])]
    enum Bytes {
        #[regex(b"[\x80-\xFF]+")]
        High,
    }
    let mut kept = Subject::of::<Kept>();
    kept.keeps_bom = true;
    assert_eq!(spans_of(&kept.lex("\u{FEFF}a".as_bytes(), 0)), "Bom@0..3 !Unrecognized@3..4");
    assert_eq!(spans::<Bytes>("\u{FEFF}"), "High@0..3");
    assert_eq!(spans::<Bytes>(b"\xFF\xFEa"), "High@0..2 !Unrecognized@2..3");
}

#[test]
fn nul_is_ordinary_input() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[token("\0")]
        Nul,
        #[regex("'[^']*'")]
        Text,
        #[regex("a$")]
        Last,
    }
    assert_eq!(spans::<Tok>("'\0'a\0a"), "Text@0..3 !Unrecognized@3..4 Nul@4..5 Last@5..6");
}

#[test]
fn a_subpattern_acts_as_a_group() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern sign = r"\+|-", subpattern signed = "(?&sign)[0-9]", skip " ")]
    enum Tok {
        #[regex("(?&signed){2}")]
        Pair,
        #[regex("x(?&sign)")]
        Marked,
    }
    assert_eq!(kinds::<Tok>("+1-2 x+ x- -"), "Pair Marked Marked !Unrecognized");
}

#[test]
fn ascii_case_leaves_other_letters_alone() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[token("ské", ignore(ascii_case))]
        Word,
        #[regex("<[^a-c]>", ignore(ascii_case))]
        Tag,
    }
    assert_eq!(kinds::<Tok>("SKé skÉ ſké"), "Word !Unrecognized !Unrecognized");
    assert_eq!(kinds::<Tok>("<D> <B> <b>"), "Tag !Unrecognized !Unrecognized");
}

#[test]
fn regex_flags_and_class_operations() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[regex("(?x) 0 x [[:xdigit:]]+  # a comment")]
        Hex,
        #[regex("(?U)<.+>")]
        Ungreedy,
        #[regex("a(?i)b(?-i:c)(?P<named>d)")]
        Mixed,
        #[regex("[[q-z]--[u]]+", allow_greedy)]
        Consonants,
        #[regex("#.*", allow_greedy = true)]
        Comment,
    }
    assert_eq!(
        kinds::<Tok>("0xfF <a><b> aBcD stu #<"),
        "Hex Ungreedy Ungreedy Mixed Consonants !Unrecognized Comment"
    );
}
