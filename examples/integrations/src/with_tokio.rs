//! An async server on `Feed`, which does no I/O itself and so suits any runtime.

use maxmunch::{Lexer, Next};
use tokio::io::{self, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum Request {
    #[regex("-?[0-9]+")]
    Number(i64),
    #[token(";")]
    End,
}

/// Answers each `1 2 3;` with its sum as soon as the `;` arrives, and bad text with an error.
pub async fn serve(mut socket: impl AsyncRead + AsyncWrite + Unpin) -> io::Result<()> {
    let mut feed = Request::feed();
    // Whatever a peer sends, the buffer stays small.
    feed.set_max_token_len(1024);
    let mut piece = [0; 4096];
    let mut sum = 0_i128;
    loop {
        match feed.next_token() {
            Next::Token(token) => match token.kind {
                Request::Number(number) => sum += i128::from(number),
                Request::End => {
                    socket.write_all(format!("{sum}\n").as_bytes()).await?;
                    sum = 0;
                }
            },
            Next::Error(error) => socket.write_all(format!("{error}\n").as_bytes()).await?,
            Next::NeedsInput => match socket.read(&mut piece).await? {
                0 => feed.finish(),
                len => feed.push(&piece[..len]),
            },
            Next::Done => return Ok(()),
        }
    }
}
