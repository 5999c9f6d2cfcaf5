//! `convert` on bytes in memory, for the fuzz targets. It is not stable.

use clap::Parser;
use lit_common::Error;
use lit_common::kit::write::{Emit, Written};

use crate::args::{Cli, Command};
use crate::command::convert::Conversion;
use crate::diagnostic::Severity;
use crate::dictionary;
use crate::input::{Origin, Saved};

/// One command line, which may convert many files.
#[derive(Debug)]
pub struct Converter(Conversion);

impl Converter {
    /// `polylit convert`, with these options between spaces. It never offers to install the dictionary.
    ///
    /// # Panics
    ///
    /// If the command would refuse them.
    pub fn new(options: &str) -> Self {
        dictionary::decline();
        let words = ["polylit", "convert"].into_iter().chain(options.split(' '));
        match Cli::try_parse_from(words).expect("the options are valid").command {
            Command::Convert(args) => Self(Conversion::new(&args).expect("the options agree")),
            _ => unreachable!("the command is `convert`"),
        }
    }

    /// Gives `writer` the value of a file in the source's format.
    pub fn emit(&self, file: &[u8], writer: &mut dyn Emit) -> Written {
        let (from, saved) = (self.0.source().expect("it has no flags"), saved(file));
        from.emit(&from.decode(&saved, &mut Vec::new())?, &mut Vec::new(), writer)
    }

    /// The converted file, or else the error and its diagnostic.
    pub fn convert(&self, file: &[u8]) -> Result<Vec<u8>, (Error, String)> {
        let [from, to] = [self.0.source(), self.0.target()].map(|it| it.expect("it has no flags"));
        let (saved, mut warnings) = (saved(file), Vec::new());
        let input = from.decode(&saved, &mut warnings);
        let input = input.map_err(|error| (error.clone(), saved.undecodable(&error)))?;
        match self.0.write(&*from, &*to, &input, &mut warnings) {
            Ok(encoded) => Ok(to.save(encoded).expect("only the code page can refuse")),
            Err(error) => Err((error.clone(), input.diagnostic(Severity::Error, &error))),
        }
    }
}

fn saved(file: &[u8]) -> Saved {
    Saved { origin: Origin::StandardInput, bytes: file.into() }
}
