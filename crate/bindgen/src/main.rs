//! `nhsvm-bindgen MODULE FOLDER [STARTER]`: wasm-bindgen's command, built in this workspace so that
//! `Cargo.lock` keeps it at the version of the library. It can also write the page's starter module.

mod starter;

use std::{env, error::Error};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [module, folder, starter @ ..] = arguments.as_slice() else {
        return Err("usage: nhsvm-bindgen MODULE FOLDER [STARTER]".into());
    };
    let mut output = Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    output.emit(folder)?;
    if let Some(file) = starter.first() {
        starter::hollow_out(output.wasm_mut());
        output.wasm_mut().emit_wasm_file(file)?;
    }
    Ok(())
}
