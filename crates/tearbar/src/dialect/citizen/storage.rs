//! What is kept in non-volatile memory: characters, messages and images.

use crate::{
    base::Scale,
    command::{
        CharacterCommand::UseDefined,
        Columns,
        Command::{self, Character, Device, Image, Macro},
        DeviceCommand::Delete,
        ImageCommand::*,
        MacroCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    hardware::Shelf,
};

const MESSAGES: u8 = 10;
const MAX_MESSAGE_BYTES: usize = 50;
const MAX_IMAGE_BYTES: usize = 2048;

pub(crate) static DEFINE_CHARACTERS: Entry = Entry {
    mnemonic: "ESC &",
    prefix: b"\x1b&",
    parameters: "0 n1 n2 [m d1...d9]...",
    summary: "Define characters",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"ESC "&" 0 "**" 0x80 16 0 40 0 68 0 40 0 16 ESC "%" 1 "* Special *" LF"#),
    assumed: doc("the pins that m chooses"),
    read: |r| common::downloads(r, 32..=255, 9, 1),
};

pub(crate) static USE_USER_CHARACTERS: Entry = Entry {
    mnemonic: "ESC %",
    prefix: b"\x1b%",
    parameters: "n",
    summary: "Turn user-defined characters on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "&" 0 "**" 0x80 16 0 40 0 68 0 40 0 16 "off *** " ESC "%" 1 "on ***" LF"#),
    assumed: doc("the default"),
    read: |r| Ok(Character(UseDefined(r.flag()?))),
};

pub(crate) static STORE_MESSAGE: Entry = Entry {
    mnemonic: "ESC /",
    prefix: b"\x1b/",
    parameters: "n d... LF",
    summary: "Store a message",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"ESC "/" 1 "Thank you" LF "Message 1 is:" LF ESC DC3 1"#),
    assumed: doc("that an empty message deletes, and that commands in one work"),
    read: message,
};

pub(crate) static PRINT_MESSAGE: Entry = Entry {
    mnemonic: "ESC DC3",
    prefix: b"\x1b\x13",
    parameters: "n",
    summary: "Print a stored message",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "/" 2 "Come again" LF ESC DC3 2 ESC DC3 2"#),
    assumed: doc("a message is a whole line"),
    read: |r| Ok(Macro(Call(Shelf::Message, r.byte_in("n", 1..=MESSAGES)?))),
};

pub(crate) static DELETE_STORED: Entry = Entry {
    mnemonic: "ESC DC2",
    prefix: b"\x1b\x12",
    parameters: "n1 n2",
    summary: "Delete stored messages, characters or images",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(
        r#"ESC "&" 0 "**" 0x80 16 0 40 0 68 0 40 0 16 ESC "%" 1 "own *" ESC DC2 2 "*" " deleted *" LF"#,
    ),
    assumed: doc("which class each n1 is"),
    read: deletion,
};

pub(crate) static STORE_IMAGE: Entry = Entry {
    mnemonic: "GS *",
    prefix: b"\x1d*",
    parameters: "n1 n2 m d...",
    summary: "Store an image",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"GS "*" 1 1 7 255 0 129 0 129 0 255 0 "Image 7:" LF GS "/" 7"#),
    assumed: doc("the data is in columns"),
    read: image,
};

pub(crate) static PRINT_STORED_IMAGE: Entry = Entry {
    mnemonic: "GS /",
    prefix: b"\x1d/",
    parameters: "m",
    summary: "Print a stored image",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"GS "*" 1 1 0 16 40 68 130 68 40 16 0 "Twice:" LF GS "/" 0 GS "/" 0"#),
    assumed: doc("the size of a dot"),
    read: |r| {
        Ok(Image(PrintStored {
            shelf: Shelf::NumberedImage,
            number: r.byte()?,
            scale: Scale::NORMAL,
        }))
    },
};

fn message<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let number = r.byte_in("n", 1..=MESSAGES)?;
    let (text, is_whole) = r.until(b"\r\n", MAX_MESSAGE_BYTES)?;
    if !is_whole {
        r.complain(&format!(
            "a message holds {MAX_MESSAGE_BYTES} bytes, so the rest is ordinary data"
        ));
    }
    Ok(Macro(StoreMessage(number, text)))
}

fn deletion<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    use Shelf::{Character, Message, NumberedImage};
    let (shelves, keys): (&[_], _) = match r.byte_in("n1", 0..=3)? {
        0 => (&[Message, Character, NumberedImage], 0..=0),
        1 => (&[Message], 1..=MESSAGES),
        2 => (&[Character], 32..=255),
        _ => (&[NumberedImage], 0..=0),
    };
    let key = r.choice("n2", |key| (key == 0 || keys.contains(&key)).then_some(key))?;
    Ok(Device(Delete(shelves, (key > 0).then_some(key))))
}

fn image<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (x, y) = (usize::from(r.byte_in("n1", 1..=45)?), usize::from(r.byte_in("n2", 0..=24)?));
    let size = 8 * x * y;
    if size > MAX_IMAGE_BYTES {
        return Err(
            r.out_of_range(&format!("the image takes {size} bytes, over {MAX_IMAGE_BYTES}"))
        );
    }
    let (number, data) = (r.byte()?, r.data(size)?);
    Ok(Image(StoreNumbered(number, (y > 0).then_some(Columns { bytes_per_column: y, data }))))
}
