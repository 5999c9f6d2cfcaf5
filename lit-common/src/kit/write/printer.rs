use alloc::vec::Vec;

use super::{Output, Written};

/// How items are set apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// `[1,2]`
    Tight,
    /// `[1, 2]`
    Flat,
    /// One item to a line, indented by two spaces for each level.
    Pretty,
}

impl Spacing {
    /// `Pretty` or else `Flat`.
    pub fn pretty_if(is_pretty: bool) -> Self {
        if is_pretty { Self::Pretty } else { Self::Flat }
    }
}

/// The brackets, commas and line ends of nested collections, which every writer has.
#[derive(Debug)]
pub struct Printer<O> {
    /// Where the text goes.
    pub out: O,
    /// How items are set apart.
    pub spacing: Spacing,
    /// Each way in which the language's own implementation will read the text as another value.
    pub caveats: Vec<&'static str>,
    depth: usize,
    /// Whether the innermost open collection has anything in it.
    has_items: bool,
}

impl<O: Output> Printer<O> {
    /// A printer outside any collection.
    pub fn new(out: O, spacing: Spacing) -> Self {
        Self { out, spacing, caveats: Vec::new(), depth: 0, has_items: false }
    }

    /// How many collections are open.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Whether the innermost open collection has anything in it.
    pub fn has_items(&self) -> bool {
        self.has_items
    }

    /// Writes `text` as it is.
    #[inline]
    pub fn put(&mut self, text: &str) -> Written {
        self.out.put(text.as_bytes())
    }

    /// Starts a collection.
    #[inline]
    pub fn open(&mut self, bracket: &str) -> Written {
        (self.depth, self.has_items) = (self.depth + 1, false);
        self.put(bracket)
    }

    /// Starts an item.
    #[inline(always)]
    pub fn item(&mut self) -> Written {
        match (self.spacing, core::mem::replace(&mut self.has_items, true)) {
            (Spacing::Flat, true) => self.put(", "),
            (Spacing::Tight, true) => self.put(","),
            (Spacing::Pretty, is_later) => self.new_line(if is_later { ",\n" } else { "\n" }),
            (Spacing::Flat | Spacing::Tight, false) => Ok(()),
        }
    }

    /// Ends the innermost collection.
    #[inline]
    pub fn close(&mut self, bracket: &str) -> Written {
        self.depth = self.depth.saturating_sub(1);
        if core::mem::replace(&mut self.has_items, true) && self.spacing == Spacing::Pretty {
            self.new_line("\n")?;
        }
        self.put(bracket)
    }

    /// Records a caveat, once.
    #[cold]
    pub fn warn(&mut self, caveat: &'static str) {
        if !self.caveats.contains(&caveat) {
            self.caveats.push(caveat);
        }
    }

    fn new_line(&mut self, line_end: &str) -> Written {
        self.put(line_end)?;
        (0..self.depth).try_for_each(|_| self.put("  "))
    }
}
