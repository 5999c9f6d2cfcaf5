#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| polylit_fuzz::convert::chain(data));
