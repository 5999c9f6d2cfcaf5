#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| polylit_fuzz::arrai::both::document::against_parse(data));
