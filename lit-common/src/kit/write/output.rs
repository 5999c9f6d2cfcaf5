use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::{Error, ErrorKind};

/// What a write returns. It is one word, and its error says why a value or the output was refused.
pub type Written = Result<(), Error>;

/// Where a writer's text goes.
pub trait Output {
    /// Adds `text`, which is whole UTF-8 characters.
    fn put(&mut self, text: &[u8]) -> Written;

    /// Adds the first `len` bytes of `word`, which are ASCII.
    #[inline]
    fn put_word(&mut self, word: [u8; 8], len: usize) -> Written {
        self.put(&word[..len])
    }

    /// Lets `write!` add to it, for what is too rare to need speed.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Written {
        self.put(arguments.to_string().as_bytes())
    }
}

impl Output for Vec<u8> {
    #[inline]
    fn put(&mut self, text: &[u8]) -> Written {
        self.extend_from_slice(text);
        Ok(())
    }

    /// A copy of a fixed size needs no call.
    #[inline]
    fn put_word(&mut self, word: [u8; 8], len: usize) -> Written {
        let end = self.len() + len;
        self.extend_from_slice(&word);
        self.truncate(end);
        Ok(())
    }
}

impl<O: Output + ?Sized> Output for &mut O {
    #[inline]
    fn put(&mut self, text: &[u8]) -> Written {
        O::put(self, text)
    }
}

/// The text that a writer put in `bytes`.
pub fn into_text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into())
}

/// An `io::Write` as an output. It adds no buffer.
#[cfg(feature = "std")]
#[derive(Debug)]
pub struct Io<W>(pub W);

#[cfg(feature = "std")]
impl<W: std::io::Write> Output for Io<W> {
    #[inline]
    fn put(&mut self, text: &[u8]) -> Written {
        self.0.write_all(text).map_err(|cause| Error::io("cannot write", &cause))
    }
}

/// A formatter as an output. Each call of one is dynamic, so it gets the text in large chunks.
pub struct Chunked<'a> {
    chunk: Vec<u8>,
    formatter: &'a mut dyn fmt::Write,
}

/// Implements `Display` by `write`, which gives the output back when it is done.
pub fn displayed<'a>(
    formatter: &'a mut dyn fmt::Write,
    write: impl FnOnce(Chunked<'a>) -> Result<Chunked<'a>, Error>,
) -> fmt::Result {
    let out = Chunked { chunk: Vec::with_capacity(Chunked::FIRST_CAPACITY), formatter };
    write(out).and_then(|mut out| out.flush()).map_err(|_| fmt::Error)
}

impl Chunked<'_> {
    const FIRST_CAPACITY: usize = 64;
    const LEN: usize = 16 << 10;

    fn flush(&mut self) -> Written {
        let text = str::from_utf8(&self.chunk).map_err(|_| fmt::Error);
        let written = text.and_then(|text| self.formatter.write_str(text));
        self.chunk.clear();
        written.map_err(|_| Error::new(ErrorKind::Io, "the formatter failed"))
    }

    #[cold]
    fn put_when_full(&mut self, text: &[u8]) -> Written {
        if self.chunk.len() + text.len() > Self::LEN {
            self.flush()?;
        }
        self.chunk.put(text)
    }
}

impl Output for Chunked<'_> {
    #[inline]
    fn put(&mut self, text: &[u8]) -> Written {
        if text.len() > self.chunk.capacity() - self.chunk.len() {
            return self.put_when_full(text);
        }
        self.chunk.put(text)
    }

    #[inline]
    fn put_word(&mut self, word: [u8; 8], len: usize) -> Written {
        if word.len() > self.chunk.capacity() - self.chunk.len() {
            return self.put_when_full(&word[..len]);
        }
        self.chunk.put_word(word, len)
    }
}

impl fmt::Debug for Chunked<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Chunked").finish_non_exhaustive()
    }
}
