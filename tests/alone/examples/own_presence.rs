// error: `Presence` is a "sealed trait"

//! A stream's safety rests on this trait telling the truth about a token that waits.

struct Shy;

impl maxmunch::__private::Presence for Shy {}

fn main() {}
