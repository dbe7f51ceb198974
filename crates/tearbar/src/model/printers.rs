//! Every printer, each in a file of its own. `docs/guides/add-a-printer.md` says how to add one.

use super::Model;

macro_rules! printers {
    ($($file:ident,)*) => {
        $(mod $file;)*

        pub(crate) static MODELS: &[&Model] = &[$(&$file::MODEL),*];
    };
}

printers! {
    stp_131,
    srp_275,
    srp_275_star,
    srp_275_citizen,
    sp500,
    mc_print3,
    mc_print2,
    tsp100iv,
    tsp650,
    tsp100,
    tm_t88v,
    tm_t88vii,
    tm_t20,
    tm_t20iii,
    tm_m30iii,
    tm_u220,
    generic_58,
    generic_80,
}
