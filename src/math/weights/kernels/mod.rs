//! The two inner loops, written once over a vector type and compiled for each instruction set.
//!
//! The weight of a − b is the number of places where a and b differ, so neither loop adds.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod portable;
mod tally;

pub(super) use tally::{Counters, tally};

use super::packing::{Packing, View};
use crate::math::isa::Isa;

/// Operations on vectors of 64-bit words. A value of the type proves that the processor has them.
trait Simd: Copy {
    type Words: Copy;
    const WIDTH: usize;

    fn splat(self, word: u64) -> Self::Words;
    fn load(self, from: &[u64]) -> Self::Words;
    fn store(self, words: Self::Words, to: &mut [u64]);
    fn xor(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn and(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn or(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn add(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn count_ones(self, a: Self::Words) -> Self::Words;
    /// 2^a, or 0 for a ≥ 64.
    fn bit(self, a: Self::Words) -> Self::Words;
    fn shift_right(self, a: Self::Words, by: u64) -> Self::Words;
    /// For values below 2^31.
    fn min(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// Bit i says whether word i of `a` is less than that of `b`, for values below 2^63.
    fn less(self, a: Self::Words, b: Self::Words) -> u32;
}

/// A loop that runs on any vector type. `BITS` says that a symbol is one bit, and `WORDS` is the
/// number of words in an entry, or 0 where that is known only at run time.
trait Loop {
    fn run<S: Simd, const BITS: bool, const WORDS: usize>(self, simd: S);
}

#[inline(always)]
fn specialise<S: Simd>(simd: S, packing: &Packing, words: usize, work: impl Loop) {
    match (packing.size() == 2, words) {
        (true, 1) => work.run::<S, true, 1>(simd),
        (true, 2) => work.run::<S, true, 2>(simd),
        (true, _) => work.run::<S, true, 0>(simd),
        (false, 1) => work.run::<S, false, 1>(simd),
        (false, 2) => work.run::<S, false, 2>(simd),
        (false, _) => work.run::<S, false, 0>(simd),
    }
}

#[inline(always)]
fn dispatch(isa: Isa, packing: &Packing, words: usize, work: impl Loop) {
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = avx512::Avx512::new(isa) {
        return simd.run(packing, words, work);
    } else if let Some(simd) = avx2::Avx2::new(isa) {
        return simd.run(packing, words, work);
    }
    isa.vectorise(|| specialise(portable::Portable, packing, words, work));
}

/// The distances from each of `N` entries of `left`, from `i` on, to a vector of entries of `right`.
#[inline(always)]
fn distances<S: Simd, const BITS: bool, const WORDS: usize, const N: usize>(
    simd: S,
    (low, high): (u64, u64),
    (left, i): (View, usize),
    (right, j): (View, usize),
) -> [S::Words; N] {
    let (low, high) = (simd.splat(low), simd.splat(high));
    let mut sums = [simd.splat(0); N];
    for plane in 0..if WORDS == 0 { right.words } else { WORDS } {
        let theirs = simd.load(right.from(plane, j));
        let ours = &left.from(plane, i)[..N];
        for (sum, &our) in sums.iter_mut().zip(ours) {
            let mut differ = simd.xor(simd.splat(our), theirs);
            if !BITS {
                // A carry out of a symbol's low bits, or its top bit, marks it as nonzero.
                differ = simd.and(simd.or(simd.add(simd.and(differ, low), low), differ), high);
            }
            *sum = simd.add(*sum, simd.count_ones(differ));
        }
    }
    sums
}

struct ClosePairs<'a> {
    masks: (u64, u64),
    left: View<'a>,
    right: View<'a>,
    limit: usize,
    pairs: &'a mut Vec<(u32, u32)>,
}

impl ClosePairs<'_> {
    /// Scans for the least distance, and looks for the pairs only if that is small enough.
    #[inline(always)]
    fn group<S: Simd, const BITS: bool, const WORDS: usize, const N: usize>(
        &mut self,
        simd: S,
        first: usize,
    ) {
        let Self { masks, left, right, .. } = *self;
        let beyond = simd.splat(self.limit as u64 + 1);
        let mut least = [beyond; N];
        let mut j = 0;
        while j < right.len {
            let found = distances::<S, BITS, WORDS, N>(simd, masks, (left, first), (right, j));
            for (least, found) in least.iter_mut().zip(found) {
                *least = simd.min(*least, found);
            }
            j += S::WIDTH;
        }
        let mut overall = least[0];
        for &other in &least[1..] {
            overall = simd.min(overall, other);
        }
        if simd.less(overall, beyond) == 0 {
            return;
        }
        for (i, least) in (first..).zip(least) {
            if simd.less(least, beyond) == 0 {
                continue;
            }
            for j in (0..right.len).step_by(S::WIDTH) {
                let [found] = distances::<S, BITS, WORDS, 1>(simd, masks, (left, i), (right, j));
                let mut close = simd.less(found, beyond);
                while close != 0 {
                    let j = j + close.trailing_zeros() as usize;
                    if j < right.len {
                        self.pairs.push((i as u32, j as u32));
                    }
                    close &= close - 1;
                }
            }
        }
    }
}

impl Loop for ClosePairs<'_> {
    #[inline(always)]
    fn run<S: Simd, const BITS: bool, const WORDS: usize>(mut self, simd: S) {
        let mut first = 0;
        while first + 4 <= self.left.len {
            self.group::<S, BITS, WORDS, 4>(simd, first);
            first += 4;
        }
        match self.left.len - first {
            1 => self.group::<S, BITS, WORDS, 1>(simd, first),
            2 => self.group::<S, BITS, WORDS, 2>(simd, first),
            3 => self.group::<S, BITS, WORDS, 3>(simd, first),
            _ => {}
        }
    }
}

/// Appends each (i, j), in ascending order, for which `left[i]` and `right[j]` differ in at most
/// `limit` symbols.
pub(super) fn close_pairs(
    isa: Isa,
    packing: &Packing,
    (left, right): (View, View),
    limit: usize,
    pairs: &mut Vec<(u32, u32)>,
) {
    let work = ClosePairs { masks: packing.masks(), left, right, limit, pairs };
    dispatch(isa, packing, right.words, work);
}
