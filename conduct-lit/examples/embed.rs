//! Embeds `literal` in a small grammar.

fn main() {}
