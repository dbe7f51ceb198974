// Code pages that iconv-lite lacks, each given as its differences from one that it has.
//
// Unless a comment names another source, the tables are those of @point-of-sale/codepage-encoder
// 3.0.2 (github.com/NielsLeenheer/CodepageEncoder, data/encodings).

/** @typedef {[firstByte: number, characters: string]} Run */

/**
 * @typedef {object} PrinterPage
 * @property {string} constant
 * @property {string} name
 * @property {string} [base] The encoding that fills the bytes outside `runs`; blank without one.
 * @property {Run[]} runs
 * @property {string} [standIn] What is printed instead, if the printer's own table is unknown.
 */

/**
 * Spells out characters that an editor would reorder or stack.
 * @param {string} list Hex code points, separated by spaces.
 * @returns {string}
 */
function codes(list) {
  return String.fromCodePoint(...list.split(" ").map((code) => Number.parseInt(code, 16)));
}

/**
 * @param {number} number
 * @param {string | undefined} base
 * @param {Run[]} runs
 * @returns {PrinterPage}
 */
function star(number, base, ...runs) {
  return { constant: `STAR_${number}`, name: `Star ${number}`, ...(base && { base }), runs };
}

/**
 * These pages keep the letters of TIS-620 and fill its gaps with rules, arrows and stacked marks.
 * Unicode has no single characters for the stacked marks, so they are blank.
 * @param {number} number
 * @param {Run[]} runs
 * @returns {PrinterPage}
 */
function thai(number, ...runs) {
  const name = `Thai ${number}`;
  return { constant: `THAI_${number}`, name, base: "tis620", runs, standIn: "TIS-620" };
}

const THAI_RULES = "┌┐└┘│─├┤┴┬┼█";
const ARROWS = "←↑→↓";

/** @type {Run[]} As in the GNU C Library's CP772 and CP774. */
const LITHUANIAN = [
  [0xb5, "ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž"],
  [0xf2, "≥≤„“÷≈°∙·√ⁿ²"],
];

/** @type {Run[]} */
const LATVIAN = [
  [0xb5, "Ā╢ņ"],
  [0xc6, "ā"],
  [0xd0, "Š╤čČ╘╒ģĪī┘┌█▄ūŪ"],
  [0xf0, "ĒēĢķĶļĻžŽ∙·√Ņš"],
];

/** @type {Run[]} */
const CYRILLIC_LATVIAN = [...LATVIAN, [0xbd, "Ō"], [0xf9, "ō"]];

const HEBREW_LETTERS = String.fromCodePoint(...Array.from({ length: 27 }, (_, i) => 0x5d0 + i));

/** @type {Run[]} Strokes and blocks that lie outside the BMP are the nearest ones within it. */
const STAR_GRAPHICS = [
  [0x80, " ▏▔│─│─│─│─▕├▁└┐┘┌▘▗▖▝╱╲◥◤┌┴┬┤♦╳"],
  [0xe0, "▌▄▀▐┼┘└┐█▒⏊←↑→↓╭⏉▀ ▁▍ ▐▚▞◢◣ ⏸╰╯╮"],
];

