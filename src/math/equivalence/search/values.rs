//! Telling coordinates apart by the entries of the words through them.
//!
//! An entry means nothing until its word and its coordinate both have a unit: a scalar that
//! divides out the freedom to scale them. Where maps scale coordinates, one coordinate is given the
//! unit 1, and units spread from there: to a word or coordinate whenever its entries single out a
//! nonzero element. Otherwise all coordinates have the unit 1 from the start.

use super::partition::Partition;
use crate::math::algebra::{Elem, Field};
use crate::math::equivalence::guide::Guide;
use crate::math::equivalence::hash;
use crate::math::{Control, Result};

/// Up to this size of field, the entries at a coordinate are tallied by value.
const TALLIED: u64 = 64;

/// A nonzero element that depends on the hash.
fn coefficient(field: Field, hash: u64) -> Elem {
    field.nth(1 + hash % (field.small_size().unwrap_or(u64::MAX) - 1))
}

/// The entries that words with units have at coordinates without.
enum Votes {
    /// For each coordinate and value, the hash of the words that have it.
    Tallies(usize, Vec<u64>),
    /// For each coordinate, a combination of the values.
    Sums(Vec<Elem>),
}

impl Votes {
    fn new(field: Field, length: usize) -> Self {
        match field.small_size() {
            Some(q @ ..=TALLIED) => Self::Tallies(q as usize, vec![0; q as usize * length]),
            _ => Self::Sums(vec![Elem::ZERO; length]),
        }
    }

    /// An element that scales as the coordinate does, or zero, and a hash that scalars keep.
    fn outcome(&self, field: Field, place: usize) -> (Elem, u64) {
        match self {
            Self::Sums(sums) => (sums[place].clone(), 0),
            Self::Tallies(q, tallies) => {
                let tallies = &tallies[place * q + 1..(place + 1) * q];
                let values = || (1..).map(Elem::Word).zip(tallies).filter(|(_, t)| **t != 0);
                let is_unique = |t: &u64| tallies.iter().filter(|other| *other == t).count() == 1;
                let unique = values().filter(|(_, t)| is_unique(t)).max_by_key(|(_, t)| **t);
                let term = |(a, &t): (Elem, &u64)| field.mul(&a, &coefficient(field, t));
                let sum = || values().map(term).fold(Elem::ZERO, |sum, a| field.add(&sum, &a));
                let digest = tallies.iter().map(|&t| hash::mix(t)).fold(0, u64::wrapping_add);
                (unique.map_or_else(sum, |(a, _)| a), digest)
            }
        }
    }
}

pub(super) struct Values<'a> {
    pub field: Field,
    pub guide: &'a Guide,
    pub partition: &'a Partition,
    pub word_keys: &'a [u64],
}

impl Values<'_> {
    /// The key of each coordinate, with units spread from `anchor` where maps scale coordinates.
    /// Adds its cost to `work`.
    pub fn keys(&self, anchor: Option<u32>, work: &mut usize, ctl: &Control) -> Result<Vec<u64>> {
        let (field, n) = (self.field, self.guide.length());
        let is_given = |place| !self.guide.scales || anchor == Some(place as u32);
        let mut units: Vec<_> = (0..n).map(|place| Elem::Word(is_given(place).into())).collect();
        let mut keys = vec![0; n];
        let mut is_spreading = units.contains(&Elem::ONE);
        while std::mem::take(&mut is_spreading) && !self.partition.is_split_by(&keys) {
            let votes = self.round(&units, &mut keys, ctl)?;
            *work += 15 * self.guide.size() + 100 * n;
            for (place, unit) in units.iter_mut().enumerate().filter(|(_, unit)| unit.is_zero()) {
                let (winner, digest) = votes.outcome(field, place);
                keys[place] = hash::pair(keys[place], digest ^ u64::from(winner.is_zero()));
                if !winner.is_zero() {
                    (*unit, is_spreading) = (field.invert(&winner), true);
                }
            }
        }
        Ok(keys)
    }

    /// The unit of a word with these entries at coordinates that have units, or zero.
    fn unit(&self, known: &[(usize, Elem)], weights: &[Elem]) -> Elem {
        let (field, colours) = (self.field, self.partition.colours());
        let alone = known.iter().filter(|(place, _)| self.partition.is_alone(*place));
        let term = |(place, a): &(usize, Elem)| field.mul(a, &weights[*place]);
        let singled = match alone.min_by_key(|(place, _)| colours[*place]) {
            Some((_, a)) => a.clone(),
            None => known.iter().map(term).fold(Elem::ZERO, |sum, a| field.add(&sum, &a)),
        };
        if singled.is_zero() { singled } else { field.invert(&singled) }
    }

    /// Adds to the keys of the coordinates with units, and gathers the votes for the others.
    fn round(&self, units: &[Elem], keys: &mut [u64], ctl: &Control) -> Result<Votes> {
        let field = self.field;
        let colours: Vec<_> =
            self.partition.colours().iter().map(|&c| hash::mix(c.into())).collect();
        let weights: Vec<_> = colours.iter().map(|&colour| coefficient(field, colour)).collect();
        let mut votes = Votes::new(field, units.len());
        let (mut known, mut unknown, mut marks) = (Vec::new(), Vec::new(), Vec::new());
        for (word, &key) in self.word_keys.iter().enumerate() {
            ctl.check()?;
            known.clear();
            unknown.clear();
            for (place, a) in self.guide.entries(word) {
                match &units[place] {
                    unit if unit.is_zero() => unknown.push((place, a)),
                    unit => known.push((place, field.mul(&a, unit))),
                }
            }
            let unit = self.unit(&known, &weights);
            if unit.is_zero() {
                continue;
            }
            marks.clear();
            marks.extend(known.iter().map(|(place, a)| {
                hash::mix(colours[*place] ^ hash::element(&field.mul(a, &unit)))
            }));
            let key = hash::mix(marks.iter().fold(key, |key, &mark| key.wrapping_add(mark)));
            for ((place, _), mark) in known.iter().zip(&marks) {
                hash::add(&mut keys[*place], hash::mix(key ^ mark));
            }
            match &mut votes {
                Votes::Tallies(q, tallies) => unknown.iter().for_each(|(place, a)| {
                    hash::add(&mut tallies[place * *q + field.mul(a, &unit).word() as usize], key);
                }),
                Votes::Sums(sums) => {
                    let factor = field.mul(&unit, &coefficient(field, key));
                    for (place, a) in &unknown {
                        sums[*place] = field.add(&sums[*place], &field.mul(a, &factor));
                    }
                }
            }
        }
        Ok(votes)
    }
}
