//! Which code page each number selects on impact printers, and on all of Star's.

use crate::shapes::charset::{CodePage, code_pages::*};

pub(crate) const SRP_275_PAGES: &[(u8, &CodePage)] = &[
    (0, &PC437),
    (1, &KATAKANA),
    (2, &PC850),
    (3, &PC860),
    (4, &PC863),
    (5, &PC865),
    (16, &WPC1252),
    (17, &PC866),
    (18, &PC852),
    (19, &PC858),
    (21, &PC862),
    (22, &PC864),
    (23, &THAI_42),
    (24, &WPC1253),
    (25, &WPC1254),
    (26, &WPC1257),
    (27, &FARSI),
    (28, &WPC1251),
    (29, &PC737),
    (30, &PC775),
    (31, &THAI_14),
    (32, &OLD_HEBREW),
    (33, &WPC1255),
    (34, &THAI_11),
    (35, &THAI_18),
    (37, &PC857),
    (38, &PC928),
    (255, &BLANK),
];

pub(crate) const STAR_PAGES: &[(u8, &CodePage)] = &[
    (0, &STAR_NORMAL),
    (1, &PC437),
    (2, &STAR_KATAKANA),
    (3, &PC437),
    (4, &PC858),
    (5, &PC852),
    (6, &PC860),
    (7, &PC861),
    (8, &PC863),
    (9, &PC865),
    (10, &PC866),
    (11, &PC855),
    (12, &PC857),
    (13, &PC862),
    (14, &PC864),
    (15, &PC737),
    (16, &PC851),
    (17, &PC869),
    (18, &PC928),
    (19, &PC772),
    (20, &PC774),
    (21, &PC874),
    (32, &WPC1252),
    (33, &WPC1250),
    (34, &WPC1251),
    (64, &STAR_3840),
    (65, &STAR_3841),
    (66, &STAR_3843),
    (67, &STAR_3844),
    (68, &STAR_3845),
    (69, &STAR_3846),
    (70, &STAR_3847),
    (71, &STAR_3848),
    (72, &STAR_1001),
    (73, &STAR_2001),
    (74, &STAR_3001),
    (75, &STAR_3002),
    (76, &STAR_3011),
    (77, &STAR_3012),
    (78, &STAR_3021),
    (79, &STAR_3041),
    (96, &THAI_42),
    (97, &THAI_11),
    (98, &THAI_13),
    (99, &THAI_14),
    (100, &THAI_16),
    (101, &THAI_17),
    (102, &THAI_18),
];

pub(crate) const STAR_THERMAL_PAGES: &[(u8, &CodePage)] = &{
    const MORE: [(u8, &CodePage); 3] =
        [(110, &TCVN_3_SMALL), (111, &TCVN_3_CAPITAL), (255, &BLANK)];
    let mut pages = [MORE[0]; STAR_PAGES.len() + MORE.len()];
    *pages.first_chunk_mut::<{ STAR_PAGES.len() }>().unwrap() = *STAR_PAGES.first_chunk().unwrap();
    *pages.last_chunk_mut().unwrap() = MORE;
    // Clients draw rules from this page's upper rows, as they do on an Epson.
    pages[2] = (2, &KATAKANA);
    pages
};
