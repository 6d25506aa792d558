//! The known automorphisms that fix the coordinates along a path, by random Schreier–Sims.
//!
//! Chance decides only how much of each stabiliser is found, and so how much is pruned: every
//! permutation here is a product of true automorphisms.

use std::rc::Rc;

use super::Orbits;
use crate::math::Rng;

/// Sifting ends after this many random elements in a row have shown nothing new.
const PATIENCE: usize = 6;
const UNREACHED: u32 = u32::MAX;

struct Generator {
    forward: Vec<u32>,
    backward: Vec<u32>,
}

impl Generator {
    fn new(forward: Vec<u32>) -> Rc<Self> {
        let mut backward = vec![0; forward.len()];
        (0..).zip(&forward).for_each(|(point, &image)| backward[image as usize] = point);
        Rc::new(Self { forward, backward })
    }
}

/// Follows `permutation` by `next`.
fn follow(permutation: &mut [u32], next: &[u32]) {
    permutation.iter_mut().for_each(|image| *image = next[*image as usize]);
}

/// The stabiliser of the first few points of the base.
struct Level {
    generators: Vec<Rc<Generator>>,
    orbits: Orbits,
    /// For each point in the orbit of the next base point, the generator that reached it.
    /// Empty until it is needed.
    tree: Vec<u32>,
}

impl Level {
    fn new(points: usize) -> Self {
        Self { generators: Vec::new(), orbits: Orbits::new(points), tree: Vec::new() }
    }

    fn push(&mut self, generator: &Rc<Generator>) {
        self.orbits.add(&generator.forward);
        self.generators.push(generator.clone());
        self.tree.clear();
    }

    /// Multiplies a permutation that keeps the orbits so that it fixes `root`. Returns the steps.
    fn strip(&mut self, permutation: &mut [u32], root: usize) -> usize {
        if self.tree.is_empty() {
            self.tree.resize(permutation.len(), UNREACHED);
            let mut queue = std::collections::VecDeque::from([root]);
            while let Some(point) = queue.pop_front() {
                for (number, generator) in (0..).zip(&self.generators) {
                    let image = generator.forward[point] as usize;
                    if image != root && self.tree[image] == UNREACHED {
                        self.tree[image] = number;
                        queue.push_back(image);
                    }
                }
            }
        }
        let mut steps = 0;
        while permutation[root] as usize != root {
            let number = self.tree[permutation[root] as usize] as usize;
            follow(permutation, &self.generators[number].backward);
            steps += 1;
        }
        steps
    }
}

pub(super) struct Stabilisers {
    base: Vec<u32>,
    /// One more than the base has points.
    levels: Vec<Level>,
    /// A random element of the group.
    walker: Vec<u32>,
    /// Whether sifting has been done since the base or the group last changed.
    is_sifted: bool,
    rng: Rng,
}

impl Stabilisers {
    pub fn new(points: usize) -> Self {
        let (levels, walker) = (vec![Level::new(points)], (0..points as u32).collect());
        Self { base: Vec::new(), levels, walker, is_sifted: true, rng: Rng::new(0) }
    }

    pub fn add(&mut self, automorphism: Vec<u32>) {
        self.insert(0, automorphism);
        self.is_sifted = false;
    }

    pub fn generators(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.levels[0].generators.iter().map(|generator| &generator.forward[..])
    }

    /// Adds a permutation to a level, and to each later one that it belongs to.
    fn insert(&mut self, depth: usize, permutation: Vec<u32>) {
        let fixed =
            self.base[depth..].iter().take_while(|&&b| permutation[b as usize] == b).count();
        let generator = Generator::new(permutation);
        self.levels[depth..=depth + fixed].iter_mut().for_each(|level| level.push(&generator));
    }

    /// Makes the path a start of the base.
    fn rebase(&mut self, path: &[u32]) {
        let common = self.base.iter().zip(path).take_while(|(a, b)| a == b).count();
        if common == path.len() {
            return;
        }
        self.base.truncate(common);
        self.levels.truncate(common + 1);
        self.levels[common].tree.clear();
        for &point in &path[common..] {
            let mut level = Level::new(self.walker.len());
            let above = &self.levels[self.base.len()].generators;
            above.iter().filter(|g| g.forward[point as usize] == point).for_each(|g| level.push(g));
            self.levels.push(level);
            self.base.push(point);
        }
        self.is_sifted = false;
    }

    /// Sifts one random element down to a depth. Returns whether it joined any orbits.
    fn sift(&mut self, depth: usize, work: &mut usize) -> bool {
        let (n, generators) = (self.walker.len(), &self.levels[0].generators);
        for generator in generators.iter().filter(|_| self.rng.word() & 1 == 1) {
            follow(&mut self.walker, &generator.forward);
        }
        *work += n * (generators.len() + 4 * depth);
        let (mut element, mut is_new) = (self.walker.clone(), false);
        for level in 1..=depth {
            *work += n * self.levels[level - 1].strip(&mut element, self.base[level - 1] as usize);
            if self.levels[level].orbits.add(&element) {
                self.insert(level, element.clone());
                is_new = true;
            }
        }
        is_new
    }

    /// The orbits of known automorphisms that fix each point of the path. Those of one path only
    /// grow, as long as all paths asked for start with it. Adds its cost to `work`.
    pub fn orbits(&mut self, path: &[u32], work: &mut usize) -> &mut Orbits {
        self.rebase(path);
        let is_idle = self.is_sifted || path.is_empty() || self.levels[0].generators.is_empty();
        let mut patience = if is_idle { 0 } else { PATIENCE };
        while patience > 0 {
            patience = if self.sift(path.len(), work) { PATIENCE } else { patience - 1 };
        }
        self.is_sifted = true;
        &mut self.levels[path.len()].orbits
    }
}
