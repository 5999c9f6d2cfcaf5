//! Tables of numbers through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::{among, piped, polylit};

#[test]
fn each_option_settles_its_ambiguity() {
    for (text, option, json) in [
        ("1,2\n3,4", &["--separator", ","][..], "[[1,2],[3,4]]"),
        ("1 500\t2", &["--separator", "tab"], "[1500,2]"),
        ("1,500;2", &["--decimal-comma"], "[1.5,2.0]"),
        ("1,500;2", &["--decimal-point"], "[1500,2]"),
        ("width height\n3 4", &["--skip", "1"], "[3,4]"),
    ] {
        let args = ["parse", "j", "--strict"];
        assert!(piped(&args, text).fault().contains(&option.join(" ")), "{text:?}");
        assert_eq!(piped(&[&args, option].concat(), text).result(), json);
        assert_eq!(piped(&[&args[..2], option].concat(), text).result(), json);
    }
}

#[test]
fn a_csv_file_is_known_by_its_extension() {
    let export = b"\xEF\xBB\xBFid,price,\r\n100,\"1,300.5\",\r\n200,7,\r\n,,\r\n";
    for (name, mode) in [("a.csv", "--strict"), ("B.CSV", "--default=0")] {
        let outcome = among(&[(name, export)], &["parse", "j", mode, "--skip", "1", "-f", name]);
        assert_eq!((outcome.result(), &*outcome.stderr), ("[[100.0,1300.5],[200.0,7.0]]", ""));
    }
}

#[test]
fn the_default_says_what_it_replaced() {
    let outcome = piped(&["parse", "j", "--default", "0"], "7 N/A 9\n? ? ?\n");
    assert_eq!(outcome.result(), "[[7,0,9],[0,0,0]]");
    assert_data_eq!(
        outcome.stderr,
        str![[r#"
warning: <stdin>: the default replaced 4 fields
<stdin>:1:3: warning: expected a number, but found `N/A`
  |
1 | 7 N/A 9
  |   ^^^
<stdin>:2:1: warning: expected a number, but found `?`
  |
2 | ? ? ?
  | ^
<stdin>:2:3: warning: expected a number, but found `?`
  |
2 | ? ? ?
  |   ^

"#]]
    );
}

#[test]
fn check_reports_every_bad_field() {
    let outcome = piped(&["check", "j", "--strict", "--message-format", "json"], "1 x\n- 4\n5\n");
    assert_eq!(outcome.status, 1);
    assert_data_eq!(
        String::from_utf8(outcome.stdout).unwrap(),
        str![[r#"
{"file":"<stdin>","line":1,"column":3,"message":"expected a number, but found `x`","start":2,"end":3}
{"file":"<stdin>","line":2,"column":1,"message":"`-` has a dash with no digits","start":4,"end":5,"hint":"infinity is written `_` or `inf`"}
{"file":"<stdin>","line":3,"column":1,"message":"expected 2 fields, as in the longest row, but found 1","start":8,"end":9}

"#]]
    );
}

#[test]
fn a_wrong_option_is_bad_usage() {
    assert!(polylit(&["parse", "j", "--separator", ".", "1"]).usage().contains("punctuation"));
    assert!(polylit(&["parse", "j", "--separator", ",,", "1"]).usage().contains("one character"));
    assert!(polylit(&["scan", "j", "--skip", "1"]).usage().contains("`parse` or `check`"));
    assert!(polylit(&["parse", "conduct", "--skip", "1", "1"]).usage().contains("J options"));
}
