/// The release of J whose types a constant gets.
///
/// ```
/// use j_const::{Edition, Options};
///
/// let printed = |edition| Options::new().edition(edition).parse("4r2").map(|v| v.to_string());
/// assert_eq!(printed(Edition::J8)?, "2x");
/// assert_eq!(printed(Edition::J9)?, "2r1");
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// J 8.07, which J's guide to constants describes: the narrowest type, so `1.0` is boolean.
    #[default]
    J8,
    /// J 9.7: the type that the spelling suggests, so `1.0` is floating.
    J9,
}
