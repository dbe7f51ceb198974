//! Lines of receipts, written by a model, each sent under its own pages and under wrong ones.

use tearbar::{Code, Diagnostic, Form};

use crate::support::Bench;

const WESTERN: &[u8] = &[16, 2];
const CENTRAL: &[u8] = &[45, 18, 39];

/// Epson's numbers for the pages that have some lines, and the lines.
const TEXTS: &[(&[u8], &str)] = &[
    (&[16], "Café|£4.50|Total 4.50 €|Don’t forget|25°C|Card •••• 1234"),
    (WESTERN, "Crème brûlée|Größe wählen|Merci et à bientôt, reçu|Artículo añadido|Descrição"),
    (WESTERN, "Smørrebrød|Tack för besöket|Café latte £2.80"),
    (CENTRAL, "Płatność kartą|Příliš žluťoučký kůň|Köszönjük a vásárlást, fizetendő"),
    (&[48, 13], "Fıstıklı baklava|TEŞEKKÜR EDERİZ|Alışveriş fişi"),
    (&[46, 17, 34], "Спасибо за покупку|КАССОВЫЙ ЧЕК|Привет, мир|Благодарим ви"),
    (&[47, 14, 15], "Ευχαριστούμε|Απόδειξη λιανικής|Καλημέρα"),
    (&[49, 36], "תודה רבה|חשבונית מס|ברוכים הבאים"),
    (&[50, 32], "شكرا لزيارتكم|فاتورة ضريبية|السلام عليكم"),
    (&[21], "ขอบคุณที่ใช้บริการ|ใบเสร็จรับเงิน|ราคา 50 บาท"),
    (&[0], "┌────┬───┐|╔════════╗|────────"),
];

/// These say too little to tell their page by.
const SIGNS: &[(&[u8], &str)] = &[
    (&[0, 2, 17], "│a│b│|Qty│Item│Price|└ extra|──Menu──|░▒▓█|█▀▀▀█ ▄▀ █|■ Item|20°"),
    (&[0, 2, 16], "£5 ¥6 ¢7|á é í ó ú ñ|áéíóúñÑ|ÄÖÜäöüß|ÄÖÜ|éééé|ß|12 m²|N° 12|½ pint|«Hi»|CAFÉ"),
    (&[1], "ｱﾘｶﾞﾄｳｺﾞｻﾞｲﾏｽ|ｺｰﾋｰ 300円|────────"),
];

fn lines(table: &'static [(&[u8], &str)]) -> impl Iterator<Item = (u8, &'static str)> {
    let rows =
        table.iter().flat_map(|&(pages, lines)| pages.iter().map(move |&page| (page, lines)));
    rows.flat_map(|(page, lines)| lines.split('|').map(move |line| (page, line)))
}

/// What is said of the encoding of a line that is written in one page and printed in another.
fn complaints(line: &str, written_in: u8, in_force: u8) -> Option<Vec<Diagnostic>> {
    let mut bench = Bench::new("tm-t88v");
    let job = format!(r#"ESC "t" {written_in} "{line}" LF"#);
    let mut job = bench.printer.read(job.as_bytes(), Some(Form::Notation)).unwrap().bytes;
    job[2] = in_force;
    bench.printer.write(&job);
    let mut found = bench.report().diagnostics;
    found
        .retain(|it| matches!(it.code, Code::WrongCodePage | Code::MultibyteMode | Code::Utf8Text));
    (written_in == in_force || bench.lines() != [line]).then_some(found)
}

#[test]
fn text_in_its_own_page_raises_nothing() {
    for (page, line) in lines(TEXTS).chain(lines(SIGNS)) {
        assert_eq!(complaints(line, page, page), Some(Vec::new()), "{line} in page {page}");
    }
}

#[test]
fn text_in_another_page_is_shown_as_it_was_meant() {
    let mut missed = Vec::new();
    for (page, line) in lines(TEXTS) {
        for in_force in [0, 16] {
            let Some(found) = complaints(line, page, in_force).filter(|_| page != in_force) else {
                continue;
            };
            if !matches!(&found[..], [only] if only.message.contains(&format!("reads \"{line}\"")))
            {
                missed.push(format!("{line} in page {page} under {in_force}: {found:?}"));
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}
