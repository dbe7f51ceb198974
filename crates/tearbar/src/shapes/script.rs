//! Tells whether some text is Chinese, Japanese or Korean, without any font.

use super::prose::{Sample, words};

/// A value of the `multibyte` setting, and the language in a word.
pub(crate) type Script = (&'static str, &'static str);

pub(crate) const CHINESE: Script = ("gbk", "Chinese");
const TRADITIONAL: Script = ("big5", "like traditional Chinese");
pub(crate) const JAPANESE: Script = ("shift-jis", "Japanese");
pub(crate) const KOREAN: Script = ("euc-kr", "Korean");

/// `is_announced` says that the job has asked for pairs.
pub(crate) fn of_text(text: &[u8], is_announced: bool) -> Option<Script> {
    of_pairs(text, is_announced).filter(|_| is_announced || !is_alphabetic(text))
}

/// Words of Cyrillic, Greek, Arabic and Thai are valid pairs too.
fn is_alphabetic(text: &[u8]) -> bool {
    let mut sample = Sample::default();
    words(text, [&[]; 2]).take(Sample::PATIENCE).for_each(|(_, word)| sample.add(word));
    sample.is_alphabetic()
}

/// Where each character of four bytes starts, in text that is in GB18030.
pub(crate) fn four_byte_codes(text: &[u8]) -> impl Iterator<Item = usize> {
    let mut end = 0;
    std::iter::from_fn(move || {
        loop {
            let start = end + text.get(end..)?.iter().position(|&byte| byte > 0x80)?;
            // Other first bytes have no characters yet.
            if let [0x81..=0x84 | 0x90..=0x9A, b'0'..=b'9', 0x81..=0xFE, b'0'..=b'9', ..] =
                text[start..]
            {
                end = start + 4;
                return Some(start);
            }
            end = start + 2;
        }
    })
}

fn of_pairs(text: &[u8], is_announced: bool) -> Option<Script> {
    // Rules and frames in PC437 are valid pairs too.
    let has_rule = text.windows(4).any(|run| run.iter().all(|b| *b == run[0] && !b.is_ascii()));
    let is_utf8 = str::from_utf8(text)
        .is_ok_and(|text| !is_announced || text.contains(|c: char| c.len_utf8() > 2));
    if is_utf8 || (has_rule && !is_announced) {
        return None;
    }

    let pairs = pairs_of(text, |lead| lead > 0x80);
    let halves = 2 * four_byte_codes(text).count();
    let share = |pairs: &[[u8; 2]], test: fn([u8; 2]) -> bool| {
        pairs.iter().filter(|&&pair| test(pair)).count() * 100 / pairs.len().max(1)
    };
    let shift_pairs = pairs_of(text, |lead| matches!(lead, 0x81..=0x9F | 0xE0..=0xFC));
    // An accent and the letter after it can pass for a pair, but two seldom stand together.
    let has_word =
        text.windows(3).any(|three| three[0] > 0x80 && three[2] > 0x80 && three[1] >= 0x40);
    match () {
        () if halves > 0 && halves == pairs.iter().filter(|pair| pair[1] < 0x40).count() => {
            Some(CHINESE)
        }
        () if pairs.is_empty() || !(is_announced || has_word) => None,
        () if share(&pairs, |p| {
            matches!(p, [0xB0..=0xC8, 0xA1..=0xFE] | [0xA1..=0xA3, 0xA1..=0xFE])
        }) == 100
            && pairs.iter().filter(|p| p[0] >= 0xB0).count() >= 5 =>
        {
            Some(KOREAN)
        }
        () if share(&pairs, |p| {
            matches!(p, [0xA1..=0xA3 | 0xA9..=0xAA | 0xB0..=0xF7, 0xA1..=0xFE])
        }) >= 90 =>
        {
            Some(CHINESE)
        }
        () if share(&pairs, |p| matches!(p, [0xA1..=0xC6, 0x40..=0x7E | 0xA1..=0xFE])) >= 90
            && (is_announced || pairs.len() > 3) =>
        {
            Some(TRADITIONAL)
        }
        () if share(&shift_pairs, |p| matches!(p, [0x81..=0x83 | 0x88..=0x9F, 0x40..=0xFC]))
            >= 90
            && (is_announced || share(&shift_pairs, |p| p[1] > 0x7F || p[0] == 0x83) >= 30) =>
        {
            Some(JAPANESE)
        }
        () => is_announced.then_some(CHINESE),
    }
}

fn pairs_of(text: &[u8], is_lead: fn(u8) -> bool) -> Vec<[u8; 2]> {
    let mut bytes = text.iter().copied();
    std::iter::from_fn(|| Some([bytes.find(|&byte| is_lead(byte))?, bytes.next()?])).collect()
}
