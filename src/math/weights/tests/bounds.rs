//! The lower bounds themselves. A bound that is too high seldom shows in a distance, because the
//! lightest word is usually found early; here each is held against every codeword.

use super::super::cover::Shift;
use super::super::divisibility::Residues;
use super::super::level::Costs;
use super::super::mds::is_cauchy;
use super::super::schedule::{Plan, Schedule};
use super::super::tableau::{Shape, Tableau};
use super::*;

/// Raises the levels of some sets one by one, and checks the bound after each.
fn check_bounds(code: &Code, sets: usize) {
    let (ctl, n) = (Control::default(), code.length());
    let tuning = Tuning { symmetry: true, sets: Some(sets), ..bare() };
    let shift = Shift::of(code, &tuning);
    let mut schedule = Schedule::new(shift, Tableau::new(code, &ctl).unwrap());
    let mut costs = Costs::new(Shape::of(code), n.div_ceil(3), 1, &tuning);
    schedule.adopt(Plan::cheapest(shift, &mut costs), &mut costs, &ctl).unwrap();
    assert_eq!(schedule.sets.len(), sets);
    // For each word: its weight, and on each set the least weight of any of its shifts.
    let profile = |word: &Vector| {
        let nonzero: Vec<_> = word.iter().map(|entry| !entry.is_zero()).collect();
        let least = |set: &[usize]| {
            let moved = |by| set.iter().filter(|&&c| nonzero[(c + by * shift.index) % n]).count();
            (0..shift.order).map(moved).min().unwrap()
        };
        let sets = schedule.sets.iter();
        (word.weight(), sets.map(|set| least(&set.tableau.information)).collect::<Vec<_>>())
    };
    let mut unseen: Vec<_> = all_words(code)[1..].iter().map(profile).collect();
    while let Some(bound) = schedule.bound() {
        assert!(unseen.iter().all(|word| word.0 >= bound), "{code} on {sets} sets");
        let next = schedule.next();
        schedule.sets[next].level += 1;
        unseen.retain(|word| word.1[next] > schedule.sets[next].level);
    }
    assert!(unseen.is_empty(), "{code} on {sets} sets");
}

#[test]
fn bounds_hold_for_overlapping_sets() {
    for (i, code) in assorted_codes(5, 15, 1100).iter().enumerate() {
        check_bounds(code, 1 + i % 6);
    }
}

#[test]
fn bounds_hold_for_every_constacyclic_code() {
    for (i, code) in constacyclic_codes(1100).iter().enumerate() {
        check_bounds(code, 1 + i % 2);
    }
}

#[test]
fn bounds_hold_for_quasi_twisted_codes() {
    for (i, code) in quasi_twisted_codes(6, 300, 1100).iter().enumerate() {
        check_bounds(code, 1 + i % 3);
    }
}

#[test]
fn a_cyclic_code_gets_chens_bound() {
    let modulus = Poly::binomial(field(2), 23, &Elem::ONE);
    let generator = divisors(&modulus).into_iter().find(|g| g.deg() == 11).unwrap();
    let golay = ideal(&generator, &modulus);
    let tableau = Tableau::new(&golay, &Control::default()).unwrap();
    let mut schedule = Schedule::new(Shift::of(&golay, &Tuning::default()), tableau);
    for level in 0..12 {
        schedule.sets[0].level = level;
        assert_eq!(schedule.bound(), Some(((level + 1) * 23).div_ceil(12)));
    }
}

#[test]
fn a_moved_tableau_spans_the_same_code() {
    let (mut rng, ctl) = (Rng::new(7), Control::default());
    for code in assorted_codes(7, 10, 1 << 40) {
        let keys: Vec<_> = (0..code.length()).map(|_| rng.word()).collect();
        let tableau = Tableau::new(&code, &ctl).unwrap().rebased(&keys, &ctl).unwrap();
        let rows = (0..code.dimension()).map(|i| tableau.word(std::iter::once((i, Elem::ONE))));
        let same = span(code.field(), code.length(), rows.collect());
        assert_eq!(same.generator_matrix(&ctl).unwrap(), code.generator_matrix(&ctl).unwrap());
    }
}

#[test]
fn residues_allow_every_weight() {
    let mut kinds = Vec::new();
    for code in constacyclic_codes(5000).into_iter().chain(quasi_twisted_codes(8, 300, 300)) {
        let ctl = Control::default();
        let residues = Residues::of(&Tableau::new(&code, &ctl).unwrap(), &ctl).unwrap();
        for weight in all_words(&code).iter().map(Vector::weight) {
            assert_eq!((residues.round_down(weight), residues.round_up(weight)), (weight, weight));
        }
        if !kinds.contains(&(code.field(), residues)) && residues != Residues::ANY {
            kinds.push((code.field(), residues));
        }
    }
    // Even, and 0 mod 4 alone or with 1 or 3, over GF(2); 0 mod 3 alone or with 1 or 2; one over GF(4).
    assert_eq!(kinds.len(), 8, "{kinds:?}");
}

#[test]
fn only_mds_codes_pass_for_cauchy() {
    let (mut rng, ctl, mut passed) = (Rng::new(9), Control::default(), 0);
    for round in 0..1500 {
        let (field, k) = (field([4, 5, 7, 8][round % 4]), 2 + rng.index(2));
        let n = k + 2 + rng.index(2);
        let row = |i| {
            let entry = |j| match j < k {
                true => Elem::Word(u64::from(i == j)),
                false => field.nth(1 + rng.below(field.small_size().unwrap() - 1)),
            };
            Vector::from_elems(field, (0..n).map(entry))
        };
        let code = span(field, n, (0..k).map(row).collect());
        if is_cauchy(&Tableau::new(&code, &ctl).unwrap(), &ctl).unwrap() {
            assert_eq!(plain_distance(&code), n - k + 1, "{code}");
            passed += 1;
        }
    }
    assert!(passed > 100);
}
