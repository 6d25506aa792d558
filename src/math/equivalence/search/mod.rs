//! Backtracking over the orders of a block's coordinates, after McKay and Leon.
//!
//! A node singles out one coordinate and refines the partition; a leaf is an order. Two leaves with
//! one certificate give an automorphism. The canonical order is the leaf with the least trace of
//! invariants, and among those the least certificate.

mod closure;
mod orbits;
mod pairs;
mod partition;
mod patience;
mod refine;
mod stabilisers;
mod supports;
mod target;
mod values;

use std::cmp::Ordering;
use std::rc::Rc;

pub(super) use orbits::Orbits;
use partition::Partition;
use patience::Patience;
use refine::Refiner;
use stabilisers::Stabilisers;

use super::blocks::Block;
use super::guide::{Effort, Guide};
use super::hash;
use crate::math::algebra::Matrix;
use crate::math::{Control, Progress, Result, limits};

/// An order of a block's coordinates, with the block's certificate in that order.
#[derive(Clone)]
pub(super) struct Form {
    pub order: Vec<u32>,
    pub certificate: Matrix,
}

/// The permutations that a block's automorphisms make.
#[derive(Default)]
pub(super) struct Group {
    pub generators: Vec<Vec<u32>>,
    /// Their product is the order.
    pub indices: Vec<usize>,
}

struct Leaf {
    path: Vec<u32>,
    trace: Vec<u64>,
    form: Form,
}

/// A leaf that others are compared with, and how far the current trace agrees with its own.
#[derive(Clone)]
struct Rival {
    leaf: Rc<Leaf>,
    agreed: usize,
}

/// The invariants met from the root to the current node.
#[derive(Default)]
struct Trace {
    steps: Vec<u64>,
    first: Option<Rival>,
    /// The least leaf so far, where the canonical form is sought.
    least: Option<Rival>,
}

impl Trace {
    fn rivals(&mut self) -> impl Iterator<Item = &mut Rival> {
        self.first.iter_mut().chain(&mut self.least)
    }

    fn truncate(&mut self, len: usize) {
        self.steps.truncate(len);
        self.rivals().for_each(|rival| rival.agreed = rival.agreed.min(len));
    }

    /// Returns whether a leaf below could still match the first, or be the least.
    fn push(&mut self, step: u64) -> bool {
        let at = self.steps.len();
        self.steps.push(step);
        for rival in self.rivals() {
            rival.agreed +=
                usize::from(rival.agreed == at && rival.leaf.trace.get(at) == Some(&step));
        }
        let is_hopeful = |Rival { leaf, agreed }: &Rival| {
            *agreed > at || self.steps.get(*agreed) < leaf.trace.get(*agreed)
        };
        self.first.as_ref().is_none_or(|first| first.agreed > at)
            || self.least.as_ref().is_some_and(is_hopeful)
    }
}

struct Node {
    partition: Partition,
    /// The coordinates to single out, in ascending order, and how many have had their turn.
    children: Vec<u32>,
    visited: usize,
    steps: usize,
    /// Whether it lies on the way to the first leaf.
    is_first: bool,
}

struct Search<'a> {
    block: &'a Block,
    refiner: Refiner<'a>,
    wants_form: bool,
    stack: Vec<Node>,
    /// The coordinates singled out, from the root down.
    path: Vec<u32>,
    trace: Trace,
    known: Stabilisers,
    indices: Vec<usize>,
    ctl: &'a Control,
}

impl<'a> Search<'a> {
    /// Searches the whole tree; `None` if the effort does not suffice and a better guide may.
    fn run(
        (block, guide): (&'a Block, &'a Guide),
        wants_form: bool,
        effort: Effort,
        ctl: &'a Control,
    ) -> Result<Option<Self>> {
        let (refiner, known) = (Refiner::new(block, guide, ctl)?, Stabilisers::new(guide.length()));
        let (stack, path, trace, indices) = Default::default();
        let mut search =
            Self { block, refiner, wants_form, stack, path, trace, known, indices, ctl };
        let mut patience = Patience::new(block, guide, effort);
        search.enter(search.refiner.root())?;
        let mut nodes = 1u64;
        while let Some(partition) = search.next_node() {
            let (has_leaf, found) = (search.trace.first.is_some(), search.known.generators().len());
            if !guide.is_final && patience.is_spent(search.refiner.work, has_leaf, found) {
                return Ok(None);
            }
            nodes += 1;
            ctl.report(|| search.progress(nodes));
            search.enter(partition)?;
        }
        Ok(Some(search))
    }

    fn progress(&self, nodes: u64) -> Progress {
        let (n, found) = (self.block.code.length(), self.known.generators().len());
        let message = format!("ordering {n} coordinates: {nodes} nodes, {found} automorphisms");
        Progress { message, fraction: None, seconds_left: None }
    }

