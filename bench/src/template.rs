//! arr.ai's patterns, set operators and library, over large data and on hostile texts.

use arrai_lit::{Bindings, Template, Value, parse};

use crate::harness::{Bench, LINEAR};
use crate::records::joined;

const RECORDS: usize = 100_000;

pub(crate) fn cases(bench: &Bench) {
    growth(bench);
    ceilings(bench);
}

/// Each renders under the default limits.
fn growth(bench: &Bench) {
    let row = |id: usize| {
        let path = Value::from(format!("get-item-{id}"));
        Value::tuple([("id", id.into()), ("path", path), ("auth", id.is_multiple_of(3).into())])
    };
    let rows = |count| Bindings::new().bind("rows", (0..count).map(row).collect::<Value>());
    for (what, text) in [
        (
            "patterns and `//seq`",
            r"$'${rows >> \(:path, ...r) $`${//seq.split('-', path) >> //str.title(.)::}${cond {r.auth?:false: '!'}}`::\i}'",
        ),
        (
            "a test of membership",
            r"let ids = rows => .@item.id; $'${rows >> cond .id * 2 <: ids {true: .path}::,}'",
        ),
        (
            "a look-up",
            r"let paths = rows => \(:@item, ...) (@: @item.id, @value: @item.path); //seq.join(',', rows >> paths(.id + 1)?:'')",
        ),
        ("`rank` and `orderby`", r"$'${rows => .@item rank (n: -.id) orderby .n >> .path::,}'"),
    ] {
        let template = Template::parse(text).unwrap();
        let name = format!("template: {what} for 100,000 records");
        bench.growth(&name, LINEAR, RECORDS, rows, |rows| template.render(rows).unwrap());
    }
}

fn ceilings(bench: &Bench) {
    let ceiling = |name: &str, text: &dyn Fn() -> String| {
        bench.ceiling(&format!("template: {name}"), text, |text| parse(text));
    };
    for text in [
        "//seq.repeat(1e12, 'ab')",
        "//seq.repeat(2e6, [[1]])",
        "//seq.split('', //seq.repeat(3e7, 'a'))",
        "//str.title(//seq.repeat(1e7, 'ǆ '))",
        "let a = //seq.repeat(1e6, 'a'); //seq.sub('', a, a)",
        "let a = //seq.repeat(3e5, [0]); //seq.contains(a ++ [1], a ++ a)",
        "let a = //seq.repeat(1e7, <<0>>); [1, 2, 3] >> //seq.contains(<<0, 0, 1>>, a)",
    ] {
        ceiling(&format!("`{text}`"), &|| text.into());
    }
    for (first, next) in [
        ("'aa'", "//seq.sub('a', a, a)"),
        ("'ab'", "//seq.join(a, ['', '', ''])"),
        ("'a'", "//str.repr([a, a])"),
        ("{1}", "a with a"),
    ] {
        let lets = || format!("let a = {first}; {}a", format!("let a = {next}; ").repeat(40));
        ceiling(&format!("forty `let`s of `{next}`"), &lets);
    }
    let numbers = joined(RECORDS, |n| format!("{n},"));
    for body in [
        "(a | a) count",
        "(s ~~ s)",
        "(s (<=) s)",
        "(s sum .)",
        "(a rank (r: .@item)) count",
        "(let [_, ...r] = a; 0)",
        "(let {0, ...r} = s; 0)",
        "(t +> t).k0",
        "(let (:k0, ...r) = t; 0)",
    ] {
        let attributes = || joined(RECORDS, |n| format!("k{n}: 0,"));
        ceiling(&format!("`{body}` for each of a large array"), &|| {
            format!(
                "let a = [{numbers}]; let s = {{{numbers}}}; let t = ({}); a >> {body}",
                attributes()
            )
        });
    }
    ceiling("a pattern of a million names", &|| format!("let [{}] = 0; 0", "a,".repeat(1_000_000)));
    ceiling("a pattern of 100,000 different names", &|| {
        format!("let [{}] = [{numbers}]; 0", joined(RECORDS, |n| format!("a{n},")))
    });
    ceiling("a chain of a million fallbacks", &|| "()".to_owned() + &".a?:()".repeat(1_000_000));
    ceiling("`cond` nested in sets round a large one", &|| {
        format!("{}{numbers}{}", "cond {".repeat(60), "} {_: 0}".repeat(60))
    });
}
