use super::*;

/// Some blocks have every bit, so that carries run through whole words.
fn random_bits(rng: &mut fastrand::Rng, gaps_in_64: u8) -> u64 {
    (0..BLOCK).fold(0, |bits, _| bits << 1 | u64::from(rng.u8(..64) >= gaps_in_64))
}

#[test]
fn blocks_agree_with_one_bit_at_a_time() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut shift, mut sum) = (Shift::default(), Sum::default());
    let (mut escapes, mut quotes) = (Escapes::default(), Quotes::default());
    let (mut previous, mut carry, mut escaped, mut inside) = (false, 0, false, false);
    for _ in 0..4_000 {
        let gaps = [[0, 0, 4, 32, 60][rng.usize(..5)], rng.u8(62..=64)];
        let [bits, marks] = gaps.map(|gaps| random_bits(&mut rng, gaps));
        let found =
            [shift.after(bits), sum.add(marks, bits), escapes.escaped(bits), quotes.inside(bits)];
        for place in 0..BLOCK {
            let is_set = bits >> place & 1 == 1;
            let total = u64::from(is_set) + (marks >> place & 1) + carry;
            carry = total / 2;
            let (escapes_next, next_is_inside) = (is_set && !escaped, inside != is_set);
            let expected = [
                replace(&mut previous, is_set),
                total % 2 == 1,
                replace(&mut escaped, escapes_next),
                replace(&mut inside, next_is_inside),
            ];
            assert_eq!(found.map(|word| word >> place & 1 == 1), expected, "{place} of {bits:b}");
        }
    }
}
