//! Rows as slices of machine words.
//!
//! Position 0 is the top bit of the first word and unused bits are 0, so slices compare as the rows
//! do.

use sha2::{Digest, Sha256};

pub const WORD: usize = u64::BITS as usize;
const TOP: u64 = 1 << (WORD - 1);

pub fn get(row: &[u64], position: usize) -> bool {
    row[position / WORD] & (TOP >> (position % WORD)) != 0
}

pub fn set(row: &mut [u64], position: usize, value: bool) {
    let word = &mut row[position / WORD];
    let bit = TOP >> (position % WORD);
    *word = if value { *word | bit } else { *word & !bit };
}

/// A word whose first `count` bits are 1.
pub fn leading(count: usize) -> u64 {
    if count >= WORD {
        u64::MAX
    } else {
        !(u64::MAX >> count)
    }
}

pub fn clear_padding(row: &mut [u64], length: usize) {
    let last = row.len() - 1;
    row[last] &= leading(length - last * WORD);
}

pub fn count(row: &[u64]) -> usize {
    row.iter().map(|word| word.count_ones() as usize).sum()
}

/// The 64 bits from `start` on, with zeros past the row's end.
pub fn window(row: &[u64], start: usize) -> u64 {
    let index = start / WORD;
    let offset = start % WORD;
    let next = row.get(index + 1).copied().unwrap_or(0);
    // Shifted in two steps, since a shift by all 64 bits would overflow.
    (row[index] << offset) | (next >> 1 >> (WORD - 1 - offset))
}

/// Fills the first `length` bits of a zeroed `target` by reading round and round `source` from
/// `start`.
pub fn copy_cyclic(
    target: &mut [u64],
    length: usize,
    source: &[u64],
    source_length: usize,
    start: usize,
) {
    let mut from = start % source_length;
    let mut to = 0;
    while to < length {
        let count = (source_length - from)
            .min(length - to)
            .min(WORD - to % WORD);
        target[to / WORD] |= (window(source, from) & leading(count)) >> (to % WORD);
        to += count;
        from = if from + count == source_length {
            0
        } else {
            from + count
        };
    }
}

/// The positions of the 1s, in order.
pub fn ones(row: &[u64]) -> impl Iterator<Item = usize> {
    row.iter().enumerate().flat_map(|(index, word)| {
        let mut rest = word.reverse_bits();
        std::iter::from_fn(move || {
            let offset = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(index * WORD + offset)
        })
    })
}

/// Transposes a 64 x 64 block by swapping its off-diagonal quarters, then theirs, down to single
/// bits.
pub fn transpose(block: &mut [u64; WORD]) {
    let mut span = WORD / 2;
    let mut mask = u64::MAX >> span;
    while span > 0 {
        for upper in (0..WORD).filter(|index| index & span == 0) {
            let difference = (block[upper] ^ (block[upper + span] >> span)) & mask;
            block[upper] ^= difference;
            block[upper + span] ^= difference << span;
        }
        span /= 2;
        mask ^= mask << span;
    }
}

/// The first word of the SHA-256.
pub fn short_digest(bytes: &[u8]) -> u64 {
    Sha256::digest(bytes)
        .iter()
        .take(8)
        .fold(0, |word, &byte| word << 8 | u64::from(byte))
}
