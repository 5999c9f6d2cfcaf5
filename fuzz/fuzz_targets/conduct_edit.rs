#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| polylit_fuzz::conduct::both::edit::keeps_the_rest(data));
