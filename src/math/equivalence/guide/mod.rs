//! The words that guide a search.
//!
//! Every choice here depends only on the class of a block and on the effort, so a map between two
//! blocks takes the guide of one to that of the other. A poor guide makes a search slow, not wrong.

mod hull;
mod light;
mod line;

use super::blocks::Block;
use super::hash;
use crate::math::algebra::{Elem, Matrix, Vector};
use crate::math::{Control, Result};

/// The most nonzero entries in a guide.
const ENTRIES: usize = 1 << 24;

/// Beyond this length, the dual of a block is too large to reduce at every node of a search.
pub(super) const LONGEST_DUAL: usize = 1024;

/// How much a guide and a search may spend. Each step allows eight times as much.
#[derive(Clone, Copy, Default)]
pub(super) struct Effort(u32);

impl Effort {
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// In nominal nanoseconds.
    pub fn budget(self, block: &Block) -> f64 {
        let (n, k) = (block.code.length() as f64, block.code.dimension() as f64);
        (0..self.0).fold(1e6 + 4.0 * n * k * k, |budget, _| 8.0 * budget)
    }

    /// How many light words may be listed.
    fn words(self) -> usize {
        2048 << (2 * self.0).min(9)
    }

    fn has_most_words(self) -> bool {
        self.words() == self.next().words()
    }
}

/// Where a word comes from. Maps keep the kinds apart.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Code,
    Dual,
    Hull,
    Projection,
    Line,
}

/// Words up to scalars, stored sparsely.
pub(super) struct Guide {
    length: usize,
    /// Where the entries of each word start, and where the last ends.
    starts: Vec<u32>,
    /// The support of each word, then `length + i` if the word belongs to coordinate i.
    ports: Vec<u32>,
    values: Vector,
    /// For each word, the hash of its kind and weight.
    pub seeds: Vec<u64>,
    /// The hash of the invariants that were met on the way.
    pub summary: u64,
    /// Whether a map scales the words' coordinates.
    pub scales: bool,
    /// Whether the words determine the code.
    pub is_complete: bool,
    /// If they do not: bases of the code and of its dual, with further columns that are zero just
    /// on what the light words span.
    pub tagged: Vec<Matrix>,
    /// Whether more effort would add nothing.
    pub is_final: bool,
}

impl Guide {
    pub fn empty(block: &Block) -> Self {
        Self {
            length: block.code.length(),
            starts: vec![0],
            ports: Vec::new(),
            values: Vector::zeros(block.code.field(), 0),
            seeds: Vec::new(),
            summary: 0,
            scales: block.scales,
            is_complete: false,
            tagged: Vec::new(),
            is_final: true,
        }
    }

    /// For a block of at least two coordinates. Fails if stopped, or past the limit on matrices.
    pub fn new(block: &Block, effort: Effort, ctl: &Control) -> Result<Self> {
        let mut guide = Self::empty(block);
        guide.is_complete = hull::add(&mut guide, block, &ctl.silent())?
            || line::add(&mut guide, block, &ctl.silent())?
            || light::add(&mut guide, block, effort, ctl)?;
        Ok(guide)
    }

    /// How many more words of this weight fit.
    fn room(&self, weight: usize) -> usize {
        let each = Vector::bytes(self.values.field(), 1).div_ceil(8) as usize;
        (ENTRIES / each).saturating_sub(self.ports.len()) / (weight + 1)
    }

    fn push(&mut self, word: &Vector, kind: Kind, owner: Option<usize>) {
        let (start, weight) = (self.ports.len(), word.weight());
        self.values.resize(start + weight);
        for (place, a) in word.support() {
            // A map scales the dual by the inverses of its scalars, and all words must scale alike.
            let a = if kind == Kind::Dual { word.field().invert(&a) } else { a };
            self.values.set(self.ports.len(), a);
            self.ports.push(place as u32);
        }
        self.ports.extend(owner.map(|place| (self.length + place) as u32));
        self.starts.push(self.ports.len() as u32);
        let seed = hash::pair(kind as u64, weight as u64);
        self.seeds.push(seed);
        hash::add(&mut self.summary, seed);
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn count(&self) -> usize {
        self.seeds.len()
    }

    /// The number of entries of all words.
    pub fn size(&self) -> usize {
        self.ports.len()
    }

    #[inline]
    pub fn ports(&self, word: usize) -> &[u32] {
        &self.ports[self.starts[word] as usize..self.starts[word + 1] as usize]
    }

    #[inline]
    pub fn support(&self, word: usize) -> &[u32] {
        match self.ports(word) {
            [support @ .., owner] if *owner as usize >= self.length => support,
            support => support,
        }
    }

    /// The nonzero entries of a word, with their places.
    #[inline]
    pub fn entries(&self, word: usize) -> impl Iterator<Item = (usize, Elem)> + '_ {
        let entries = self.support(word).iter().zip(self.starts[word] as usize..);
        entries.map(|(&place, entry)| (place as usize, self.values.get(entry)))
    }
}
