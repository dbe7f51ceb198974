//! Finds the text of a job that could be Asian, and tells its script.

use crate::{
    base::scan::is_continuation,
    command::{CharacterCommand, Command, WideCommand},
    model::Model,
    shapes::script::{self, CHINESE, JAPANESE, KOREAN, Script},
};

/// How much text is enough to tell its script.
const SAMPLE_BYTES: usize = 4096;

/// The language of a listing's quoted text, and the listing with two spaces for each Asian character.
pub(super) fn of_listing(text: &str) -> (Option<Script>, String) {
    let is_wide = |c: char| matches!(c, '\u{3000}'..='\u{D7A3}' | '\u{FF01}'..='\u{FF60}' | '\u{FFE0}'..='\u{FFE6}');
    let code = || text.lines().flat_map(|line| line.split("//").next().unwrap_or_default().chars());
    // The Katakana page has these.
    let needs_font = code().any(|c| is_wide(c) && !"円年月日時分秒〒市区町村人".contains(c));
    let language = match () {
        () if !needs_font => return (None, text.into()),
        () if code().any(|c| ('\u{AC00}'..='\u{D7A3}').contains(&c)) => KOREAN,
        () if code().any(|c| ('\u{3041}'..='\u{30FF}').contains(&c)) => JAPANESE,
        () => CHINESE,
    };
    (Some(language), text.replace(is_wide, "  "))
}

/// The text above ASCII that no `ESC t` or `FS .` has claimed for a code page.
#[derive(Default)]
pub(super) struct UnclaimedText {
    sample: Vec<u8>,
    has_own_page: bool,
    has_pairs: Option<bool>,
    /// The job has asked for pairs.
    is_announced: bool,
}

impl UnclaimedText {
    /// `bytes` is the job from the command on.
    pub(super) fn follow(&mut self, command: &Command, bytes: &[u8], model: &Model) {
        match *command {
            Command::Text(run) => {
                let is_unclaimed = self.has_pairs.unwrap_or(!self.has_own_page);
                if is_unclaimed && self.sample.len() < SAMPLE_BYTES && !run.is_ascii() {
                    // A cut within a character would spoil UTF-8.
                    let end =
                        run.iter().skip(SAMPLE_BYTES).position(|&byte| !is_continuation(byte));
                    self.sample.extend(&run[..end.map_or(run.len(), |end| SAMPLE_BYTES + end)]);
                    self.sample.push(b'\n');
                }
            }
            Command::Character(CharacterCommand::SelectCodePage(page)) => {
                self.has_own_page = page != model.hardware.charset.page
            }
            Command::Wide(WideCommand::SetCoding(coding)) => self.set_pairs(coding.has_pairs),
            _ if command.resets() => (self.has_own_page, self.has_pairs) = (false, None),
            _ => {
                let switch = (model.language.dialect.mistakes.switches_shift_jis)(bytes);
                switch.into_iter().for_each(|on| self.set_pairs(on))
            }
        }
    }

    fn set_pairs(&mut self, on: bool) {
        self.has_pairs = Some(on);
        self.is_announced |= on;
    }

    pub(super) fn script(&self) -> Option<Script> {
        script::of_text(&self.sample, self.is_announced)
    }
}
