//! Tells whether Hebrew or Arabic is in the order that it is read in, or reversed for a printer.

use super::{
    Bits,
    letters::{Letter, is_arabic, is_hebrew, is_joined_form, joined_form},
    pairs,
};

type Affixes = [(Bits, &'static str); 4];

/// How words start and end far more often than they do backwards, and the weight of each.
/// They were fitted to the words that the letters were counted in.
const STARTS: Affixes = [
    (8, "בס גב נכ آ إ اخ حق خط لن مؤ نق هو"),
    (4, "חד כ לנ סל פ צ שה שנ أ ال بد تت تخ تص عل لل مح مخ مش مف من"),
    (2, "אנ במ הה הו יש לה לח למ לר לש מ נ שב של اس تح تع خ مر و يح"),
    (1, "ב שמ ش"),
];
const ENDS: Affixes = [
    (8, "ף פט ء ة ى"),
    (4, "גע ך ם ן ات ته دا ذا فع لي ما ها هم وا يا"),
    (2, "אי דו וב ול לה מי נו ני ץ ר ת תו תי د ر را رض نا ني ه ير ين"),
    (1, "ד דה ו ות י יה יל ית נה רה ز ل ن"),
];

/// Words of a receipt that their ends say little about.
const WORDS: &str = "שלום תודה רבה קבלה קפה סה הנחה תאריך שעה חלב אשראי עוגה הזמנה ארוחה \
                     شكرا شاي مرحبا سعر نقدا خصم رقم في";
const WORD_WEIGHT: Bits = 8;
const SHAPE_WEIGHT: Bits = 4;
const LAST_FORM: u32 = 1;
const FIRST_FORM: u32 = 2;

/// Above zero for logical order, and below it for reversed text. Other scripts give zero.
pub(crate) fn leaning(text: &[char]) -> Bits {
    if !text.iter().any(|&c| is_hebrew(c) || is_arabic(c)) {
        return 0;
    }
    let is_mark = |c| Letter::of(c).is_some_and(Letter::is_mark);
    let unmarked: Vec<_> = text.iter().copied().filter(|&c| !is_mark(c)).collect();
    let words = unmarked.split(|&c| !is_hebrew(c) && !is_arabic(c)).filter(|word| word.len() > 1);
    words.map(|word| fit(word) - fit(&word.iter().rev().copied().collect::<Vec<_>>())).sum()
}

/// How much some letters look like a word in this order.
fn fit(word: &[char]) -> Bits {
    let letters: Vec<_> = word.iter().filter_map(|&c| Some(Letter::of(c)?.plain)).collect();
    let common_pairs = letters.windows(2).filter(|pair| pairs::is_common(pair[0], pair[1])).count();
    let plain: String = letters.iter().collect();
    let weigh = |affixes: Affixes, has: &dyn Fn(&&str) -> bool| {
        affixes
            .iter()
            .map(|(weight, all)| weight * all.split(' ').filter(has).count() as Bits)
            .sum::<Bits>()
    };
    let has_form = |letter: Option<&char>, form| {
        letter.is_some_and(|&c| is_joined_form(c) && joined_form(c).1 == form)
    };
    let joins = Bits::from(has_form(word.first(), FIRST_FORM))
        + Bits::from(has_form(word.last(), LAST_FORM));
    weigh(STARTS, &|start| plain.starts_with(start))
        + weigh(ENDS, &|end| plain.ends_with(end))
        + common_pairs as Bits / 2
        + WORD_WEIGHT * Bits::from(WORDS.split(' ').any(|known| known == plain))
        + SHAPE_WEIGHT * joins
}
