use lit_common::jelly::Dictionary;

use crate::{Error, ErrorKind};

/// Where the dictionary comes from. Each parse or scan has a copy, so it looks on disk once at most.
#[derive(Clone, Debug)]
pub(crate) enum LazyDictionary {
    #[cfg(feature = "std")]
    Installed,
    Given(Dictionary),
    #[cfg(feature = "std")]
    Unavailable(Error),
    None,
}

impl LazyDictionary {
    #[cfg(feature = "std")]
    pub(crate) const DEFAULT: Self = Self::Installed;
    #[cfg(not(feature = "std"))]
    pub(crate) const DEFAULT: Self = Self::None;

    /// The dictionary, or an error with no span.
    pub(crate) fn get(&mut self) -> Result<&Dictionary, Error> {
        match self {
            #[cfg(feature = "std")]
            Self::Installed => {
                *self =
                    Dictionary::installed().cloned().map_or_else(Self::Unavailable, Self::Given);
                self.get()
            }
            Self::Given(dictionary) => Ok(dictionary),
            #[cfg(feature = "std")]
            Self::Unavailable(error) => Err(error.clone()),
            Self::None => {
                let message = "Jelly's dictionary is needed, but none was given";
                Err(Error::new(ErrorKind::Dictionary, message)
                    .with_hint("pass `Options::dictionary` the result of `Dictionary::from_bytes`"))
            }
        }
    }
}
