//! Telling coordinates apart by the supports of the words through them.

use super::partition::Partition;
use crate::math::equivalence::guide::Guide;
use crate::math::equivalence::hash::{self, mix};

/// The key of a word hashes the colours in its support, and the key of a coordinate hashes the
/// keys of its words. Both are sums, so they follow a change of colours at the cost of that change.
pub(super) struct Supports<'a> {
    guide: &'a Guide,
    /// The words at each port.
    words_at: Vec<Vec<u32>>,
    /// The colours that the keys stand for.
    colours: Vec<u32>,
    word_keys: Vec<u64>,
    /// What each word has last added to its ports.
    shares: Vec<u64>,
    port_keys: Vec<u64>,
}

impl<'a> Supports<'a> {
    pub fn new(guide: &'a Guide) -> Self {
        let n = guide.length();
        let mut words_at = vec![Vec::new(); 2 * n];
        for word in 0..guide.count() {
            guide.ports(word).iter().for_each(|&port| words_at[port as usize].push(word as u32));
        }
        let (word_keys, shares) = (guide.seeds.clone(), vec![0; guide.count()]);
        Self { guide, words_at, colours: vec![0; n], word_keys, shares, port_keys: vec![0; 2 * n] }
    }

    /// For the partition that was last given to `keys`.
    pub fn word_keys(&self) -> &[u64] {
        &self.word_keys
    }

    /// The key of each coordinate. Adds its cost to `work`.
    pub fn keys(&mut self, partition: &Partition, work: &mut usize) -> Vec<u64> {
        let n = self.colours.len();
        for (place, (old, &new)) in self.colours.iter_mut().zip(partition.colours()).enumerate() {
            if *old == new {
                continue;
            }
            for role in 0..2 {
                let code = |colour: u32| hash::pair(role as u64, colour.into());
                let change = code(new).wrapping_sub(code(*old));
                let words = &self.words_at[place + role * n];
                words.iter().for_each(|&w| hash::add(&mut self.word_keys[w as usize], change));
                *work += words.len();
            }
            *old = new;
        }
        for (word, (&key, share)) in self.word_keys.iter().zip(&mut self.shares).enumerate() {
            let change = mix(key).wrapping_sub(*share);
            if change != 0 {
                let ports = self.guide.ports(word);
                ports.iter().for_each(|&p| hash::add(&mut self.port_keys[p as usize], change));
                hash::add(share, change);
                *work += ports.len();
            }
        }
        *work += 2 * self.shares.len() + 20 * n;
        (0..n).map(|place| hash::pair(self.port_keys[place], self.port_keys[n + place])).collect()
    }
}
