//! Text in another code page than the one in force.

use super::{Review, survey::Phrase};
use crate::{
    base::{Code, spelling},
    shapes::charset::code_pages::BLANK,
};

impl Review<'_> {
    pub(super) fn explain_blank_pages(&mut self, phrases: &[Phrase]) {
        let blank = || phrases.iter().filter(|phrase| *phrase.charset.page == BLANK);
        let bytes = blank().flat_map(|phrase| &self.job[phrase.bytes.clone()]);
        let lost = spelling::count(bytes.filter(|byte| !byte.is_ascii()).count(), "character");
        for phrase in blank() {
            self.warn(Code::WrongCodePage, "blank", self.trimmed(&phrase.bytes).into(), &mut || {
                format!("The code page in force is blank, so {lost} printed as spaces. Select the page that the text is in.")
            });
        }
    }
}
