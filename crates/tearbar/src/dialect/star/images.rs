//! Bit images.

use crate::{
    command::{Command, ImageCommand::PrintFineStored},
    dialect::{
        Acts, Entry, OnPaper,
        common::{self, SCALES},
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static IMAGE_BAND: Entry = Entry {
    mnemonic: "ESC K",
    prefix: b"\x1bK",
    parameters: "n1 n2 d...",
    summary: "Add a band of bit image, a column to a dot",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Dots: " ESC "K" 8 0 24 60 126 255 255 126 60 24 LF"#),
    assumed: doc("that larger counts are read"),
    read: |r| common::band(r, 8, 2),
};

pub(crate) static DENSE_IMAGE_BAND: Entry = Entry {
    mnemonic: "ESC L",
    prefix: b"\x1bL",
    parameters: "n1 n2 d...",
    summary: "Add a band of bit image, a column to a half-dot",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Half-dots: " ESC "L" 13 0 16 40 68 130 68 40 16 40 68 130 68 40 16 LF"#),
    assumed: doc("which dot of a pair is lost"),
    read: |r| common::band(r, 8, 1),
};

pub(crate) static NINE_PIN_IMAGE_BAND: Entry = Entry {
    mnemonic: "ESC ^",
    prefix: b"\x1b^",
    parameters: "m n1 n2 d...",
    summary: "Add a band of bit image with all nine pins",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Nine pins: " ESC "^" 0 4 0 255 128 128 128 128 128 255 128 LF"#),
    assumed: doc("two bytes to a column"),
    read: |r| r.option("m", 0, &[2, 1]).and_then(|pitch| common::band(r, 9, pitch)),
};

pub(crate) static STORE_LOGOS: Entry = Entry {
    mnemonic: "ESC FS q",
    prefix: b"\x1b\x1cq",
    parameters: "n [x1 x2 y1 y2 d...]...",
    summary: "Store logos in non-volatile memory",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"ESC FS "q" 1 1 0 1 0 255 129 129 129 129 129 129 255 "Logo:" ESC FS "p" 1 3"#),
    assumed: doc("that the layout of the data, the limits and the reset are those of ESC/POS"),
    read: common::stored_images,
};

pub(crate) static PRINT_LOGO: Entry = Entry {
    mnemonic: "ESC FS p",
    prefix: b"\x1b\x1cp",
    parameters: "n m",
    summary: "Print a logo from non-volatile memory",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"ESC FS "q" 1 1 0 1 0 24 60 126 255 255 126 60 24 "Logo:" ESC FS "p" 1 3"#),
    assumed: doc("the values of m and the size of a dot"),
    read: logo,
};

fn logo<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Command::Image(PrintFineStored {
        number: r.byte_in("n", 1..=255)?,
        scale: r.option("m", 0, &SCALES)?,
    }))
}
