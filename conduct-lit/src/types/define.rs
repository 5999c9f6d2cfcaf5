//! From definitions as written to [`Types`] that are known to be sound.

use alloc::vec::Vec;
use alloc::{format, vec};

use lit_common::kit::message::excerpt;

use super::written::{Definition, Definitions, Name};
use super::{Kind, Property, Types, built_in};
use crate::{Error, ErrorKind};

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    NotYet,
    Open,
    Done,
}

impl Types {
    pub(crate) fn define(Definitions { list: written, .. }: &Definitions) -> Result<Self, Error> {
        // A name may be used before its definition, so all are entered first.
        let mut types = Self::default();
        for Definition { name: Name { text: name, span }, .. } in written {
            let is_reserved = built_in(name).is_some() || *name == "Self";
            if is_reserved || types.definitions.insert(name, Vec::new()).is_some() {
                let message = format!("there is already a type named `{}`", excerpt(name));
                return Err(Error::new(ErrorKind::Duplicate, message).at(span.clone()));
            }
        }
        for (index, definition) in written.iter().enumerate() {
            let properties = definition.properties.as_slice().iter().map(|(key, reference)| {
                let Name { text: name, span } = reference;
                let required = types.resolve(name, Some(index)).map_err(|e| e.at(span.clone()))?;
                Ok(Property { key: key.clone(), required, span: span.clone() })
            });
            let properties = properties.collect::<Result<_, Error>>()?;
            types.definitions.insert(&definition.name.text, properties);
        }
        types.refuse_cycles()?;
        Ok(types)
    }

    /// No finite value has a type that requires itself. A chain may be long, so this does not recurse.
    fn refuse_cycles(&self) -> Result<(), Error> {
        let mut visits = vec![Visit::NotYet; self.definitions.as_slice().len()];
        for root in 0..visits.len() {
            visits[root] = Visit::Open;
            let mut trail = vec![(root, self.properties(root).iter())];
            while let Some((index, properties)) = trail.last_mut() {
                let Some(Property { required, span, .. }) = properties.next() else {
                    visits[*index] = Visit::Done;
                    trail.pop();
                    continue;
                };
                let (Kind::Defined(next), false) = (required.kind, required.admits_nil) else {
                    continue;
                };
                match visits[next] {
                    Visit::NotYet => {
                        visits[next] = Visit::Open;
                        trail.push((next, self.properties(next).iter()));
                    }
                    Visit::Open => return Err(cycle(&required.written).at(span.clone())),
                    Visit::Done => {}
                }
            }
        }
        Ok(())
    }
}

fn cycle(name: &str) -> Error {
    let name = excerpt(name);
    Error::new(ErrorKind::Type, format!("`{name}` requires itself, so no value can have it"))
        .with_hint(format!("write `{name}?`"))
}
