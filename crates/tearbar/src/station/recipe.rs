//! All that is settled about a printer before it is switched on, but for its model.

use crate::{
    base::Error,
    machine::{Machine, Purpose},
    model::Unit,
    output::choice::Given,
};

#[derive(Debug, Clone, Default)]
pub(crate) struct Recipe {
    pub(crate) given: Given,
    pub(crate) fonts: Vec<(String, &'static [u8])>,
    pub(crate) real_time: bool,
    pub(crate) tear_off: bool,
    pub(crate) live: bool,
    pub(crate) on_network: bool,
}

impl Recipe {
    /// The settings that were given override `settings`.
    pub(crate) fn unit(
        &self,
        id: &str,
        settings: &[(&str, &str)],
        memory: Option<&[u8]>,
    ) -> Result<Unit, Error> {
        let given = self.given.settings.iter().map(|(key, value)| (&**key, &**value));
        Unit::start(id, settings.iter().copied().chain(given), memory)
    }

    pub(crate) fn load_font(&self, unit: &mut Unit) -> Result<(), Error> {
        if let Some(encoding) = unit.hardware.multibyte {
            unit.hardware.wide_font = encoding.load_font(&self.fonts)?;
        }
        Ok(())
    }

    pub(crate) fn switch_on(&self, unit: Unit) -> Machine {
        let purpose = match (self.tear_off, self.live) {
            (true, _) => Purpose::Receipts,
            (false, true) => Purpose::Live,
            (false, false) => Purpose::Jobs,
        };
        let mut machine = Machine::new(unit, purpose, self.real_time);
        machine.is_on_network = self.on_network;
        machine
    }
}
