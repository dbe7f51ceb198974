//! EAN and UPC. A printer draws a wrong check digit as it is given, which encoder libraries refuse.

use super::{Barcode, Modules, Symbology};

/// The seven modules of each digit in odd parity. The other two codes derive from it.
const ODD: [u8; 10] = [0x0D, 0x19, 0x13, 0x3D, 0x23, 0x31, 0x2F, 0x3B, 0x37, 0x0B];

/// Which of the first six digits have even parity, by the leading digit of an EAN-13.
const EAN_13_PARITY: [u8; 10] = [0x00, 0x0B, 0x0D, 0x0E, 0x13, 0x19, 0x1C, 0x15, 0x16, 0x1A];

/// The same by the check digit of a UPC-E in number system 0. System 1 has the opposite.
const UPC_E_PARITY: [u8; 10] = [0x38, 0x34, 0x32, 0x31, 0x2C, 0x26, 0x23, 0x2A, 0x29, 0x25];

pub(super) fn encode(symbology: Symbology, data: &[u8]) -> Result<Barcode, String> {
    let mut digits: Vec<u8> = data.iter().map(|byte| byte - b'0').collect();
    let mut given_short = None;
    if symbology == Symbology::UpcE && digits.len() <= 8 {
        if digits.len() == 6 {
            digits.insert(0, 0);
        }
        let [0, a, b, c, d, e, f, ref check @ ..] = *digits else {
            return Err("a UPC-E of 7 or 8 digits must begin with 0".into());
        };
        given_short = Some([a, b, c, d, e, f]);
        digits = [&expand([a, b, c, d, e, f]), check].concat();
    }
    let payload = *symbology.lengths().start();
    let right = check_digit(&digits[..payload]);
    digits.resize(payload + 1, right);
    let check = digits[payload];

    let mut modules = Modules::default();
    modules.bits(0b101, 3);
    match symbology {
        Symbology::UpcE => {
            let system = digits[0];
            let short = given_short.map_or_else(|| compress(&digits[..payload]), Ok)?;
            modules.left(&short, UPC_E_PARITY[usize::from(check)] ^ (system * 0x3F));
            modules.bits(0b010101, 6);
            digits = [&[system], &short[..], &[check]].concat();
        }
        Symbology::Ean13 => modules.halves(&digits[1..], EAN_13_PARITY[usize::from(digits[0])]),
        _ => modules.halves(&digits, 0),
    }

    let caption = digits.iter().map(|digit| digit + b'0').collect();
    let doubt = (check != right).then(|| {
        format!("its check digit is {check} and should be {right}. Leave it out to have it added")
    });
    Ok(Barcode { symbology, modules, text: caption, doubt })
}

pub(super) fn check_digit(digits: &[u8]) -> u8 {
    let weighted = digits.iter().rev().zip([3, 1].iter().cycle());
    let sum: u32 = weighted.map(|(&digit, weight)| u32::from(digit) * weight).sum();
    ((10 - sum % 10) % 10) as u8
}

/// The six digits that stand for a UPC-A number with a run of zeros.
fn compress(number: &[u8]) -> Result<[u8; 6], String> {
    match *number {
        [0 | 1, a, b, c @ 0..=2, 0, 0, 0, 0, x, y, z] => Ok([a, b, x, y, z, c]),
        [0 | 1, a, b, c, 0, 0, 0, 0, 0, y, z] => Ok([a, b, c, y, z, 3]),
        [0 | 1, a, b, c, d, 0, 0, 0, 0, 0, z] => Ok([a, b, c, d, z, 4]),
        [0 | 1, a, b, c, d, e, 0, 0, 0, 0, z @ 5..=9] => Ok([a, b, c, d, e, z]),
        _ => Err("this UPC-A number has no UPC-E form".into()),
    }
}

fn expand(short: [u8; 6]) -> [u8; 11] {
    match short {
        [a, b, x, y, z, c @ 0..=2] => [0, a, b, c, 0, 0, 0, 0, x, y, z],
        [a, b, c, y, z, 3] => [0, a, b, c, 0, 0, 0, 0, 0, y, z],
        [a, b, c, d, z, 4] => [0, a, b, c, d, 0, 0, 0, 0, 0, z],
        [a, b, c, d, e, z] => [0, a, b, c, d, e, 0, 0, 0, 0, z],
    }
}

impl Modules {
    fn bits(&mut self, pattern: u8, count: u8) {
        self.0.extend((0..count).rev().map(|bit| pattern >> bit & 1 != 0));
    }

    fn left(&mut self, digits: &[u8], even_parity: u8) {
        for (&digit, bit) in digits.iter().zip((0..6).rev()) {
            let odd = ODD[usize::from(digit)];
            self.bits(if even_parity >> bit & 1 == 0 { odd } else { !odd.reverse_bits() >> 1 }, 7);
        }
    }

    fn halves(&mut self, digits: &[u8], even_parity: u8) {
        let (left, right) = digits.split_at(digits.len() / 2);
        self.left(left, even_parity);
        self.bits(0b01010, 5);
        right.iter().for_each(|&digit| self.bits(!ODD[usize::from(digit)], 7));
        self.bits(0b101, 3);
    }
}
