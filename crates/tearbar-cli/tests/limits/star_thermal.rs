//! Star's compressed pictures and raster mode, in which few bytes ask for much.

use tearbar::MAX_JOB_BYTES;

use crate::{STARS_WITH_FONTS, after_a_line, run};

const WITH_RASTER_MODE: [&str; 3] = ["tsp100", "tsp100iv", "tsp650"];
const ENTER_RASTER: &[u8] = b"\x1b*rA";

/// `ESC GS X` with black runs, each of which unpacks to 128 bytes.
fn packed(bytes_per_row: u16, rows: u16, runs: u32) -> Vec<u8> {
    let size = [bytes_per_row.to_le_bytes(), rows.to_le_bytes()].concat();
    let data = b"\x81\xff".repeat(runs as usize);
    [b"\x1b\x1dX\x01", &size[..], &(2 * runs).to_le_bytes(), b"\0", &data].concat()
}

/// A TSP100 has no fonts, so there is no first line to look for.
#[track_caller]
fn assert_raster_halts(piece: &[u8], times: usize, message: &str) {
    let job = [ENTER_RASTER, &piece.repeat(times)].concat();
    for printer in WITH_RASTER_MODE {
        let outcome = run(&format!("render -p {printer}"), &job);
        outcome.assert_ends(2, "error[limit]");
        outcome.assert_ends(2, message);
    }
}

#[test]
fn a_picture_that_unpacks_to_gigabytes() {
    let job = after_a_line(&packed(72, 100, 20 << 20), b"", 0);
    for printer in ["mc-print3", "mc-print2", "tsp100iv", "auto"] {
        run(&format!("render -p {printer}"), &job).assert_halted("8 MiB for one picture");
    }
}

#[test]
fn the_largest_pictures_one_after_another() {
    let job = after_a_line(b"", &packed(128, u16::MAX, u16::MAX.into()), 200);
    run("render -p mc-print3", &job).assert_halted("500 m");
}

#[test]
fn pictures_that_unpack_to_megabytes_and_print_one_row() {
    let job = after_a_line(b"", &packed(1, 1, 65_000), 400);
    run("render -p mc-print3", &job).assert_ends(0, "warning[wrong-length]");
}

#[test]
fn a_picture_that_promises_gigabytes() {
    let job = after_a_line(b"\x1b\x1dX\x01\x48\0\x01\0\xff\xff\xff\xff\0", b"\0", 99);
    run("render -p mc-print3", &job).assert_halted("64 MiB");
}

#[test]
fn raster_mode_that_moves_without_end() {
    assert_raster_halts(b"\x1b*rY999999999999999999999999\0", 1 << 20, "500 m");
}

/// A row costs little more than its bytes, so the limit on a job's size comes first.
#[test]
#[ignore = "slow; npm test runs it"]
fn raster_mode_that_overprints_without_end() {
    let row = [b"k\x48\0".as_slice(), &[0xFF; 72]].concat();
    let job = [ENTER_RASTER, &row.repeat(MAX_JOB_BYTES / row.len() - 1), b"\x1b*rB"].concat();
    for printer in WITH_RASTER_MODE {
        run(&format!("render -p {printer}"), &job).assert_ends(0, "");
    }
    run("render -p tsp100", &[job, row.repeat(2)].concat()).assert_ends(2, "limit of 64 MiB");
}

#[test]
fn raster_mode_that_fills_its_buffer_and_empties_it() {
    assert_raster_halts(b"\x1b*rY63000\0b\x01\0\xff\x1b*rC", 1 << 20, "more work");
}

#[test]
#[ignore = "slow; npm test runs it"]
fn millions_of_replies() {
    let job = after_a_line(b"", b"\x1b\x06\x01", 1 << 20);
    for printer in STARS_WITH_FONTS {
        run(&format!("render -p {printer}"), &job).assert_halted("4 MiB of replies");
    }
    assert_raster_halts(b"\x1b\x06\x01", 1 << 20, "4 MiB of replies");
}
