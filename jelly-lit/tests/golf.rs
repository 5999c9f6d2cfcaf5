//! Phrases: the search for one, and its value.
#![cfg(feature = "golf")]

use fastrand::Rng;
use jelly_lit::{Dictionary, ErrorKind, Int, Limit, Options, Phrase, Value, parse, parse_phrase};

fn options() -> Options {
    Options::new().dictionary(None)
}

/// The phrase for `value`, which must give it alone and in a chain, and be no longer than its literal.
#[track_caller]
fn checked(options: &Options, value: &Value) -> Phrase {
    let phrase = options.golf(value).unwrap();
    assert_eq!(options.parse_phrase(phrase.as_str()).as_ref(), Ok(value), "{phrase}");
    let in_chain = options.parse_phrase(&format!("0W;{}", phrase.in_chain())).unwrap();
    assert_eq!(in_chain, options.parse_phrase(&format!("0W;{}", reference(value))).unwrap());
    if let Ok(literal) = options.shortest(value) {
        assert!(phrase.byte_count() <= literal.byte_count(), "{phrase} for {literal}");
    }
    phrase
}

/// A nilad for `value` that no search had a hand in.
fn reference(value: &Value) -> String {
    match value.as_str().filter(|_| value.to_string().contains('\u{FFFD}')) {
        Some(text) => format!("{}Ọ¤", text.chars().map(u32::from).collect::<Value>()),
        None => value.to_string(),
    }
}

#[test]
fn each_atom_gives_what_the_interpreter_gives() {
    for (phrase, literal) in ATOM_CASES {
        assert_eq!(parse_phrase(phrase), parse(literal), "{phrase}");
    }
}

#[test]
fn the_search_finds_each_form() {
    for (phrase, _) in ATOM_CASES {
        let found = checked(&options(), &parse_phrase(phrase).unwrap());
        assert!(found.byte_count() <= phrase.chars().count(), "{found} for {phrase}");
    }
}

