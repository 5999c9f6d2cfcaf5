//! Read and write the literals of the Conduct language, with serde and type checking.