    /// Moves the path to the next child that no known automorphism maps to an earlier one.
    fn next_node(&mut self) -> Option<Partition> {
        loop {
            self.path.truncate(self.stack.len().checked_sub(1)?);
            let node = self.stack.last_mut()?;
            if node.visited > 0 {
                let orbits = self.known.orbits(&self.path, &mut self.refiner.work);
                let rest = node.children[node.visited..].iter().map(|&child| child as usize);
                node.visited += rest.take_while(|&child| orbits.least(child) < child).count();
                if node.visited == node.children.len() && node.is_first {
                    let least = node.children.iter().map(|&child| orbits.least(child as usize));
                    self.indices.push(least.filter(|&l| l == node.children[0] as usize).count());
                }
            }
            let Some(&child) = node.children.get(node.visited) else {
                self.stack.pop();
                continue;
            };
            node.visited += 1;
            self.trace.truncate(node.steps);
            self.path.push(child);
            let mut partition = node.partition.clone();
            partition.single_out(child);
            return Some(partition);
        }
    }

    fn enter(&mut self, mut partition: Partition) -> Result<()> {
        let anchor = self.path.last().copied();
        if !self.refiner.refine(&mut partition, anchor, |step| self.trace.push(step))? {
            return Ok(());
        }
        if partition.is_discrete() {
            return self.reach(partition.order().to_vec());
        }
        let rows = 8 * self.stack.len() + 4 * self.known.generators().len();
        limits::EQUIVALENCE_BYTES.check(4 * rows * partition.order().len())?;
        let mut children = self.refiner.target(&partition, anchor.is_none())?.to_vec();
        children.sort_unstable();
        let (steps, is_first) = (self.trace.steps.len(), self.trace.first.is_none());
        self.stack.push(Node { partition, children, visited: 0, steps, is_first });
        Ok(())
    }

    /// Compares a leaf with the first and the least.
    fn reach(&mut self, order: Vec<u32>) -> Result<()> {
        let certificate = self.block.certificate(&order, &self.ctl.silent())?;
        let (n, k) = (certificate.ncols(), certificate.nrows());
        self.refiner.work += k * (15 * n + k * (10 + n / 16));
        let twin = self.trace.rivals().find(|rival| rival.leaf.form.certificate == certificate);
        if let Some(Rival { leaf, .. }) = twin {
            let mut automorphism = vec![0; n];
            leaf.form.order.iter().zip(order).for_each(|(&a, b)| automorphism[a as usize] = b);
            self.known.add(automorphism);
            // It takes a finished subtree to the one that holds this leaf, which so has no news.
            let common = leaf.path.iter().zip(&self.path).take_while(|(a, b)| a == b).count();
            self.stack.truncate(common + 1);
            return Ok(());
        }
        let (path, trace) = (self.path.clone(), self.trace.steps.clone());
        let leaf = Leaf { path, trace, form: Form { order, certificate } };
        let rival = Rival { agreed: leaf.trace.len(), leaf: Rc::new(leaf) };
        let is_less = |least: &Rival| rival.leaf.compare(&least.leaf).is_lt();
        if self.wants_form && self.trace.least.as_ref().is_none_or(is_less) {
            self.trace.least = Some(rival.clone());
        }
        self.trace.first.get_or_insert(rival);
        Ok(())
    }
}

impl Leaf {
    fn compare(&self, other: &Self) -> Ordering {
        let (own, theirs) = (&self.form.certificate, &other.form.certificate);
        self.trace.cmp(&other.trace).then_with(|| own.rows().cmp(theirs.rows()))
    }
}

/// A hash that equivalent blocks share at equal effort.
pub(super) fn fingerprint(block: &Block, guide: &Guide, ctl: &Control) -> Result<u64> {
    let (mut refiner, mut digest) = (Refiner::new(block, guide, ctl)?, guide.summary);
    refiner.refine(&mut refiner.root(), None, |step| {
        digest = hash::pair(digest, step);
        true
    })?;
    Ok(digest)
}

/// An order in which equivalent blocks have one certificate, at equal effort; `None` if the
/// effort does not suffice. Fails if stopped, or past the limit on searches.
pub(super) fn canonical_form(
    block: &Block,
    guide: &Guide,
    effort: Effort,
    ctl: &Control,
) -> Result<Option<Form>> {
    let search = Search::run((block, guide), true, effort, ctl)?;
    Ok(search.and_then(|search| search.trace.least).map(|least| least.leaf.form.clone()))
}

/// `None` if the effort does not suffice. Fails if stopped, or past the limit on searches.
pub(super) fn group(
    block: &Block,
    guide: &Guide,
    effort: Effort,
    ctl: &Control,
) -> Result<Option<Group>> {
    Ok(Search::run((block, guide), false, effort, ctl)?.map(|search| Group {
        generators: search.known.generators().map(<[u32]>::to_vec).collect(),
        indices: search.indices,
    }))
}
