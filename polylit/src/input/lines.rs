//! A stream as lines, each decoded as a whole file would be.

use std::borrow::Cow;
use std::io::{self, Read};

use lit_common::kit::limits::Limits;
use lit_common::kit::read::{Encoding, out_of_memory};
use lit_common::{Error, Limit};

use super::Origin;
use crate::diagnostic;
use crate::stop::Stop;

const READ_LEN: usize = 64 << 10;
/// A mark of UTF-32 starts like one of UTF-16, and no request is shorter.
const LONGEST_MARK: usize = 4;

pub(crate) struct Lines<'a> {
    origin: &'a Origin,
    reader: Box<dyn Read>,
    limits: Limits,
    encoding: Encoding,
    /// What has arrived, of which `taken` bytes are in earlier lines.
    arrived: Vec<u8>,
    taken: usize,
    line: Vec<u8>,
    /// Whether the last line ended in a CR, which a LF may yet follow.
    is_after_cr: bool,
}

impl<'a> Lines<'a> {
    pub(crate) fn open(origin: &'a Origin, limits: &Limits) -> Result<Self, Stop> {
        let (reader, _) = origin.open()?;
        let mut lines = Self {
            origin,
            reader,
            limits: *limits,
            encoding: Encoding::Utf8,
            arrived: Vec::new(),
            taken: 0,
            line: Vec::new(),
            is_after_cr: false,
        };
        let is_undecided =
            |bytes: &[u8]| bytes.len() < LONGEST_MARK && !bytes.iter().any(is_line_end);
        while is_undecided(&lines.arrived) && lines.receive()? {}
        (lines.encoding, lines.taken) = Encoding::detect(&lines.arrived).map_err(|error| {
            Stop::Fault(diagnostic::undecodable(&origin.name(), &lines.arrived, &error))
        })?;
        Ok(lines)
    }

    /// The next line's text, or why it has none. `before_waiting` runs before each read, which may block.
    pub(crate) fn next(
        &mut self,
        mut before_waiting: impl FnMut() -> Result<(), Stop>,
    ) -> Result<Option<Result<Cow<'_, str>, Error>>, Stop> {
        self.line.clear();
        let mut kept = Ok(());
        while !self.take_to_line_end(&mut kept) {
            before_waiting()?;
            if !self.receive()? {
                // Half of a UTF-16 character may be left.
                self.line.append(&mut self.arrived);
                if self.line.is_empty() && kept.is_ok() {
                    return Ok(None);
                }
                break;
            }
        }
        Ok(Some(kept.and_then(|()| self.encoding.decode(&self.line))))
    }

    /// Adds what has arrived to the line, and tells whether that ends it. A line that cannot be
    /// `kept` is passed over.
    fn take_to_line_end(&mut self, kept: &mut Result<(), Error>) -> bool {
        let [cr, lf] = b"\r\n".map(|c| self.encoding.ascii(c).collect::<Vec<_>>());
        let width = lf.len();
        if self.is_after_cr && self.arrived.len() - self.taken >= width {
            self.is_after_cr = false;
            self.taken += if self.arrived[self.taken..].starts_with(&lf) { width } else { 0 };
        }
        let rest = &self.arrived[self.taken..];
        let end = memchr::memchr2_iter(b'\r', b'\n', rest)
            .map(|index| index - index % width)
            .find(|&unit| rest[unit..].starts_with(&cr) || rest[unit..].starts_with(&lf));
        let part = &rest[..end.unwrap_or(rest.len() - rest.len() % width)];
        if kept.is_ok() {
            *kept = append(&mut self.line, part, &self.limits);
        }
        self.taken += part.len();
        if let Some(end) = end {
            self.is_after_cr = rest[end..].starts_with(&cr);
            self.taken += width;
        }
        end.is_some()
    }

    /// Reads once, and tells whether anything came.
    fn receive(&mut self) -> Result<bool, Error> {
        self.arrived.drain(..std::mem::take(&mut self.taken));
        let before = self.arrived.len();
        self.arrived.resize(before + READ_LEN, 0);
        let len = loop {
            match self.reader.read(&mut self.arrived[before..]) {
                Ok(len) => break len,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => {
                    return Err(self.origin.unreadable(&cause));
                }
            }
        };
        self.arrived.truncate(before + len);
        Ok(len > 0)
    }
}

#[expect(clippy::trivially_copy_pass_by_ref, reason = "it is given to `any`")]
fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// The line grows by doubling, but never past the limit.
fn append(line: &mut Vec<u8>, part: &[u8], limits: &Limits) -> Result<(), Error> {
    let len = line.len() + part.len();
    limits.check(Limit::Input, len)?;
    if len > line.capacity() {
        let capacity = len.saturating_mul(2).min(limits.max(Limit::Input));
        line.try_reserve_exact(capacity - line.len()).map_err(|_| out_of_memory())?;
    }
    line.extend_from_slice(part);
    Ok(())
}
