//! Text in UTF-8, which the printer read in a code page or in pairs.

use super::{Review, survey::Survey};
use crate::{
    base::{Code, spelling},
    dialect::Action,
    hardware::Hardware,
    machine::journal::{Cure, Place, Reading},
    shapes::charset::{CodePage, code_pages::WPC1252},
};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// How far ahead a code page is tried, so that one change of page serves a whole phrase.
const LOOKAHEAD: usize = 16;
/// The effort of encoding a byte again, with code pages only and with an Asian font.
const PAGE_EFFORT: usize = 256;
const FONT_EFFORT: usize = 2048;

/// Whether text that is valid UTF-8 was written so, and is not another encoding that looks like it.
pub(super) fn is_meant(text: &str, reading: Reading, reads_pairs: bool, survey: &Survey) -> bool {
    let others = || text.chars().filter(|c| !c.is_ascii());
    let is_familiar = |c| matches!(c, '\u{A0}'..='\u{17F}' | '\u{2010}'..='\u{2122}' | BYTE_ORDER_MARK | '\u{FFFD}');
    if reads_pairs {
        // Many a Chinese character is also a valid sequence of two bytes.
        let has_latin = text.contains(|c: char| c.is_ascii_alphanumeric());
        return others().nth(4).is_some()
            || (others().any(|c| c.len_utf8() > 2) && !survey.has_asian_text)
            || (others().all(is_familiar)
                && has_latin
                && !survey.has_asian_text
                && !text.is_ascii());
    }
    let is_letter = |byte: u8| {
        let character = reading.charset.decode(byte);
        byte.is_ascii() || (character >= '\u{400}' && character.is_alphabetic())
    };
    // So is a short word in PC866.
    let is_a_word = text.bytes().all(is_letter);
    others().nth(2).is_some() || others().all(is_familiar) || !(survey.has_other_text || is_a_word)
}

