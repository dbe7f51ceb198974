#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| tearbar_fuzz::print("star-thermal", input));
