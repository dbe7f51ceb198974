//! Follows a job far enough to know which code page or Asian encoding its text is in.

use crate::{
    base::spelling::{self, quote},
    command::{CharacterCommand::*, Command},
    dialect::{Decoder, Framing},
    hardware::Hardware,
    model::{MULTIBYTE, Model},
    shapes::{charset::Charset, multibyte::Encoding},
};

/// The printer that a job is for, which decides the bytes of characters outside ASCII.
#[derive(Clone, Copy)]
pub(crate) struct Recipient<'a> {
    pub(crate) model: &'static Model,
    pub(crate) hardware: &'a Hardware,
}

pub(super) struct Encoder<'m> {
    printer: Recipient<'m>,
    pub(super) decoder: Decoder,
    followed: usize,
    /// How long the job must be before its unfinished command is worth another look.
    awaited: usize,
    pub(super) charset: Charset,
    pub(super) framing: Framing,
    /// By character, since searching the font is slow. Zero is not yet known, and the
    /// largest value is not in the font.
    wide_codes: Vec<u16>,
    /// By character, the byte that it had last time, and in which page.
    last_bytes: Vec<(u8, Charset)>,
}

impl<'m> Encoder<'m> {
    pub(super) fn new(printer: Recipient<'m>) -> Self {
        Self {
            printer,
            decoder: Decoder::new(&printer.model.language, printer.hardware),
            followed: 0,
            awaited: 0,
            charset: printer.hardware.charset,
            framing: Framing::after_reset(printer.hardware),
            wide_codes: Vec::new(),
            last_bytes: vec![(0, printer.hardware.charset); 256],
        }
    }

    /// The bytes of a character outside ASCII, at the point that has been followed to.
    pub(super) fn encode<'b>(
        &mut self,
        character: char,
        buffer: &'b mut [u8; 4],
    ) -> Result<&'b [u8], String> {
        let coding = self.framing.coding;
        if coding.is_utf8 {
            return Ok(character.encode_utf8(buffer).as_bytes());
        }
        let is_half_width_kana =
            |encoding: &&Encoding| encoding.is_japanese && ('｡'..='ﾟ').contains(&character);
        let Some(encoding) = self
            .printer
            .hardware
            .multibyte
            .filter(|e| coding.has_pairs && !coding.is_jis && !is_half_width_kana(e))
        else {
            let slot = usize::from(character as u8);
            (buffer[0], _) = self.last_bytes[slot];
            if self.last_bytes[slot].1 != self.charset
                || self.charset.decode(buffer[0]) != character
            {
                buffer[0] = self.in_code_page(character)?;
                self.last_bytes[slot] = (buffer[0], self.charset);
            }
            return Ok(&buffer[..1]);
        };
        let code = self.wide_code(character).ok_or_else(|| {
            let cure =
                match (self.printer.model.language.dialect.write.pairs)(self.printer.hardware) {
                    Some([off, _]) => format!("send {} first", spelling::notation(off)),
                    None => "turn the multibyte setting off".into(),
                };
            format!("{} is not in {}. For a code page, {cure}", name(character), encoding.name)
        })?;
        [buffer[0], buffer[1]] = code.to_be_bytes();
        Ok(&buffer[..2])
    }

    pub(super) fn has(&mut self, character: char) -> bool {
        let coding = self.framing.coding;
        coding.is_utf8
            || self.charset.encode(character).is_some()
            || coding.has_pairs && self.wide_code(character).is_some()
    }

    fn wide_code(&mut self, character: char) -> Option<u16> {
        self.wide_codes.resize(1 << 16, 0);
        let code = self.wide_codes.get_mut(character as usize)?;
        if *code == 0 {
            *code = self.printer.hardware.wide_font.encode(character).unwrap_or(u16::MAX);
        }
        Some(*code).filter(|&code| code != u16::MAX)
    }

    fn in_code_page(&self, character: char) -> Result<u8, String> {
        self.charset.encode(character).ok_or_else(|| {
            let (name, page) = (name(character), self.charset.page.name);
            let (Recipient { model, hardware }, write) =
                (self.printer, &self.printer.model.language.dialect.write);
            let has_it =
                |&&(_, page): &&_| Charset { page, ..self.charset }.encode(character).is_some();
            match (hardware.code_pages.iter().find(has_it), (write.pairs)(hardware)) {
                (Some((n, other)), _) => {
                    let (other, select) = (other.name, spelling::notation(write.code_page));
                    format!(
                        "{name} is not in code page {page}. Select {other} first, with {select} {n}"
                    )
                }
                (_, Some([_, on])) if hardware.wide_font.encode(character).is_some() => {
                    format!("{name} takes two bytes. Send {} first", spelling::notation(on))
                }
                _ => {
                    let cure = match write.utf8_page {
                        Some(n) => format!(
                            ". Select UTF-8 first, with {} {n}",
                            spelling::notation(write.code_page)
                        ),
                        None if model.has_setting(MULTIBYTE) => {
                            ". Asian text needs the multibyte setting".into()
                        }
                        None => String::new(),
                    };
                    format!("{name} is in no code page of the {}{cure}", hardware.name)
                }
            }
        })
    }

    /// Catches up with a job that has grown since the last call.
    pub(super) fn follow(&mut self, job: &[u8]) {
        while self.followed.max(self.awaited.saturating_sub(1)) < job.len() {
            let token = match self.decoder.decode(
                &job[self.followed..],
                self.printer.hardware,
                self.framing,
            ) {
                Ok(token) => token,
                Err(incomplete) => {
                    self.awaited = self.followed.saturating_add(incomplete.length);
                    return;
                }
            };
            self.followed += token.length;
            let Some(command) = token.command else { continue };
            self.framing.follow(&command, self.printer.hardware);
            match command {
                Command::Character(SelectCodePage(page)) => self.charset.page = page,
                Command::Character(SelectNationalSet(set) | StoreNationalSet(_, set)) => {
                    self.charset.national = set;
                }
                _ if command.resets() => self.charset = self.printer.hardware.charset,
                _ => {}
            }
        }
    }
}

fn name(character: char) -> String {
    quote(character.encode_utf8(&mut [0; 4]))
}
