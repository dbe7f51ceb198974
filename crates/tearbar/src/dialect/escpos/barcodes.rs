//! One-dimensional barcodes.

use crate::{
    base::Code,
    command::{BarcodeCommand::*, Command},
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    shapes::barcode::{Barcode, Code128, Symbology},
};

/// In the order of `m`. Data that ends with NUL has the first seven.
const SYMBOLOGIES: [Symbology; 15] = [
    Symbology::UpcA,
    Symbology::UpcE,
    Symbology::Ean13,
    Symbology::Ean8,
    Symbology::Code39,
    Symbology::Itf,
    Symbology::Codabar,
    Symbology::Code93,
    Symbology::Code128,
    Symbology::Gs1128,
    Symbology::DataBar,
    Symbology::DataBarTruncated,
    Symbology::DataBarLimited,
    Symbology::DataBarExpanded,
    Symbology::Code128Auto,
];

pub(crate) static BARCODE_CAPTION: Entry = Entry {
    mnemonic: "GS H",
    prefix: b"\x1dH",
    parameters: "n",
    summary: "Set where a barcode's text goes",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"GS "h" 40 "no text" LF GS "k" 3 "2012345" NUL LF "text below" LF GS "H" 2 GS "k" 3 "2012345" NUL"#,
    ),
    assumed: doc("the default; how the text is laid out, except on Epson's printers"),
    read: caption,
};

pub(crate) static BARCODE_CAPTION_FONT: Entry = Entry {
    mnemonic: "GS f",
    prefix: b"\x1df",
    parameters: "n",
    summary: "Select the font of a barcode's text",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"GS "h" 40 GS "H" 2 "font A" LF GS "k" 3 "2012345" NUL "font B" LF GS "f" 1 GS "k" 3 "2012345" NUL"#,
    ),
    assumed: doc("the default; that other makers' printers match Bixolon's"),
    read: |r| Ok(Command::Barcode(SetCaptionFont(super::characters::font_number(r)?))),
};

pub(crate) static BARCODE_HEIGHT: Entry = Entry {
    mnemonic: "GS h",
    prefix: b"\x1dh",
    parameters: "n",
    summary: "Set the height of barcodes",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""162 dots" LF GS "k" 3 "2012345" NUL "40 dots" LF GS "h" 40 GS "k" 3 "2012345" NUL"#,
    ),
    assumed: doc("the default, and DataBar; that other makers' printers match Bixolon's"),
    read: |r| Ok(Command::Barcode(SetHeight(r.byte_in("n", 1..=255)?))),
};

pub(crate) static PRINT_BARCODE: Entry = Entry {
    mnemonic: "GS k",
    prefix: b"\x1dk",
    parameters: "m d... NUL, or m n d...",
    summary: "Print a barcode",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#"GS "h" 60 GS "H" 2 "EAN-13" LF GS "k" 2 "201234567890" NUL "CODE128" LF GS "k" 73 9 "{BTearbar""#,
    ),
    assumed: doc(
        "the escapes, invalid data, the line-start rule, and what other printers add to the STP-131's systems",
    ),
    read: barcode,
};

pub(crate) static BAR_WIDTH: Entry = Entry {
    mnemonic: "GS w",
    prefix: b"\x1dw",
    parameters: "n",
    summary: "Set the width of bars",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"GS "h" 40 "2 dots" LF GS "w" 2 GS "k" 3 "2012345" NUL "5 dots" LF GS "w" 5 GS "k" 3 "2012345" NUL"#,
    ),
    assumed: doc("the default; that other makers' printers match Bixolon's"),
    read: |r| Ok(Command::Barcode(SetModuleWidth(r.byte_in("n", 2..=6)?))),
};

fn caption<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.option("n", 0, &[0, 1, 2, 3])?;
    Ok(Command::Barcode(SetCaption { above: n & 1 != 0, below: n & 2 != 0 }))
}

fn barcode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (symbology, is_counted) = system(r)?;
    let encoded = if is_counted {
        let length = usize::from(r.byte()?);
        check_length(r, symbology, length)?;
        if symbology == Symbology::Code128 {
            code_128(r, length)?.finish()
        } else {
            let data = counted_data(r, symbology, length)?;
            encode_counted(r, symbology, &data)
        }
    } else {
        Barcode::encode(symbology, &terminated_data(r, symbology)?)
    };
    Ok(Command::Barcode(Print(encoded.map_err(|problem| invalid(r, &problem))?)))
}

