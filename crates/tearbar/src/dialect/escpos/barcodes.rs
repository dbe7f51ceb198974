//! One-dimensional barcodes.

use crate::{
    base::{Code, spelling},
    command::{BarcodeCommand::*, Command},
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    shapes::barcode::{Barcode, Code128, Symbology},
};

/// In the order of `m`. Data that ends with NUL has the first seven, and older printers nine.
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
    assumed: doc(
        "the default, and how the text is laid out; that other makers' printers match Bixolon's",
    ),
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
    read: |r| Ok(Command::Barcode(SetCaptionFont(r.option("n", 0, &[0, 1])?))),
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
    let last = if is_newer(r) { 79 } else { 73 };
    let (symbology, counted) = r.choice("m", |m| match usize::from(m) {
        m @ 0..=6 => Some((SYMBOLOGIES[m], false)),
        m @ 65.. if m <= last => Some((SYMBOLOGIES[m - 65], true)),
        _ => None,
    })?;
    let encoded = if counted {
        let length = usize::from(r.byte()?);
        check_length(r, symbology, length)?;
        match symbology {
            Symbology::Code128 => code_128(r, length)?.finish(),
            _ => Barcode::encode(symbology, &counted_data(r, symbology, length)?),
        }
    } else {
        Barcode::encode(symbology, &terminated_data(r, symbology)?)
    };
    Ok(Command::Barcode(Print(encoded.map_err(|problem| invalid(r, &problem))?)))
}

/// Printers with two-dimensional codes have more systems, and take more in the old ones.
fn is_newer(r: &Reader) -> bool {
    !r.options.codes.symbols.is_empty()
}

fn check_length(r: &Reader, symbology: Symbology, length: usize) -> Result<(), Stop> {
    match length {
        _ if symbology != Symbology::UpcE || !is_newer(r) => symbology.check_length(length),
        6..=8 | 11..=12 => Ok(()),
        _ => Err(format!("UPC-E takes 6, 7, 8, 11 or 12 digits, not {length}")),
    }
    .map_err(|problem| invalid(r, &problem))
}

fn terminated_data(r: &mut Reader, symbology: Symbology) -> Result<Vec<u8>, Stop> {
    let mut data = Vec::new();
    let takes_stars = symbology == Symbology::Code39 && is_newer(r);
    if takes_stars && r.peek()? == b'*' {
        r.byte()?;
    }
    loop {
        let byte = r.byte()?;
        if byte == 0 {
            check_length(r, symbology, data.len())?;
            return Ok(data);
        }
        if takes_stars && byte == b'*' && r.peek()? == 0 {
            continue;
        }
        data.push(allowed(r, symbology, byte)?);
        if data.len() > *symbology.lengths().end() {
            check_length(r, symbology, data.len())?;
        }
    }
}

fn counted_data(r: &mut Reader, symbology: Symbology, length: usize) -> Result<Vec<u8>, Stop> {
    let mut data = Vec::new();
    for index in 0..length {
        match r.byte()? {
            // The sender may spell out the start and stop characters.
            b'*' if symbology == Symbology::Code39 && (index == 0 || index == length - 1) => {}
            byte => data.push(allowed(r, symbology, byte)?),
        }
    }
    Ok(data)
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
    if symbology.allows(byte) || (is_small_end && is_newer(r)) {
        return Ok(byte);
    }
    let (name, byte) = (symbology.name(), spelling::mnemonic(&[byte]));
    Err(invalid(r, &format!("{name} takes {}, not {byte}", symbology.alphabet())))
}

fn invalid(r: &Reader, problem: &str) -> Stop {
    r.abandon(Code::BarcodeInvalid, &format!("{problem}, so no bars print"))
}
