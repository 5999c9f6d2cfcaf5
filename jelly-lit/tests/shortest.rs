//! The shortest literal for a value.

use fastrand::Rng;
use jelly_lit::{Complex, Dictionary, ErrorKind, Options, Value, code_page, parse};

/// `shortest` gives back the value of `text` in no more characters, if `text` is a literal.
#[track_caller]
fn assert_no_longer(options: &Options, text: &str) -> bool {
    let Ok(value) = options.parse(text) else { return false };
    // A string is open if what follows would join it.
    let is_open = text.contains('“') && options.parse(&format!("[{text}]")).is_err();
    let found = options.clone().open_end(is_open).shortest(&value).unwrap();
    assert!(found.byte_count() <= text.chars().count(), "{found} for {text}");
    assert!(
        found.as_str() == text || options.parse(found.as_str()) == Ok(value),
        "{found} for {text}"
    );
    true
}

/// Any character can follow a quote or a prefix. Elsewhere, only one of the grammar's own can.
fn assert_no_short_literal_is_shorter(dictionary: Dictionary) {
    let options = Options::new().dictionary(dictionary);
    let grammar: Vec<char> = "0123456789-.ȷı,[]“”⁾⁽".chars().collect();
    let code_page: Vec<char> = (0..=255).map(code_page::character).collect();
    let (mut texts, mut count) = (vec![String::new()], 0);
    for _ in 0..3 {
        let longer = |text: &String| {
            let next =
                if text.contains(['“', '”', '⁾', '⁽']) { &code_page } else { &grammar };
            next.iter().map(|c| format!("{text}{c}")).collect::<Vec<_>>()
        };
        texts = texts.iter().flat_map(longer).collect();
        count += texts.iter().filter(|text| assert_no_longer(&options, text)).count();
    }
    // As many as trying all 16,843,008 texts finds.
    assert_eq!(count, 198_380);
}

#[test]
fn no_literal_of_up_to_three_characters_is_shorter() {
    assert_no_short_literal_is_shorter(Dictionary::stand_in());
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn no_literal_of_up_to_three_characters_is_shorter_with_the_real_words() {
    assert_no_short_literal_is_shorter(Dictionary::installed().unwrap().clone());
}

#[test]
fn no_random_literal_is_shorter() {
    let options = Options::new().dictionary(Dictionary::stand_in());
    let pieces =
        ["0", "1", "5", "73", "-", ".", "ȷ", "ı", ",", "[", "]", "“", "”", "»", "‘", "’", "⁽", "a"];
    let mut rng = Rng::with_seed(1);
    let texts =
        (0..60_000).map(|_| (0..rng.usize(4..9)).filter_map(|_| rng.choice(pieces)).collect());
    // A large exponent is slow to work out, and one with a fraction may be too near a tie.
    let is_fair = |text: &String| {
        text.split('ȷ').skip(1).all(|exponent| {
            exponent
                .trim_start_matches('-')
                .chars()
                .take(4)
                .take_while(char::is_ascii_digit)
                .count()
                < 4
                && !exponent.contains('.')
        })
    };
    assert!(texts.filter(is_fair).filter(|text| assert_no_longer(&options, text)).count() > 1000);
}

#[test]
fn each_form_is_chosen_where_it_is_shortest() {
    let options = Options::new().dictionary(None);
    for text in [
        "0",
        "-",
        "999",
        "ȷ",
        "-ȷ",
        "25ȷ",
        "ȷ9",
        "12ȷ20",
        "⁽¡¡",
        "⁽żẏ",
        "“©ṭBF’",
        "-123456",
        ".",
        "1.",
        ".0",
        "-.0",
        ".ȷ",
        "3ȷ-",
        "ȷ9.0",
        "ȷ.",
        "7ȷ-12.25",
        ".ȷ-323",
        "ȷ-317.",
        "-2.ȷ308",
        "ı",
        "ȷ20ı-",
        "ı0",
        "”a",
        "“a”",
        "⁾»a",
        "“abc”",
        "”a,”»,”b",
        "[”»]",
        "“”",
        "[1]",
        "1,2",
        "“abc‘",
        "“ab“cd‘",
        "“abc“def’",
        "“ab“c“”",
        "[-,2],”a",
        "-,“abc“d”",
    ] {
        assert_eq!(options.shortest(&parse(text).unwrap()).unwrap().as_str(), text);
    }
}

#[test]
fn only_the_last_string_of_a_program_is_left_open() {
    let options = Options::new().dictionary(None).open_end(true);
    for text in ["“", "“a”", "“abc", "“abc“d", "“abc“d”", "1,“abc", "[“abc”]", "“abc”,1", "“abc‘"]
    {
        assert_eq!(options.shortest(&parse(text).unwrap()).unwrap().as_str(), text);
    }
}

#[test]
fn every_float_reads_back_bit_for_bit() {
    let mut rng = Rng::with_seed(1);
    let random = (0..500).map(|n| f64::from_bits(rng.u64(..) >> (n % 8 / 7 * rng.u32(12..64))));
    for float in random.filter(|float| !float.is_nan()).chain([f64::MAX, f64::MIN_POSITIVE, -0.0]) {
        let found = jelly_lit::shortest(&float.into()).unwrap();
        let again = parse(found.as_str()).unwrap().as_f64().unwrap();
        assert_eq!(again.to_bits(), float.to_bits(), "{found}");
        assert!(found.byte_count() <= 25, "{found}");
    }
    assert_eq!(parse(jelly_lit::shortest(&f64::NAN.into()).unwrap().as_str()), Ok(f64::NAN.into()));
}

#[test]
fn spaces_at_either_end_are_kept() {
    let options = Options::new().dictionary(Dictionary::stand_in());
    for (text, terminator) in [(" abcdef abcdef", '»'), ("  abcdef", '»'), ("abcdef abcdef ", '”')]
    {
        let found = options.shortest(&text.into()).unwrap();
        assert!(found.as_str().ends_with(terminator), "{found}");
        assert_eq!(options.parse(found.as_str()).unwrap(), text);
    }
}

#[test]
fn a_missing_dictionary_is_told_of_only_where_it_could_help() {
    let options = Options::new().dictionary(None);
    let is_missed =
        |text: &str| options.shortest(&text.into()).unwrap().dictionary_error().is_some();
    assert_eq!(["hello", "1 2 3", "hello ", "hellø"].map(is_missed), [true, false, false, false]);
}

#[test]
fn a_value_with_no_literal_is_an_error() {
    for value in ["é".into(), "¶".into(), 'ụ'.into(), Value::from(Complex::new(0.0, f64::INFINITY))]
    {
        assert_eq!(jelly_lit::shortest(&value).unwrap_err().kind(), ErrorKind::Unrepresentable);
    }
}
