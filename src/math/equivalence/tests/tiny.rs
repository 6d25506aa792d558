//! Codes so short that every map can be tried.

use std::collections::HashMap;

use super::*;

/// All lists of this length over `0..base`.
fn tuples(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> + Clone {
    let digits =
        move |i: usize| (0..length as u32).map(|place| i / base.pow(place) % base).collect();
    (0..base.pow(length as u32)).map(digits)
}

fn every_map(field: Field, n: usize, under: Under) -> Vec<Map> {
    let q = field.small_size().unwrap() as usize;
    let mut maps = HashSet::new();
    if let Under::Multiplier | Under::Isometry = under {
        for st in tuples(n, 2).filter(|st| under == Under::Isometry || st[1] == 0) {
            let isometry = Isometry::new(field, n as u64, &st[0].into(), &st[1].into());
            maps.extend(isometry.map(|isometry| isometry.to_map(&ctl()).unwrap()));
        }
        return maps.into_iter().collect();
    }
    let units = if under == Under::Permutation { 1 } else { q - 1 };
    let powers = if under == Under::Semilinear { field.degree() } else { 1 };
    let is_allowed = |p: &Vec<usize>| {
        (0..n).all(|i| p.contains(&i)) && (under != Under::Scalar || p.is_sorted())
    };
    for permutation in tuples(n, n).filter(is_allowed) {
        for scalars in tuples(units, n) {
            let scalars =
                Vector::from_elems(field, scalars.iter().map(|&a| field.nth(a as u64 + 1)));
            maps.extend(
                (0..powers).map(|f| Map::new(permutation.clone(), scalars.clone(), f).unwrap()),
            );
        }
    }
    maps.into_iter().collect()
}

/// Every code of this length and dimension, by its echelon basis.
fn every_code(field: Field, n: usize, k: usize) -> Vec<Code> {
    let mut codes = Vec::new();
    for pivots in tuples(n, k).filter(|pivots| pivots.is_sorted_by(|a, b| a < b)) {
        let places = (0..k).flat_map(|i| (pivots[i]..n).map(move |j| (i, j)));
        let free: Vec<_> = places.filter(|(_, j)| !pivots.contains(j)).collect();
        for entries in tuples(field.small_size().unwrap() as usize, free.len()) {
            let mut matrix = Matrix::zeros(field, k, n).unwrap();
            (0..k).for_each(|i| matrix.set(i, pivots[i], Elem::ONE));
            free.iter().zip(entries).for_each(|(&(i, j), a)| matrix.set(i, j, field.nth(a as u64)));
            codes.push(from_matrix(&matrix));
        }
    }
    codes
}

/// Compares every answer on the codes with what the maps do to them.
fn check(codes: &[Code], under: Under, rng: &mut Rng) {
    let (field, n) = (codes[0].field(), codes[0].length());
    let maps = every_map(field, n, under);
    let (mut class_of, mut classes) = (HashMap::new(), Vec::<Vec<usize>>::new());
    for (i, code) in codes.iter().enumerate() {
        if !class_of.contains_key(&basis(code)) {
            let orbit: Vec<Matrix> = maps.iter().map(|map| basis(&image(map, code))).collect();
            let fixing = orbit.iter().filter(|&image| *image == basis(code)).count();
            assert_eq!(order(code, under), fixing.into(), "{code:?} under {under:?}");
            let generators = automorphisms(code, under, &ctl()).unwrap();
            assert!(generators.iter().all(|generator| maps.contains(generator)));
            assert_eq!(generated(field, n, &generators), fixing, "{code:?} under {under:?}");
            let is_isodual = orbit.contains(&basis(&code.dual(&ctl()).unwrap()));
            assert_eq!(isoduality(code, under, &ctl()).unwrap().is_some(), is_isodual);
            class_of.extend(orbit.into_iter().map(|image| (image, classes.len())));
            classes.push(Vec::new());
        }
        classes[class_of[&basis(code)]].push(i);
    }
    assert_eq!(classify(codes, under, &ctl()).unwrap(), classes, "{field} {n} {under:?}");
    for _ in 0..40 {
        let (class, other) = (&classes[rng.index(classes.len())], rng.index(codes.len()));
        let (first, second) = (class[0], class[rng.index(class.len())]);
        let map = equivalence(&codes[first], &codes[second], under, &ctl()).unwrap().unwrap();
        assert!(maps.contains(&map));
        assert_same(&image(&map, &codes[first]), &codes[second]);
        assert_eq!(are_equivalent(&codes[first], &codes[other], under), class.contains(&other));
    }
}

#[test]
fn all_codes_of_tiny_spaces_agree_with_trying_every_map() {
    let mut rng = Rng::new(1);
    for (q, n) in [(2, 1), (5, 1), (9, 2), (8, 3), (5, 4), (4, 4), (3, 4), (2, 6)] {
        let codes: Vec<Code> = (0..=n).flat_map(|k| every_code(gf(q), n, k)).collect();
        for (_, under) in Under::NAMES {
            check(&codes, under, &mut rng);
        }
    }
}

#[test]
fn constacyclic_codes_agree_with_trying_every_multiplier_and_isometry() {
    let mut rng = Rng::new(2);
    for (q, n) in [(2, 14), (2, 21), (3, 12), (4, 9), (4, 6), (5, 8), (7, 6), (9, 5)] {
        let mut codes = cyclic_codes(gf(q), n);
        codes.extend(all_ideals(gf(q), n, &gf(q).generator()));
        codes.extend(cyclic_codes(gf(q), n).iter().step_by(3).map(plain));
        check(&codes, Under::Multiplier, &mut rng);
        check(&codes, Under::Isometry, &mut rng);
    }
}
