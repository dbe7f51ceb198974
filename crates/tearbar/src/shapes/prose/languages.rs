//! How common each letter is in each language.

use std::sync::LazyLock;

use super::{Bits, letters::Letter};
use crate::shapes::charset::CodePage;

struct Language {
    /// What it costs for being rarer on receipts than others.
    rarity: u8,
    /// A character that every page for it has.
    hallmark: char,
    /// In groups, each half as common as the one before.
    letters: &'static str,
    /// The letters that start no word, those that end none, and those that only end one.
    misplaced: [&'static str; 3],
}

const fn language(
    rarity: u8,
    hallmark: char,
    letters: &'static str,
    misplaced: [&'static str; 3],
) -> Language {
    Language { rarity, hallmark, letters, misplaced }
}

/// The letters were counted in words that are not all ASCII, from the `wordfreq` lists and the
/// translations of Debian's programs.
#[rustfmt::skip]
static LANGUAGES: [Language; COUNT] = [
    // German
    language(0, 'ü', "e|ghlnrstü|abcfiuä|dkmpzö|ovw|ß||é", ["ß", "äöü", ""]),
    // French
    language(0, 'è', "eré|acinst|dlmopu|fgè|bhqv|xê|îô|àâçëïùûœ", ["èôû", "âçèêîôœ", ""]),
    // Spanish
    language(0, 'ñ', "ai|cenorstó|dlmpuáí|bfg|véñú|xz||ü", ["ñ", "ñ", ""]),
    // Portuguese
    language(1, 'ã', "io|acenrs|dlmptãç|fguváí|béêóõú|hxz|â|àô", ["ãçõ", "âçõ", ""]),
    // Italian
    language(1, 'ì', "ità|aenor|cdlpsuv|bfghméòù|ì|zè", ["àèéìòù", "", "àèéìòù"]),
    // Catalan
    language(4, 'ò', "ai|cenrst|dlmopuàó|fgvèí|bxçéòú|qï|ü", ["çïü", "ü", ""]),
    // Dutch
    language(3, 'ï', "ein|adlrtë|gopséï|bcfkv|hm|ux|èü|ö", ["ëï", "ïè", ""]),
    // Danish and Norwegian
    language(1, 'å', "er|lnstø|adfgikmoåæ|bhpuv|j|yé", ["", "", ""]),
    // Swedish
    language(1, 'å', "nr|aelstä|dfgikmvåö|hop|bju|c||é", ["", "", ""]),
    // Finnish and Estonian
    language(2, 'ä', "itä|eklns|admruvy|hjopõöü|g|b|š|ž", ["", "õ", ""]),
    // Icelandic
    language(5, 'ð', "|ailnrstuð|efgkmá|bdhjvæíóö|opyéúýþ", ["ð", "þ", ""]),
    // Polish
    language(0, 'ł', "|aeinowz|cdkprstuyął|bgjlmóćęśż|h|ń|ź", ["ąęń", "ó", ""]),
    // Czech
    language(0, 'ř', "|aenotví|diklmprsuzá|bchjyéýčěřž|šů|f|ú|óďňť", ["áéíýěů", "ú", ""]),
    // Slovak
    language(1, 'ľ', "|aeinortv|dklmpsuzá|bchyéíúýčšťž|jľ|f|äóôň|ďĺŕ", ["áäéíý", "ô", ""]),
    // Hungarian
    language(1, 'ő', "e|aklnrstáé|gimoz|bdfhjpvyíóöő|cuü|úű", ["", "í", ""]),
    // Romanian
    language(1, 'ă', "ei|acnrtă|lmopsuţ|dfzş|bgvâî|h", ["âă", "âî", ""]),
    // Croatian and Slovene
    language(1, 'č', "aei|norč|jklmpstuvšž|dgz|bć|chđ", ["", "đ", ""]),
    // Turkish
    language(0, 'ğ', "aı|eilnr|dkmstyüş|bgouzçöğ|cp|fhv||âî", ["ğ", "ö", ""]),
    // Lithuanian
    language(2, 'ė', "ai|enrst|dklmopuėšų|bgjvyąįž|čū|ę", ["ęų", "čū", ""]),
    // Latvian
    language(2, 'ā', "a|eirstā|djklmnopuēī|bgvzš|cļņū|fķž|ģ|č", ["", "", ""]),
    // Vietnamese
    language(0, 'ư', "n|cghit\u{323}|amuâêôư\u{300}\u{301}\u{309}|bklopryáăđơ\u{303}|dsvà|eqxéíóùú||ãèìòõýĩũ", ["\u{300}\u{301}\u{303}\u{309}\u{323}", "âăđ", ""]),
    // Russian
    language(0, 'ы', "о|аеинрст|вдклмпу|бгзйчыья|жхцшю|фщ|эё|ъ", ["йъыь", "ъэ", ""]),
    // Ukrainian
    language(2, 'ї', "о|авеинрті|дклмпсу|бгзйчья|жхцшюєї|ф|щ|ґ", ["иь", "", ""]),
    // Bulgarian
    language(2, 'ъ', "аеи|внорст|дзклмп|бгучъя|жцш|йфхщ|ю|ь", ["ъь", "ъь", ""]),
    // Serbian and Macedonian
    language(3, 'ј', "ае|инорт|вдклмпсу|бгзчј|цшњ|жфхљ|ђћ|ѓѕќџ", ["", "", ""]),
    // Kazakh
    language(3, 'қ', "а|елнрстыі|бдикмоуқ|гжзйпшң|яғүө|вфцьұә|хэ|чщъюһ", ["йңь", "", ""]),
    // Greek
    language(0, 'λ', "α|εινορστ|άίηκλμπςυ|έήγδθχωόύ|βφώ|ζξ|ψ|ΰϊϋ", ["ςϊϋ", "βγδθζκλμξπστφχψ", "ς"]),
    // Hebrew
    language(0, 'ש', "וי|בהלמרת|אדחםנעפקש|גטכןסצ|ז\u{5F3}|ך|ףץ||||\u{5B0}", ["", "", "ךםןףץ"]),
    // Arabic and Persian
    language(0, '\u{651}', "ال|ترمنوي|بةدسعف|أجحخشصطقكه|زض\u{640}|ءإئثذغىکگ|آظپ|ؤچژ", ["", "", "ةى"]),
    // Thai
    language(0, 'ก', "|กมรอา่|งดตนบยลัีเแ้|ขคจทปพวสหะิืูไ|ชถฟำุใ็์|ซณผโ|ญธภึ|ฃฅฆฉฌฎฏฐฑฒฝฤฦศษฬฮฯๅๆ๊๋ํ", ["ะัาำิีึืุูๆ็่้๊๋์", "ัึืเแโใไ", ""]),
    // Japanese
    language(0, 'ｱ', "|ﾞｰﾝ|ｯｱｲｸｼｽﾀﾃﾄﾊﾌﾗﾘﾙﾟｳｶｺ|ｴﾛｭｮｵｷｻｾﾋﾏﾒﾚｹｿﾁﾂ|ｧｨｪｬﾍﾎﾑﾅﾆﾈﾓﾐﾜﾉﾔﾖ|ｫﾕｦﾇ|ｩ", ["ｧｨｩｪｫｬｭｮｯｰﾝﾞﾟ", "ｯ", ""]),
];

pub(super) const COUNT: usize = 31;

/// The cost of a letter in the first group: one in eight.
const COMMONEST: u8 = 3;
/// Names and brands bring any letter of ASCII into a language.
const FOREIGN_ASCII: u8 = 10;
const FOREIGN: u8 = 18;
const MISPLACED: u8 = 6;
/// Few write a language in a page that lacks some of its letters.
const UNSUITED: u8 = 5;

/// A cost for each language.
pub(super) type Costs = [Bits; COUNT];

/// Where a letter stands in its word.
#[derive(Clone, Copy)]
pub(super) enum Position {
    First,
    Last,
    Inside,
}

/// A letter's cost in each [`Position`] and language.
type Row = [[u8; COUNT]; 3];

/// In the order of the letters.
static ROWS: LazyLock<Vec<(char, Row)>> = LazyLock::new(|| {
    let mut rows = Vec::<(char, Row)>::new();
    for (language, Language { letters, misplaced, .. }) in LANGUAGES.iter().enumerate() {
        let mut cost = COMMONEST;
        for letter in letters.chars() {
            if letter == '|' {
                cost += 1;
                continue;
            }
            let index = rows.partition_point(|&(known, _)| known < letter);
            if rows.get(index).is_none_or(|&(known, _)| known != letter) {
                rows.insert(index, (letter, unlisted(letter)));
            }
            for (costs, barred) in rows[index].1.iter_mut().zip(misplaced) {
                costs[language] = cost + if barred.contains(letter) { MISPLACED } else { 0 };
            }
        }
    }
    rows
});

fn unlisted(letter: char) -> Row {
    [[if letter.is_ascii() { FOREIGN_ASCII } else { FOREIGN }; COUNT]; 3]
}

/// What it costs to suppose each language, in this page.
pub(super) fn rarities(page: &CodePage) -> Costs {
    LANGUAGES.each_ref().map(|language| {
        let is_suited = page.byte_of(language.hallmark).is_some();
        Bits::from(language.rarity + if is_suited { 0 } else { UNSUITED })
    })
}

pub(super) fn add_letter(costs: &mut Costs, Letter { plain, .. }: Letter, position: Position) {
    let found = ROWS.binary_search_by_key(&plain, |&(letter, _)| letter);
    let row = found.map_or(unlisted(plain)[0], |index| ROWS[index].1[position as usize]);
    costs.iter_mut().zip(row).for_each(|(cost, more)| *cost += Bits::from(more));
}

/// Whether one language, and not a rare one, has all these letters.
pub(super) fn has_all(letters: &[char]) -> bool {
    LANGUAGES
        .iter()
        .filter(|it| it.rarity < UNSUITED)
        .any(|it| letters.iter().all(|&letter| it.letters.contains(letter)))
}