/// Phrases, and the values that Jelly 0.1.31 gives them.
#[rustfmt::skip]
const ATOM_CASES: &[(&str, &str)] = &[
    ("⁽¬ÐB", "[1,0,1,0,1,1,0,0,1,1,1,0]"),
    ("“©ṭBF’D", "[1,2,3,4,5,4,3,2,1]"),
    ("“©ṭBF’b7", "[3,0,2,6,2,2,6,0,6,4]"),
    ("“©ṭBF’ḃ3", "[2,2,1,1,3,3,2,1,2,3,2,3,3,3,3,2,1]"),
    ("“ab“cde’b5,9", "[[1,2,4,1,3,4,4],[1,2,7,2,4,1,4,3]]"),
    ("“©ṭBF’ṃ⁾#.", "“###.#.##.####....##.###...#”"),
    ("“©ṭBFxy’ṃØa", "“ajxqhwkair”"),
    ("“©ṭBFxyz⁹⁹⁹⁹⁹’ṃØa;”,¤", "“aejqzsaminoflnrldfvj”"),
    ("“©ṭBF’Œ?", "[4,2,1,5,11,12,7,3,6,8,9,10]"),
    ("“©ṭBFxyzxyzx’œ?Øa", "“anemvflxophcukiwqsbjrtzydg”"),
    ("ȷ9‘", "1000000001"),
    ("ȷ9’", "999999999"),
    ("“abc‘N", "[-97,-98,-99]"),
    ("“ḢẇỊ‘C", "[-196,-245,-175]"),
    ("⁹Ḥ", "512"),
    ("⁽¬ÐB~", "[-2,-1,-2,-1,-2,-2,-1,-1,-2,-2,-2,-1]"),
    ("“abcde‘+ȷ", "[1097,1098,1099,1100,1101]"),
    ("“aẇcṄe‘_³", "[-3,146,-1,101,1]"),
    ("“aẇcṄe‘×7", "[679,1722,693,1407,707]"),
    ("“abcẇṄ‘H", "[48.5,49,49.5,123,100.5]"),
    ("“abcẇṄ‘÷³", "[.97,.98,.99,2.46,2.01]"),
    ("“aẇcṄe‘÷5.0", "[19.4,49.2,19.8,40.2,20.2]"),
    ("12R²", "[1,4,9,16,25,36,49,64,81,100,121,144]"),
    ("2*99", "633825300114114700748351602688"),
    ("40!", "815915283247897734345611269596115894272000000000"),
    ("“aẇcṄe‘Ä", "[97,343,442,643,744]"),
    ("9R", "[1,2,3,4,5,6,7,8,9]"),
    ("9Ḷ", "[0,1,2,3,4,5,6,7,8]"),
    ("40r31", "[40,39,38,37,36,35,34,33,32,31]"),
    ("9Ż", "[0,1,2,3,4,5,6,7,8,9]"),
    ("“©ṭBFxy’BT", "[1,2,3,9,13,14,15,16,17,18,19,22,24,25,26,27,28,30,33,34,36,40]"),
    ("“Çx‘Ṭ", "[0,0,0,0,0,0,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1]"),
    ("⁾abẋ6", "“abababababab”"),
    ("“abc”ṁ14", "“abcabcabcabcab”"),
    ("“a1c”x5", "“aaaaa11111ccccc”"),
    ("“a1c”x“¿Ç½‘", "“aaaaaaaaaaa11111111111111cccccccccc”"),
    ("“a1c2e”ŒB", "“a1c2e2c1a”"),
    ("“a1“c2e“x“7”ŒḄ", "[“a1”,“c2e”,“x”,“7”,“x”,“c2e”,“a1”]"),
    ("“a1c2”m0", "“a1c22c1a”"),
    ("12s4", "[[1,2,3,4],[5,6,7,8],[9,10,11,12]]"),
    ("⁽¬ÐBs5", "[[1,0,1,0,1],[1,0,0,1,1],[1,0]]"),
    ("“©ṭBFxyzxy’b4ṣ0", "[[1,2,2],[2,1],[1,3,2],[3,2],“”,[2,2,1,2,1,3],[3,3],[2,2,2],[1],[3],“”,“”]"),
    ("ȷ9‘W", "[1000000001]"),
    ("9RṚ", "[9,8,7,6,5,4,3,2,1]"),
    ("72BḊ", "[0,0,1,0,0,0]"),
    ("9R;ȷ", "[1,2,3,4,5,6,7,8,9,1000]"),
    ("9R;@ȷ", "[1000,1,2,3,4,5,6,7,8,9]"),
    ("Øaḣ9", "“abcdefghi”"),
    ("Øaṫ9", "“ijklmnopqrstuvwxyz”"),
    ("“©ṭBFxyz’ṃ⁾#.s8Y", "“##.##.##¶.#..##..¶#....##.¶#..#...#¶...#.#..¶..#.#..#¶.##”"),
    ("9RK", "[1,” ,2,” ,3,” ,4,” ,5,” ,6,” ,7,” ,8,” ,9]"),
    ("“©ṭBFxyz’Ṿ", "“1928973773218123”"),
    ("ØQ", "[“QWERTYUIOP”,“ASDFGHJKL”,“ZXCVBNM”]"),
    ("ØP", "3.141592653589793"),
    ("“¡ẇƬ“ẇ“ṭB’D", "[[1,2,4,4,0,3],[2,4,7],[5,6,3,1,7]]"),
    ("9Rs3Z", "[[1,4,7],[2,5,8],[3,6,9]]"),
];

#[test]
fn awkward_values_come_back_whole() {
    for literal in [
        "“”",
        "[“”]",
        "“”,“”,“”,“”",
        "[0]",
        "[7]",
        "[[[5]]]",
        "0,0,0,0,0,1,0,1,1,0,0",
        "0,9,8,0,7,0",
        "-5,-3,-4,-5,-5,-3,-4",
        "[1,2,3],[4],“”,[5,6,7,8],[0,0]",
        "“a““b““”",
        "“ a“b “ ”",
        "”a",
        "“zzazzbzzcxkqjzzwvz”",
        ".0,-.0,.0,-.0,.0,-.0,-.0,.0",
        "1,1.0,1,1.0,1,1.0,1.0,1,1",
        "ı,ı,ı,ı,ı",
        "9223372036854775807,-9223372036854775808,9223372036854775807",
        "2.ȷ308,2.ȷ308,2.ȷ308",
    ] {
        let value = parse(literal).unwrap();
        let again = parse_phrase(checked(&options(), &value).as_str()).unwrap();
        assert_eq!(again.to_string(), value.to_string());
    }
}

#[test]
fn generated_values_come_back_whole() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..40 {
        let (least, spread) = (rng.choice([0, 1, -50, 1000]).unwrap(), 1 << rng.u8(1..11));
        let numbers: Vec<_> = (0..rng.usize(4..30)).map(|_| least + rng.i32(0..spread)).collect();
        let rows = numbers.chunks(rng.usize(1..6)).map(<[i32]>::to_vec).collect();
        let digits = numbers.len() as f64 * f64::from(spread).log(250.0);
        assert!(
            checked(&options().open_end(rng.bool()), &rows).byte_count() as f64 <= digits + 13.0
        );
    }
}

