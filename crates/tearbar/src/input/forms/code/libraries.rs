//! Printing libraries, whose calls make bytes that a paste does not show.

use crate::input::forms::tokens::{is_one_of, mentions};

pub(super) struct Library {
    /// As the heading in the guide to capturing bytes has it.
    name: &'static str,
    signs: &'static str,
}

const fn library(name: &'static str, signs: &'static str) -> Library {
    Library { name, signs }
}

/// The first match counts.
static LIBRARIES: [Library; 9] = [
    library("escpos-php", r"Mike42|PrintConnector|Printer::|$printer->|$printer -> "),
    library("ESCPOS_NET", "ESCPOS_NET|ByteSplicer|new EPSON(|e.CenterAlign("),
    library("DantSu", "dantsu|EscPosPrinter(|printFormattedText"),
    library("escpos-coffee", "anastaciocintra|new EscPos(|.writeLF(|EscPos.CutMode"),
    library("esc_pos_utils", "esc_pos_|PosStyles|PaperSize.mm|generator.text(|generator.cut("),
    library(
        "ReceiptPrinterEncoder",
        "PrinterEncoder|printer-encoder|EscPosEncoder|esc-pos-encoder\
         |encoder.initialize(|.newline().",
    ),
    library(
        "node-thermal-printer",
        "node-thermal-printer|ThermalPrinter(|PrinterTypes|printer.alignCenter(",
    ),
    library("node-escpos", "require('escpos|require(\"escpos|node-escpos|new escpos.|.align('ct')"),
    library(
        "python-escpos",
        "escpos.printer|from escpos|import escpos|= Usb(|= Network(|.textln(|p.text(|p.cut(",
    ),
];

impl Library {
    pub(super) fn of(text: &str) -> Option<&'static Self> {
        LIBRARIES.iter().find(|library| mentions(text, library.signs))
    }
}

/// What to say of a call.
pub(super) fn explain(library: Option<&Library>) -> String {
    let (name, heading) = library
        .map_or(("a library or another function", "other-libraries"), |it| (it.name, it.name));
    format!(
        "is a call to {name}. Code is not run, so the commands that it sends are missing. \
         To capture them, see docs/guides/capture.md#{}",
        heading.to_ascii_lowercase().replace('_', "-")
    )
}

/// Whether a method's name alone shows that it makes a printer do something.
pub(super) fn is_command(name: &str) -> bool {
    let is_printing = name.len() > 7
        && name.get(..5).is_some_and(|start| is_one_of(start, "print"))
        && !mentions(name, "printer|stack");
    is_printing
        || is_one_of(name, "text textln writelf cut pulse beep qr newline drawline cashdraw")
        || mentions(
            name,
            "barcode|qrcode|drawer|justif|align|feed|bold|underline|emphas\
             |lcut|rcut|cutp|_cut|cut_",
        )
}

/// Whether a command prints its first argument, and if so whether it then ends the line.
pub(super) fn prints_text(name: &str) -> Option<bool> {
    let ends_line = is_one_of(name, "textln line writelf printline");
    (ends_line || is_one_of(name, "text printtext")).then_some(ends_line)
}
