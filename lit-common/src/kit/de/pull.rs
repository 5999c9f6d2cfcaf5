//! The fast path: plain data goes from the grammar's own rules to a Rust type, with no document between.
//!
//! It gives up at anything else, and at any error. The caller then reads a document, which decides.
//! One pass saves a third of the time: see "read structs" in the benchmarks.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::key::Key;
use super::variant::Variant;
use super::{Reader, Wanted, visit_float, visit_integer, visit_text};
use crate::kit::keys::{Filter, first_repeat};
use crate::kit::limits::Limits;
use crate::kit::parse::{Input, Lexicon, List, Next};
use crate::{Error, ErrorKind, Limit};

/// The rules of a language's plain data. Each gives `None` for what it leaves to a document.
pub trait Plain: Lexicon {
    /// The brackets of a sequence.
    const SEQUENCE: &List;

    /// A string.
    fn string<'a>(input: &mut Input<'a>) -> Option<Cow<'a, str>>;

    /// An integer, or else a float.
    fn number(input: &mut Input<'_>) -> Option<Result<i64, f64>>;

    /// A constant. Unless it is one, the input does not move.
    fn constant(input: &mut Input<'_>) -> Option<Constant>;

    /// The brackets of the map that is next, and whether a repeated key is an error in it.
    fn map(input: &Input<'_>, wanted: Wanted) -> Option<(&'static List, bool)>;

    /// A key of such a map, with its colon and the blanks after that.
    fn key<'a>(input: &mut Input<'a>, map: &List) -> Option<Cow<'a, str>>;
}

/// A value that has one spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    /// The empty value.
    Null,
    /// A boolean.
    Bool(bool),
    /// A map with no entries.
    EmptyMap,
}

/// The `T` that `text` is, if that is plain data and has no error.
pub fn pull<'de, P: Plain, T: Deserialize<'de>>(text: &'de str, limits: &Limits) -> Option<T> {
    // A constant may be spelt with two levels of brackets.
    let levels_left = limits.max(Limit::Nesting).checked_sub(2)?;
    let input = Input::new(text, limits);
    let mut puller =
        Puller::<P> { input, levels_left, unread: 1, keys: Vec::new(), plain: PhantomData };
    P::blanks(&mut puller.input).ok()?;
    let value = T::deserialize(&mut puller).ok()?;
    P::blanks(&mut puller.input).ok()?;
    (puller.unread == 0 && puller.input.peek_byte().is_none()).then_some(value)
}

struct Puller<'de, P> {
    input: Input<'de>,
    levels_left: usize,
    /// How many values were begun and not read to their end. A type may ignore an error, or its
    /// deserializer, and would go on at the wrong place.
    unread: usize,
    /// The keys of the open maps that may repeat none.
    keys: Vec<Cow<'de, str>>,
    plain: PhantomData<P>,
}

#[cold]
fn give_up() -> Error {
    Error::new(ErrorKind::Unsupported, "this is not plain data")
}

impl<'de, P: Plain> Puller<'de, P> {
    #[inline]
    fn done<T>(&mut self, read: Result<T, Error>) -> Result<T, Error> {
        self.unread = self.unread.wrapping_sub(usize::from(read.is_ok()));
        read
    }

    #[inline(always)]
    fn string<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        visit_text(P::string(&mut self.input).ok_or_else(give_up)?, visitor)
    }

    #[inline]
    fn number<V: Visitor<'de>>(&mut self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (P::number(&mut self.input).ok_or_else(give_up)?, wanted) {
            (Ok(integer), Wanted::F32 | Wanted::F64) => visitor.visit_f64(integer as f64),
            (Ok(integer), _) => visit_integer(integer, visitor),
            (Err(_), Wanted::Integer) => Err(give_up()),
            (Err(float), _) => visit_float(float, wanted, visitor),
        }
    }

    /// Takes the opening bracket of `list`.
    #[inline(always)]
    fn open<'p>(&'p mut self, list: &'static List) -> Result<Items<'p, 'de, P>, Error> {
        self.levels_left = self.levels_left.checked_sub(1).ok_or_else(give_up)?;
        let next = list.start::<P, ()>(&mut self.input).map_err(|_| give_up())?;
        Ok(Items { puller: self, list, next, seen: None })
    }

    #[inline]
    fn sequence<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        let mut items = self.open(P::SEQUENCE)?;
        let value = visitor.visit_seq(&mut items)?;
        items.close().map(|()| value)
    }

    #[inline]
    fn map<V: Visitor<'de>>(&mut self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        let Some((list, is_distinct)) = P::map(&self.input, wanted) else {
            return self.constant(wanted, visitor);
        };
        let first_key = self.keys.len();
        let mut items = self.open(list)?;
        items.seen = is_distinct.then(|| (Filter::default(), true));
        let value = visitor.visit_map(&mut items)?;
        let are_all_new = items.seen.is_none_or(|(_, are_all_new)| are_all_new);
        items.close()?;
        if !are_all_new
            && first_repeat(self.keys.len() - first_key, |nth| &self.keys[first_key + nth])
                .is_some()
        {
            return Err(give_up());
        }
        self.keys.truncate(first_key);
        Ok(value)
    }

    #[inline(never)]
    fn constant<V: Visitor<'de>>(&mut self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (P::constant(&mut self.input), wanted) {
            (Some(Constant::Null), Wanted::Any) => visitor.visit_unit(),
            (Some(Constant::Bool(truth)), Wanted::Any | Wanted::Bool) => visitor.visit_bool(truth),
            (Some(Constant::EmptyMap), Wanted::Any | Wanted::Map) => {
                super::visit_map(core::iter::empty::<(Cow<'de, str>, Cow<'de, str>)>(), visitor)
            }
            _ => Err(give_up()),
        }
    }

    fn any<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        match self.input.peek_byte() {
            Some(b'"' | b'\'' | b'`') => self.string(visitor),
            Some(b'0'..=b'9' | b'-') => self.number(Wanted::Any, visitor),
            Some(b'[') => self.sequence(visitor),
            _ => self.map(Wanted::Any, visitor),
        }
    }
}

