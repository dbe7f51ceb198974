//! What kind of letter a character is.

use std::ops::RangeInclusive;

const VOWELS: &str = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýāăąēėęěīįıőœūůűųơư\
                      аеёиоуыэюяієїәөүұάέήίαεηιουωόύώ";

/// Arabic letters in the shapes that they have in a word.
const JOINED_FORMS: RangeInclusive<char> = '\u{FE80}'..='\u{FEFC}';
/// How many of those each letter has, from hamza to yeh. Five Persian letters and tatweel have none.
const FORM_COUNTS: &[u8] = b"122224242444442222444444440000004444444224";

/// These stand for the points, and for the signs that shorten, stretch or part a word.
const HEBREW_POINT: char = '\u{5B0}';
const HEBREW_MARK: char = '\u{5F3}';
const ARABIC_MARK: char = '\u{640}';

#[derive(Clone, Copy)]
pub(super) struct Letter {
    /// In lower case, and in no particular shape.
    pub(super) plain: char,
    pub(super) is_capital: bool,
}

impl Letter {
    /// Marks count as letters. Unicode's own tables of case would weigh more than all of this.
    pub(super) fn of(character: char) -> Option<Self> {
        let after = |step| char::from_u32(u32::from(character) + step).unwrap_or(character);
        let is_even = u32::from(character) % 2 == 0;
        let (plain, is_capital) = match character {
            '×' | '÷' | 'ƒ' | '฿' | '\u{387}' => return None,
            'A'..='Z' | 'À'..='Þ' | 'Α'..='Ϋ' | 'А'..='Я' => (after(0x20), true),
            'Ѐ'..='Џ' => (after(0x50), true),
            'İ' => ('ı', true),
            'Ά' => ('ά', true),
            'Έ'..='Ί' => (after(0x25), true),
            'Ό' => ('ό', true),
            'Ύ' | 'Ώ' => (after(0x3F), true),
            'Ā'..='ķ' | 'Ŋ'..='ŷ' | 'Ơ' | 'Ґ'..='ӿ' if is_even => (after(1), true),
            'Ĺ'..='ň' | 'Ź'..='ž' | 'Ư' if !is_even => (after(1), true),
            // Vietnamese vowels with a tone are too many to list.
            'Ạ'..='ỹ' => ('ơ', is_even),
            '\u{FB50}'..='\u{FBFF}' => ('ي', false),
            '\u{5BE}' | '\u{5F3}' | '\u{5F4}' => (HEBREW_MARK, false),
            '\u{5B0}'..='\u{5C3}' => (HEBREW_POINT, false),
            '\u{640}' | '\u{64B}'..='\u{652}' | '\u{200C}' => (ARABIC_MARK, false),
            _ if is_joined_form(character) => (joined_form(character).0, false),
            'a'..='z' | 'ß'..='ư' | '\u{300}'..='\u{323}' | 'ΐ'..='ӿ' | 'ก'..='\u{E4D}' => {
                (character, false)
            }
            _ if is_hebrew(character) || is_arabic(character) => (character, false),
            'ｦ'..='\u{FF9F}' => (character, false),
            _ => return None,
        };
        Some(Self { plain, is_capital })
    }

    pub(super) fn is_from_the_right(self) -> bool {
        is_hebrew(self.plain) || is_arabic(self.plain)
    }

    /// Whether it only goes with a letter of Hebrew or Arabic.
    pub(super) fn is_mark(self) -> bool {
        matches!(self.plain, HEBREW_POINT | HEBREW_MARK | ARABIC_MARK)
    }

    pub(super) fn is_accented(self) -> bool {
        self.is_latin() && !self.plain.is_ascii()
    }

    pub(super) fn is_latin(self) -> bool {
        self.plain < 'ΐ'
    }

    /// `None` for a mark, and in a script that has no case: its vowels are marks, or left out.
    pub(super) fn is_vowel(self) -> Option<bool> {
        matches!(self.plain, 'a'..='ư' | 'ΐ'..='ӿ').then(|| VOWELS.contains(self.plain))
    }
}

pub(crate) fn is_hebrew(character: char) -> bool {
    matches!(character, '\u{5D0}'..='\u{5EA}')
}

pub(crate) fn is_arabic(character: char) -> bool {
    matches!(character, '\u{621}'..='\u{63A}' | '\u{641}'..='\u{64A}' | '\u{679}'..='\u{6D2}')
        || is_joined_form(character)
}

pub(crate) fn is_joined_form(character: char) -> bool {
    JOINED_FORMS.contains(&character)
}

/// The letter, and which of its shapes this is: alone, last, first or in the middle.
pub(super) fn joined_form(character: char) -> (char, u32) {
    let mut form = u32::from(character) - u32::from(*JOINED_FORMS.start());
    for (letter, count) in ('\u{621}'..).zip(FORM_COUNTS) {
        match form.checked_sub((count - b'0').into()) {
            Some(rest) => form = rest,
            None => return (letter, form),
        }
    }
    // The rest are lam and an alef in one. With a madda, that is rare.
    (if form < 2 { '\u{622}' } else { '\u{644}' }, form % 2)
}
