//! Read and write the numeric constants of the J language.
