/// Stands in for a parser: branches on the kind of each token and reads its payload. The arms do
/// unlike work, so that the compiler cannot turn the `match` into a table.
#[inline(never)]
fn outline(text: &str) -> u64 {
    use RustWithText as T;

    let last_byte = |text: &str| text.bytes().next_back().map_or(0, u64::from);
    let (mut names, mut literals, mut items, mut flow, mut operators) = (0, 0, 0, 0, 0);
    let (mut depth, mut statement) = (0_u64, 0);
    let mut scanner = T::lexer(text);
    while let Some(Ok(token)) = scanner.next() {
        match token {
            T::Name(name) => names = u64::rotate_left(names, 7) ^ last_byte(name) ^ depth,
            T::Lifetime(name) => names ^= name.len() as u64,
            T::Integer(digits) | T::Float(digits) => {
                literals += digits.bytes().map(u64::from).sum::<u64>();
            }
            T::Char(quoted) | T::String(quoted) => {
                literals += last_byte(&quoted[..quoted.len() - 1]);
            }
            T::RawString => literals += scanner.span().len() as u64,
            T::OpenParen | T::OpenBracket => depth = depth.wrapping_add(1),
            T::CloseParen | T::CloseBracket => depth = depth.wrapping_sub(1),
            T::OpenBrace => (depth, statement) = (depth.wrapping_add(16), scanner.span().end),
            T::CloseBrace => (depth, flow) = (depth.wrapping_sub(16), flow ^ depth),
            T::Semicolon => {
                items += (scanner.span().start - statement) as u64;
                statement = scanner.span().end;
            }
            T::Comma => items += 1,
            T::Dot | T::ColonColon => names = !names,
            T::Colon | T::Arrow => items ^= names & 0xff,
            T::Fn | T::Struct | T::Enum | T::Trait | T::Impl | T::Mod | T::Type | T::Use => {
                items += scanner.span().start as u64;
            }
            T::Let | T::Const | T::Static => items += depth & 0xff,
            T::If | T::Else | T::Match | T::FatArrow => flow = u64::rotate_left(flow, 3) ^ 1,
            T::For | T::While | T::Loop => flow ^= scanner.span().end as u64,
            T::Return | T::Break | T::Continue | T::Question => flow = flow.swap_bytes(),
            T::Eq | T::PlusEq | T::MinusEq => operators ^= names,
            T::Lt | T::Gt => operators = u64::rotate_left(operators, 1),
            _ => operators = operators.wrapping_add(Lexeme::kind_of(&token)),
        }
    }
    names ^ literals ^ items ^ flow ^ operators ^ depth
}
