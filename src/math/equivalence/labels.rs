//! Sorting blocks into classes: by shape, then by fingerprint, and only then by canonical form.

use std::hash::Hash;

use indexmap::IndexMap;

use super::blocks::Block;
use super::guide::{Effort, Guide};
use super::search;
use crate::math::{Control, Result};

/// The most entries of guides that are kept between a fingerprint and a search.
const KEPT_ENTRIES: usize = 1 << 23;

/// Blocks of one class match coordinate by coordinate when each is taken in its order.
#[derive(Clone)]
pub(super) struct Label {
    /// The number of some block of the class.
    pub class: usize,
    pub order: Vec<u32>,
}

/// The items with each key, in the order in which keys and items come.
pub(super) fn group_by<K: Hash + Eq, T>(items: impl IntoIterator<Item = (K, T)>) -> Vec<Vec<T>> {
    let mut groups: IndexMap<K, Vec<T>> = IndexMap::new();
    items.into_iter().for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups.into_values().collect()
}

struct Sorter<'a> {
    blocks: &'a [&'a Block],
    labels: Vec<Label>,
    ctl: &'a Control,
}

impl Sorter<'_> {
    /// The handle for work on one of `total` blocks. Among many, their count is the progress.
    fn step(&self, task: &str, done: usize, total: usize) -> Result<Control> {
        if total <= 4 {
            return Ok(self.ctl.clone());
        }
        self.ctl.step(task, done, total).map(|()| self.ctl.silent())
    }

    /// Labels at least two blocks that nothing has told apart at less effort.
    fn sort(&mut self, members: &[usize], effort: Effort) -> Result<()> {
        let (mut printed, mut kept) = (Vec::new(), 0);
        for (done, &member) in members.iter().enumerate() {
            let ctl = &self.step("computing invariants", done, members.len())?;
            let guide = Guide::new(self.blocks[member], effort, ctl)?;
            let fingerprint = search::fingerprint(self.blocks[member], &guide, ctl)?;
            kept += guide.size();
            let is_kept = kept <= KEPT_ENTRIES || members.len() == 2;
            printed.push((fingerprint, (member, is_kept.then_some(guide))));
        }
        let mut unsettled = Vec::new();
        for alike in group_by(printed).into_iter().filter(|alike| alike.len() > 1) {
            let members: Vec<usize> = alike.iter().map(|(member, _)| *member).collect();
            if !self.settle(alike, effort)? {
                unsettled.push(members);
            }
        }
        unsettled.iter().try_for_each(|members| self.sort(members, effort.next()))
    }

    /// Labels blocks by their canonical forms, if the effort suffices for all of them.
    fn settle(&mut self, alike: Vec<(usize, Option<Guide>)>, effort: Effort) -> Result<bool> {
        let (mut classes, mut labels, total) = (IndexMap::new(), Vec::new(), alike.len());
        for (done, (member, guide)) in alike.into_iter().enumerate() {
            let ctl = &self.step("computing canonical forms", done, total)?;
            let block = self.blocks[member];
            let guide = guide.map_or_else(|| Guide::new(block, effort, ctl), Ok)?;
            let Some(form) = search::canonical_form(block, &guide, effort, ctl)? else {
                return Ok(false);
            };
            let class = *classes.entry(form.certificate).or_insert(member);
            labels.push((member, Label { class, order: form.order }));
        }
        labels.into_iter().for_each(|(member, label)| self.labels[member] = label);
        Ok(true)
    }
}

/// A label for each block. Fails if stopped, or past the limit on searches.
pub(super) fn of(blocks: &[&Block], ctl: &Control) -> Result<Vec<Label>> {
    let mut keys = Vec::new();
    for block in blocks {
        keys.push((&block.shape, &block.colours, block.code.generator_matrix(ctl)?));
    }
    let copies = group_by(keys.into_iter().zip(0..));
    let own = |(class, block): (usize, &&Block)| Label {
        class,
        order: (0..block.code.length() as u32).collect(),
    };
    let mut sorter = Sorter { blocks, labels: blocks.iter().enumerate().map(own).collect(), ctl };
    for members in group_by(copies.iter().map(|copies| (&blocks[copies[0]].shape, copies[0]))) {
        if members.len() > 1 {
            sorter.sort(&members, Effort::default())?;
        }
    }
    let mut labels = sorter.labels;
    for copies in copies {
        copies[1..].iter().for_each(|&copy| labels[copy] = labels[copies[0]].clone());
    }
    Ok(labels)
}

/// A code as a sum of classes of blocks. Among codes that were arranged together, those with equal
/// classes are equivalent, by a map that takes the order of one to that of the other.
pub(super) struct Arrangement {
    pub classes: Vec<usize>,
    pub order: Vec<usize>,
}

/// The arrangement of each code, given by its blocks. Fails as [`of`] does.
pub(super) fn arrange(codes: &[Vec<Block>], ctl: &Control) -> Result<Vec<Arrangement>> {
    let mut labels = of(&codes.iter().flatten().collect::<Vec<_>>(), ctl)?.into_iter();
    let arrangement = |blocks: &Vec<Block>| {
        let mut labelled: Vec<_> = blocks.iter().zip(labels.by_ref()).collect();
        labelled.sort_by_key(|(_, label)| label.class);
        Arrangement {
            classes: labelled.iter().map(|(_, label)| label.class).collect(),
            order: labelled.iter().flat_map(|(block, label)| block.expand(&label.order)).collect(),
        }
    };
    Ok(codes.iter().map(arrangement).collect())
}
