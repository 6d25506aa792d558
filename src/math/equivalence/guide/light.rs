//! The light words of a code and of its dual, weight by weight, until those of one of them span
//! it (Leon). A word that lighter ones already span is left out (Bouyukhliev).

use super::{Effort, Guide, Kind};
use crate::math::algebra::{Matrix, Vector};
use crate::math::codes::Code;
use crate::math::equivalence::blocks::Block;
use crate::math::equivalence::{hash, scaling};
use crate::math::weights::{light_words, light_words_cost};
use crate::math::{Control, Result};

/// The most bytes in one list of words.
const LIST_BYTES: u128 = 1 << 27;

struct Side {
    code: Code,
    kind: Kind,
    /// All words up to this weight have been seen.
    weight: usize,
    /// The cost of the next weight.
    cost: f64,
    /// How many weights the next list may add.
    stride: usize,
    /// A weight up to which there are too many words.
    crowded: usize,
    /// A basis of what the words span, with pivots that are 1, and zero in all later rows.
    span: Vec<(usize, Vector)>,
}

impl Side {
    fn new(code: Code, kind: Kind) -> Self {
        let (cost, crowded) = (light_words_cost(&code, 1), usize::MAX);
        Self { code, kind, weight: 0, cost, stride: 4, crowded, span: Vec::new() }
    }

    fn is_spanned(&self) -> bool {
        self.span.len() == self.code.dimension()
    }

    fn is_crowded(&self) -> bool {
        self.crowded == self.weight + 1
    }

    fn residue(&self, word: &Vector) -> Vector {
        let mut rest = word.clone();
        for (pivot, row) in &self.span {
            rest.add_scaled(row, &word.field().neg(&rest.get(*pivot)));
        }
        rest
    }

    /// Adds the words of the next few weights, or learns that they are too many.
    fn advance(&mut self, guide: &mut Guide, most: usize, ctl: &Control) -> Result<()> {
        let n = self.code.length();
        let mut stride = self.stride.min((self.crowded - self.weight) / 2).min(n - self.weight);
        while stride > 1 && light_words_cost(&self.code, self.weight + stride) > 4.0 * self.cost {
            stride /= 2;
        }
        let limit = self.weight + stride.max(1);
        let Some(words) = light_words(&self.code, limit, most.min(guide.room(limit)), ctl)? else {
            self.crowded = limit;
            return Ok(());
        };
        let new = &words[words.partition_point(|word| word.weight() <= self.weight)..];
        for class in new.chunk_by(|a, b| a.weight() == b.weight()) {
            self.take(class, guide, ctl)?;
            if self.is_spanned() {
                break;
            }
        }
        self.stride = if words.is_empty() { 1 + limit / 3 } else { 1 + limit / 16 };
        (self.weight, self.cost) = (limit, light_words_cost(&self.code, n.min(limit + 1)));
        Ok(())
    }

    fn take(&mut self, class: &[Vector], guide: &mut Guide, ctl: &Control) -> Result<()> {
        let size = hash::pair(class[0].weight() as u64, class.len() as u64);
        hash::add(&mut guide.summary, hash::pair(self.kind as u64, size));
        let mut fresh = Vec::new();
        for word in class {
            ctl.check()?;
            if !self.residue(word).is_zero() {
                guide.push(word, self.kind, None);
                fresh.push(word);
            }
        }
        for word in fresh {
            ctl.check()?;
            if self.is_spanned() {
                break;
            }
            let rest = scaling::monic(&self.residue(word));
            self.span.extend(rest.next_nonzero(0).map(|pivot| (pivot, rest)));
        }
        Ok(())
    }
}

/// Adds the light words within the effort. Returns whether they span the code or its dual.
pub(super) fn add(guide: &mut Guide, block: &Block, effort: Effort, ctl: &Control) -> Result<bool> {
    let (code, budget) = (&block.code, effort.budget(block));
    let (field, n) = (code.field(), code.length());
    let mut sides = vec![Side::new(code.clone(), Kind::Code)];
    // A self-dual code has no other side, but only without scalars do equivalent codes agree on it.
    if Matrix::check_size(field, n, n).is_ok() && (block.scales || !code.is_self_dual(ctl)?) {
        sides.push(Side::new(code.dual(&ctl.silent())?, Kind::Dual));
    }
    let fitting = (LIST_BYTES / (Vector::bytes(field, n) + 96)) as usize;
    loop {
        let open = sides.iter_mut().filter(|side| !side.is_crowded() && side.cost <= budget);
        let Some(side) = open.min_by(|a, b| a.cost.total_cmp(&b.cost)) else { break };
        side.advance(guide, effort.words().min(fitting), ctl)?;
        if side.is_spanned() {
            return Ok(true);
        }
    }
    guide.is_final = effort.has_most_words() && sides.iter().all(Side::is_crowded);
    Ok(false)
}
