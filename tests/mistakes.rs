//! The report for each mistake in tests/mistakes.txt, where a line `--` separates them.
//! After a deliberate change, rerun with `INSTA_UPDATE=always` and read the difference.

mod common;

#[test]
fn each_mistake_is_explained_at_its_place() {
    let mut reports = String::new();
    for script in include_str!("mistakes.txt").replace('\r', "").split("\n--\n") {
        let run = common::run(common::cyclo().args(["--color", "never"]), script);
        assert_eq!((run.code, run.stdout.as_str()), (1, ""), "{script}");
        assert!(run.stderr.contains("[input:"), "no place for {script}");
        reports += &format!("{}\n{}\n", script.trim_end(), run.stderr);
    }
    insta::assert_snapshot!("reports", reports);
}
