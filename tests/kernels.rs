//! Weights and distances are the same under every kernel and thread count.

mod common;

/// The values of `CYCLO_KERNEL` that this processor accepts.
fn kernels() -> Vec<&'static str> {
    let accepted = |kernel: &&str| {
        common::run(common::cyclo().env("CYCLO_KERNEL", kernel).args(["-e", "1"]), "").code == 0
    };
    let kernels: Vec<_> = ["portable", "avx2", "avx512"].into_iter().filter(accepted).collect();
    assert!(kernels.contains(&"portable"));
    kernels
}

/// What a script prints under each kernel, with one thread and with two.
fn outputs(script: &str) -> Vec<String> {
    let mut outputs = Vec::new();
    for kernel in kernels() {
        for threads in ["1", "2"] {
            let mut command = common::cyclo();
            command.env("CYCLO_KERNEL", kernel).args(["--threads", threads]);
            let run = common::run(&mut command, script);
            assert_eq!(run.code, 0, "{kernel} on {threads} threads: {}", run.stderr);
            outputs.push(run.stdout);
        }
    }
    outputs
}

#[test]
fn the_weight_cases_pass() {
    outputs(include_str!("cases/weights.cc"));
}

#[test]
fn words_and_parts_are_the_same() {
    let outputs = outputs(
        "for (q, n, k) in [(2, 90, 45), (2, 110, 30), (3, 50, 25), (4, 36, 18), (7, 24, 12)] {
            scalars = list(elements(GF(q)))
            C = code(q, [[random(scalars) for j in 1..n] for i in 1..k])
            parts = [min_distance(C, part = (i, 3)) for i in 1..3]
            assert min(parts) == min_distance(C)
            print(parts, min_word(C))
        }",
    );
    assert_eq!(outputs[0].lines().count(), 5);
    assert!(outputs.iter().all(|output| *output == outputs[0]), "{outputs:#?}");
}

#[test]
fn a_time_out_reports_the_bounds() {
    let script = "min_distance(code(2, [[random(0..1) for j in 1..300] for i in 1..150]))";
    let run = common::run(common::cyclo().args(["--timeout", "2"]), script);
    assert_eq!((run.code, &*run.stdout), (124, ""));
    assert!(run.stderr.contains("proved so far: "), "{}", run.stderr);
}
