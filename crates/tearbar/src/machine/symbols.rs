//! Two-dimensional codes.

use std::mem::take;

use super::{Machine, barcodes::BarcodeModes, faults::Names, journal::Cure};
use crate::{
    base::Code,
    command::{Message, SymbolCommand},
    dialect::Action,
    hardware::Hardware,
    shapes::symbol::{Control, Family, Obstacle, Refusal, Setting, Settings, Symbol, qr},
};

/// The work of encoding, which a refusal or a size request takes without using paper.
const WORK_PER_SYMBOL: usize = 20_000;
const WORK_PER_BYTE: usize = 1_000;
const WORK_PER_MODULE: usize = 8;
/// QR Code scores eight masks, and Aztec Code may try several sizes.
const WORK_PER_SEARCHED_MODULE: usize = 150;
/// Aztec Code may draw its largest symbol before it finds that the data does not fit.
const WORK_PER_AZTEC_REFUSAL: usize = 1_500_000;

/// The settings and the data of each code, which a reset clears.
#[derive(Default)]
pub(super) struct Symbols {
    settings: Settings,
    /// Where there is one store, the code whose data is in it.
    owner: Option<Family>,
    data: [Vec<u8>; Family::COUNT],
    /// For each code that has lost its data, the one that took its place.
    displaced_by: [Option<Family>; Family::COUNT],
    /// The kind that is printed by a command that brings its own data.
    pub(super) selected: Family,
}

impl Symbols {
    pub(super) fn new(hardware: &Hardware) -> Self {
        let owner = (!hardware.quirks.stores_symbols_apart).then(Family::default);
        let mut symbols = Self { owner, ..Self::default() };
        hardware.quirks.symbol_settings.iter().for_each(|&setting| symbols.settings.set(setting));
        symbols
    }

    /// Gives the store to a code.
    fn claim(&mut self, family: Family) {
        if let Some(owner) = self.owner.filter(|&owner| owner != family) {
            let (data, upper) =
                (take(&mut self.data[owner as usize]), self.settings.composite.upper.take());
            self.displaced_by[owner as usize] =
                (!data.is_empty() || upper.is_some()).then_some(family);
            (self.owner, self.displaced_by[family as usize]) = (Some(family), None);
        }
    }
}

/// Names the command that changes something about a code, if there is one.
type Remedy = fn(Family, Control) -> Option<Action>;

impl Machine {
    pub(super) fn symbol_command(&mut self, command: SymbolCommand) {
        use SymbolCommand::*;
        let symbols = &mut self.modes.symbols;
        match command {
            Set(setting) => symbols.settings.set(setting),
            Store { family, form, data } => {
                symbols.claim(family);
                form.into_iter().for_each(|form| symbols.settings.set(form));
                symbols.data[family as usize] = data.into();
            }
            StoreUpperPart(kind, _) => {
                symbols.claim(Family::Composite);
                symbols.settings.composite.upper = Some(kind);
            }
            Print(family) if self.check_line_start(Cure::EndLine) => {
                let symbol = self.encode_stored(family);
                self.print_symbol(family, symbol, |family, control| {
                    Some(Action::SetSymbol(family, control))
                });
            }
            Print(_) => {}
            SendSize(family) => self.send_symbol_size(family),
            Select(family) => self.modes.symbols.selected = family,
            PrintAtOnce { family, settings, data } => self.print_at_once(family, settings, data),
        }
    }

    /// The store and its settings are left alone. PDF417 takes the module of barcodes.
    fn print_at_once(&mut self, family: Family, given: Vec<Setting>, data: &[u8]) {
        let mut settings = Settings::default();
        settings.set(Setting::ModuleSize(Family::Pdf417, self.modes.barcode.module_width as u8));
        given.into_iter().for_each(|setting| settings.set(setting));
        let (symbol, work) = self.encode_symbol(&settings, family, data);
        self.count_work(work);
        self.print_symbol(family, symbol, |family, control| {
            matches!((family, control), (Family::Pdf417, Control::ModuleSize))
                .then_some(Action::SetBarWidth)
        });
    }

    /// The symbol, and the work that it took.
    fn encode_symbol(
        &self,
        settings: &Settings,
        family: Family,
        data: &[u8],
    ) -> (Result<Symbol, Refusal>, usize) {
        let per_inch = [self.hardware.dots_per_inch, self.hardware.rows_per_inch];
        let symbol = settings.encode(family, data, self.area().len(), per_inch);
        let modules = symbol.as_ref().map_or(0, |s| s.modules.width() * s.modules.height());
        let drawing = match family {
            Family::Aztec if symbol.is_err() && !data.is_empty() => WORK_PER_AZTEC_REFUSAL,
            Family::Qr | Family::Aztec => WORK_PER_SEARCHED_MODULE * modules,
            _ => WORK_PER_MODULE * modules,
        };
        (symbol, WORK_PER_SYMBOL + WORK_PER_BYTE * data.len() + drawing)
    }

