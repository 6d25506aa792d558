//! Splitting cells until no invariant tells two coordinates of a cell apart.

use std::cmp::Reverse;

use super::partition::Partition;
use super::supports::Supports;
use super::values::Values;
use super::{closure, pairs, target};
use crate::math::algebra::Matrix;
use crate::math::equivalence::blocks::Block;
use crate::math::equivalence::guide::{Guide, LONGEST_DUAL};
use crate::math::{Control, Result};

enum Method {
    Supports,
    Pairs,
    Values,
    Closure(Matrix),
}

pub(super) struct Refiner<'a> {
    block: &'a Block,
    guide: &'a Guide,
    supports: Supports<'a>,
    /// The cheapest first.
    methods: Vec<Method>,
    /// The nominal nanoseconds spent.
    pub work: usize,
    ctl: Control,
}

impl<'a> Refiner<'a> {
    pub fn new(block: &'a Block, guide: &'a Guide, ctl: &Control) -> Result<Self> {
        let (code, ctl, mut methods) = (&block.code, ctl.silent(), vec![Method::Supports]);
        if code.length() <= pairs::LONGEST && guide.size() >= 4 * code.length().pow(2) {
            methods.push(Method::Pairs);
        }
        if code.field().small_size() != Some(2) && guide.count() > 0 {
            methods.push(Method::Values);
        }
        if !guide.is_complete {
            methods.push(Method::Closure(code.generator_matrix(&ctl)?.clone()));
            if code.length() <= LONGEST_DUAL {
                methods.push(Method::Closure(code.check_matrix(&ctl)?));
            }
        }
        Ok(Self { block, guide, supports: Supports::new(guide), methods, work: 0, ctl })
    }

    /// The partition by the block's colours.
    pub fn root(&self) -> Partition {
        let mut partition = Partition::new(self.block.colours.len());
        partition.split(&self.block.colours);
        partition
    }

    /// The cell to branch on. Large ones keep the tree shallow. But at the root a small one is
    /// taken, since in a code without symmetry any one coordinate is likely to settle the rest.
    pub fn target<'p>(&mut self, partition: &'p Partition, is_root: bool) -> Result<&'p [u32]> {
        let mut choices = Vec::new();
        for tagged in &self.guide.tagged {
            choices.push(target::cells(tagged, partition, &mut self.work, &self.ctl)?);
        }
        choices.retain(|cells| !cells.is_empty());
        let size = |cells: &Vec<&[u32]>| cells.iter().map(|cell| cell.len()).sum::<usize>();
        let open = || partition.cells().filter(|cell| cell.len() > 1).collect();
        let cells = choices.into_iter().min_by_key(size).unwrap_or_else(open).into_iter();
        let cell = match is_root {
            true => cells.min_by_key(|cell| cell.len()),
            false => cells.min_by_key(|cell| Reverse(cell.len())),
        };
        Ok(cell.expect("the partition is not discrete"))
    }

    /// Refines a partition in which `anchor` was singled out last. `observe` gets an invariant of
    /// each step, and may give up on the partition; the result says whether it did not.
    pub fn refine(
        &mut self,
        partition: &mut Partition,
        anchor: Option<u32>,
        mut observe: impl FnMut(u64) -> bool,
    ) -> Result<bool> {
        let Self { block, guide, supports, methods, work, ctl } = self;
        let mut next = 0;
        while let Some(method) = methods.get(next).filter(|_| !partition.is_discrete()) {
            ctl.check()?;
            let keys = match method {
                Method::Supports => supports.keys(partition, work),
                Method::Pairs => pairs::keys(guide, partition, supports.word_keys(), work),
                Method::Values => {
                    let (field, word_keys) = (block.code.field(), supports.word_keys());
                    let alone = || partition.cells().find(|cell| cell.len() == 1);
                    let anchor = anchor.or_else(|| alone().map(|cell| cell[0]));
                    Values { field, guide, partition, word_keys }.keys(anchor, work, ctl)?
                }
                Method::Closure(basis) => closure::keys(basis, block.scales, partition, work, ctl)?,
            };
            if !observe(partition.digest(&keys)) {
                return Ok(false);
            }
            let before = partition.count();
            partition.split(&keys);
            next = if partition.count() > before { 0 } else { next + 1 };
        }
        Ok(true)
    }
}
