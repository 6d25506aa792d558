//! LaTeX, JSON, CSV, plots, exports and files. `.ci/paper` and `.ci/gap` run them in their targets.

mod common;

use cyclo::Session;

#[track_caller]
fn printed(source: &str) -> String {
    let text = Session::new().evaluate(source).unwrap_or_else(|error| panic!("{source}: {error}"));
    text.strip_suffix('\n').unwrap_or(&text).to_owned()
}

fn refusal(source: &str) -> String {
    Session::new().evaluate(source).expect_err(source).message().to_owned()
}

#[test]
fn latex_sets_each_value_as_an_author_would() {
    for (field, value, expected) in [
        ("4", "x^14 + w^2 x + w", r"x^{14} + \omega^2 x + \omega"),
        ("9, alpha^2 + 1", "(alpha + 1)x^2 + 2 alpha x", r"(\alpha + 1)x^2 + 2\alpha x"),
        ("3", "factor(2x^3 (x + 1))", r"2 x^3(x + 1)"),
        (
            "2",
            "[GF(4), GF(16), GF(2^128)]",
            r"[\mathbb{F}_4, \mathbb{F}_{16}, \mathbb{F}_{2^{128}}]",
        ),
        ("2", "nkd(<(x + 1)(x^3 + x + 1)^2> mod x^14 - 1)", "[14,7,4]_2"),
        ("3", "<x + 1> mod x^4 - 1", r"\langle x + 1 \rangle \bmod (x^4 - 1)"),
        ("3", "<(x, 1)> mod x^2 + 1", r"\langle (1, 2x) \rangle \bmod (x^2 + 1)"),
        ("3", "<(0, 0)>", r"\langle (0, 0) \rangle"),
        ("2", "[-3/2, factor(-24), 1..9]", r"[-\frac{3}{2}, -2^3 \cdot 3, [1, 2, \dots, 9]]"),
        ("2", "{n: 1, rate: none}", r"\{n = 1, \text{rate} = \text{none}\}"),
        (
            "4",
            "code_map(4, permutation = [1, 2, 0], scalars = [1, w, 1])",
            r"c \mapsto (c_2, c_0, \omega c_1)",
        ),
        ("2", "run_lengths(x^11 + 1)", "1^1 0^{10} 1^1"),
        (
            "2",
            r#""[\\x{5%} é ω 中""#,
            r"{[}\textbackslash{}x\{5\%\} \'{e} \ensuremath{\omega} {[U+4E2D]}",
        ),
    ] {
        assert_eq!(printed(&format!("field GF({field}); latex({value})")), expected);
    }
    let rows = |n| printed(&format!("latex(table([{{n: n}} for n in 1..{n}]))"));
    assert!(rows(30).starts_with(r"\begin{tabular}") && rows(99).starts_with(r"\begin{longtable}"));
    assert!(refusal(r#"formula("}{")"#).contains("formula"));
}

#[test]
fn json_is_read_by_a_json_library_with_every_digit() {
    let source = r#"field GF(3)
        json({big: 2^70, half: 1/2, text: "\"\n", none: none, range: 1..3, f: x + 2,
              M: matrix(3, [[1, 2]]), factors: factor(-12), code: <x + 1> mod x^2 - 1})"#;
    let expected = r#"{"big": 1180591620717411303424, "half": "1/2", "text": "\"\n", "none": null,
        "range": [1, 2, 3], "f": "x + 2", "M": [[1, 2]],
        "factors": {"unit": -1, "factors": [[2, 2], [3, 1]]},
        "code": {"field": "GF(3)", "length": 2, "dimension": 1, "modulus": "x^2 + 2",
                 "generators": [["x + 1"]]}}"#;
    let read = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(read(&printed(source)), read(expected));
    let quoted = printed("json([2^53 - 1, 2^53], quote_big = true)");
    assert_eq!(quoted, r#"[9007199254740991, "9007199254740992"]"#);
}

#[test]
fn csv_is_read_by_a_csv_library_and_holds_no_formula() {
    let text =
        printed(r#"csv([{"=n": -2^70, s: "a,\"b\"\nc"}, {s: "=1+1", t: [1, 2]}, {s: " @x"}])"#);
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    let rows: Vec<Vec<String>> = reader.deserialize().map(Result::unwrap).collect();
    let expected = [
        ["'=n", "s", "t"],
        ["-1180591620717411303424", "a,\"b\"\nc", ""],
        ["", "'=1+1", "[1, 2]"],
        ["", "' @x", ""],
    ];
    assert_eq!(rows, expected);
}

#[test]
fn the_format_applies_to_values_and_keeps_printed_text_out_of_data() {
    let script = "print(\"note\"); table([{n: 1, r: 1/2}])";
    let run = |format| common::run(common::cyclo().args(["--format", format, "-e", script]), "");
    let (json, csv) = (run("json"), run("csv"));
    assert_eq!((&*json.stdout, &*json.stderr), ("[{\"n\": 1, \"r\": \"1/2\"}]\n", "note\n"));
    assert_eq!(csv.stdout, "n,r\n1,1/2\n");
    assert!(run("latex").stdout.starts_with("note\n\\begin{tabular}"));
    assert_eq!(run("xml").code, 2);
}

#[test]
fn bars_are_as_tall_as_their_numbers_however_large() {
    for (data, ratios) in [
        ("[3^2000, 0, 2 * 3^2000, 4 * 3^2000]", [2.0, 4.0]),
        ("[1/1000, -3/1000, 2/1000]", [3.0, 2.0]),
    ] {
        let svg = printed(&format!("svg(plot({data}))"));
        let heights = svg.lines().filter(|line| line.starts_with("<rect x=")).map(|line| {
            line.split("height=\"").nth(1).unwrap().split('"').next().unwrap().parse().unwrap()
        });
        let heights: Vec<f64> = heights.collect();
        assert_eq!(heights.len(), 3);
        assert!((0..2).all(|i| (heights[i + 1] / heights[0] - ratios[i]).abs() < 0.01), "{svg}");
    }
}

#[test]
fn a_plot_of_any_numbers_draws_in_every_form() {
    let source = r#"for i in 1..150 {
        scale = random([1, 1, 10, 10^9, 1/7, 1/10^9, 7^300])
        ys = [scale * random(random([0..0, 5..5, 0..3, -9..9, 1000..1001])) for j in 1..random(1..5)]
        xs = [random([1, scale]) * random(-3..3) for y in ys]
        log = min(ys) >= 0 and max(ys) > 0 and random([true, false])
        p = plot(xs, ys, kind = random(["bars", "lines", "points"]), log = log)
        for text in [str(p), svg(p), latex(p)] { assert "NaN" not in text and "inf" not in text }
    }"#;
    assert_eq!(printed(source), "");
    let svg = printed(r#"svg(plot([1], title = "<script>&\u{7}"))"#);
    assert!(svg.contains(">&lt;script&gt;&amp; </text>"));
    for (source, message) in [
        ("plot([])", "no point"),
        ("plot([-1], log = true)", "negative"),
        ("plot([1, 2], [1])", "1 values of y for 2"),
        ("plot([{n: 1, d: 2}], y = \"k\")", "no column `k`"),
        ("plot(1..10^6)", "limit"),
    ] {
        assert!(refusal(source).contains(message), "{source}");
    }
}

#[test]
fn an_export_in_blocks_reads_back_as_the_same_code() {
    let source = r#"field GF(3)
        Q = <(x + 1, 2x^2 + x, x^3 + 2)> mod x^4 - 1
        text = split(export(Q, "gap", layout = "blocks"), "One(F) * ")[1]
        rows = split(text, ", F)")[0]
        assert code(3, parse_matrix(3, rows, layout = "blocks", index = 3)) == Q
        assert [1, 1, 0, 0, 0, 1, 2, 0, 2, 0, 0, 1] in code(3, parse_matrix(3, rows))"#;
    assert_eq!(printed(source), "");
    assert!(refusal(r#"export(golay(11), "gap", name = "C; Exec")"#).contains("name"));
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let run = |script| common::run(common::cyclo().current_dir(&folder).args(["-e", script]), "");
    assert_eq!(run(r#"write("a", "1\r\n2"); read("a")"#).stdout, "1\n2\n");
    for (script, message) in [
        (r#"write("a", 7)"#, "a string"),
        (r#"write("missing/a", "")"#, "no such folder"),
        (r#"write(".", "")"#, "a folder"),
        (r#"read("b")"#, "no such file"),
    ] {
        assert!(run(script).stderr.contains(message), "{script}");
    }
    assert_eq!(std::fs::read(folder.path().join("a")).unwrap(), b"1\r\n2");
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 1);
}
