//! The names of encodings.

use maxmunch::Encoding;

/// Takes the Encoding Standard's labels, also as other tools spell them: `latin-1`, `utf_16_le`,
/// `cp932`.
pub fn named(name: &str) -> Option<&'static Encoding> {
    let dashed = name.to_ascii_lowercase().replace('_', "-");
    let joined = dashed.replace('-', "").replace("utf16", "utf-16");
    let alias = match joined.as_str() {
        "cp874" => "windows-874",
        "cp932" | "shiftjis" => "shift_jis",
        "cp936" => "gbk",
        "cp949" | "euckr" => "euc-kr",
        "cp950" => "big5",
        "eucjp" => "euc-jp",
        "iso2022jp" => "iso-2022-jp",
        "latin9" => "iso-8859-15",
        "maccyrillic" => "x-mac-cyrillic",
        "macroman" => "macintosh",
        other => other,
    };
    [name, &dashed, alias]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
}