/// Reads `m`, which also says whether a length comes before the data.
fn system(r: &mut Reader) -> Result<(Symbology, bool), Stop> {
    let last = r.options.codes.last_system;
    let meaning = |m: u8| match usize::from(m) {
        m @ 0..=6 => Some((SYMBOLOGIES[m], false)),
        m => Some((*SYMBOLOGIES.get(m.checked_sub(65)?)?, true)),
    };
    if last < Symbology::Code128Auto && meaning(r.peek()?) == Some((Symbology::Code128Auto, true)) {
        let (m, model) = (r.byte()?, r.hardware.name);
        return Err(r.out_of_range(&format!(
            "m is {m}, CODE128 with automatic code sets, which the {model} lacks. Send m 73, and begin the data with {{B"
        )));
    }
    r.choice("m", |m| meaning(m).filter(|&(symbology, _)| symbology <= last))
}

fn encode_counted(r: &mut Reader, symbology: Symbology, data: &[u8]) -> Result<Barcode, String> {
    let has_fields = matches!(symbology, Symbology::Gs1128 | Symbology::DataBarExpanded);
    match data {
        [b'{', b'A'..=b'C', fields @ ..] if has_fields && r.options.codes.blanks_bad_gs1 => {
            let barcode = Barcode::encode(symbology, fields)?;
            let problem = format!(
                "{} has no code sets, so the printer left blank paper for the bars and printed only their caption. Take out the {{ and its letter, and begin with an identifier, such as (01)",
                symbology.name()
            );
            r.complain_as(Code::BarcodeInvalid, &problem);
            Ok(barcode.without_bars())
        }
        _ => Barcode::encode(symbology, data),
    }
}

fn is_newer(r: &Reader) -> bool {
    r.options.codes.has_newer_spellings
}

fn check_length(r: &Reader, symbology: Symbology, length: usize) -> Result<(), Stop> {
    let check = if is_newer(r) { Symbology::check_newer_length } else { Symbology::check_length };
    check(symbology, length).map_err(|problem| invalid(r, &problem))
}

fn terminated_data(r: &mut Reader, symbology: Symbology) -> Result<Vec<u8>, Stop> {
    let mut data = Vec::new();
    let takes_stars = symbology == Symbology::Code39 && is_newer(r);
    if takes_stars && r.peek()? == b'*' {
        r.byte()?;
    }
    loop {
        match r.byte()? {
            0 => return check_length(r, symbology, data.len()).map(|()| data),
            b'*' if takes_stars && r.peek()? == 0 => {}
            b'*' if takes_stars => return Ok(stopped_early(r, data)),
            byte => data.push(allowed(r, symbology, byte)?),
        }
        if data.len() > *symbology.lengths().end() {
            check_length(r, symbology, data.len())?;
        }
    }
}

fn counted_data(r: &mut Reader, symbology: Symbology, length: usize) -> Result<Vec<u8>, Stop> {
    let (mut data, has_stars) = (Vec::new(), symbology == Symbology::Code39);
    for index in 0..length {
        match r.byte()? {
            // The sender may spell out the start and stop characters.
            b'*' if has_stars && (index == 0 || index == length - 1) => {}
            b'*' if has_stars && is_newer(r) => return Ok(stopped_early(r, data)),
            byte => data.push(allowed(r, symbology, byte)?),
        }
    }
    Ok(data)
}

/// A stop character inside CODE39 ends the command, and what came before it prints.
fn stopped_early(r: &mut Reader, data: Vec<u8>) -> Vec<u8> {
    r.complain_as(
        Code::BarcodeInvalid,
        "* ends a CODE39, so the bars hold only what came before it, and any bytes after it are ordinary data. Leave it out, or use CODE128",
    );
    data
}

fn code_128(r: &mut Reader, length: usize) -> Result<Code128, Stop> {
    if r.peek()? != b'{' {
        return Err(invalid(r, Code128::NEEDS_A_SET));
    }
    let mut symbols = Code128::default();
    for _ in 0..length {
        symbols.push(r.byte()?).map_err(|problem| invalid(r, &problem))?;
    }
    Ok(symbols)
}

fn allowed(r: &Reader, symbology: Symbology, byte: u8) -> Result<u8, Stop> {
    let is_small_end = symbology == Symbology::Codabar && matches!(byte, b'a'..=b'd');
    if !(is_small_end && is_newer(r)) {
        symbology.check_byte(byte).map_err(|problem| invalid(r, &problem))?;
    }
    Ok(byte)
}

fn invalid(r: &Reader, problem: &str) -> Stop {
    r.abandon(Code::BarcodeInvalid, &format!("{problem}, so no bars print"))
}
