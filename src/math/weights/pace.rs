//! The cycle lemma, which picks one shift of each word to search for.
//!
//! Let a shift of order m move each block of l coordinates to the next. A word of weight d has a
//! shift whose first j blocks weigh at most jd/m, for every j at once: start after the block where
//! the weight so far most exceeds its share. So on the first information set it is enough to search
//! words that keep this pace. Their rows come late, and their redundancy begins with few nonzero
//! symbols. For a constacyclic code the last level is that of Chen's bound.

use super::cover::Shift;
use super::tableau::Tableau;

#[derive(Debug)]
pub(super) struct Pace {
    order: usize,
    /// For each row and each redundant coordinate, the number of its block, from 1. Both ascend.
    rows: Vec<usize>,
    slots: Vec<usize>,
}

/// What the pace asks of the words of one level. The default asks nothing.
#[derive(Debug, Default)]
pub(super) struct Course {
    /// Entry j is the least row that can have j rows before it.
    pub earliest: Vec<usize>,
    /// Entry e is the number of leading redundant symbols of which at most e are nonzero.
    pub heads: Vec<usize>,
}

impl Pace {
    /// `None` unless there is a shift, and the tableau follows the coordinates forwards or backwards.
    pub fn new(shift: Shift, tableau: &Tableau) -> Option<Self> {
        let Shift { index, order } = shift;
        let direction = |backwards: bool| {
            let block = |&c: &usize| if backwards { order - c / index } else { c / index + 1 };
            let [rows, slots] = [&tableau.information, &tableau.redundant]
                .map(|coordinates| coordinates.iter().map(block).collect::<Vec<_>>());
            (order > 1 && rows.is_sorted() && slots.is_sorted()).then_some(Self {
                order,
                rows,
                slots,
            })
        };
        [false, true].into_iter().filter_map(direction).min_by_key(Self::span)
    }

    /// The number of blocks up to the end of the information set.
    fn span(&self) -> usize {
        self.rows[self.rows.len() - 1]
    }

    /// The last level at which a word of weight at most `limit` keeps the pace.
    pub fn last_level(&self, limit: usize) -> usize {
        (self.span() * limit / self.order).min(self.rows.len())
    }

    /// The least weight of a wanted word that has not been met after this level. `None` if all have.
    pub fn bound(&self, level: usize) -> Option<usize> {
        (level < self.rows.len()).then(|| ((level + 1) * self.order).div_ceil(self.span()))
    }

    /// For words of weight at most `limit`, at a level up to the last.
    pub fn course(&self, limit: usize, level: usize) -> Course {
        /// Longer heads filter no better than the whole redundancy.
        const MOST_ERRORS: usize = 12;
        let allowed = |blocks: usize| blocks * limit / self.order;
        let earliest = |before| self.rows.partition_point(|&block| allowed(block) <= before);
        let head = |errors| {
            self.slots.partition_point(|&block| allowed(block.max(self.span())) <= level + errors)
        };
        Course {
            earliest: (0..level).map(earliest).collect(),
            heads: (0..MOST_ERRORS.min(limit - level)).map(head).collect(),
        }
    }
}