impl Review<'_> {
    pub(super) fn explain_utf8(&mut self, start: usize, run: &str, reading: Reading) {
        let skipped = run.bytes().take_while(u8::is_ascii).count();
        let text = run[skipped..].trim_end_matches(|c: char| c.is_ascii());
        let bytes = start + skipped..start + skipped + text.len();
        let (hardware, reads_pairs) = (&self.machine.hardware, self.reads_pairs(reading));
        let Some(first) = text.chars().next() else { return };

        let effort = if hardware.wide_font.is_empty() { PAGE_EFFORT } else { FONT_EFFORT };
        let has_effort = self.spend(text.len().saturating_mul(effort));
        let encoded = if has_effort { self.encode(text, reading) } else { Err(None) };
        let lacking = encoded.as_ref().err().copied().flatten();
        let character = lacking.unwrap_or(first);
        let (page, wide) = (reading.charset.page, hardware.wide_font);
        let (write, switches) = (&self.machine.dialect().write, self.pair_switches());
        let mut message = || {
            let mut buffer = [0; 4];
            let sent = &*character.encode_utf8(&mut buffer);
            let (name, select) = (spelling::quote(sent), spelling::mnemonic(write.code_page));
            let off = write.name_of(Action::TurnPairsOff);
            let switch = if reads_pairs { format!("{off} and ") } else { String::new() };
            let cure = match (wide.encode(character), page.byte_of(character), best_page(hardware, sent)) {
                _ if character == BYTE_ORDER_MARK => "That is a byte-order mark: save the text without one".into(),
                _ if character == char::REPLACEMENT_CHARACTER => "It stands for a character that was lost before the job was made: check how the text is read".into(),
                _ if write.utf8_page.is_some() => format!("Send {select} {} before the text, to have it read as UTF-8", write.utf8_page.unwrap_or(0)),
                (Some(code), ..) if reads_pairs => format!("Send {}", spelling::hex(&code.to_be_bytes())),
                (.., Some(_)) if reads_pairs && switches.is_none() => "Only a code page has it: turn the multibyte setting off".into(),
                (_, Some(byte), _) => format!("Send {switch}{byte:02X}"),
                (.., Some((number, other))) => format!(
                    "{} has it: send {switch}{select} {number}, then {:02X}",
                    other.name,
                    other.byte_of(character).unwrap_or(0)
                ),
                (Some(code), ..) => format!("Send {}, then {}", write.name_of(Action::TurnPairsOn), spelling::hex(&code.to_be_bytes())),
                _ => "No code page of this printer has it: leave it out, send it as a picture, or choose a printer with a font for it".into(),
            };
            let in_force = hardware.multibyte.filter(|_| reads_pairs).map_or(page.name, |e| e.name);
            let sent = spelling::hex(sent.as_bytes());
            format!(
                "{sent} is UTF-8 for {name}, but the printer is using {in_force}, so it printed other characters. {cure}."
            )
        };
        let cure = encoded.map_or(Cure::Unknown, |encoded| {
            Cure::Spelt("Encode the text for the printer", vec![(bytes.clone(), encoded)])
        });
        let topic = if lacking.is_some() { "lacking" } else { "text" };
        self.warn(Code::Utf8Text, topic, Place { bytes: bytes.clone(), cure }, &mut message);
        if reads_pairs {
            self.cover_pairs(start..start + run.len());
            self.cover(bytes);
        }
    }

    /// The text as this printer takes it, leaving its modes as they were; or a character that it lacks.
    fn encode(&self, text: &str, reading: Reading) -> Result<Vec<u8>, Option<char>> {
        let hardware = &self.machine.hardware;
        let (select, switch) = (self.machine.dialect().write.code_page, self.pair_switches());
        let (home, home_pairs) = (reading.charset.page, self.reads_pairs(reading));
        let is_sound = |c: char| {
            !c.is_control() && ![BYTE_ORDER_MARK, char::REPLACEMENT_CHARACTER].contains(&c)
        };
        if let Some(number) =
            self.machine.dialect().write.utf8_page.filter(|_| text.chars().all(is_sound))
        {
            return Ok(
                [select, &[number], text.as_bytes(), &self.select(home).ok_or(None)?].concat()
            );
        }
        let (mut encoded, mut page, mut has_pairs) = (Vec::new(), home, home_pairs);
        let mut set_pairs = |encoded: &mut Vec<u8>, on: bool| {
            if std::mem::replace(&mut has_pairs, on) != on {
                encoded.extend(switch.ok_or(None)?[usize::from(on)]);
            }
            Ok::<_, Option<char>>(())
        };
        for (index, character) in text.char_indices() {
            if character == BYTE_ORDER_MARK {
                continue;
            }
            // No text has these controls: each is a byte of a code page that was read as Latin-1.
            let raw = u8::try_from(character).ok().filter(|&byte| byte < 0xA0);
            let wide = || hardware.wide_font.encode(character).filter(|_| raw.is_none());
            let better = || best_page(hardware, &text[index..]);
            let needs_pairs =
                || home_pairs || (page.byte_of(character).is_none() && better().is_none());
            if character.is_ascii() {
                encoded.push(character as u8);
            } else if let Some(code) =
                needs_pairs().then(wide).flatten().filter(|_| !reading.coding.is_jis)
            {
                set_pairs(&mut encoded, true)?;
                encoded.extend(code.to_be_bytes());
            } else {
                set_pairs(&mut encoded, false)?;
                if raw.is_none() && page.byte_of(character).is_none() {
                    let (number, other) = better().ok_or(Some(character))?;
                    encoded.extend(select.iter().chain(&[number]));
                    page = other;
                }
                encoded.extend(raw.or(page.byte_of(character)));
            }
        }
        set_pairs(&mut encoded, home_pairs)?;
        if page != home {
            encoded.extend(select.iter().chain(&[self.number_of(home).ok_or(None)?]));
        }
        Ok(encoded)
    }
}

/// The page with a known table that has the longest start of the text. A tie goes to WPC1252,
/// which most printers have, and then to the first.
fn best_page(hardware: &Hardware, text: &str) -> Option<(u8, &'static CodePage)> {
    let reach = |page: &CodePage| {
        let others = text.chars().take(LOOKAHEAD).filter(|c| !c.is_ascii());
        others.take_while(|&c| page.stand_in.is_none() && page.byte_of(c).is_some()).count()
    };
    let pages = hardware.code_pages.iter().copied().rev();
    pages
        .max_by_key(|&(_, page)| (reach(page), *page == WPC1252))
        .filter(|(_, page)| reach(page) > 0)
}
