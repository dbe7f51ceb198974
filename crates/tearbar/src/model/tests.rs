//! Refuses a model that cannot work.

use super::{
    MODELS, Model, Switches,
    switch::{Change, Setting},
    unit::MAX_SETTINGS,
};
use crate::{
    base::find,
    dialect::{Entry, Language, OnPaper, Options},
    hardware::{Hardware, Memory},
    shapes::charset::Charset,
};

/// What is wrong with a model, as it comes or with any one of its switches moved.
fn flaws(model: &'static Model) -> Vec<&'static str> {
    let mut flaws = broken(&model_rules(model));
    if flaws.is_empty() {
        let moves = model.settings.iter().flat_map(|s| s.values.iter().map(|v| (s.key, v.0)));
        for moved in moves.map(Some).chain([None]) {
            let mut switches = Switches::of(model);
            moved.iter().for_each(|(key, value)| switches.set(key, value).unwrap());
            let hardware = switches.start(&Memory::default());
            flaws.extend(broken(&hardware_rules(&hardware)));
            flaws.extend(broken(&language_rules(&model.language, &hardware)));
        }
    }
    flaws.sort_unstable();
    flaws.dedup();
    flaws
}

type Rule = (bool, &'static str);

fn broken(rules: &[Rule]) -> Vec<&'static str> {
    rules.iter().filter(|(holds, _)| !holds).map(|&(_, flaw)| flaw).collect()
}

fn are_distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> bool {
    let items: Vec<T> = items.into_iter().collect();
    items.iter().enumerate().all(|(index, item)| !items[..index].contains(item))
}

fn model_rules(&Model { id, memory_id, settings, .. }: &Model) -> [Rule; 5] {
    let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
    let has_default = |setting: &Setting| matches!(setting.values, [(_, []), _, ..]);
    [
        (!id.is_empty() && id != "auto" && id.chars().all(is_plain), "its id is not like tm-t20"),
        (id.starts_with(memory_id) && !memory_id.is_empty(), "its memory is another printer's"),
        (settings.len() <= MAX_SETTINGS, "it has too many settings"),
        (are_distinct(settings.iter().map(|setting| setting.key)), "two settings have one key"),
        (
            settings.iter().all(has_default),
            "a setting lacks a choice, or a default with no changes",
        ),
    ]
}

fn hardware_rules(hardware: &Hardware) -> [Rule; 9] {
    let Hardware { fonts, code_pages, capacity, quirks, width, .. } = *hardware;
    let grid = [hardware.dots_per_inch, hardware.rows_per_inch, hardware.steps_per_row];
    [
        (!hardware.name.is_empty(), "it has no name"),
        (width <= hardware.paper_width, "its line is wider than its paper"),
        (!grid.contains(&0) && hardware.line_spacing > 0, "a resolution or a spacing is 0"),
        (hardware.default_font.max(quirks.turned_font) < fonts.len(), "it lacks a font it uses"),
        (fonts.iter().all(|font| 4 * font.width <= width), "its line is under 4 characters"),
        (are_distinct(code_pages.iter().map(|page| page.0)), "two code pages have one number"),
        (has_every_glyph(hardware), "a character has no glyph: run `npm run generate`"),
        (capacity.busy_margin < capacity.receive_buffer, "it is always busy"),
        (hardware.identity.texts.len() <= 5, "its identity has over 5 texts"),
    ]
}

fn has_every_glyph(&Hardware { fonts, code_pages, national_sets, charset, .. }: &Hardware) -> bool {
    let pages = code_pages.iter().map(|&(_, page)| Charset { page, ..charset });
    let sets =
        national_sets.concat().into_iter().map(|(_, national)| Charset { national, ..charset });
    let mut characters =
        pages.chain(sets).flat_map(|set| (0x20..=0xFF).map(move |b| set.decode(b)));
    characters.all(|character| {
        let is_unseen = character.is_whitespace() || ('\u{200C}'..='\u{200F}').contains(&character);
        let mut fonts = fonts.iter().filter(|font| character.is_ascii() || !font.is_ascii_only);
        fonts.all(|font| font.glyph(character).is_blank() == is_unseen)
    })
}

fn language_rules(language: &Language, hardware: &Hardware) -> [Rule; 7] {
    let (listed, working) = (language.listed(hardware), language.working(hardware));
    let mut distinct = working.clone();
    distinct.sort_by_key(|&entry| std::ptr::from_ref(entry));
    distinct.dedup();
    let known =
        [listed.clone(), language.multibyte_commands.concat(), language.unlisted_commands.concat()]
            .concat();
    let chooses_cut = |entry: &&Entry| entry.paper == OnPaper::Cuts && !entry.parameters.is_empty();
    let moves_paper = |entry: &&Entry| matches!(entry.paper, OnPaper::Feeds | OnPaper::Cuts);
    let cut_modes = language.options.cut_modes;
    [
        (working.iter().any(moves_paper), "it cannot feed"),
        (are_distinct(listed.iter().map(|entry| entry.mnemonic)), "it lists a command twice"),
        (are_distinct(distinct.iter().map(|entry| entry.prefix)), "two commands begin alike"),
        (language.ranges.iter().all(|(e, _)| known.contains(e)), "a range is for no command"),
        (
            language.lacked_functions.iter().all(|(e, _)| known.contains(e)),
            "a function is of no command",
        ),
        (!working.iter().any(chooses_cut) || cut_modes.len() > 1, "its cut has no modes"),
        (find(cut_modes, 103).is_none() || hardware.head_to_cutter >= 16, "it cannot draw back"),
    ]
}

#[test]
fn every_model_can_work() {
    assert!(are_distinct(MODELS.iter().map(|model| model.id)), "two printers have one id");
    for model in MODELS {
        assert_eq!(flaws(model), [""; 0], "{}", model.id);
    }
}

#[test]
fn a_model_that_cannot_work_is_refused() {
    const WIDER: Setting =
        Setting { key: "wide", label: "", values: &[("no", &[]), ("yes", &[Change::Paper(9, 8)])] };
    let spoilt = |spoil: fn(&mut Model)| {
        let mut model = *MODELS[0];
        spoil(&mut model);
        flaws(Box::leak(Box::new(model)))
    };
    assert_eq!(spoilt(|m| m.memory_id = "other"), ["its memory is another printer's"]);
    assert_eq!(spoilt(|m| m.hardware.default_font = 2), ["it lacks a font it uses"]);
    assert_eq!(spoilt(|m| m.language.options = Options::NONE), ["its cut has no modes"]);
    assert_eq!(spoilt(|m| m.language.commands = &[]), ["it cannot feed"]);
    assert!(spoilt(|m| m.settings = &[WIDER]).contains(&"its line is wider than its paper"));
}
