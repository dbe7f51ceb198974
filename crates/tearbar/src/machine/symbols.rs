//! Two-dimensional codes.

use super::{Machine, journal::Cure};
use crate::{
    base::Code,
    command::{Message, SymbolCommand},
    dialect::Action,
    shapes::symbol::{Control, Family, Refusal, Setting, Settings, Symbol, qr},
};

/// The work of encoding, which a refusal or a size request takes without using paper.
const WORK_PER_SYMBOL: usize = 20_000;
const WORK_PER_BYTE: usize = 1_000;
const WORK_PER_MODULE: usize = 8;
/// QR Code scores eight masks, and Aztec Code may try several sizes.
const WORK_PER_SEARCHED_MODULE: usize = 150;
/// Aztec Code may draw its largest symbol before it finds that the data does not fit.
const WORK_PER_AZTEC_REFUSAL: usize = 1_500_000;

/// The settings and data of each code, which a reset clears.
#[derive(Default)]
pub(super) struct Symbols {
    settings: Settings,
    data: [Vec<u8>; Family::COUNT],
}

impl Machine {
    pub(super) fn symbol_command(&mut self, command: SymbolCommand) {
        use SymbolCommand::*;
        let Symbols { settings, data: stored } = &mut self.modes.symbols;
        match command {
            Set(setting) => settings.set(setting),
            Store(family, data) => stored[family as usize] = data.to_vec(),
            StoreDataBar(kind, data) => {
                settings.set(Setting::DataBarKind(kind));
                stored[Family::DataBar as usize] = data.to_vec();
            }
            Print(family) => self.print_symbol(family),
            SendSize(family) => self.send_symbol_size(family),
        }
    }

    fn encode_symbol(&mut self, family: Family) -> Result<Symbol, Refusal> {
        let Symbols { settings, data } = &self.modes.symbols;
        let data = &data[family as usize];
        let per_inch = [self.hardware.dots_per_inch, self.hardware.rows_per_inch];
        let symbol = settings.encode(family, data, self.area().len(), per_inch);
        let modules = symbol.as_ref().map_or(0, |s| s.modules.width() * s.modules.height());
        let drawing = match family {
            Family::Aztec if symbol.is_err() && !data.is_empty() => WORK_PER_AZTEC_REFUSAL,
            Family::Qr | Family::Aztec => WORK_PER_SEARCHED_MODULE * modules,
            _ => WORK_PER_MODULE * modules,
        };
        self.count_work(WORK_PER_SYMBOL + WORK_PER_BYTE * data.len() + drawing);

        let is_model_1 = self.modes.symbols.settings.qr.kind == qr::Kind::Model1;
        if family == Family::Qr && is_model_1 && symbol.is_ok() {
            self.note(Code::UnsupportedCommand, |names| {
                format!("Tearbar draws QR Code model 1 as model 2, so a printer's may differ in size. Few scanners read model 1: select model 2 with {}.", names.of(Action::SetSymbol(Control::Variant)))
            });
        }
        symbol
    }

    fn print_symbol(&mut self, family: Family) {
        if !self.check_line_start(Cure::EndLine) {
            return;
        }
        match self.encode_symbol(family) {
            Ok(symbol) if symbol.width() > self.area().len() => self.skip_symbol(family, &symbol),
            Ok(symbol) => {
                let left = self.justify(symbol.width());
                return self.print_block(
                    symbol.modules.scaled(symbol.scale),
                    left,
                    self.modes.upside_down,
                );
            }
            Err(Refusal { words, control }) => self.warn(Code::BarcodeInvalid, |names| {
                let how = control.map(|control| names.of(Action::SetSymbol(control)));
                let how = how.map_or(String::new(), |command| format!(" with {command}"));
                format!("The {} did not print: {words}{how}.", family.name())
            }),
        }
        self.note_missing_block();
    }

    /// A code that does not fit leaves its height in blank paper.
    fn skip_symbol(&mut self, family: Family, symbol: &Symbol) {
        let room = self.area().len();
        let fits = |&size: &u8| usize::from(size) * symbol.modules.width() <= room;
        let fitting = family.module_sizes().map(|mut sizes| sizes.rfind(fits));
        let shrink = |size: u8| Cure::Shrink { fitting: size.into(), present: symbol.scale.x };
        self.warn_with(Code::BarcodeTooWide, fitting.flatten().map_or(Cure::Unknown, shrink), |names| {
            let command = names.of(Action::SetSymbol(Control::ModuleSize));
            let cure = match fitting {
                Some(Some(size)) => format!("It fits with a module size of {size} ({command})."),
                Some(None) => {
                    "Even the smallest modules are too wide, so give it less data or fewer columns."
                        .into()
                }
                None => "It has only one size, so widen the print area.".into(),
            };
            let (name, width) = (family.name(), symbol.width());
            format!(
                "The {name} is {width} dots wide and the line {room}, so the paper only fed. {cure}"
            )
        });
        self.feed(symbol.height() * self.hardware.steps_per_row);
    }

    fn send_symbol_size(&mut self, family: Family) {
        let (width, height) =
            self.encode_symbol(family).map_or((0, 0), |s| (s.width(), s.height()));
        let prints = (1..=self.area().len()).contains(&width) && self.line.is_empty();
        self.say(Message::SymbolSize { family, width, height, prints });
    }
}