#[test]
fn words_are_compressed_as_one_text() {
    let options = Options::new().dictionary(Dictionary::stand_in());
    let words = Value::from(["abcdef", "face", "deadbe", "cabbed", "bead", "beefed"]);
    assert!(checked(&options, &words).as_str().ends_with("»Ḳ"));
    assert!(checked(&options, &"ABCDEF FACE DEADBE".into()).as_str().ends_with("»Œu"));
}

#[test]
fn text_outside_the_code_page_is_written_by_its_code_points() {
    assert_eq!(checked(&options(), &"café".into()).as_str(), "“cafḋ‘Ọ");
    let error = options().golf(&jelly_lit::Complex::new(0.0, f64::NAN).into()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unrepresentable);
}

#[test]
fn a_group_reaches_back_only_to_the_nearest_nilad() {
    assert_eq!(parse_phrase("⁵;5b2Ä¤"), parse("[1,0,1,0],5"));
    assert_eq!(parse_phrase("⁵;5b2¤Ä¤"), parse("10,1,1,2"));
}

#[test]
fn no_number_has_more_digits_than_python_reads() {
    let mut rng = Rng::with_seed(1);
    let numbers = (0..700).map(|_| rng.i64(0..1_000_000_000)).collect();
    let phrase = checked(&options().limit(Limit::Steps, 0), &numbers);
    assert!(phrase.byte_count() < 2700, "{}", phrase.byte_count());
    let parts = jelly_lit::scan(phrase.as_str()).next().unwrap().value.unwrap();
    for part in parts.as_list().unwrap() {
        assert!(*part.as_int().unwrap() < Int::from(10).pow(4300));
    }
}

#[test]
fn a_phrase_is_run_within_the_limits() {
    let deep = format!("1{}", "W".repeat(200));
    let doubling = format!("Øa{}", "m0".repeat(40));
    let busy = format!("ȷ5R{}", "Ṛ".repeat(10_000));
    for (phrase, limit) in [
        ("ȷ9R", Limit::Memory),
        ("ȷ30R", Limit::Memory),
        ("-ȷ18rȷ18", Limit::Memory),
        ("Øaẋȷ9", Limit::Memory),
        ("Øaṁȷ30", Limit::Memory),
        ("Øaxȷ9", Limit::Memory),
        ("ȷ18Ṭ", Limit::Memory),
        ("1œ?ȷ18", Limit::Memory),
        (&doubling, Limit::Memory),
        ("9*ȷ9", Limit::Digits),
        ("ȷ6!", Limit::Digits),
        ("ȷ999999b3", Limit::Steps),
        (&busy, Limit::Memory),
        (&deep, Limit::Nesting),
    ] {
        let kind = parse_phrase(phrase).map(drop).map_err(|error| error.kind());
        assert_eq!(kind, Err(ErrorKind::Limit(limit)), "{phrase:.20}");
    }
}

#[test]
fn a_phrase_that_would_pass_a_limit_is_not_offered() {
    let zeros = Value::from(vec![0; 3000]);
    assert_eq!(options().golf(&zeros).unwrap().as_str(), "0ẋ3ȷ");
    let tight = options().limit(Limit::Memory, 1000);
    assert_eq!(tight.parse_phrase(tight.golf(&zeros).unwrap().as_str()), Ok(zeros));
    let deep = (0..129).fold(Value::from(1), |inner, _| [inner].into());
    assert_eq!(options().golf(&deep).unwrap_err().kind(), ErrorKind::Limit(Limit::Nesting));
}

#[test]
fn what_is_no_phrase_is_an_error_at_its_link() {
    for (text, kind, span) in [
        ("", ErrorKind::UnexpectedEnd, 0..0),
        ("R", ErrorKind::Unsupported, 0..1),
        ("1+", ErrorKind::Unsupported, 1..2),
        ("1+R", ErrorKind::Unsupported, 1..2),
        ("1 2", ErrorKind::Unsupported, 2..3),
        ("5S", ErrorKind::Unsupported, 1..2),
        ("”aB", ErrorKind::Unsupported, 4..5),
        ("5¤", ErrorKind::Syntax, 1..3),
        ("5+[1", ErrorKind::UnexpectedEnd, 4..4),
        ("5é", ErrorKind::Encoding, 1..3),
    ] {
        let error = parse_phrase(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}
