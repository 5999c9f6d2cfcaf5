/// Implements `serde::Deserializer` for a dialect's own `Deserializer<'de>`. Its method `read` gives
/// the kit's reader to a closure.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_deserializer {
    ($deserializer:ident) => {
        impl<'de> serde::Deserializer<'de> for &mut $deserializer<'de> {
            type Error = $crate::Error;

            $crate::forward_deserializer! { @methods
                deserialize_any() deserialize_ignored_any() deserialize_identifier()
                deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64()
                deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
                deserialize_i128() deserialize_u128() deserialize_f32() deserialize_f64()
                deserialize_bool() deserialize_char() deserialize_str() deserialize_string()
                deserialize_bytes() deserialize_byte_buf() deserialize_option()
                deserialize_unit() deserialize_unit_struct(name: &'static str)
                deserialize_newtype_struct(name: &'static str)
                deserialize_seq() deserialize_map() deserialize_tuple(len: usize)
                deserialize_tuple_struct(name: &'static str, len: usize)
                deserialize_struct(name: &'static str, fields: &'static [&'static str])
                deserialize_enum(name: &'static str, variants: &'static [&'static str])
            }
        }
    };
    (@methods $($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: serde::de::Visitor<'de>>(
            self,
            $($argument: $type,)*
            visitor: V,
        ) -> Result<V::Value, $crate::Error> {
            self.read(|reader| serde::Deserializer::$method(reader, $($argument,)* visitor))
        }
    )*};
}