/** @type {PrinterPage[]} */
export const PRINTER_PAGES = [
  { constant: "PC772", name: "PC772", base: "cp866", runs: LITHUANIAN },
  { constant: "PC774", name: "PC774", base: "cp437", runs: LITHUANIAN },
  { constant: "PC1118", name: "PC1118", base: "cp437", runs: LITHUANIAN },
  { constant: "PC1119", name: "PC1119", base: "cp866", runs: LITHUANIAN },
  { constant: "PC857", name: "PC857", base: "cp857", runs: [[0xd5, "€"]] },
  {
    constant: "EPSON_8859_2",
    name: "ISO 8859-2",
    base: "iso88592",
    runs: [[0x80, "░▒▓│┤┘┌█©╣║╗╝¢¥┐└┴┬├─┼▄▀╚╔╩╦╠═╬®"]],
  },
  // The letters are both where DOS has them and where Windows does.
  { constant: "HEBREW", name: "Hebrew", base: "cp862", runs: [[0xe0, HEBREW_LETTERS]] },
  {
    constant: "PC853",
    name: "PC853",
    base: "cp850",
    runs: [
      [0x86, "ĉ"],
      [0x8f, "ĈÉċĊ"],
      [0x98, "İÖÜĝ£Ĝ×ĵ"],
      [0xa6, "ĞğĤĥ ½Ĵş"],
      [0xb8, "Ş"],
      [0xbd, "Żż"],
      [0xc6, "Ŝŝ"],
      [0xd0, "  "],
      [0xdd, " "],
      [0xe4, "ĠġµĦħÚÛÙŬŭ "],
      [0xf1, " ℓŉ˘"],
      [0xfa, "˙ "],
    ],
  },
  {
    // The private-use alefs at 88, 8B and 8F are given their final forms, and the digits are Persian.
    constant: "PC1098",
    name: "PC1098",
    base: "cp437",
    runs: [
      [0x80, codes("20 20 60C 61B 61F 64B 622 FE82 FE82 627 FE8E FE8E 621 623 FE84 FE84")],
      [0x90, codes("624 FE8B 628 FE91 FB56 FB58 62A FE97 62B FE9B 62C FE9F FB7A FB7C D7 62D")],
      [0xa0, codes("FEA3 62E FEA7 62F 630 631 632 FB8A 633 FEB3 634 FEB7 635 FEBB")],
      [0xb5, codes("636 FEBF FEC1 FEC3")],
      [0xbd, codes("A4 FEC5")],
      [0xc6, codes("FEC7 639")],
      [0xcf, codes("20 FECA FECB FECC 63A FECE FECF FED0 641 FED3")],
      [0xdd, codes("642 FED7")],
      [0xe0, codes("FB8E FEDB FB92 FB94 644 FEDF 645 FEE3 646 FEE7 648 647 FEEB FEEC FBA4 FBFC")],
      [0xf0, codes("AD FBFD FBFE 640 6F0 6F1 6F2 6F3 6F4 6F5 6F6 6F7 6F8 6F9")],
    ],
  },
  // TCVN-3 is from escpos-printer-db, with Đ for its look-alike Ð.
  {
    constant: "TCVN_3_SMALL",
    name: "TCVN-3 small letters",
    runs: [
      [0xa0, "        ăâêôơưđ      àảãáạ ằẳẵắ "],
      [0xc0, "      ặầẩẫấậè ẻẽéẹềểễếệìỉ   ĩíịò"],
      [0xe0, " ỏõóọồổỗốộờởỡớợù ủũúụừửữứựỳỷỹýỵ "],
    ],
  },
  {
    constant: "TCVN_3_CAPITAL",
    name: "TCVN-3 capitals",
    runs: [
      [0xa0, " ĂÂ    Đ  ÊÔƠƯ       ÀẢÃÁẠ ẰẲẴẮ "],
      [0xc0, "      ẶẦẨẪẤẬÈ ẺẼÉẸỀỂỄẾỆÌỈ   ĨÍỊÒ"],
      [0xe0, " ỎÕÓỌỒỔỖỐỘỜỞỠỚỢÙ ỦŨÚỤỪỬỮỨỰỲỶỸÝỴ "],
    ],
  },
  { constant: "ONE_PASS_KANJI", name: "one-pass kanji", runs: [], standIn: "ASCII" },
  {
    constant: "PC851",
    name: "PC851",
    base: "cp437",
    runs: [
      [0x86, "ΆçêëèïîΈÄΉΊ ΌôöΎûùΏÖÜά£έήίϊΐόύΑΒΓΔΕΖΗ½ΘΙ"],
      [0xb5, "ΚΛΜΝ╣║╗╝ΞΟ┐└┴┬├─┼ΠΡ╚╔╩╦╠═╬ΣΤΥΦΧΨΩαβγ┘┌█▄δε"],
      [0xe0, "ζηθικλμνξοπρσςτ´\u00ad±υφχ§ψ¸°¨ωϋΰώ"],
    ],
  },
  {
    // ELOT 928, below which Star keeps the letters of PC437.
    constant: "PC928",
    name: "PC928",
    base: "iso88597",
    runs: [[0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ\u00a0‘’£  ¦§¨© "]],
  },
  {
    // The source repeats E2 at DD and lacks mai han-akat, which is put there. Stacked marks are blank.
    constant: "THAI_42",
    name: "Thai 42",
    runs: [
      [0x80, `${THAI_RULES}${ARROWS}๐๑๒๓๔๕๖๗๘๙ฃฅ`],
      [0xa1, "กขคฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลวศษสหฬอฮะฦาำเแโใไๆฯ"],
      [0xd7, codes("E38 E39 E34 E35 E36 E37 E31 E4D E47 E48 E49 E4A E4B E4C")],
    ],
  },
  thai(11, [0x99, "┌┐└┘│├┤"], [0xdb, "─┴┬┼"]),
  thai(13, [0xfc, ARROWS]),
  thai(14, [0x80, THAI_RULES]),
  thai(16, [0x80, THAI_RULES + ARROWS]),
  thai(17),
  thai(18, [0x80, THAI_RULES + ARROWS]),
  {
    // From Wikipedia, "Iran System encoding".
    constant: "FARSI",
    name: "Farsi",
    standIn: "Iran System",
    base: "cp437",
    runs: [
      [0x80, codes("6F0 6F1 6F2 6F3 6F4 6F5 6F6 6F7 6F8 6F9 60C 640 61F FE81 FE8B FE80")],
      [
        0x90,
        codes("FE8D FE8E FE8F FE91 FB56 FB58 FE95 FE97 FE99 FE9B FE9D FE9F FB7A FB7C FEA1 FEA3"),
      ],
      [
        0xa0,
        codes("FEA5 FEA7 FEA9 FEAB FEAD FEAF FB8A FEB1 FEB3 FEB5 FEB7 FEB9 FEBB FEBD FEBF FEC1"),
      ],
      [
        0xe0,
        codes("FEC5 FEC9 FECA FECC FECB FECD FECE FED0 FECF FED1 FED3 FED5 FED7 FB8E FB90 FB92"),
      ],
      [0xf0, codes("FB94 FEDD FEFB FEDF FEE1 FEE3 FEE5 FEE7 FEED FEE9 FEEC FEEB FBFD FBFC FBFE")],
    ],
  },
  {
    // The 7-bit Hebrew code, moved to the upper half.
    constant: "OLD_HEBREW",
    name: "Old Hebrew",
    base: "cp437",
    runs: [
      [0xa0, " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"],
      [0xe0, codes("5D0 5D1 5D2 5D3 5D4 5D5 5D6 5D7 5D8 5D9 5DA 5DB 5DC 5DD 5DE 5DF")],
      [0xf0, codes("5E0 5E1 5E2 5E3 5E4 5E5 5E6 5E7 5E8 5E9 5EA 7B 7C 7D 7E")],
    ],
  },
  {
    // N with a macron, at C5 and C6, is given a tilde. Ligatures that Unicode lacks are blank.
    constant: "STAR_NORMAL",
    name: "Star normal",
    runs: [
      ...STAR_GRAPHICS,
      [0xa0, "ÄÖÜß§ªº ¢½  ¥¼Āëéèēêïíìīîöóòōôüú"],
      [0xc0, "ùūûç¿ÑñĒↄ¡ÅøØäáàāâ°℃℉ΩµΣσ  χ∞±÷π"],
    ],
  },
  {
    constant: "STAR_KATAKANA",
    name: "Star Katakana",
    runs: [
      ...STAR_GRAPHICS,
      [0xa1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"],
      [0xc0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"],
    ],
  },
  // Russian
  star(3840, "cp866", [0xf0, "≡±≥≤⌠⌡÷≈°∙·√ⁿ²"]),
  // GOST
  star(
    3841,
    undefined,
    [0x80, "ғәёіїјҝөўүӽӈҹҷє£ҒӘЁІЇЈҜӨЎҮӼӇҸҶЄЪ"],
    [0xa0, " !\"#¤%&'()*+,-./0123456789:;<=>?"],
    [0xc0, "юабцдефгхийклмнопярстужвьызшэщчъ"],
    [0xe0, "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ∅"],
  ),
  // Polish (Mazovia)
  star(3843, "cp437", [0x86, "ąçêëèïîćÄĄĘęłôöĆûùŚÖÜ¢Ł¥śƒŹŻóÓńŃźż"]),
  // Czech (Kamenický)
  star(3844, "cp437", [0x80, "ČüéďäĎŤčěĚĹÍľĺÄÁÉžŽôöÓůÚýÖÜŠĽÝŘťáíóúňŇŮÔšřŕŔ¼§"]),
  // Hungarian (CWI-2)
  star(3845, "cp437", [0x8d, "ÍÄÁÉæÆőöÓűÚŰ"], [0xa7, "Ő"]),
  // Turkish
  star(3846, "cp437", [0x8d, "ı"], [0x98, "İ"], [0x9e, "Şş"], [0xa6, "Ğğ"]),
  // Brazilian (ABNT)
  star(3847, "latin1", [0xd7, " "], [0xf7, " "]),
  // Brazilian (ABICOMP). AE is from Wikipedia, "ABICOMP character set".
  star(
    3848,
    undefined,
    [0xa0, "\u00a0ÀÁÂÃÄÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÆÙÚÛÜŸ¨£¦§°"],
    [0xc0, "¡àáâãäçèéêëìíîïñòóôõöæùúûüÿßªº¿±"],
  ),
  // Arabic
  star(
    1001,
    "cp437",
    [0x80, codes("621 622 623 624 625 FE8B 627 628 FE91 629 62A FE97 62B FE9B 62F 630")],
    [0x90, codes("631 632 633 FEB3 FEB4 634 FEB7 FEB8 635 FEBB FEBC 636 FEBF FEC0 637 638")],
    [0xa0, codes("639 FECB 63A FECF 641 FED3 642 FED7 643 6A9 644 FEF7 FEF9 FEFB 2518 645")],
    [0xb0, codes("FEE3 646 FEE7 647 FEEB 648 649 679 FEF3 2502 60C 61B 61F FE82 FE84 FE8A")],
    [0xc0, codes("2514 62C FE9F 62D FEA3 62E FEA7 FECA FECC FECE FECF FEF8 FEFA FEFC FEEB FEEC")],
    [0xd0, codes("660 FEF0 2500 20 660 661 662 663 664 665 666 667 668 669 20 20")],
    [0xe0, codes("20 20 FEFB 20 20 20 20 2534")],
  ),
  // Lithuanian (KBL)
  star(2001, "cp866", [0xdc, "ĄąČč"], [0xf0, "ĘęĖėĮįŠšŲųŪūŽž"]),
  // Estonian
  star(3001, "cp850", [0xd0, "šŠ"], [0xe7, "žŽ"]),
  star(3002, "latin1", [0xaf, "‾"], [0xd0, "Š"], [0xde, "Ž"], [0xf0, "š"], [0xfe, "ž"]),
  // Latvian
  star(3011, "cp437", ...LATVIAN),
  star(3012, "cp866", ...CYRILLIC_LATVIAN),
  {
    constant: "LATVIAN",
    name: "Latvian",
    base: "cp866",
    runs: [...CYRILLIC_LATVIAN, [0xd4, "Īī"]],
  },
  // Bulgarian
  star(3021, "mik"),
  // Maltese changes eight bytes below 80, which a table of the upper half cannot hold.
  { ...star(3041, undefined), standIn: "ASCII" },
];
