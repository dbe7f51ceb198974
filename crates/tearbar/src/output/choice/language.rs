//! Finds the text of a job that could be Asian, and tells its script.

use crate::{
    command::{CharacterCommand, Command, WideCommand},
    dialect::Framing,
    model::Model,
    shapes::script::{self, CHINESE, JAPANESE, KOREAN, Script},
};

/// The language of a listing's quoted text, and the listing with two spaces for each Asian character.
pub(super) fn of_listing(listing: &[u8]) -> (Option<Script>, Vec<u8>) {
    let text = String::from_utf8_lossy(listing);
    let is_wide = |c: char| matches!(c, '\u{3000}'..='\u{D7A3}' | '\u{FF01}'..='\u{FF60}' | '\u{FFE0}'..='\u{FFE6}');
    let code = || text.lines().flat_map(|line| line.split("//").next().unwrap_or_default().chars());
    // The Katakana page has these.
    let needs_font = code().any(|c| is_wide(c) && !"円年月日時分秒〒市区町村人".contains(c));
    let language = match () {
        () if !needs_font => return (None, listing.to_vec()),
        () if code().any(|c| ('\u{AC00}'..='\u{D7A3}').contains(&c)) => KOREAN,
        () if code().any(|c| ('\u{3041}'..='\u{30FF}').contains(&c)) => JAPANESE,
        () => CHINESE,
    };
    (Some(language), text.replace(is_wide, "  ").into_bytes())
}

pub(super) fn of_job(job: &[u8], model: &'static Model) -> Option<Script> {
    let (text, is_announced) = text_in_first_page(job, model);
    script::of_text(&text, is_announced)
}

/// The text that no `ESC t` or `FS .` has claimed for a code page, and whether `FS &` came.
fn text_in_first_page(mut job: &[u8], model: &'static Model) -> (Vec<u8>, bool) {
    let (decoder, mut text) = (model.decoder(), Vec::new());
    let (mut has_own_page, mut has_pairs, mut is_announced) = (false, None, false);
    while let Some(Ok(token)) =
        (!job.is_empty()).then(|| decoder.decode(job, &model.hardware, Framing::default()))
    {
        match token.command {
            Some(Command::Text(run)) if has_pairs.unwrap_or(!has_own_page) => {
                text.extend(run.iter().chain(b"\n"))
            }
            Some(Command::Character(CharacterCommand::SelectCodePage(page))) => {
                has_own_page = page != model.hardware.charset.page
            }
            Some(Command::Wide(WideCommand::SetCoding(coding))) => {
                has_pairs = Some(coding.has_pairs);
                is_announced |= coding.has_pairs;
            }
            Some(command) if command.resets() => (has_own_page, has_pairs) = (false, None),
            _ if (model.language.dialect.mistakes.asks_for_shift_jis)(job) => {
                (has_pairs, is_announced) = (Some(true), true)
            }
            _ => {}
        }
        job = &job[token.length..];
    }
    (text, is_announced)
}
