//! Splitting a composite number by Lenstra's elliptic-curve method, on Montgomery curves.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use crate::math::{Control, Result};

/// The second stage steps by this, and looks at the residues prime to it.
const WHEEL: u64 = 210;

/// A proper divisor of the odd composite `n`, if one is found before the curves' bounds, times the
/// square of n's words, add up to `effort`.
pub(super) fn split(n: &BigUint, effort: u64, ctl: &Control) -> Result<Option<BigUint>> {
    match n.bits().div_ceil(64) {
        ..=2 => search::<2>(n, effort, ctl),
        3 => search::<3>(n, effort, ctl),
        4 => search::<4>(n, effort, ctl),
        5..=8 => search::<8>(n, effort, ctl),
        9..=32 => search::<32>(n, effort, ctl),
        33..=160 => search::<160>(n, effort, ctl),
        _ => Ok(None),
    }
}

fn search<const N: usize>(n: &BigUint, effort: u64, ctl: &Control) -> Result<Option<BigUint>> {
    let ring = Ring::<N>::new(n);
    let (mut bound, mut budget) = (8, effort / (ring.len * ring.len) as u64);
    for sigma in 6.. {
        let Some(rest) = budget.checked_sub(bound) else { break };
        let (curve, start) = Curve::suyama(&ring, sigma);
        let point = curve.first_stage(start, bound, ctl)?;
        for witness in [point.z, curve.second_stage(point, 100 * bound, ctl)?] {
            let bytes: Vec<u8> = witness.iter().flat_map(|word| word.to_le_bytes()).collect();
            let divisor = BigUint::from_bytes_le(&bytes).gcd(n);
            if !divisor.is_one() && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        (bound, budget) = (bound + bound.isqrt(), rest);
    }
    Ok(None)
}

/// The residues mod n in Montgomery's form, in the first `len` of N words.
struct Ring<'a, const N: usize> {
    n: &'a BigUint,
    words: [u64; N],
    len: usize,
    /// −1/n mod 2^64.
    inverse: u64,
}

fn words_of<const N: usize>(a: &BigUint) -> [u64; N] {
    let mut digits = a.iter_u64_digits();
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

impl<'a, const N: usize> Ring<'a, N> {
    fn new(n: &'a BigUint) -> Self {
        let words = words_of::<N>(n);
        let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_add(x.wrapping_mul(words[0])));
        let len = if N <= 4 { N } else { n.bits().div_ceil(64) as usize };
        Self { n, words, len, inverse: (0..6).fold(1, newton) }
    }

    /// A constant for the short lengths, so that their loops unroll.
    fn len(&self) -> usize {
        if N <= 4 { N } else { self.len }
    }

    fn residue(&self, a: BigUint) -> [u64; N] {
        words_of(&((a << (64 * self.len)) % self.n))
    }

    /// Runs an addition or subtraction along the words, and returns the last carry.
    fn chain(
        &self,
        mut a: [u64; N],
        b: &[u64; N],
        op: impl Fn(u64, u64, bool) -> (u64, bool),
    ) -> ([u64; N], bool) {
        let mut carry = false;
        for i in 0..self.len() {
            (a[i], carry) = op(a[i], b[i], carry);
        }
        (a, carry)
    }

    fn trim(&self, (a, carry): ([u64; N], bool)) -> [u64; N] {
        let (less, borrow) = self.chain(a, &self.words, u64::borrowing_sub);
        if carry || !borrow { less } else { a }
    }

    fn add(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        self.trim(self.chain(a, &b, u64::carrying_add))
    }

    fn sub(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (difference, borrow) = self.chain(a, &b, u64::borrowing_sub);
        if borrow { self.chain(difference, &self.words, u64::carrying_add).0 } else { difference }
    }

    fn mul(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (mut sum, mut top, len) = ([0; N], false, self.len());
        for &word in &a[..len] {
            let (low, mut carry) = word.carrying_mul_add(b[0], sum[0], 0);
            let multiple = low.wrapping_mul(self.inverse);
            let (_, mut spill) = multiple.carrying_mul_add(self.words[0], low, 0);
            for j in 1..len {
                let low;
                (low, carry) = word.carrying_mul_add(b[j], sum[j], carry);
                (sum[j - 1], spill) = multiple.carrying_mul_add(self.words[j], low, spill);
            }
            (sum[len - 1], top) = carry.carrying_add(spill, top);
        }
        self.trim((sum, top))
    }
}

#[derive(Clone, Copy)]
struct Point<const N: usize> {
    x: [u64; N],
    z: [u64; N],
}

