//! Where printers differ in how they carry out the same command.

#[derive(Clone, Copy)]
pub(crate) struct Quirks {
    pub(crate) carriage_return: CarriageReturn,
    /// A line with tall characters feeds twice the spacing, where others add its extra height.
    pub(crate) tall_line_feeds_double: bool,
    /// There are no tab stops until they are set, and the margin does not move them.
    pub(crate) tabs_from_edge: bool,
    pub(crate) overlap: Overlap,
    pub(crate) page_lines: usize,
    pub(crate) form_feed_cuts: bool,
    pub(crate) savings: Savings,

    pub(crate) user_characters: Lifetime,
    /// Box-drawing and block characters take no underline or overline, and are not inverted.
    pub(crate) rules_skip_graphics: bool,
    /// Where others take the cell's last rows.
    pub(crate) underlines_below_cell: bool,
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
        overlap: Overlap::Both,
        page_lines: 66,
        form_feed_cuts: false,
        savings: Savings { line_gaps: 0, blank_lines: 0, barcodes: 0 },
        user_characters: Lifetime::UntilReset,
        rules_skip_graphics: false,
        underlines_below_cell: false,
        slashed_zero: false,
        font_for: [0, 1, 2],
        turned_font: 0,
        unfit_character: None,
        has_red: false,
        highlight_style: 0,
        print_mode_is_for_all_text: false,
        styles_are_for_all_text: false,
        has_multiple_tones: false,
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
