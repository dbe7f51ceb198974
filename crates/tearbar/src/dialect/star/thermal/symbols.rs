//! Two-dimensional codes.

use std::borrow::Cow;

use crate::{
    base::Code,
    command::{
        Command::{self, Symbol},
        SymbolCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::LACKED_FUNCTION,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        symbols,
    },
    shapes::symbol::{
        Family::{self, Pdf417, Qr},
        Setting::*,
        pdf417::Correction,
        qr,
    },
};

const MAX_QR_BYTES: u16 = 7089;

pub(crate) static QR_MODEL: Entry = Entry {
    mnemonic: "ESC GS y S 0",
    prefix: b"\x1b\x1dyS0",
    parameters: "n",
    summary: "Select the model of QR Code; Tearbar draws both as model 2",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS0" 2 ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yP" LF"#),
    assumed: Doc::NONE,
    read: |r| {
        Ok(Symbol(Set(QrKind(r.lookup("n", &[(1, qr::Kind::Model1), (2, qr::Kind::Model2)])?.1))))
    },
};

pub(crate) static QR_LEVEL: Entry = Entry {
    mnemonic: "ESC GS y S 1",
    prefix: b"\x1b\x1dyS1",
    parameters: "n",
    summary: "Set the error correction of QR Code",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS1" 3 ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yP" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Symbol(Set(QrLevel(qr::LEVELS[usize::from(r.byte_in("n", 0..=3)?)])))),
};

pub(crate) static QR_MODULE: Entry = Entry {
    mnemonic: "ESC GS y S 2",
    prefix: b"\x1b\x1dyS2",
    parameters: "n",
    summary: "Set the size of the modules of QR Code",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS2" 6 ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yP" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Symbol(Set(ModuleSize(Qr, r.byte_in("n", 1..=8)?)))),
};

pub(crate) static QR_DATA: Entry = Entry {
    mnemonic: "ESC GS y D 1",
    prefix: b"\x1b\x1dyD1",
    parameters: "m nL nH d...",
    summary: "Store the data of a QR Code",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS2" 6 ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yP" LF"#),
    assumed: Doc::NONE,
    read: |r| store_qr(r, whole_data),
};

pub(crate) static QR_BLOCKS: Entry = Entry {
    mnemonic: "ESC GS y D 2",
    prefix: b"\x1b\x1dyD2",
    parameters: "a [m nL nH d...]...",
    summary: "Store the data of a QR Code, in blocks of one kind each",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS2" 6 ESC GS "yD2" 2 2 6 0 "ORDER " 1 4 0 "0732" ESC GS "yP" LF"#),
    assumed: doc("Tearbar chooses the modes itself, so the dots may differ"),
    read: |r| store_qr(r, blocks),
};

pub(crate) static PRINT_QR: Entry = Entry {
    mnemonic: "ESC GS y P",
    prefix: b"\x1b\x1dyP",
    parameters: "",
    summary: "Print the QR Code",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yS2" 6 ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yP" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Symbol(Print(Qr))),
};

pub(crate) static SEND_QR_SIZE: Entry = Entry {
    mnemonic: "ESC GS y I",
    prefix: b"\x1b\x1dyI",
    parameters: "",
    summary: "Send the size of the QR Code",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "yD1" 0 7 0 "Tearbar" ESC GS "yI""#),
    assumed: doc("that the low byte comes first"),
    read: |_| Ok(Symbol(SendSize(Qr))),
};

pub(crate) static PDF417_SIZE: Entry = Entry {
    mnemonic: "ESC GS x S 0",
    prefix: b"\x1b\x1dxS0",
    parameters: "n p1 p2",
    summary: "Set the shape of PDF417, or its rows and columns",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xS0" 1 0 4 ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: doc("which size is nearest to a shape"),
    read: pdf417_size,
};

pub(crate) static PDF417_LEVEL: Entry = Entry {
    mnemonic: "ESC GS x S 1",
    prefix: b"\x1b\x1dxS1",
    parameters: "n",
    summary: "Set the error correction of PDF417",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xS1" 4 ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Symbol(Set(Pdf417Correction(Correction::Level(r.byte_in("n", 0..=8)?))))),
};

pub(crate) static PDF417_MODULE: Entry = Entry {
    mnemonic: "ESC GS x S 2",
    prefix: b"\x1b\x1dxS2",
    parameters: "n",
    summary: "Set the width of the modules of PDF417",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xS2" 3 ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Symbol(Set(ModuleSize(Pdf417, r.byte_in("n", 1..=10)?)))),
};

pub(crate) static PDF417_ROW_HEIGHT: Entry = Entry {
    mnemonic: "ESC GS x S 3",
    prefix: b"\x1b\x1dxS3",
    parameters: "n",
    summary: "Set the height of the rows of PDF417",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xS3" 6 ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Symbol(Set(Pdf417RowHeight(r.byte_in("n", 1..=10)?)))),
};

