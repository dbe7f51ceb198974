//! The names on real printers' labels, and which printer stands in for each.
//!
//! A stand-in has the same language, dots and columns, and the nearest numbers of code pages.

use super::clones::{CODE_PAGES, POS_5890, RONGTA, XPRINTER};

type Settings = &'static [(&'static str, &'static str)];

/// Some models of one maker that Tearbar treats alike.
pub(in crate::model) struct Series {
    /// Empty for models that many brands sell.
    pub(in crate::model) maker: &'static str,
    /// With a comma and a space between them.
    pub(in crate::model) names: &'static str,
    /// The id of the stand-in, if there is one.
    pub(in crate::model) printer: Option<&'static str>,
    pub(in crate::model) settings: Settings,
    /// How they differ from the stand-in, or why there is none.
    pub(in crate::model) note: &'static str,
}

const fn like(printer: &'static str, maker: &'static str, names: &'static str) -> Series {
    Series { printer: Some(printer), ..lacking(maker, names, "") }
}

const fn lacking(maker: &'static str, names: &'static str, note: &'static str) -> Series {
    Series { maker, names, printer: None, settings: &[], note }
}

impl Series {
    const fn with(self, settings: Settings) -> Self {
        Self { settings, ..self }
    }

    const fn but(self, note: &'static str) -> Self {
        Self { note, ..self }
    }
}

const NO_CUTTER: (&str, &str) = ("cutter", "off");
const AS_POS_5890: (&str, &str) = (CODE_PAGES, POS_5890.id);
const AS_XPRINTER: (&str, &str) = (CODE_PAGES, XPRINTER.id);
const AS_RONGTA: (&str, &str) = (CODE_PAGES, RONGTA.id);

const FEWER_PAGES: &str = "The real one has fewer code pages.";
const OTHER_HIGH_PAGES: &str = "The real one numbers its rarer code pages in another way.";
const OTHER_PAGES: &str = "The real one numbers most of its code pages in another way.";
const SMALLER_FONT_B: &str = "The real one has a smaller font B.";
const OTHER_STAR: &str = "The real one differs in its sensors and in some commands.";

