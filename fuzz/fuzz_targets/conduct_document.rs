#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| polylit_fuzz::conduct::both::document::against_parse(
    data
));
