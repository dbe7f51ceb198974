//! MaxiCode, which has one physical size and so is drawn in dots.

use anyd::{codes::maxicode::MaxiCodeEncoder, output::BitMatrix};

use super::{Control, Refusal, drawn, matrix, too_much};
use crate::base::Bitmap;

const GS: u8 = 0x1D;
const COLUMNS: usize = 30;
const ROWS: usize = 33;
/// The steps from the first row to the last.
const GAPS: f32 = (ROWS - 1) as f32;

/// Lengths are in millimetres. A hexagon stands on a corner.
const PITCH: f32 = 0.88;
const ROW_PITCH: f32 = 0.762;
const HEXAGON_HEIGHT: f32 = 1.016;
/// From the middle to a side of the ink, which leaves a gap between neighbours.
const INK_RADIUS: f32 = 0.41;
/// The bullseye's edges, from its light middle outwards.
const RINGS: [f32; 6] = [0.51, 1.18, 1.86, 2.53, 3.20, 3.87];

/// Begins a carrier's message, with two digits of a year after it.
const HEADER: &[u8] = b"[)>\x1e01\x1d";

/// `per_inch` is the resolution across and down.
pub(super) fn draw(mode: u8, data: &[u8], per_inch: [usize; 2]) -> Result<Bitmap, Refusal> {
    let symbol = match mode {
        2 | 3 => carrier_symbol(mode, data)?,
        _ => MaxiCodeEncoder.build_mode(data, mode),
    };
    let cells = symbol.ok().and_then(|symbol| matrix(&MaxiCodeEncoder, &symbol));
    let cells = cells.ok_or_else(|| too_much(data, "in this mode", "Shorten the data"))?;

    // A printer gives each hexagon a whole number of dots, so the size is only near the standard's.
    let [across, down] = per_inch.map(|count| move |mm: f32| (mm * count as f32 / 25.4).round());
    let (width, height) =
        (COLUMNS as f32 * across(PITCH), GAPS * down(ROW_PITCH) + down(HEXAGON_HEIGHT));
    let (dot, row) = (PITCH / across(PITCH), (GAPS * ROW_PITCH + HEXAGON_HEIGHT) / height);
    Ok(drawn(width as usize, height as usize, &|x, y| {
        is_dark(&cells, (x as f32 + 0.5) * dot, (y as f32 + 0.5) * row)
    }))
}

/// Modes 2 and 3 take an address out of the data and into the symbol's middle.
fn carrier_symbol(mode: u8, data: &[u8]) -> Result<anyd::Result<anyd::Symbol>, Refusal> {
    let header = if data.starts_with(HEADER) { data.len().min(HEADER.len() + 2) } else { 0 };
    let (header, rest) = data.split_at(header);
    let mut fields = rest.splitn(4, |&byte| byte == GS);
    let mut text = || fields.next().and_then(|field| std::str::from_utf8(field).ok());
    let number = |text: &str| text.parse().ok().filter(|_| text.len() <= 3);
    let build = |postcode, country, service, message: &[u8]| {
        MaxiCodeEncoder.build_structured(mode, postcode, country, service, message)
    };
    match (text(), text().and_then(number), text().and_then(number)) {
        (Some(postcode), Some(country), Some(service))
            if build(postcode, country, service, b"0").is_ok() =>
        {
            let message = [header, fields.next().unwrap_or_default()].concat();
            Ok(build(postcode, country, service, &message))
        }
        _ => {
            let postcode = if mode == 2 { "9 digits" } else { "6 capitals or digits" };
            let words = format!(
                "in mode {mode} its data begins with a postal code of up to {postcode}, a country number and a class of service, each ended by GS. For other data, select mode 4"
            );
            Err(Refusal::from(words).with(Control::Variant))
        }
    }
}

fn is_dark(cells: &BitMatrix, x: f32, y: f32) -> bool {
    let (across, down) = offset(x, y, 14, ROWS / 2);
    let square = across * across + down * down;
    let edges_inside = RINGS.iter().filter(|&radius| radius * radius < square).count();
    if edges_inside < RINGS.len() {
        return edges_inside % 2 == 1;
    }
    let lower = (y / ROW_PITCH) as usize;
    (lower.saturating_sub(1)..ROWS.min(lower + 1)).any(|row| {
        let column = (x / PITCH - indent(row)) as usize;
        let (across, down) = offset(x, y, column, row);
        let is_inside = across.max(across * 0.5 + down * ROW_PITCH / PITCH) <= INK_RADIUS;
        is_inside && column < COLUMNS && cells.get(column, row)
    })
}

/// How far a point is from the middle of a hexagon.
fn offset(x: f32, y: f32, column: usize, row: usize) -> (f32, f32) {
    let middle_x = (column as f32 + indent(row) + 0.5) * PITCH;
    let middle_y = row as f32 * ROW_PITCH + HEXAGON_HEIGHT / 2.0;
    ((x - middle_x).abs(), (y - middle_y).abs())
}

fn indent(row: usize) -> f32 {
    (row % 2) as f32 / 2.0
}
