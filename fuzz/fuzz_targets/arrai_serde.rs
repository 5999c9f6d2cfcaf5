#![no_main]

use polylit_fuzz::arrai::both::serde::round_trip_and_fast_path;
use polylit_properties::model::Everything;

libfuzzer_sys::fuzz_target!(|data: &[u8]| round_trip_and_fast_path::<Everything>(data));
