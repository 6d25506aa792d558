//! Vectors over fields of at most 256 elements, as runs of symbols in 64-bit words.
//!
//! A symbol holds the base-p digits of its element: one bit each for p = 2, two for p = 3, and
//! otherwise enough for the sum of two digits. No symbol spans two words.

use crate::math::algebra::{Elem, Field, Vector};

#[derive(Debug, Clone, Copy)]
pub(super) struct Packing {
    prime: usize,
    size: usize,
    digit_bits: usize,
    symbol_bits: usize,
    per_word: usize,
    /// The lowest bit of every digit.
    digit_ones: u64,
    /// The bits of every symbol but its highest, and the highest.
    masks: (u64, u64),
}

/// A word with the lowest bit of each of `count` runs of `bits` bits.
fn spaced_ones(bits: usize, count: usize) -> u64 {
    (u64::MAX >> (64 - bits * count)) / ((1 << bits) - 1)
}

impl Packing {
    /// `None` for a field of more than 256 elements.
    pub fn new(field: Field) -> Option<Self> {
        let size = field.small_size().filter(|&size| size <= 256)? as usize;
        let prime = field.characteristic() as usize;
        let digit_bits = if prime <= 3 { prime - 1 } else { prime.ilog2() as usize + 2 };
        let symbol_bits = digit_bits * field.degree();
        let per_word = 64 / symbol_bits;
        let ones = spaced_ones(symbol_bits, per_word);
        let high = ones << (symbol_bits - 1);
        let digit_ones = spaced_ones(digit_bits, per_word * field.degree());
        let masks = (high - ones, high);
        Some(Self { prime, size, digit_bits, symbol_bits, per_word, digit_ones, masks })
    }

    pub fn prime(&self) -> usize {
        self.prime
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn digit_bits(&self) -> usize {
        self.digit_bits
    }

    pub fn symbol_bits(&self) -> usize {
        self.symbol_bits
    }

    pub fn per_word(&self) -> usize {
        self.per_word
    }

    pub fn masks(&self) -> (u64, u64) {
        self.masks
    }

    /// The words that hold `len` symbols; at least one.
    pub fn words(&self, len: usize) -> usize {
        len.div_ceil(self.per_word).max(1)
    }

    /// The symbol of the element with this number.
    pub fn symbol(&self, number: u8) -> u64 {
        if self.prime == 2 || self.prime == self.size {
            return number.into();
        }
        let (mut rest, mut symbol, mut shift) = (number, 0, 0);
        while rest > 0 {
            symbol |= u64::from(rest % self.prime as u8) << shift;
            (rest, shift) = (rest / self.prime as u8, shift + self.digit_bits);
        }
        symbol
    }

    /// Writes a vector into `words`, which must be zero.
    pub fn pack(&self, vector: &Vector, words: &mut [u64]) {
        if let Some(bits) = vector.as_bits() {
            words[..bits.len()].copy_from_slice(bits);
        } else if let Some(bytes) = vector.as_bytes() {
            for (word, run) in words.iter_mut().zip(bytes.chunks(self.per_word)) {
                let push = |word, &number| word << self.symbol_bits | self.symbol(number);
                *word = run.iter().rev().fold(0, push);
            }
        }
    }

    /// The number of symbols in which two words differ.
    pub fn distance(&self, a: u64, b: u64) -> usize {
        let ((low, high), differ) = (self.masks, a ^ b);
        ((((differ & low) + low) | differ) & high).count_ones() as usize
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        match self.prime {
            2 => a ^ b,
            3 => add_ternary(a, b),
            _ => self.add_digits(a, b),
        }
    }

    /// Sets `sums[i]` to `terms[i] + word`.
    #[inline(always)]
    pub fn add_to_each(&self, sums: &mut [u64], terms: &[u64], word: u64) {
        let pairs = sums.iter_mut().zip(terms);
        match self.prime {
            2 => pairs.for_each(|(sum, &term)| *sum = term ^ word),
            3 => pairs.for_each(|(sum, &term)| *sum = add_ternary(term, word)),
            _ => pairs.for_each(|(sum, &term)| *sum = self.add_digits(term, word)),
        }
    }

    /// Adding 2^top − p carries into the top bit of just those digits that must be reduced.
    #[inline(always)]
    fn add_digits(&self, a: u64, b: u64) -> u64 {
        let (top, prime, ones) = (self.digit_bits - 1, self.prime as u64, self.digit_ones);
        let sum = a.wrapping_add(b);
        let over = sum.wrapping_add(ones.wrapping_mul((1 << top) - prime)) & (ones << top);
        sum.wrapping_sub(over.wrapping_sub(over >> top) & ones.wrapping_mul(prime))
    }
}

#[inline(always)]
fn add_ternary(a: u64, b: u64) -> u64 {
    const LOW: u64 = u64::MAX / 3;
    let negative = |word: u64| (word >> 1) & LOW | (word & LOW) << 1;
    let mixed = a | negative(b);
    negative(a | b) ^ mixed ^ negative(mixed)
}

/// Words that a kernel may read, and a copy may write, beyond the last entry of a plane.
pub(super) const SLACK: usize = 16;

/// A list of packed vectors. Plane i holds word i of every entry, so that scans are contiguous.
#[derive(Debug, Default)]
pub(super) struct Planes {
    data: Vec<u64>,
    words: usize,
    stride: usize,
    len: usize,
}

impl Planes {
    /// Makes room for `len` entries of `words` words, with arbitrary contents.
    pub fn reshape(&mut self, words: usize, len: usize) {
        // An odd number of cache lines keeps the planes out of each other's cache sets.
        let stride = ((len + SLACK).div_ceil(8) | 1) * 8;
        if self.data.len() < words * stride {
            self.data = vec![0; (words * stride).max(2 * self.data.len())];
        }
        (self.words, self.stride, self.len) = (words, stride, len);
    }

