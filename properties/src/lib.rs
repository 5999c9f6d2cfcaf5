//! What the tests generate: texts as people write them, and a type with all of serde's data model.

pub mod model;
pub mod text;