#[rustfmt::skip]
pub(in crate::model) static SERIES: &[Series] = &[
    like("tm-t20", "Epson", "TM-T20II, TM-T81, TM-T81II, TM-T82, TM-T82II, TM-L90, TM-P80, TM-P80II"),
    like("tm-t20iii", "Epson", "TM-T20IIIL, TM-T20IV, TM-T20X, TM-T20X-II, TM-T81III, TM-T82III, TM-T82IIIL, TM-T82IV, TM-T82X, TM-T83III"),
    like("tm-t20iii", "Epson", "TM-T20II-42col, TM-P80-42col").with(&[("columns", "42")]),
    like("tm-m30iii", "Epson", "TM-m30, TM-m30II, TM-m30II-H, TM-m30II-NT, TM-m30II-S, TM-m30II-SL, TM-m30III-H"),
    like("tm-m30iii", "Epson", "TM-m10").with(&[("paper", "58")]),
    like("tm-t88v", "Epson", "TM-T88VI, TM-T88VI-iHub, TM-T70II"),
    like("tm-t88v", "Epson", "TM-T88, TM-T88II, TM-T88III, TM-T88IV, TM-T88IV-SA, TM-T70, TM-T90").but(FEWER_PAGES),
    like("tm-t88vii", "Epson", "TM-m50, TM-m50II"),
    like("generic-58", "Epson", "TM-P20, TM-P20II").with(&[NO_CUTTER]),
    like("tm-u220", "Epson", "TM-U220A, TM-U220B, TM-U220PA, TM-U220PB, TM-U220II, TM-U220IIB"),
    like("tm-u220", "Epson", "TM-U220D, TM-U220PD, TM-U220IID").with(&[NO_CUTTER]),

    like("srp-275", "Bixolon", "SRP-275C, SRP-275II, SRP-275III"),
    like("srp-275", "Bixolon", "SRP-275A").with(&[("dip-1-3", "off")]),
    like("tm-t88v", "Bixolon", "SRP-350").but(FEWER_PAGES),
    like("tm-t88v", "Bixolon", "SRP-330II, SRP-350II, SRP-350III, SRP-350V, SRP-350plus, SRP-350plusII, SRP-350plusIII, SRP-380, SRP-E300, SRP-Q300").but(OTHER_HIGH_PAGES),
    like("generic-80", "Bixolon", "SRP-352III, SRP-352plusIII, SRP-382").but(OTHER_HIGH_PAGES),

    like("sp500", "Star", "SP542, SP700, SP742"),
    like("sp500", "Star", "SP512, SP712").with(&[NO_CUTTER]),
    like("sp500", "Star", "SP2000").but("The real one's ESC/POS mode is not simulated."),
    like("tsp100", "Star", "TSP100II, TSP100IIIU, TSP100IIIW, TSP100IIIBI, TSP143, TSP143GT, TSP143II, TSP143III, TSP143U, TSP143IIIU, TSP143IIIW, TSP143IIIBI"),
    like("tsp100", "Star", "TSP100IIU, TSP143IIU").with(&[("back-feed", "on")]),
    like("tsp100", "Star", "TSP113").with(&[NO_CUTTER]),
    like("tsp100iv", "Star", "TSP143IV, TSP143IVUE"),
    like("tsp650", "Star", "TSP654, TSP654II"),
    like("tsp650", "Star", "TSP651").with(&[NO_CUTTER]),
    like("tsp650", "Star", "TSP600, TSP700II, TSP743II, TUP500, FVP10").but(OTHER_STAR),
    like("mc-print3", "Star", "MCP30, MCP31"),
    like("mc-print2", "Star", "MCP20, MCP21"),
    like("mc-print2", "Star", "mPOP, SM-L200").but(OTHER_STAR),
    like("generic-58", "", "POS-58, POS-5802, POS-5805, POS-5870, POS-5890, POS-5890K").with(&[AS_POS_5890, NO_CUTTER]),
    like("generic-80", "", "POS-80, POS-80C, POS-8220, POS-8250, POS-8330, POS-8360").with(&[AS_POS_5890]),
    like("generic-80", "", "MPT-II").with(&[AS_RONGTA, NO_CUTTER]).but("For a unit that takes 58 mm paper, use generic-58."),
    like("generic-58", "Zjiang", "ZJ-58, ZJ-5802, ZJ-5805, ZJ-5870, ZJ-5890, ZJ-5890K, ZJ-5890T").with(&[AS_POS_5890, NO_CUTTER]),
    like("generic-80", "Zjiang", "ZJ-80, ZJ-8220, ZJ-8250, ZJ-8330, ZJ-8360").with(&[AS_POS_5890]),
    like("generic-58", "Netum", "NT-1809, NT-5890, NT-5890K").with(&[AS_POS_5890, NO_CUTTER]),
    like("generic-80", "Netum", "NT-80, NT-80-V-UL, 80-V-UL, NT-806, NT-8330").with(&[AS_POS_5890]),
    like("generic-80", "PBM", "P822D").with(&[AS_POS_5890]),

    like("generic-58", "Xprinter", "XP-58, XP-58II, XP-58IIH, XP-58IIHT, XP-58IIL, XP-58III, XP-T58K").with(&[AS_XPRINTER, NO_CUTTER]),
    like("generic-80", "Xprinter", "XP-80, XP-80C, XP-80T, XP-C260M, XP-C300H, XP-N160I, XP-N160II, XP-Q200, XP-Q200II, XP-Q800, XP-T80A, XP-T80Q, XP-V320N").with(&[AS_XPRINTER]),

    like("generic-58", "Rongta", "RP58, RPP02N").with(&[AS_RONGTA, NO_CUTTER]),
    like("generic-80", "Rongta", "RP80, RP325, RP326, RP327, RP328, RP330, RP331, RP332, RP820, RP850").with(&[AS_RONGTA]),
    like("generic-58", "Youku", "58T").with(&[AS_RONGTA, NO_CUTTER]),

    like("generic-80", "Citizen", "CT-E351, CT-S310II, CT-S601, CT-S651").but(OTHER_HIGH_PAGES),
    like("generic-80", "EPOS", "TEP-200M"),
    like("generic-80", "Fujitsu", "FP-1000").but(OTHER_HIGH_PAGES),
    like("generic-80", "HP", "A779").with(&[("width", "528")]).but(OTHER_PAGES),
    like("generic-80", "Kefar", "KR-306").but(OTHER_PAGES),
    like("generic-80", "Metapace", "T-1").with(&[("width", "504")]).but(FEWER_PAGES),
    like("generic-80", "Seiko", "RP-F10, RP-F10-80mm").but(SMALLER_FONT_B),
    like("generic-58", "Seiko", "RP-F10-58mm").with(&[("width", "432")]).but(SMALLER_FONT_B),
    like("generic-58", "Sunmi", "P2, P2SE, P3H, P3KH, V1s, V2, V2 Pro, V2s").with(&[NO_CUTTER]),
    like("generic-80", "Sunmi", "P3 MIX").with(&[NO_CUTTER]),
    lacking("Wincor Nixdorf", "TH230, TH230+, TH230Plus", "Its characters are 13 dots wide, and it numbers its code pages in its own way."),
];

/// Other spellings of makers, in the form in which names are compared.
pub(in crate::model) static OTHER_SPELLINGS: &[(&str, &str)] = &[
    ("seikoepson", "epson"),
    ("samsungbixolon", "bixolon"),
    ("samsung", "bixolon"),
    ("starmicronics", "star"),
    ("zijiang", "zjiang"),
];

/// What a driver or an interface puts after a model's name, in the same form.
pub(in crate::model) static ENDINGS: &[&str] =
    &["receipt", "printer", "series", "usb", "lan", "wifi", "bt"];
