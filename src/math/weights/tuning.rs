//! The choices that change how an answer is found but never the answer. Tests force each of them.

use crate::math::isa::Isa;

#[derive(Debug, Clone, Copy)]
pub(super) struct Tuning {
    pub isa: Isa,
    /// Factors on the estimated costs of methods: a tiny one forces its method, a huge one bars it.
    pub filter: f64,
    pub elimination: f64,
    pub enumeration: f64,
    pub ranks: f64,
    pub orbits: f64,
    pub pacing: f64,
    /// The share of the estimated work that may go to probing for a light word.
    pub probing: f64,
    pub symmetry: bool,
    pub divisibility: bool,
    pub bch: bool,
    pub repeated_roots: bool,
    pub cauchy: bool,
    /// The number of information sets, where it is not chosen by cost.
    pub sets: Option<usize>,
    /// The least allowance that the filter tries for its blocks.
    pub fewest_errors: usize,
    pub longest_list: usize,
    /// The cost from which work is worth threads, parts, or factoring a generator polynomial.
    pub large: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            isa: Isa::current(),
            filter: 1.0,
            elimination: 1.0,
            enumeration: 1.0,
            ranks: 1.0,
            orbits: 1.0,
            pacing: 1.0,
            probing: 0.05,
            symmetry: true,
            divisibility: true,
            bch: true,
            repeated_roots: true,
            cauchy: true,
            sets: None,
            fewest_errors: 0,
            longest_list: 1 << 20,
            large: 300e3,
        }
    }
}
