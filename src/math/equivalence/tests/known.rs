//! Codes whose groups are known from theory, and the edges of the domain.

use super::*;
use crate::math::ErrorKind;

fn factorial(n: usize) -> BigUint {
    (1..=n).product()
}

fn reed_solomon(field: Field, points: &[Elem], k: usize) -> Code {
    let row = |i| Vector::from_elems(field, points.iter().map(|x| field.power(x, i as u64)));
    Code::span(field, points.len(), (0..k).map(row).collect(), &ctl()).unwrap()
}

#[test]
fn the_golay_codes_and_the_hexacode_have_their_groups() {
    let golay = binary_cyclic(23, &[1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1]);
    assert_eq!(order(&golay, Under::Monomial), 10_200_960u32.into());
    let ternary = ideal(&poly(gf(3), &[2, 0, 1, 2, 1, 1]), &Poly::binomial(gf(3), 11, &Elem::ONE));
    assert_eq!(order(&ternary, Under::Monomial), 15_840u32.into());
    assert_eq!(order(&ternary, Under::Permutation), 660u32.into());
    let rows: [&[u64]; 3] = [&[1, 0, 0, 1, 2, 2], &[0, 1, 0, 2, 1, 2], &[0, 0, 1, 2, 2, 1]];
    let hexacode = from_rows(gf(4), &rows);
    for (under, size) in GENERAL.into_iter().zip([60usize, 1080, 2160]) {
        assert_eq!(order(&hexacode, under), size.into());
        assert_eq!(generated(gf(4), 6, &automorphisms(&hexacode, under, &ctl()).unwrap()), size);
    }
}

#[test]
fn zero_codes_full_spaces_and_repetitions_have_wreath_products() {
    let (field, n) = (gf(9), 200);
    let zero = from_matrix(&Matrix::zeros(field, 0, n).unwrap());
    let repetition = from_rows(field, &[&[1; 200]]);
    for (code, summands) in [(zero, n as u32), (repetition, 1)] {
        for code in [code.dual(&ctl()).unwrap(), code] {
            let scalings = BigUint::from(8u32).pow(summands);
            assert_eq!(order(&code, Under::Scalar), scalings);
            assert_eq!(order(&code, Under::Permutation), factorial(n));
            assert_eq!(order(&code, Under::Semilinear), factorial(n) * scalings * 2u32);
            assert_eq!(automorphisms(&code, Under::Monomial, &ctl()).unwrap().len(), 3);
        }
    }
    // Eight Hamming codes, interleaved.
    let mut generator = [0; 25];
    (generator[0], generator[8], generator[24]) = (1, 1, 1);
    let sum = binary_cyclic(56, &generator);
    assert_eq!(order(&sum, Under::Monomial), BigUint::from(168u32).pow(8) * factorial(8));
}

#[test]
fn reed_solomon_codes_follow_their_points() {
    let mut rng = Rng::new(7);
    let field = gf(32);
    let points: Vec<Elem> = field.elements().collect();
    let code = disguise(&reed_solomon(field, &points, 15), Under::Semilinear, &mut rng);
    assert_eq!(order(&code, Under::Semilinear), (32 * 31 * 31 * 5u32).into());
    let field = gf(65_537);
    let points: Vec<Elem> = (0..24).map(|i| field.nth(i * i * i)).collect();
    let moved: Vec<Elem> = points.iter().map(|x| field.invert(&field.add(x, &Elem::ONE))).collect();
    let other = disguise(&reed_solomon(field, &moved, 12), Under::Monomial, &mut rng);
    assert!(are_equivalent(&reed_solomon(field, &points, 12), &other, Under::Monomial));
    let squares: Vec<Elem> = (0..24).map(|i| field.nth(i * i)).collect();
    assert!(!are_equivalent(&reed_solomon(field, &squares, 12), &other, Under::Monomial));
}

#[test]
fn codes_with_one_weight_distribution_are_told_apart() {
    // The two doubly even self-dual codes of length 16.
    let pairs = |n: usize| {
        let word = |holds: &dyn Fn(usize) -> bool| {
            Vector::from_elems(gf(2), (0..n).map(|i| Elem::Word(holds(i).into())))
        };
        let mut rows: Vec<_> = (1..n / 2).map(|j| word(&|i| i / 2 == 0 || i / 2 == j)).collect();
        rows.push(word(&|i| i % 2 == 0));
        Code::span(gf(2), n, rows, &ctl()).unwrap()
    };
    let twice = direct_sum(&pairs(8), &pairs(8));
    assert!(!are_equivalent(&twice, &pairs(16), Under::Monomial));
    assert_eq!(order(&twice, Under::Monomial), (2 * 1344 * 1344u32).into());
    assert_eq!(order(&pairs(16), Under::Monomial), factorial(8) << 7);
    assert_eq!(order(&pairs(48), Under::Monomial), factorial(24) << 23);
}

#[test]
fn lengths_may_differ_but_fields_may_not() {
    let (short, long) = (from_rows(gf(2), &[&[1, 1]]), from_rows(gf(2), &[&[1, 1, 0]]));
    let larger = from_rows(gf(4), &[&[1, 1]]);
    for (_, under) in Under::NAMES {
        assert!(!are_equivalent(&short, &long, under));
        let error = equivalence(&short, &larger, under, &ctl()).unwrap_err();
        assert!(error.hints[0].contains("over(C, GF(4))"));
        assert_eq!(classify(&[short.clone(), larger.clone()], under, &ctl()), Err(error));
        assert_eq!(classify(&[], under, &ctl()), Ok(Vec::new()));
    }
}

#[test]
fn a_search_that_is_cut_short_gives_no_answer() {
    let mut rng = Rng::new(8);
    let code = from_matrix(&random_matrix(gf(7), 60, 120, &mut rng));
    let other = disguise(&code, Under::Monomial, &mut rng);
    let soon =
        || ctl().with_deadline(std::time::Instant::now() + std::time::Duration::from_millis(50));
    let stops = [
        equivalence(&code, &other, Under::Monomial, &soon()).map(drop),
        automorphism_order(&code, Under::Monomial, &soon()).map(drop),
        classify(&[code, other], Under::Monomial, &soon()).map(drop),
    ];
    assert_eq!(stops.map(|stop| stop.unwrap_err().kind), [ErrorKind::TimedOut; 3]);
}
