//! Taking in the bytes of a text.

#[cfg(feature = "std")]
use {
    super::limits::Limits,
    crate::{Error, ErrorKind, Limit},
    alloc::vec::Vec,
    std::io::Read,
};

pub use crate::encoding::Encoding;

/// All the bytes of `reader`, of which there are likely `size_hint`, unless they pass the limit.
#[cfg(feature = "std")]
pub fn to_end(mut reader: impl Read, size_hint: usize, limits: &Limits) -> Result<Vec<u8>, Error> {
    const FIRST_READ: usize = 8 << 10;
    limits.check(Limit::Input, size_hint)?;
    let mut bytes = Vec::new();
    loop {
        // One byte more than is expected or allowed shows whether there is any more.
        let allowed = (limits.max(Limit::Input) - bytes.len()).saturating_add(1);
        let room = bytes.len().max(size_hint.saturating_add(1)).max(FIRST_READ).min(allowed);
        bytes.try_reserve_exact(room).map_err(|_| out_of_memory())?;
        let read = reader.by_ref().take(room as u64).read_to_end(&mut bytes);
        let len = read.map_err(|cause| Error::io("cannot read", &cause))?;
        limits.check(Limit::Input, bytes.len())?;
        if len < room {
            return Ok(bytes);
        }
    }
}

/// The error for an input that is within the limit, but that the system has no room for.
#[cfg(feature = "std")]
pub fn out_of_memory() -> Error {
    Error::new(ErrorKind::Io, "the input does not fit within the system's limit on memory")
}
