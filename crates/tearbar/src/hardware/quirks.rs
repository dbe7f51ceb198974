//! Where printers differ in how they carry out the same command.

use crate::shapes::symbol::Setting;

#[derive(Clone, Copy)]
pub(crate) struct Quirks {
    pub(crate) carriage_return: CarriageReturn,
    /// A line with tall characters feeds twice the spacing, where others add its extra height.
    pub(crate) tall_line_feeds_double: bool,
    /// There are no tab stops until they are set, and the margin does not move them.
    pub(crate) tabs_from_edge: bool,
    /// Tab stops have to rise and to lie on the line, and a tab never starts a new one.
    pub(crate) tabs_stay_on_line: bool,
    /// Tab stops and margins count in characters as wide as they are, and not of normal width.
    pub(crate) columns_widen: bool,
    /// The dots that margins in characters have to leave between them.
    pub(crate) least_area: usize,
    /// A move alone begins no line, so a picture or a code starts where it leads.
    pub(crate) blocks_follow_moves: bool,
    /// A feed that is shorter than the line loses the rest of it.
    pub(crate) short_feed_cuts_line: bool,
    /// Upside-down mode turns a raster picture too.
    pub(crate) turns_rasters: bool,
    pub(crate) overlap: Overlap,
    pub(crate) page_lines: usize,
    /// The height of the area of page mode, until a command sets it.
    pub(crate) page_rows: usize,
    pub(crate) form_feed_cuts: bool,
    pub(crate) savings: Savings,

    pub(crate) user_characters: Lifetime,
    /// Box-drawing and block characters take no underline or overline, and are not inverted.
    pub(crate) rules_skip_graphics: bool,
    pub(crate) underline: Underline,
    pub(crate) slashed_zero: bool,
    /// The font that prints when a command asks for font A, B or C.
    pub(crate) font_for: [usize; 3],
    /// The font that stands in for the first while characters are turned.
    pub(crate) turned_font: usize,
    /// What prints for a character that is wider than the print area, if not the character.
    pub(crate) unfit_character: Option<u8>,
    /// Without red, a highlight is one of four styles.
    pub(crate) has_red: bool,
    pub(crate) highlight_style: u8,

    /// `ESC !` sets the size of Asian text too.
    pub(crate) print_mode_is_for_all_text: bool,
    /// Asian text has no size or underline of its own, and takes those of the other text.
    pub(crate) styles_are_for_all_text: bool,
    pub(crate) has_multiple_tones: bool,

    /// A code that is too wide leaves its height in blank paper.
    pub(crate) feeds_for_wide_code: bool,
    /// Where others have one store for the data of all two-dimensional codes.
    pub(crate) stores_symbols_apart: bool,
    /// Those after a reset that are not the usual ones.
    pub(crate) symbol_settings: &'static [Setting],
    /// Without fonts, it prints nothing but the rows of raster mode.
    pub(crate) prints_text: bool,
    /// Raster mode follows Star's Graphic Mode, and not its Line Mode: settings wait for an empty
    /// buffer, an end command needs a full one, and a move runs on into the next page.
    pub(crate) has_graphic_mode: bool,
    /// It can draw the paper back after a cut, for a smaller top margin.
    pub(crate) shrinks_top_margin: bool,
    /// How long an external buzzer is on and off, until a command says.
    pub(crate) buzzer_ms: u32,
    /// Its network card sends the status to each host that connects, whatever commands have said.
    pub(crate) greets_on_network: bool,
    /// The shortest rest after a drawer pulse.
    pub(crate) min_rest_ms: u32,
    pub(crate) beeps_at_paper_end: bool,
    /// The optional buzzer is switched on, and how many times it sounds for an error.
    pub(crate) has_buzzer: bool,
    pub(crate) beeps_for_error: u8,
    pub(crate) cuts_as_cover_closes: bool,
    pub(crate) prints_logo_after_cut: bool,
    /// The top logo can print on the paper that passes on the way to a cut.
    pub(crate) prints_logo_while_feeding: bool,
    /// Switches set the serial port, and what is stored for it has no effect.
    pub(crate) ignores_stored_port: bool,
    pub(crate) stops_at_near_end: bool,
    /// It prints a set number of lines after the near-end sensor fires, and then stops.
    pub(crate) counts_lines_at_near_end: bool,
    pub(crate) cancel_clears_marks: bool,
    /// A memory switch is changed by a bit's number, and not by a mask.
    pub(crate) switch_bits_by_number: bool,
    /// From 0. In the second, Citizen's CBM2, some control codes mean something else.
    pub(crate) command_set: usize,
}

/// The quarters that the printer takes off some heights, to save paper.
#[derive(Clone, Copy)]
pub(crate) struct Savings {
    pub(crate) line_gaps: u8,
    pub(crate) blank_lines: u8,
    pub(crate) barcodes: u8,
}

impl Savings {
    pub(crate) fn shrink(height: usize, quarters: u8) -> usize {
        height - height * usize::from(quarters.min(3)) / 4
    }
}

#[derive(Clone, Copy)]
pub(crate) enum CarriageReturn {
    Ignored,
    Prints,
    Feeds,
}

/// Where a thermal head draws an underline.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Underline {
    InCell,
    BelowCell,
    /// In the cell, two rows thick for each time that the height is multiplied. So is the overline,
    /// and both show on inverse text.
    Scaled,
}

/// What shows where a move puts one character over another.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Overlap {
    #[default]
    Both,
    Older,
    Newer,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lifetime {
    UntilReset,
    UntilRestart,
    Stored,
}

impl Quirks {
    pub(crate) const USUAL: Self = Self {
        carriage_return: CarriageReturn::Prints,
        tall_line_feeds_double: false,
        tabs_from_edge: false,
        tabs_stay_on_line: false,
        columns_widen: true,
        least_area: 18,
        blocks_follow_moves: false,
        short_feed_cuts_line: false,
        turns_rasters: false,
        overlap: Overlap::Both,
        page_lines: 66,
        page_rows: 831,
        form_feed_cuts: false,
        savings: Savings { line_gaps: 0, blank_lines: 0, barcodes: 0 },
        user_characters: Lifetime::UntilReset,
        rules_skip_graphics: false,
        underline: Underline::InCell,
        slashed_zero: false,
        font_for: [0, 1, 2],
        turned_font: 0,
        unfit_character: None,
        has_red: false,
        highlight_style: 0,
        print_mode_is_for_all_text: false,
        styles_are_for_all_text: false,
        has_multiple_tones: false,
        feeds_for_wide_code: true,
        stores_symbols_apart: false,
        symbol_settings: &[],
        prints_text: true,
        has_graphic_mode: false,
        shrinks_top_margin: false,
        buzzer_ms: 200,
        greets_on_network: false,
        min_rest_ms: 0,
        beeps_at_paper_end: false,
        has_buzzer: false,
        beeps_for_error: 1,
        cuts_as_cover_closes: false,
        prints_logo_after_cut: false,
        prints_logo_while_feeding: false,
        ignores_stored_port: false,
        stops_at_near_end: false,
        counts_lines_at_near_end: false,
        cancel_clears_marks: false,
        switch_bits_by_number: false,
        command_set: 0,
    };
}
