use std::string::ToString;

use super::CharReader;

#[test]
fn utf_16_is_refused_by_one_error_that_names_it() {
    for input in [b"\xFF\xFEa\0", b"\xFE\xFF\0a"] {
        let mut chars = CharReader::new(&input[..]);
        let message = chars.next().unwrap().unwrap_err().to_string();
        assert!(message.starts_with("1:1: the input is UTF-16"), "{message}");
        assert!(chars.next().is_none());
    }
}
