//! `j-const`.

use j_const::{Atom, Edition, Error, ErrorKind, Limit, Numbers, Options, Value, Warning};
use winnow::Parser;

use crate::property;

const EDITIONS: [Edition; 2] = [Edition::J8, Edition::J9];

/// Any bytes: every way of reading them agrees, and only a limit stops `".`.
pub fn bytes(data: &[u8]) {
    let text = &*String::from_utf8_lossy(data);
    for edition in EDITIONS {
        let options = Options::new().edition(edition);
        let parse = |text: &str| options.parse(text);
        property::saved_file_agrees(data, |data| options.parse_bytes(data), parse);
        let parsed = parse(text);
        match &parsed {
            Ok(value) => property::reads_back(value, parse),
            Err(error) => property::error_is_placed(text, error),
        }
        assert_eq!(options.explain(text).map(|account| account.value().clone()), parsed);
        property::literal_agrees_with_parse(text, &parsed, |at| options.literal().parse_next(at));
        property::scan_agrees(text, options.scan(text), parse, |at| {
            options.literal().parse_next(at)
        });

        if let Err(error) = Numbers::with_default(&false).options(options).parse(text) {
            assert!(matches!(error.kind(), ErrorKind::Limit(_)), "{error:?}");
        }
    }
}

/// Any value: it reads back in just those editions that say it is a constant.
pub fn value(data: &[u8]) {
    let Some(value) = property::arbitrary::<Value>(data) else { return };
    for edition in EDITIONS {
        let parse = |text: &str| Options::new().edition(edition).parse(text);
        if value.is_constant_in(edition) {
            property::reads_back(&value, parse);
        } else {
            assert_ne!(parse(&format!("{value:#}")).as_ref(), Ok(&value));
        }
    }
}

/// Any text: each fast path gives what the general one does, or what plain code on `std` does.
pub fn reference(data: &[u8]) {
    let text = &*String::from_utf8_lossy(data);
    let read = |options: Options| {
        let fields = Numbers::with_default(&0.5).options(options.clone());
        // Printed, so that the sign of a zero counts.
        [options.parse(text), fields.parse(text)].map(|read| read.map(|value| value.to_string()))
    };
    for options in EDITIONS.map(|edition| Options::new().edition(edition)) {
        // The fast path stands aside under a limit that one of its numbers could pass.
        let general = read(options.clone().limit(Limit::Digits, 23));
        for (fast_path, general) in read(options).into_iter().zip(general) {
            let is_limit = |error: &Error| matches!(error.kind(), ErrorKind::Limit(_));
            assert!(
                general.as_ref().is_err_and(is_limit) || fast_path == general,
                "{fast_path:?}, {general:?}"
            );
        }
    }
    list_ends_after_its_last_word(text);
    plain_lists_are_what_std_reads(text);
    table_has_the_shape_of_its_lines(text);
}

fn list_ends_after_its_last_word(text: &str) {
    let in_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let (mut end, mut rest) = (None, text);
    while rest.starts_with(|c: char| c.is_ascii_digit() || c == '_') {
        rest = rest.trim_start_matches(in_word);
        if rest.starts_with(':') {
            break;
        }
        end = Some(text.len() - rest.len());
        rest = rest.trim_start_matches([' ', '\t']);
    }
    let first = j_const::scan(text).next().filter(|token| token.span.start == 0);
    assert_eq!(first.map(|token| token.span.end), end);
}

fn plain_lists_are_what_std_reads(text: &str) {
    if !text.bytes().all(|byte| b"0123456789_.eE \t".contains(&byte)) {
        return;
    }
    let Ok(value) = Options::new().edition(Edition::J9).parse(text) else { return };
    let rust = text.replace('_', "-");
    let words = || rust.split_ascii_whitespace();
    assert_eq!(value.len(), words().count());
    if let Ok(integers) = words().map(str::parse).collect::<Result<Vec<i64>, _>>() {
        assert!(value.atoms().zip(integers).all(|(atom, integer)| *atom == integer));
    } else {
        for (atom, word) in value.atoms().zip(words()) {
            assert!(word.parse().ok().is_none_or(|float: f64| *atom == float), "{word} is {atom}");
        }
    }
}