    fn encode_stored(&mut self, family: Family) -> Result<Symbol, Refusal> {
        let Symbols { settings, data, displaced_by, .. } = &self.modes.symbols;
        let data = &data[family as usize];
        let (symbol, work) = self.encode_symbol(settings, family, data);
        let (displaced_by, qr_kind) = (displaced_by[family as usize], settings.qr.kind);
        self.count_work(work);

        match (family, &symbol, displaced_by) {
            (_, Err(_), Some(other)) => return Err(Refusal::displaced_by(other)),
            (Family::Qr, Ok(_), _) if qr_kind == qr::Kind::Model1 => {
                self.note(Code::UnsupportedCommand, |names| {
                    format!("Tearbar draws QR Code model 1 as model 2, so a printer's dots may differ. Few scanners read model 1: select model 2 with {}.", names.of(Action::SetSymbol(family, Control::Variant)))
                })
            }
            (Family::Composite, Ok(_), _) => {
                let model = self.hardware.name;
                self.warn(Code::UnsupportedCommand, |_| {
                    format!("The {model} would print a whole composite symbol, but Tearbar draws and measures only its linear part. The real one is taller, with the upper part on top, and may be wider. Check it on a printer.")
                })
            }
            _ => {}
        }
        symbol
    }

    fn print_symbol(&mut self, family: Family, symbol: Result<Symbol, Refusal>, remedy: Remedy) {
        match symbol {
            Ok(symbol) if symbol.width() > self.room_for_code() => {
                self.skip_symbol(family, &symbol, remedy)
            }
            Ok(symbol) if symbol.height() > self.tallest_symbol() => {
                let (height, most) = (symbol.height(), self.tallest_symbol());
                let words = format!(
                    "it is {height} dots tall, and outside page mode the most is {most}. Give it fewer rows, or smaller modules"
                );
                self.refuse_symbol(family, Refusal::from(words).with(Control::ModuleSize), remedy)
            }
            Ok(symbol) => return self.draw_symbol(symbol),
            Err(refusal) => self.refuse_symbol(family, refusal, remedy),
        }
        self.note_missing_block();
    }

    fn draw_symbol(&mut self, symbol: Symbol) {
        let (width, Symbol { modules, scale, barcode }) = (symbol.width(), symbol);
        let Some(barcode) = barcode else {
            let left = self.place_block(width);
            return self.print_block(modules.scaled(scale), left, self.modes.upside_down);
        };
        let font = self.modes.symbols.settings.composite.caption_font;
        let modes = BarcodeModes {
            height: scale.y,
            module_width: scale.x,
            caption_above: false,
            caption_below: font.is_some(),
            caption_font: font.unwrap_or(0),
        };
        self.print_barcode(&barcode, modes);
    }

    fn room_for_code(&self) -> usize {
        if self.hardware.quirks.blocks_follow_moves {
            self.room_on_line()
        } else {
            self.area().len()
        }
    }

    fn tallest_symbol(&self) -> usize {
        let most = self.language().options.codes.tallest_symbol;
        if self.page_mode.is_some() { usize::MAX } else { most }
    }

    fn refuse_symbol(&mut self, family: Family, refusal: Refusal, remedy: Remedy) {
        let action = refusal.control.and_then(|control| remedy(family, control));
        self.warn(Code::BarcodeInvalid, |names| {
            format!("The {} did not print: {}{}.", family.name(), refusal.words, by(action, names))
        });
    }

    fn skip_symbol(&mut self, family: Family, symbol: &Symbol, remedy: Remedy) {
        let (room, outcome) = (self.room_for_code(), self.fate_of_wide_code());
        let fits = |&size: &u8| usize::from(size) * symbol.modules.width() <= room;
        let fitting = family.module_sizes().map(|mut sizes| sizes.rfind(fits));
        let shrink = |size: u8| Cure::Shrink { fitting: size.into(), present: symbol.scale.x };
        let fix = fitting.flatten().map_or(Cure::Unknown, shrink);
        self.warn_with(Code::BarcodeTooWide, fix, |names| {
            let how = by(remedy(family, Control::ModuleSize), names);
            let cure = match fitting {
                Some(Some(size)) => format!("To make it fit, set a module size of {size}{how}."),
                Some(None) => {
                    "Even the smallest modules are too wide, so give it less data or fewer columns."
                        .into()
                }
                None => "It has only one size, so widen the print area.".into(),
            };
            let (name, width) = (family.name(), symbol.width());
            format!("The {name} is {width} dots wide and the line {room}, so {outcome}. {cure}")
        });
        self.feed_past_wide_code(symbol.height());
    }

    fn send_symbol_size(&mut self, family: Family) {
        let (width, height, obstacle) = match self.encode_stored(family) {
            Err(refusal) => (0, 0, Some(refusal.obstacle)),
            Ok(symbol) => {
                let font = self.modes.symbols.settings.composite.caption_font;
                let font = font.filter(|_| symbol.barcode.is_some());
                let caption = font.map_or(0, |font| self.hardware.fonts[font].height);
                let (width, height) = (symbol.width(), symbol.height() + caption);
                let is_too_large = width > self.area().len() || height > self.tallest_symbol();
                let mid_line = (!self.line.is_empty()).then_some(Obstacle::MidLine);
                (width, height, mid_line.or(is_too_large.then_some(Obstacle::TooLarge)))
            }
        };
        self.say(Message::SymbolSize { family, width, height, obstacle });
    }
}

/// The end of a cure, which names its command.
fn by(action: Option<Action>, names: Names) -> String {
    action.map_or(String::new(), |action| format!(" with {}", names.of(action)))
}
