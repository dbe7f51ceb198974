//! The two-dimensional codes of unbranded printers, which one command sets up and prints.

use crate::{
    command::{Command, SymbolCommand},
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    shapes::symbol::{
        Family::*,
        Setting::{self, *},
        data_matrix,
        pdf417::Correction,
        qr,
    },
};

pub(crate) static PRINT_SYMBOL: Entry = Entry {
    mnemonic: "ESC Z",
    prefix: b"\x1bZ",
    parameters: "v r k nL nH d...",
    summary: "Print a QR code, or another two-dimensional code",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#""QR Code:" LF LF GS "Z" 2 ESC "Z" 0 "M" 6 7 0 "Tearbar" LF"#),
    assumed: doc("the ranges of k, levels as numbers, a version that grows, the line-start rule"),
    read: print,
};

pub(crate) static SELECT_SYMBOL: Entry = Entry {
    mnemonic: "GS Z",
    prefix: b"\x1dZ",
    parameters: "n",
    summary: "Select the kind of code for ESC Z",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""PDF417:" LF LF GS "Z" 0 ESC "Z" 3 2 3 7 0 "Tearbar" LF"#),
    assumed: doc("the default"),
    read: |r| {
        let family = r.option("n", 0, &[Pdf417, DataMatrix, Qr])?;
        Ok(Command::Symbol(SymbolCommand::Select(family)))
    },
};

/// The whole command is read first, so a bad one is skipped by its length.
fn print<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (family, parameters) = (r.framing.symbol, [r.byte()?, r.byte()?, r.byte()?]);
    let length = r.word()?;
    let data = r.data(length.into())?;
    if data.is_empty() {
        return Err(r.out_of_range("nL and nH count no data"));
    }
    let settings = match family {
        Pdf417 => pdf417(parameters),
        DataMatrix => data_matrix(parameters),
        _ => qr_code(parameters),
    };
    let settings = settings.map_err(|wanted| {
        let (name, [v, level, k]) = (family.name(), parameters);
        r.out_of_range(&format!("v, r and k are {v}, {level} and {k}, and {name} takes {wanted}"))
    })?;
    Ok(Command::Symbol(SymbolCommand::PrintAtOnce { family, settings, data }))
}

/// The settings, or else what the code takes.
type Reading = Result<Vec<Setting>, &'static str>;

fn qr_code([version, level, size]: [u8; 3]) -> Reading {
    let is_meant = |&(number, known): &(u8, qr::Level)| {
        level == number || char::from(level) == qr::letter(known)
    };
    match ((0..).zip(qr::LEVELS).find(is_meant), version, size) {
        (Some((_, level)), 0..=40, 1..=16) => {
            Ok(vec![QrVersion(version), QrLevel(level), ModuleSize(Qr, size)])
        }
        _ => Err("a version of 0 to 40, a level of L, M, Q, H or 0 to 3, and a size of 1 to 16"),
    }
}

fn pdf417(parameters: [u8; 3]) -> Reading {
    let [columns @ 0..=30, level @ 0..=8, height @ 1..=8] = parameters else {
        return Err("0 to 30 columns, a level of 0 to 8, and rows of 1 to 8 modules");
    };
    let correction = Pdf417Correction(Correction::Level(level));
    Ok(vec![Pdf417Columns(columns), correction, Pdf417RowHeight(height)])
}

fn data_matrix([rows, columns, size]: [u8; 3]) -> Reading {
    let columns = if rows == 0 { 0 } else { columns };
    match (data_matrix::Shape::new(rows != columns, rows, columns), size) {
        (Some(shape), 1..=16) => Ok(vec![DataMatrixShape(shape), ModuleSize(DataMatrix, size)]),
        _ => Err("0 or the rows and columns of its standard, and a size of 1 to 16"),
    }
}