fn table_has_the_shape_of_its_lines(text: &str) {
    let Ok(table) = Numbers::with_default(&false).parse(text) else { return };
    let text = &text.replace("\r\n", "\n").replace('\r', "\n");
    let lines = text.strip_suffix('\n').unwrap_or(text).split('\n');
    let rows = lines.map(|line| line.split([' ', '\t']).filter(|f| !f.is_empty()).count());
    let axes = [rows.clone().count(), rows.max().unwrap()];
    assert!(table.shape().iter().eq(axes.iter().filter(|&&len| len != 1)));
}

/// Any text as a table, with the options that its first byte picks.
pub fn table(data: &[u8]) {
    let Some((&choice, data)) = data.split_first() else { return };
    let text = &*String::from_utf8_lossy(data);
    let with_options = |reader: Numbers| {
        let reader = match choice % 6 {
            0 => reader.separator(','),
            1 => reader.separator(' '),
            2 => reader.csv(),
            3 => reader.csv().decimal_comma(true),
            _ => reader,
        };
        let options = Options::new().edition(EDITIONS[usize::from(choice >> 3 & 1)]);
        reader.skip(usize::from(choice >> 4 & 1)).options(options)
    };
    let readers = [Numbers::strict(), Numbers::strict_with_fill(&7), Numbers::with_default(&7)];
    let [strict, filled, lenient] = readers.map(with_options).map(|reader| {
        let read = reader.parse_with_warnings(text);
        let value = read.clone().map(|(value, _)| value);
        assert_eq!(reader.parse(text), value);
        let errors: Vec<_> = reader.errors(text).collect();
        assert_eq!(errors.first(), value.as_ref().err());
        assert!(errors.is_sorted_by_key(|error| error.span().start), "{errors:?}");
        let examples = read.iter().flat_map(|read| &read.1).flat_map(Warning::examples);
        for error in errors.iter().chain(examples) {
            assert!(error.position().is_some() && text.get(error.span()).is_some(), "{error:?}");
        }
        read
    });
    // A filler changes nothing in a table that the strict reader takes, except its type.
    if let Ok((table, _)) = &strict {
        let (same, warnings) = filled.unwrap();
        assert!(warnings.is_empty() && is_alike(table, &same), "{table} and {same}");
        // Where J reads it in another way, the user is told.
        if let Ok((other, warnings)) = lenient {
            // In J, `0x10` is 0 beside a field such as `1p1`.
            let is_hexadecimal = text.contains("0x");
            assert!(!warnings.is_empty() || is_hexadecimal || is_alike(table, &other), "{other}");
        }
        exports_read_back(table);
    }
}

/// Whether the atoms are the same to 12 digits, and in the same places.
fn is_alike(a: &Value, b: &Value) -> bool {
    let rounded = |value: &Value| -> Vec<_> {
        let parts = value.atoms().map(|atom| atom.to_number().to_complex());
        parts.map(|z| format!("{:.11e} {:.11e}", z.re + 0.0, z.im + 0.0)).collect()
    };
    rounded(a) == rounded(b) && (a.is_empty() || a.shape() == b.shape())
}

/// The finite reals of a table come back from the forms in which spreadsheets save them.
fn exports_read_back(table: &Value) {
    let columns = table.shape().last().map_or(1, |&len| len.max(1));
    let finite = |atom: &dyn Atom| atom.as_f64().filter(|real| real.is_finite());
    let Some(reals) = table.atoms().map(finite).collect::<Option<Vec<_>>>() else { return };
    for (separator, quote, mark) in
        [(",", "", "."), (";", "", ","), (",", "\"", ","), ("\t", "", ".")]
    {
        let cell = |real: &f64| format!("{quote}{real:?}{quote}").replace('.', mark);
        let row = |row: &[f64]| row.iter().map(cell).collect::<Vec<_>>().join(separator) + "\r\n";
        let export: String = reals.chunks(columns).map(row).collect();
        let read = Numbers::strict().csv().decimal_comma(mark == ",").parse(&export).unwrap();
        assert!(read.atoms().map(Atom::as_f64).eq(reals.iter().copied().map(Some)), "{export:?}");
    }
}

#[test]
fn seeded() {
    crate::seeded::run("j_table", table);
    crate::seeded::run("j_bytes", bytes);
    crate::seeded::run("j_value", value);
    crate::seeded::run("j_reference", reference);
}
