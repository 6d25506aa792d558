//! The public API, and the behaviour that a script cannot assert about itself.

use cyclo::Session;

fn printed(source: &str) -> String {
    Session::new().evaluate(source).unwrap_or_else(|error| panic!("{source}: {error}"))
}

fn refusal(source: &str) -> String {
    match Session::new().evaluate(source) {
        Ok(printed) => panic!("{source} printed {printed}"),
        Err(error) => error.message().to_owned(),
    }
}

#[test]
fn only_top_level_expressions_print() {
    assert_eq!(
        printed("a = 1; a; none; for i in 1..2 { i }; if true { 2 }; \"b\"; [\"c\"]"),
        "1\n2\nb\n[\"c\"]\n"
    );
}

#[test]
fn a_value_over_another_field_says_so() {
    let source = "field GF(4); a = w; [a x]; field GF(2); a; [a x]; x; print(a)";
    assert_eq!(printed(source), "[w x]\nw  # over GF(4)\n[w x]  # over GF(4)\nx\nw\n");
}

#[test]
fn a_line_may_begin_with_a_code() {
    let line = "<x + 1> mod x^3 + 1  # [3, 2] cyclic code over GF(2)\n";
    assert_eq!(
        printed(&format!("field GF(2)\na = 1\n{line}< x + 1 > mod x^3 + 1")),
        line.repeat(2)
    );
}

#[test]
fn an_error_leaves_the_variables_intact() {
    let mut session = Session::new();
    session.evaluate("field GF(2); xs = [1, [2]]; a = 1; r = {n: 1}").unwrap();
    for mistake in [
        "xs ++= 1",
        "xs[1][0] += \"a\"",
        "xs[2] = 0",
        "r.k += 1",
        "(a, (xs, r)) = (5, [6])",
        "a = 2; unknown",
        "field GF(6)",
        "fn f() { field GF(3); a = 7; 1/0 }; f()",
    ] {
        assert!(session.evaluate(mistake).is_err(), "{mistake}");
        let state = session.evaluate("[xs, a, r, field_of(1)]").unwrap();
        assert_eq!(state, "[[1, [2]], 1, {n: 1}, GF(2)]\n", "{mistake}");
    }
}

#[test]
fn an_error_has_a_place_and_hints() {
    let error = Session::new().evaluate("field GF(4)\r\n  ω = wx").unwrap_err();
    assert_eq!(error.to_string(), "input:2:7: unknown name `wx`");
    assert_eq!((error.position(), error.hints().len()), (Some((2, 7)), 1));
}

#[test]
fn text_with_two_readings_is_refused() {
    let setup = "field GF(4); f = x + w; k = 3; lambda = w; fs = [f]; ks = [k]\n";
    for (source, cause) in [
        ("x(x)", "factor or an argument"),
        ("(x + 1)(x)", "factor or an argument"),
        ("f(x)(-x)", "factor or an argument"),
        ("f^2(x)", "factor or an argument"),
        ("fs[0] (x + 1)", "product or a value"),
        ("lambda(x + 1)", "not a function"),
        ("ks[0](x + 1)", "not a function"),
        ("x^k(x + 1)", "exponent"),
        ("(x + 1)2", "number cannot follow"),
        ("[w w]", "constants"),
        ("(0, 1 w)", "constants"),
        ("[1 + w w^2]", "constants"),
        ("<(1 w w^2)> mod x^3 - 1", "constants"),
        ("(f\nf)", "expected an operator"),
        ("<f> x", "directly after"),
        ("fn g() {\n    a = 1\n    -a\n}", "could continue"),
        ("k mod k - 1", "needs brackets"),
        ("k == 1 mod k + 1", "needs brackets"),
        ("1 == 1 == true", "do not chain"),
        ("x + 2", "ambiguous"),
        ("x - 3", "ambiguous"),
        ("2 * k * x", "ambiguous"),
        ("2(x + 1)", "ambiguous"),
        ("x * 2", "ambiguous"),
        ("f += 2", "ambiguous"),
        ("w == 2", "ambiguous"),
        ("[w, 1] == [k, 1]", "ambiguous"),
        ("[w, 1] + [0, k]", "ambiguous"),
        ("poly(4, [k])", "ambiguous"),
        ("<(1, 2)>", "ambiguous"),
        ("<(x, 2)> mod x^3 - 1", "ambiguous"),
        ("<2> mod x^3 - 1", "ambiguous"),
        ("[1, 2] in <(1, 1)>", "ambiguous"),
        ("is_square(2)", "ambiguous"),
        ("evaluate(f, 3)", "ambiguous"),
        ("w + generator(8)", "GF(4) and GF(8)"),
        ("generator(9) + generator(GF(9, a^2 + 1))", "GF(9) and GF(9, a^2 + 1)"),
        ("fn g() { fs[0] = 1 }", "outer variable"),
        ("fn g(own) { if own { k = 1 }; k += 1 }; g(false)", "outer variable"),
        ("[i for i in 1..2]; i", "unknown name"),
        ("count([1..k])", "a list that holds one range"),
    ] {
        let message = refusal(&format!("{setup}{source}"));
        assert!(message.contains(cause), "{source}: {message}");
    }
}

#[test]
fn deep_nesting_is_refused_before_it_is_parsed() {
    for opener in ["(", "[", "<", "<1 + ", "-", "not ", "if ", "a => ", "2^", "1 mod ", "if {} + "]
    {
        let message = refusal(&format!("{}1", opener.repeat(100_000)));
        assert!(message.contains("limit on nesting"), "{opener}: {message}");
    }
    assert_eq!(printed(&format!("{}1{}", "0 + 1 * (".repeat(199), ")".repeat(199))), "1\n");
}

#[test]
fn a_mistake_deep_in_brackets_does_not_multiply_the_work() {
    for (open, close) in
        [("f(", ")"), ("[1, ", "]"), ("{a: ", "}"), ("if a { b\n - ", "}"), ("2^(", ")")]
    {
        let message = refusal(&format!("{}1 + ,{}", open.repeat(60), close.repeat(60)));
        assert!(message.starts_with("expected a value"), "{open}: {message}");
    }
}

#[test]
fn long_sums_and_lists_are_flat() {
    let ones = vec!["1"; 50_000];
    assert_eq!(printed(&ones.join(" + ")), "50000\n");
    assert_eq!(printed(&format!("count([{}])", ones.join(", "))), "50000\n");
    assert_eq!(printed(&format!("{} {{ 1 }}", "if false { 0 } else ".repeat(5_000))), "1\n");
}
