//! Sets a printer up.

use crate::{
    base::Error,
    hardware::State,
    input::Form,
    model::identify,
    output::choice::{self, Choice},
    printer::Printer,
    station::{Automatic, Recipe, Station},
};

/// Chooses how a [`Printer`] is set up before it is switched on.
#[derive(Debug, Clone)]
#[must_use]
pub struct Builder {
    id: String,
    recipe: Recipe,
}

impl Printer {
    /// Switches on the printer called `id`, such as `stp-131`, as it comes from the factory.
    /// The name on a real printer's [label](crate::labels) will do too, such as `Epson TM-T20II`.
    ///
    /// # Errors
    /// If there is no such printer or label.
    pub fn new(id: &str) -> Result<Self, Error> {
        Self::builder(id).build()
    }

    /// Begins to set up the printer called `id`, or the stand-in for a [label](crate::labels).
    /// One that [tears off](Builder::tear_off) or is [live](Builder::live) can be `auto`: it then
    /// becomes, for each receipt, the printer that fits it.
    pub fn builder(id: &str) -> Builder {
        Builder { id: id.into(), recipe: Recipe::default() }
    }
}

impl Builder {
    /// Sets one of the model's switches. A paper width set here overrides one in the memory, and
    /// any setting overrides a label's.
    pub fn set(mut self, key: &str, value: &str) -> Self {
        self.recipe.given.settings.push((key.into(), value.into()));
        self
    }

    /// Starts from the non-volatile memory that [`Printer::memory`] gave earlier.
    pub fn memory(mut self, memory: &[u8]) -> Self {
        self.recipe.given.memory = Some(memory.into());
        self
    }

    /// Tells [`choose_for`](Self::choose_for) of memory that the host keeps for a printer. A job
    /// that prints from it stays on that printer. The host still gives it to the printer that is
    /// chosen, with [`memory`](Self::memory).
    pub fn kept_memory(mut self, printer: &str, memory: &[u8]) -> Self {
        let id = identify(printer).map_or(printer, |(id, _)| id);
        self.recipe.given.kept.push((id.into(), memory.into()));
        self
    }

    /// Tells [`choose_for`](Self::choose_for) of a state that the host may put the printer in, so
    /// that the one it chooses can report that.
    pub fn may_be_in(mut self, state: State) -> Self {
        self.recipe.given.states.push(state);
        self
    }

    /// Gives the file of a font that [`Error::MissingFont`] has named. With the default feature
    /// `asian-fonts`, every font is built in.
    pub fn font(mut self, name: &str, file: &'static [u8]) -> Self {
        self.recipe.fonts.push((name.into(), file));
        self
    }

    /// Makes each wait last until [`Printer::advance_clock`] has covered it. Otherwise a wait is
    /// reported and passes at once.
    pub fn real_time(mut self, real_time: bool) -> Self {
        self.recipe.real_time = real_time;
        self
    }

    /// Makes each cut, and each end of a connection, finish a [`Receipt`](crate::Receipt) and begin
    /// a new job. The printer then runs for any time in the same memory, so long as its host
    /// [takes the receipts](Printer::take_receipts).
    pub fn tear_off(mut self, tear_off: bool) -> Self {
        self.recipe.tear_off = tear_off;
        self
    }

    /// Keeps the printer going past the limits, on one roll. It sheds its oldest paper, bytes and
    /// notes, after which rows and offsets count from what is left, and it drops a command or macro
    /// that is over a limit by itself. A `limit` diagnostic tells of each. A printer that
    /// [tears off](Self::tear_off) has no need of this, and ignores it.
    pub fn live(mut self, live: bool) -> Self {
        self.recipe.live = live;
        self
    }

    /// Puts the printer behind its network card. That of a Star thermal printer frames each reply,
    /// greets each host that [connects](Printer::connect), and has a
    /// [port for status](Printer::answer_status_port). Reports give the replies without their frames.
    pub fn on_network(mut self, on_network: bool) -> Self {
        self.recipe.on_network = on_network;
        self
    }

    /// Replaces the printer with the one that a file or pasted text points to, by its language, its
    /// widths, its code pages and its commands. Only printers that take this builder's settings and
    /// memory count.
    ///
    /// # Errors
    /// If no printer takes the settings and the memory.
    pub fn choose_for(mut self, input: &[u8], form: Option<Form>) -> Result<(Self, Choice), Error> {
        let choice = choice::choose(input, form, &self.recipe.given)?;
        self.id = choice.printer.into();
        Ok((
            choice.settings.iter().fold(self, |builder, (key, value)| builder.set(key, value)),
            choice,
        ))
    }

    /// Switches the printer on.
    ///
    /// # Errors
    /// If the printer or a setting is unknown, or the memory is damaged, newer or another printer's.
    pub fn build(self) -> Result<Printer, Error> {
        let Self { id, recipe } = self;
        if id == "auto" && (recipe.tear_off || recipe.live) {
            let (automatic, station) = Automatic::new(recipe)?;
            return Ok(Printer::around(station, None, Some(automatic)));
        }
        let (id, label) = identify(&id)?;
        let settings = label.map_or(&[][..], |label| label.settings);
        let mut unit = recipe.unit(id, settings, recipe.given.memory.as_deref())?;
        recipe.load_font(&mut unit)?;
        Ok(Printer::around(Station::new(recipe.switch_on(unit)), label, None))
    }
}
