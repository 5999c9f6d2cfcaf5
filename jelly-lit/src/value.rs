use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Index;

use lit_common::jelly::code_page;

use crate::{Complex, Int};

/// The value of a Jelly literal.
///
/// To Jelly a string is a list of characters. Parsing and `From` give such a list as a `String`, and
/// the empty one as a `List`; a value built the other way is equal all the same, and prints alike.
///
/// `Display` writes a literal that [`parse`](crate::parse) reads back equal; for that to hold, NaN
/// equals itself. A literal holds no blanks, so `{:#}` lays nothing out. What has no literal (a
/// character outside the code page, `¶`, an imaginary part that is not finite) is written as `�`,
/// which `parse` refuses.
///
/// ```
/// use jelly_lit::Value;
///
/// let value = jelly_lit::parse("1,“ab“c”")?;
/// assert_eq!(value[1][0], "ab");
/// assert_eq!(value[1][0][1], 'b');
/// assert_eq!(Value::from(vec!['a', 'b']), Value::from("ab"));
/// assert_eq!(value.to_string(), "[1,[“ab”,“c”]]");
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub enum Value {
    /// `-14`, `2ȷ6`, `⁽¡¡` or `“©ṭBF’`.
    Int(Int),
    /// `1.5`, `.` or `3ȷ-1`.
    Float(f64),
    /// `2ı3`.
    Complex(Complex),
    /// `”a`.
    Char(char),
    /// A list of characters: `“ab”`, `⁾ab` or `”a,”b`.
    String(String),
    /// Any other list: `1,2`, `“ab‘` or `“”`.
    List(Vec<Value>),
}

/// Each character of the code page, for indexing a string to refer to.
static CHARACTERS: [Value; 256] = {
    let mut values = [const { Value::Char('\0') }; 256];
    let mut index = 0;
    while index < values.len() {
        if let Value::Char(c) = &mut values[index] {
            *c = code_page::text_character(index as u8);
        }
        index += 1;
    }
    values
};

impl Value {
    /// The integer, if it is one.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("ȷ30")?.as_int().map(|int| int.bits()), Some(100));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_int(&self) -> Option<&Int> {
        if let Self::Int(int) = self { Some(int) } else { None }
    }

    /// The integer, if it is one and fits.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("2ȷ")?.as_i64(), Some(2000));
    /// assert_eq!(jelly_lit::parse("2ȷ30")?.as_i64(), None);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_i64(&self) -> Option<i64> {
        self.as_int()?.to_i64()
    }

    /// The double nearest the number, if it is an integer or a float.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("3ȷ-")?.as_f64(), Some(0.300_000_000_000_000_04));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Int(int) => Some(int.to_f64()),
            Self::Float(float) => Some(*float),
            _ => None,
        }
    }

    /// The nearest pair of doubles, if it is a number.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("2ı")?.as_complex(), Some(jelly_lit::Complex::new(2.0, 1.0)));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_complex(&self) -> Option<Complex> {
        match self {
            Self::Complex(complex) => Some(*complex),
            _ => self.as_f64().map(|re| Complex::new(re, 0.0)),
        }
    }

    /// The character, if it is one.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("”¶")?.as_char(), Some('\n'));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_char(&self) -> Option<char> {
        if let Self::Char(c) = self { Some(*c) } else { None }
    }

    /// The text, if it is a `String` or the empty list.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("”a,”b")?.as_str(), Some("ab"));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            Self::List(items) if items.is_empty() => Some(""),
            _ => None,
        }
    }

    /// The items, if it is a `List` or the empty string.
    ///
    /// ```
    /// assert_eq!(jelly_lit::parse("“ab‘")?.as_list(), Some(&[97.into(), 98.into()][..]));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_list(&self) -> Option<&[Self]> {
        match self {
            Self::List(items) => Some(items),
            Self::String(text) if text.is_empty() => Some(&[]),
            _ => None,
        }
    }

    /// The item of a list, or the code-page character of a string, counting from 0.
    ///
    /// ```
    /// let words = jelly_lit::parse("“ab“c”")?;
    /// assert_eq!((words.get(1), words.get(2)), (Some(&"c".into()), None));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn get(&self, index: usize) -> Option<&Self> {
        match self {
            Self::List(items) => items.get(index),
            Self::String(text) => {
                code_page::text_index(text.chars().nth(index)?).map(|i| &CHARACTERS[usize::from(i)])
            }
            _ => None,
        }
    }

    /// The text of a list of nothing but characters, however it is held.
    pub(crate) fn text(&self) -> Option<Cow<'_, str>> {
        match self {
            Self::String(text) => Some(text.into()),
            Self::List(items) => items.iter().map(Self::as_char).collect(),
            _ => None,
        }
    }
}

/// 0, which Jelly gives a program that has no argument.
impl Default for Value {
    fn default() -> Self {
        Self::Int(Int::ZERO)
    }
}

/// Like [`Value::get`]. Jelly has no null to give instead, so it panics if there is no such item.
impl Index<usize> for Value {
    type Output = Self;

    #[track_caller]
    fn index(&self, index: usize) -> &Self {
        let Some(item) = self.get(index) else { panic!("the value has no item {index}") };
        item
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        let same = |a: f64, b: f64| a == b || (a.is_nan() && b.is_nan());
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => same(*a, *b),
            (Self::Complex(a), Self::Complex(b)) => same(a.re, b.re) && same(a.im, b.im),
            (Self::Char(a), Self::Char(b)) => a == b,
            (Self::String(a), Self::String(b)) => a == b,
            (Self::List(a), Self::List(b)) => a == b,
            (Self::String(text), Self::List(items)) | (Self::List(items), Self::String(text)) => {
                items.iter().map(Self::as_char).eq(text.chars().map(Some))
            }
            _ => false,
        }
    }
}

impl Eq for Value {}
