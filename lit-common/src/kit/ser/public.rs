/// Implements `serde::Serializer` for a dialect's own `Serializer<W>`, whose field 0 is the kit's
/// and drives `$target`.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_serializer {
    ($serializer:ident => $target:ty) => {
        impl<'s, W: std::io::Write> serde::Serializer for &'s mut $serializer<W> {
            type Ok = ();
            type Error = $crate::Error;
            type SerializeSeq = $crate::kit::ser::Compound<'s, $target>;
            type SerializeTuple = Self::SerializeSeq;
            type SerializeTupleStruct = Self::SerializeSeq;
            type SerializeTupleVariant = Self::SerializeSeq;
            type SerializeMap = Self::SerializeSeq;
            type SerializeStruct = Self::SerializeSeq;
            type SerializeStructVariant = Self::SerializeSeq;

            $crate::forward_serializer! { @methods ():
                serialize_bool(v: bool) serialize_char(v: char) serialize_str(v: &str)
                serialize_i8(v: i8) serialize_i16(v: i16) serialize_i32(v: i32) serialize_i64(v: i64)
                serialize_u8(v: u8) serialize_u16(v: u16) serialize_u32(v: u32) serialize_u64(v: u64)
                serialize_i128(v: i128) serialize_u128(v: u128)
                serialize_f32(v: f32) serialize_f64(v: f64) serialize_bytes(v: &[u8])
                serialize_none() serialize_some<T>(v: &T)
                serialize_unit() serialize_unit_struct(name: &'static str)
                serialize_unit_variant(name: &'static str, index: u32, variant: &'static str)
                serialize_newtype_struct<T>(name: &'static str, v: &T)
                serialize_newtype_variant<T>(name: &'static str, index: u32, variant: &'static str, v: &T)
            }

            $crate::forward_serializer! { @methods Self::SerializeSeq:
                serialize_seq(len: Option<usize>) serialize_map(len: Option<usize>)
                serialize_tuple(len: usize) serialize_tuple_struct(name: &'static str, len: usize)
                serialize_struct(name: &'static str, len: usize)
                serialize_tuple_variant(name: &'static str, index: u32, variant: &'static str, len: usize)
                serialize_struct_variant(name: &'static str, index: u32, variant: &'static str, len: usize)
            }
        }
    };
    (@methods $ok:ty: $($method:ident $(<$any:ident>)? ($($argument:ident: $type:ty),*))*) => {$(
        #[inline]
        fn $method $(<$any: serde::Serialize + ?Sized>)? (
            self,
            $($argument: $type),*
        ) -> Result<$ok, $crate::Error> {
            serde::Serializer::$method(&mut self.0, $($argument),*)
        }
    )*};
}
