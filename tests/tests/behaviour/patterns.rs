//! Corners of the syntax of patterns and options.

use maxmunch::Lexer;
use maxmunch_tests::kinds;

#[test]
fn a_flag_turns_off_either_kind_of_case_folding() {
    macro_rules! check {
        ($case:ident) => {{
            #[derive(Lexer, Debug)]
            #[lexer(skip " ", subpattern exact = "(?-i)q")]
            enum Tok {
                #[regex("0(?-i:x)[a-f]", ignore($case))]
                Group,
                #[regex("1(a(?-i)b|[c])d", ignore($case))]
                RestOfGroup,
                #[regex("2(?-i:a(?i:b))(?&exact)r", ignore($case))]
                OnAgain,
            }
            assert_eq!(kinds::<Tok>("0xF 1AbD 1cD 2aBqR"), "Group RestOfGroup RestOfGroup OnAgain");
            for input in ["0XF", "1aBd", "1Cd", "2Abqr", "2abQr"] {
                assert_eq!(kinds::<Tok>(input), "!Unrecognized", "{input}");
            }
        }};
    }
    check!(case);
    check!(ascii_case);
}

#[test]
fn a_class_may_look_like_a_subpattern() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern marks = "[(?&x)-+]")]
    enum Tok {
        #[regex("a[(?&)]+")]
        Empty,
        #[regex("b(?&marks)+")]
        Named,
    }
    assert_eq!(kinds::<Tok>("a(?&)b(?&x)*+"), "Empty Named");
}

#[test]
fn an_elided_lifetime_after_a_function_type_is_the_inputs() {
    type Either<A, B> = Result<A, B>;

    #[derive(Lexer)]
    #[lexer(extras = (
        Option<fn(&str) -> &str>,
        Vec<&str>,
        Option<Either<fn(&u8) -> Either<&u8, fn() -> u8>, &str>>,
        Option<Box<dyn Fn(&str) -> Option<&str> + '_>>,
    ))]
    enum Tok {
        #[regex("[a-z]", |s| s.extras.1.push(s.slice()))]
        Letter,
    }
    let input = String::from("ab");
    let mut scanner = Tok::lexer(&input);
    assert_eq!(scanner.by_ref().count(), 2);
    assert_eq!(scanner.extras.1, ["a", "b"]);
}

#[test]
fn a_callback_may_have_the_name_of_an_option_that_takes_a_value() {
    fn capture(_: &mut maxmunch::Scanner<'_, Tok>) -> u8 {
        1
    }
    use {capture as after, capture as commit, capture as tags};

    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[token("a", capture)]
        #[token("b", priority = 1, after)]
        #[group(start = "<", end = ">", commit)]
        #[group(start = "[", end = "]", tags)]
        One(u8),
    }
    assert_eq!(kinds::<Tok>("ab<>[]"), "One(1) One(1) One(1) One(1)");
}
