//! What every printer in the list must get right.

use super::MODELS;
use crate::shapes::charset::Charset;

#[test]
fn every_character_of_every_printer_has_a_glyph() {
    for model in MODELS {
        let pages = model.code_pages.iter().map(|&(_, page)| Charset { page, ..model.charset });
        let sets = model.national_sets.iter().copied().flatten();
        let sets = sets.map(|&(_, national)| Charset { national, ..model.charset });
        for character in pages.chain(sets).flat_map(|set| (0x20..=0xFF).map(move |b| set.decode(b)))
        {
            let is_invisible =
                character.is_whitespace() || ('\u{200C}'..='\u{200F}').contains(&character);
            for font in model.fonts {
                assert_eq!(
                    font.glyph(character).is_blank(),
                    is_invisible,
                    "{}: {character:?}",
                    model.id
                );
            }
        }
    }
}
