//! Keeps the JavaScript library's types equal to the engine's.

use std::{env, fs};

use ts_rs::{Config, TS};

use crate::*;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/src/core/types.ts");

fn declare<T: TS>() -> String {
    format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&Config::new()))
}

#[test]
fn the_typescript_types_are_current() {
    let declarations = [
        "// The engine's types. `npm run generate` writes this file.\n".into(),
        declare::<Report>(),
        declare::<Line>(),
        declare::<Cut>(),
        declare::<CutKind>(),
        declare::<Event>(),
        declare::<Answer>(),
        declare::<Comparison>(),
        declare::<Status>(),
        declare::<Light>(),
        declare::<ListedCommand>(),
        declare::<Diagnostic>(),
        declare::<Span>(),
        declare::<Fix>(),
        declare::<Edit>(),
        declare::<Severity>(),
        declare::<Code>(),
        declare::<State>(),
        declare::<Form>(),
        declare::<PrinterInfo>(),
        declare::<SettingInfo>(),
        declare::<Label>(),
        declare::<Head>(),
        declare::<Choice>(),
        declare::<CommandInfo>(),
        declare::<Explanation>(),
        declare::<Area>(),
        declare::<Snapshot>(),
        declare::<Mode>(),
    ];
    let source: String =
        declarations.concat().lines().map(|l| format!("{}\n", l.trim_end())).collect();
    if env::var_os("TEARBAR_WRITE_TYPES").is_some() {
        fs::write(PATH, &source).unwrap();
    }
    assert!(fs::read_to_string(PATH).unwrap() == source, "run `npm run generate`");
}