pub(crate) static PDF417_DATA: Entry = Entry {
    mnemonic: "ESC GS x D",
    prefix: b"\x1b\x1dxD",
    parameters: "nL nH d...",
    summary: "Store the data of a PDF417",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: Doc::NONE,
    read: |r| r.counted(2, pdf417_data),
};

pub(crate) static PRINT_PDF417: Entry = Entry {
    mnemonic: "ESC GS x P",
    prefix: b"\x1b\x1dxP",
    parameters: "",
    summary: "Print the PDF417",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xD" 7 0 "Tearbar" ESC GS "xP" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Symbol(Print(Pdf417))),
};

pub(crate) static SEND_PDF417_CHECK: Entry = Entry {
    mnemonic: "ESC GS x I",
    prefix: b"\x1b\x1dxI",
    parameters: "",
    summary: "Send whether the PDF417 can print",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "xD" 7 0 "Tearbar" ESC GS "xI""#),
    assumed: doc("the values of the reply"),
    read: |_| Ok(Symbol(SendSize(Pdf417))),
};

pub(crate) static GS1_SYMBOL: Entry = Entry {
    mnemonic: "ESC GS ( k",
    prefix: b"\x1b\x1d(k",
    parameters: "pL pH cn fn ...",
    summary: "Set up, store or print a stacked DataBar or a composite symbol",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"ESC GS "(k" 17 0 51 80 48 73 "0200123456789" ESC GS "(k" 3 0 51 81 48 LF"#),
    assumed: doc("that all of it is as in ESC/POS"),
    read: gs1_symbol,
};

fn store<'a>(family: Family, data: Cow<'a, [u8]>) -> Command<'a> {
    Symbol(Store { family, form: None, data })
}

/// A fault leaves the store empty.
fn store_qr<'a>(
    r: &mut Reader<'a, '_>,
    read: fn(&mut Reader<'a, '_>) -> Result<Cow<'a, [u8]>, Stop>,
) -> Result<Command<'a>, Stop> {
    let data = read(r);
    Ok(store(Qr, r.despite(data)?.unwrap_or_default()))
}

fn whole_data<'a>(r: &mut Reader<'a, '_>) -> Result<Cow<'a, [u8]>, Stop> {
    r.exactly("m", &[0])?;
    let length = r.word_in("the length", 1..=MAX_QR_BYTES)?;
    Ok(r.data(length)?.into())
}

fn blocks<'a>(r: &mut Reader<'a, '_>) -> Result<Cow<'a, [u8]>, Stop> {
    let mut blocks = Vec::new();
    for _ in 0..r.byte_in("a", 1..=255)? {
        let (kind, length) = (r.byte_in("m", 1..=4)?, r.word_in("the length", 1..=MAX_QR_BYTES)?);
        blocks.push(r.data_where(length, &|byte| match kind {
            1 => byte.is_ascii_digit(),
            2 => qr::is_capital(byte),
            3 => true,
            _ => matches!(byte, 0x40..=0x7E | 0x80..=0xFC),
        })?);
    }
    Ok(blocks.concat().into())
}

fn pdf417_size<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Symbol(Set(if r.byte_in("n", 0..=1)? == 0 {
        let (height, width) = (r.byte_in("p1", 1..=99)?, r.byte_in("p2", 1..=99)?);
        r.take_as_whole();
        if u16::from(height) > 10 * u16::from(width) {
            return Err(r.out_of_range("p1 is over ten times p2"));
        }
        Pdf417Shape { height, width }
    } else {
        let rows = r.choice("p1", |n| matches!(n, 0 | 3..=90).then_some(n))?;
        let columns = r.byte_in("p2", 0..=30)?;
        r.take_as_whole();
        match u16::from(rows) * u16::from(columns) {
            _ if rows == 0 && columns == 0 => {
                return Err(r.out_of_range(
                    "the rows or the columns may be 0, and not both. Give one of them, or a shape",
                ));
            }
            929.. => return Err(r.out_of_range("the rows and columns make over 928 codewords")),
            _ => Pdf417Size { rows, columns },
        }
    })))
}

fn pdf417_data<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    match r.unread() {
        length @ 1..=1024 => Ok(store(Pdf417, r.data(length)?.into())),
        length => Err(r.out_of_range(&format!("nL nH is {length}, not 1 to 1024"))),
    }
}

fn gs1_symbol<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    match *r.ahead(3)? {
        [low, high, cn] if [low, high] != [0, 0] && !matches!(cn, 51 | 52) => r.counted(2, |r| {
            let problem =
                format!("cn is {cn}, not 51 or 52. QR Code is ESC GS y, and PDF417 is ESC GS x");
            Err(r.abandon(Code::UnsupportedCommand, &problem))
        }),
        _ => Ok(match symbols::command(r)? {
            SendSize(_) => Command::Nothing(&LACKED_FUNCTION),
            command => Symbol(command),
        }),
    }
}
