//! What a golfer types: `--golf`, `--hex`, and `explain` of a whole program.

mod support;

use snapbox::{assert_data_eq, str};
use support::{piped, polylit};

const TABLE: &str = "[[1,0,0,1],[1,1,0,1],[0,0,1,1]]";

#[test]
fn a_phrase_is_written_and_read_only_with_the_flag() {
    assert_eq!(polylit(&["encode", "jelly", "--golf", TABLE]).result(), "⁽©ÇBs4");
    assert_eq!(polylit(&["parse", "jelly", "--golf", "⁽©ÇBs4"]).result(), TABLE);
    polylit(&["parse", "jelly", "⁽©ÇBs4"]).fault();
    let literal = polylit(&["encode", "jelly", TABLE]);
    assert_eq!(polylit(&["parse", "jelly", literal.result()]).result(), TABLE);
    polylit(&["scan", "jelly", "--golf"]).usage();
}

#[test]
fn a_note_tells_how_a_phrase_stands_in_a_program() {
    let notes = |value: &str| polylit(&["encode", "jelly", "--golf", value]).stderr;
    assert_eq!(notes(TABLE), "note: inside a chain this needs `¤`, and takes 7 bytes: ⁽©ÇBs4¤\n");
    assert_eq!(notes("100"), "note: `³` is 100 only in a program with no arguments\n");
    assert_eq!([notes("[7,3]"), notes("[0,1]")], ["", ""]);
}

#[test]
fn a_batch_has_a_phrase_on_each_line_and_each_note_once() {
    let lines = "[1,2,3,4,5]\n[1,2,3,4,5,6]\n7\n";
    let outcome = piped(&["encode", "jelly", "--golf", "--batch", "--from", "json"], lines);
    assert_eq!(outcome.result(), "\"5R\"\n\"6R\"\n\"7\"");
    assert_eq!(outcome.stderr.matches("note:").count(), 1);
}

#[test]
fn a_nilad_given_to_parse_is_named() {
    assert!(polylit(&["parse", "jelly", "ØA"]).fault().contains("hint: this is a nilad atom"));
}

#[test]
fn a_hex_dump_is_read_in_each_common_layout() {
    for dump in [
        "fe 61 20 2c 01 ff",
        "FE61202C01FF\r\n",
        "fe 61 20\n2c 01  ff\n\n",
        "0xfe, 0x61, 0x20,\n0x2c, 0x01, 0xff",
        r"\xfe\x61\x20\x2c\x01\xff",
        "00000000: fe61 202c 01ff                           .a ,..",
        "0000000: fe 61 20  .a \n0000003: 2c 01 ff  ,¢”",
        "00000000  fe 61 20 2c  01 ff      |.a ,..|\n00000006",
        "0000000 fe 61 20 2c 01 ff  >.a ,..<\n0000006",
    ] {
        assert_eq!(piped(&["parse", "jelly", "--hex"], dump).result(), r#""a ,¢""#, "{dump}");
    }
    assert_eq!(polylit(&["parse", "jelly", "--hex", "32 1a 36"]).result(), "2000000");
    assert_eq!(piped(&["scan", "jelly", "--hex"], "2b 1a").result(), "<stdin>:1:2: 1000");
}

#[test]
fn a_text_column_that_looks_like_hex_is_not_read_as_bytes() {
    assert_eq!(piped(&["parse", "jelly", "--hex"], "00000000: 3132 3334  1234").result(), "1234");
}

#[test]
fn a_damaged_hex_dump_is_refused_at_its_place() {
    for (dump, place, cause) in [
        ("fe 6g ff", "1:4", "two hex digits"),
        ("fe 61\n6", "2:1", "two hex digits"),
        ("0x", "1:3", "two hex digits"),
        ("0000: fe 61\n0010: ff", "2:1", "the offset 2"),
        ("00000000  31 31\n*\n00000020", "2:1", "`-v`"),
        ("0000000 61fe ff62", "1:9", "16-bit words"),
    ] {
        let outcome = piped(&["parse", "jelly", "--hex"], dump);
        assert!(outcome.fault().starts_with(&format!("<stdin>:{place}:")), "{outcome:?}");
        assert!(outcome.fault().contains(cause), "{outcome:?}");
    }
    polylit(&["parse", "jelly", "--hex", "--batch"]).usage();
}

#[test]
fn a_hex_dump_is_written_and_reads_back() {
    assert_eq!(polylit(&["encode", "jelly", "--hex", "[0,10,97]"]).result(), "fe 00 0a 61 fc");
    let numbers =
        format!("{:?}", (0..40).map(|n| n * n % 250).collect::<Vec<_>>()).replace(' ', "");
    let dump = polylit(&["encode", "jelly", "--hex", &numbers]);
    assert_eq!(dump.result().lines().count(), 3);
    assert_eq!(piped(&["parse", "jelly", "--hex"], &dump.stdout).result(), numbers);
}

#[test]
fn explain_shows_each_literal_of_a_program_with_any_shorter_form() {
    assert_data_eq!(
        polylit(&["explain", "jelly", "1000000+“abc‘\n;“1 2”"]).result(),
        str![[r#"
at 1:1:
  1000000  number: 1000000
  value: 1000000
  bytes: 7
  shorter: `ȷ6` (2 bytes)

at 1:9:
  “abc‘  code-page indices: [97, 98, 99]
  value: [97, 98, 99]
  bytes: 5

at 2:2:
  “1 2”  string: "1 2"
  value: "1 2"
  bytes: 5
  shorter: `“1 2` (4 bytes; nothing may follow it)

literals: 3
bytes in all: 20
with the shorter forms: 14
"#]]
    );
}

#[test]
fn a_shorter_form_fits_its_place_in_the_program() {
    for (args, forms) in [
        (&["1000000"][..], &["ȷ6"][..]),
        (&["“¡’2"], &["1 "]),
        (&["“¡’“¢’+"], &["1", " 2"]),
        (&["1,2,3,4,5,6+1", "--golf"], &["6R¤"]),
        (&["“1 2”+1"], &[]),
    ] {
        let outcome = polylit(&[&["explain", "jelly"], args].concat());
        let lines = outcome.result().lines().filter(|line| line.contains("shorter:"));
        assert_eq!(lines.filter_map(|line| line.split('`').nth(1)).collect::<Vec<_>>(), forms);
    }
}

#[test]
fn a_bad_literal_in_a_program_is_an_error_at_its_place() {
    assert!(polylit(&["explain", "jelly", "1+[2"]).fault().starts_with("<argument>:1:5:"));
    assert!(polylit(&["explain", "jelly", "1+“é”"]).fault().starts_with("<argument>:1:4:"));
    assert!(polylit(&["explain", "jelly", "a.jelly"]).fault().contains("-f a.jelly"));
    polylit(&["explain", "jelly", ""]).fault();
}
