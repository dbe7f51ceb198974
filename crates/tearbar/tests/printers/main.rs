//! Tests through the public API. Jobs are in Tearbar's notation, and expected values are worked out
//! from the manuals. Most print █, which fills its cell, so that no test depends on a glyph's shape.

mod captions;
mod catalogue;
mod causes;
mod choice;
mod citizen;
mod clone_codes;
mod clones;
mod code_pages;
mod damage;
mod dialects;
mod epson;
mod epson_codes;
mod examples;
mod field_reports;
mod fixes;
mod grouping;
mod impact_type;
mod input;
mod inspection;
mod labels;
mod limits;
mod live;
mod memory;
mod pictures;
mod problems;
mod properties;
mod shaping;
mod shedding;
mod srp_275;
mod star;
mod star_thermal;
mod stp_131;
mod support;
mod symbols;
mod thermal_type;