    /// Makes this the list of the zero vector alone.
    pub fn reset(&mut self, words: usize) {
        self.reshape(words, 1);
        (0..words).for_each(|plane| self.plane_mut(plane)[0] = 0);
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// One plane, followed by its slack.
    #[inline(always)]
    pub fn plane(&self, plane: usize) -> &[u64] {
        &self.data[plane * self.stride..][..self.stride]
    }

    #[inline(always)]
    pub fn plane_mut(&mut self, plane: usize) -> &mut [u64] {
        &mut self.data[plane * self.stride..][..self.stride]
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_> {
        View { data: &self.data, words: self.words, stride: self.stride, len: self.len }
    }
}

/// A run of entries of some `Planes`.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    data: &'a [u64],
    stride: usize,
    pub words: usize,
    pub len: usize,
}

impl<'a> View<'a> {
    /// One plane from an entry on.
    #[inline(always)]
    pub fn from(&self, plane: usize, entry: usize) -> &'a [u64] {
        &self.data[plane * self.stride + entry..]
    }

    /// At most `len` entries from `start` on.
    #[inline(always)]
    pub fn run(&self, start: usize, len: usize) -> Self {
        Self { data: &self.data[start..], len: len.min(self.len - start), ..*self }
    }

    /// The first words of each entry.
    pub fn narrow(&self, words: usize) -> Self {
        Self { words, ..*self }
    }
}

/// Every scalar multiple of some rows, packed.
#[derive(Debug)]
pub(super) struct Multiples {
    pub packing: Packing,
    /// The symbols in a row.
    pub len: usize,
    pub words: usize,
    negatives: Vec<u8>,
    data: Vec<u64>,
}

impl Multiples {
    /// For at least one row.
    pub fn new(packing: Packing, rows: &[Vector]) -> Self {
        let (field, len) = (rows[0].field(), rows[0].len());
        let (size, prime, words) = (packing.size, packing.prime, packing.words(len));
        let mut data = vec![0; rows.len() * size * words];
        for (row, multiples) in rows.iter().zip(data.chunks_mut(size * words)) {
            packing.pack(row, &mut multiples[words..2 * words]);
            // Numbers add digit by digit, so only the powers of p need a multiplication.
            let mut power = 1;
            for scalar in 2..size {
                let (done, rest) = multiples.split_at_mut(scalar * words);
                if scalar == power * prime {
                    power = scalar;
                    packing.pack(&row.scale(&Elem::Word(scalar as u64)), &mut rest[..words]);
                    continue;
                }
                for (i, word) in rest[..words].iter_mut().enumerate() {
                    *word =
                        packing.add(done[(scalar - power) * words + i], done[power * words + i]);
                }
            }
        }
        let negative = |number| field.neg(&Elem::Word(number)).word() as u8;
        Self { packing, len, words, negatives: (0..size as u64).map(negative).collect(), data }
    }

    #[inline(always)]
    pub fn get(&self, row: usize, scalar: usize) -> &[u64] {
        &self.data[(row * self.packing.size + scalar) * self.words..][..self.words]
    }

    #[inline(always)]
    pub fn negative(&self, scalar: usize) -> usize {
        self.negatives[scalar].into()
    }
}
