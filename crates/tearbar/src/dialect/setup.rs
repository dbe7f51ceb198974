//! What user setting mode can change on a printer.

use crate::base::find;

#[derive(Clone, Copy)]
pub(crate) struct Setup {
    /// Each memory switch, and its bits that are not reserved.
    pub(crate) switches: &'static [(u8, u8)],
    /// The number for each value of the `paper` setting.
    pub(crate) paper_widths: &'static [(u8, &'static str)],
    /// Lists of the other customized values, each a number and its value from the factory.
    pub(crate) values: &'static [&'static [(u8, u16)]],
    /// From the factory.
    pub(crate) baud: usize,
}

impl Setup {
    pub(crate) const NONE: Self =
        Self { switches: &[], paper_widths: &[], values: &[], baud: 9600 };

    pub(crate) fn factory_value(&self, number: u8) -> Option<u16> {
        self.values.iter().find_map(|values| find(values, number))
    }
}