/// B y² = x³ + A x² + x, with (A + 2)/4 kept as a fraction.
struct Curve<'a, const N: usize> {
    ring: &'a Ring<'a, N>,
    numerator: [u64; N],
    denominator: [u64; N],
}

impl<'a, const N: usize> Curve<'a, N> {
    /// A curve whose order is a multiple of 12, and a point on it.
    fn suyama(ring: &'a Ring<N>, sigma: u64) -> (Self, Point<N>) {
        let (u, v) = (BigUint::from(sigma * sigma - 5), BigUint::from(4 * sigma));
        let negated = ring.residue((&u - &v).pow(3) * (&u * 3u32 + &v));
        let (numerator, denominator) =
            (ring.sub([0; N], negated), ring.residue(u.pow(3) * &v * 16u32));
        let point = Point { x: ring.residue(u.pow(3)), z: ring.residue(v.pow(3)) };
        (Self { ring, numerator, denominator }, point)
    }

    fn double(&self, p: Point<N>) -> Point<N> {
        let r = self.ring;
        let [plus, minus] = [r.add(p.x, p.z), r.sub(p.x, p.z)].map(|a| r.mul(a, a));
        let (cross, scaled) = (r.sub(plus, minus), r.mul(minus, self.denominator));
        Point {
            x: r.mul(plus, scaled),
            z: r.mul(cross, r.add(scaled, r.mul(cross, self.numerator))),
        }
    }

    fn add(&self, p: Point<N>, q: Point<N>, difference: Point<N>) -> Point<N> {
        let r = self.ring;
        let (a, b) =
            (r.mul(r.sub(p.x, p.z), r.add(q.x, q.z)), r.mul(r.add(p.x, p.z), r.sub(q.x, q.z)));
        let (plus, minus) = (r.add(a, b), r.sub(a, b));
        Point {
            x: r.mul(difference.z, r.mul(plus, plus)),
            z: r.mul(difference.x, r.mul(minus, minus)),
        }
    }

    fn times(&self, p: Point<N>, k: u64) -> Point<N> {
        let (mut low, mut high) = (p, self.double(p));
        for bit in (0..k.ilog2()).rev() {
            let sum = self.add(low, high, p);
            (low, high) =
                if k >> bit & 1 == 1 { (sum, self.double(high)) } else { (self.double(low), sum) };
        }
        low
    }

    fn first_stage(&self, mut point: Point<N>, bound: u64, ctl: &Control) -> Result<Point<N>> {
        for p in num_prime::nt_funcs::primes(bound) {
            ctl.check()?;
            point = self.times(point, p.pow(bound.ilog(p)));
        }
        Ok(point)
    }

    /// A residue that vanishes mod p if the point's order mod p is a prime up to `bound`.
    fn second_stage(&self, point: Point<N>, bound: u64, ctl: &Control) -> Result<[u64; N]> {
        let r = self.ring;
        let spokes = (1..WHEEL / 2).filter(|j| j.gcd(&WHEEL) == 1);
        let babies: Vec<_> = spokes.map(|j| self.times(point, j)).collect();
        let products: Vec<_> = babies.iter().map(|baby| r.mul(baby.x, baby.z)).collect();
        let step = self.times(point, WHEEL);
        let (mut giant, mut next, mut witness) = (step, self.double(step), point.z);
        for _ in 0..bound / WHEEL {
            ctl.check()?;
            let own = r.mul(giant.x, giant.z);
            for (baby, &product) in babies.iter().zip(&products) {
                // This is x z' − x' z, with one product.
                let mixed = r.mul(r.sub(giant.x, baby.x), r.add(giant.z, baby.z));
                witness = r.mul(witness, r.add(r.sub(mixed, own), product));
            }
            (giant, next) = (next, self.add(next, step, giant));
        }
        Ok(witness)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_arithmetic<const N: usize>(n: &BigUint) {
        let ring = Ring::<N>::new(n);
        let samples = [n - 1u32, n / 3u32, n >> 70, BigUint::ZERO];
        for (a, b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
            let (x, y) = (ring.residue(a.clone()), ring.residue(b.clone()));
            assert_eq!(ring.mul(x, y), ring.residue(a * b));
            assert_eq!(ring.add(x, y), ring.residue(a + b));
            assert_eq!(ring.sub(x, y), ring.residue(a + n - b));
        }
    }

    #[test]
    fn residues_agree_with_big_integers() {
        let below = |bits: u32| BigUint::from(2u32).pow(bits) - 59u32;
        check_arithmetic::<2>(&below(128));
        check_arithmetic::<3>(&below(130));
        check_arithmetic::<8>(&below(320));
        check_arithmetic::<32>(&below(1000));
    }
}
