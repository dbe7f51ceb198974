//! The binding step of wasm-bindgen. Its own command takes minutes to build, for a test server and
//! TLS that binding does not need.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, wasm, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        bail!("usage: tearbar-bindgen BRIDGE.wasm FOLDER");
    };
    Bindgen::new()
        .input_path(wasm)
        .out_name("engine")
        .web(true)?
        .typescript(true)
        .remove_name_section(true)
        .omit_default_module_path(true)
        .reset_state_function(true)
        .generate(folder)
}