/// Implements each method as `self.$rule($wanted, visitor)`.
macro_rules! by_rule {
    ($($rule:ident($($wanted:expr)?): $($method:ident($($unused:ty),*))*;)*) => {$(
        by_rule!(@methods $rule ($($wanted)?) $($method($($unused),*))*);
    )*};
    (@methods $rule:ident $wanted:tt $($method:ident($($unused:ty),*))*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value, Error> {
            let read = by_rule!(@call self $rule $wanted visitor);
            self.done(read)
        }
    )*};
    (@call $puller:ident $rule:ident ($($wanted:expr)?) $visitor:ident) => {
        $puller.$rule($($wanted,)? $visitor)
    };
}

type Name = &'static str;

impl<'de, P: Plain> de::Deserializer<'de> for &mut Puller<'de, P> {
    type Error = Error;

    by_rule! {
        any(): deserialize_any() deserialize_unit() deserialize_unit_struct(Name);
        constant(Wanted::Bool): deserialize_bool();
        number(Wanted::Integer): deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64();
        number(Wanted::Integer): deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64();
        number(Wanted::Integer): deserialize_i128() deserialize_u128();
        number(Wanted::F32): deserialize_f32();
        number(Wanted::F64): deserialize_f64();
        string(): deserialize_str() deserialize_string() deserialize_char() deserialize_identifier();
        sequence(): deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(Name, usize);
        sequence(): deserialize_bytes() deserialize_byte_buf();
        map(Wanted::Map): deserialize_map();
    }

    #[inline]
    fn deserialize_struct<V>(self, name: Name, _: &[Name], visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        if is_private(name) { Err(give_up()) } else { self.deserialize_map(visitor) }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let start = self.input.offset();
        if P::constant(&mut self.input) == Some(Constant::Null) {
            return self.done(visitor.visit_none());
        }
        self.input.seek(start);
        visitor.visit_some(self)
    }

    #[inline]
    fn deserialize_newtype_struct<V>(self, name: Name, visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        if is_private(name) { Err(give_up()) } else { visitor.visit_newtype_struct(self) }
    }

    fn deserialize_enum<V>(self, _: Name, _: &[Name], visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        self.deserialize_any(Variant(visitor))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_any(IgnoredAny)?;
        visitor.visit_unit()
    }
}

/// Whether a type's name asks its deserializer for something special, as that of `Spanned` does.
#[inline]
fn is_private(name: &str) -> bool {
    name.starts_with('$')
}

/// The items of a list whose opening bracket has been read.
struct Items<'p, 'de, P> {
    puller: &'p mut Puller<'de, P>,
    list: &'static List,
    next: Next,
    /// The keys so far, if none may repeat, and whether each was surely new.
    seen: Option<(Filter, bool)>,
}

impl<'de, P: Plain> Items<'_, 'de, P> {
    #[inline(always)]
    fn value<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        self.puller.unread += 1;
        let value = seed.deserialize(&mut *self.puller)?;
        match self.list.separator::<P, ()>(&mut self.puller.input) {
            Ok(next) => self.next = next,
            Err(_) => return Err(self.lost()),
        }
        Ok(value)
    }

    /// The visitor must have taken every item.
    #[inline]
    fn close(self) -> Result<(), Error> {
        self.puller.levels_left += 1;
        if self.next == Next::End { Ok(()) } else { Err(give_up()) }
    }

    /// Gives up for good, even if the visitor goes on.
    #[cold]
    fn lost(&mut self) -> Error {
        self.puller.unread += 1;
        give_up()
    }
}

impl<'de, P: Plain> SeqAccess<'de> for Items<'_, 'de, P> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        if self.next == Next::End { Ok(None) } else { self.value(seed).map(Some) }
    }
}

impl<'de, P: Plain> MapAccess<'de> for Items<'_, 'de, P> {
    type Error = Error;

    #[inline(always)]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        if self.next == Next::End {
            return Ok(None);
        }
        let Some(key) = P::key(&mut self.puller.input, self.list) else { return Err(self.lost()) };
        if let Some((filter, are_all_new)) = &mut self.seen {
            *are_all_new &= filter.insert(key.as_bytes());
            self.puller.keys.push(key.clone());
        }
        seed.deserialize(Reader(Key(key))).map(Some).map_err(|_| self.lost())
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        self.value(seed)
    }
}
