use arrai_lit::{Bindings, Document, Template, literal, parse, scan};

use crate::harness::{Bench, LINEAR};
use crate::peers::Entrant;
use crate::records::{self, joined};

pub(crate) fn cases(bench: &Bench) {
    let entrant = Entrant {
        name: "arr.ai",
        read_value: (|text| parse(text).unwrap(), 1.5),
        read_structs: (|text| arrai_lit::from_str(text).unwrap(), 0.8),
        read_document: (|text| Document::parse(text).errors().len(), 0.6),
        write_structs: |records| arrai_lit::to_string(records).unwrap(),
    };
    entrant.cases(bench);
    growth(bench);
    ceilings(bench);
}

fn growth(bench: &Bench) {
    let value = |text: &String| parse(text).unwrap();
    bench.growth("arr.ai: more records", LINEAR, 10 * records::COUNT, records::text, value);
    let tuple = |count| format!("({})", joined(count, |n| format!("key{n}: {n},")));
    bench.growth("arr.ai: a tuple of 200,000 keys", LINEAR, 200_000, tuple, value);
    let set = |count| format!("{{{}}}", joined(count, |n| format!("'key{n}',")));
    bench.growth("arr.ai: a set of 200,000 keys", LINEAR, 200_000, set, value);
    let dict = |count| format!("{{{}}}", joined(count, |n| format!("'key{n}': {n},")));
    bench.growth("arr.ai: a dictionary of 200,000 keys", LINEAR, 200_000, dict, value);
    let nested = |count: usize| {
        let depth = count / 40_000;
        format!(
            "{}[{}0]{}",
            r"{0, (a: 1\[{".repeat(depth),
            "1,".repeat(count),
            ":0}])}".repeat(depth)
        )
    };
    bench.growth("arr.ai: deep nesting round a large value", LINEAR, 1_200_000, nested, value);
    bench.scan("arr.ai: a scan full of errors", r"'\q' ", |text| scan(text).count());
    bench.embedding("arr.ai", "(a: [1, 'b'])", |input| literal(input));
    let template =
        Template::parse(r#"$"${rows >> $"${.('name')}: ${.('balance'):.2f}"::\i}""#).unwrap();
    let rows = |count| Bindings::new().bind("rows", value(&records::text(count)));
    bench.growth("arr.ai: a template over the records", LINEAR, records::COUNT, rows, |rows| {
        template.render(rows).unwrap()
    });
}

fn ceilings(bench: &Bench) {
    const MILLION: usize = 1_000_000;
    let ceiling = |name: &str, text: &dyn Fn() -> String| {
        bench.ceiling(&format!("arr.ai: {name}"), text, |text| parse(text));
    };
    for text in
        ["{|@,@item| (0,1), (1e12,2)}", r"1e18\[1]", "$'${1:999999999d}'", r"(\f f(f))(\f f(f))"]
    {
        ceiling(&format!("`{text}`"), &|| text.into());
    }
    ceiling("a million `[`", &|| "[".repeat(MILLION));
    ceiling("a million `-` signs", &|| "-".repeat(MILLION) + "1");
    ceiling("a chain of a million `+`", &|| "1+".repeat(MILLION) + "1");
    ceiling("a chain of a million `++`", &|| "'a'++".repeat(MILLION) + "'a'");
    ceiling("a chain of a million `->[.]`", &|| "1".to_owned() + &"->[.]".repeat(MILLION));
    ceiling("127 `let`s that end before a million comments", &|| {
        "let x = 1; 1 -> 1 || 1 && 1 = 1 + 1 * 1 ^ ".repeat(127) + "1" + &"#\n".repeat(MILLION)
    });
    for (what, first, next) in [
        ("a string", "'ab'", "a ++ a"),
        ("a template", "'ab'", "$'${a}${a}'"),
        ("an array", "[1]", "a ++ a"),
        ("a shared tree", "[1]", "[a, a]"),
        ("an integer's digits", "99", "a * a"),
    ] {
        let lets = || format!("let a = {first}; {}a", format!("let a = {next}; ").repeat(40));
        ceiling(&format!("forty `let`s that double {what}"), &lets);
    }
    for (what, body) in [
        ("maps", "a >> (a >> (a >> . + 1))"),
        ("filters", "a where (a where (a where 0))"),
        ("sorts", "a >> ((a orderby -.@item) count)"),
        ("comparisons", "a >> (a >> a = a)"),
        ("formats", "a >> $'${a >> . / 7::, }'"),
        ("powers", "a >> (a >> 1e300 % (. ^ -90.5))"),
    ] {
        let maps = || format!("let a = [{}]; {body}", joined(100_000, |n| format!("{n},")));
        ceiling(&format!("{what} nested over a large array"), &maps);
    }
    let big = |body| format!("let n = {}; [{}] >> {body}", "7".repeat(300_000), "0,".repeat(9999));
    ceiling("many products of a large integer", &|| big("n * n = 0"));
    ceiling("many printings of a large integer", &|| big("$'${n:.1s}'"));
}
