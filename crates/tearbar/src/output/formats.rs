//! Recognises files and printer languages that are no job for a receipt printer.

use std::ops::Range;

use crate::base::Code;

/// How much text is enough to tell a language.
pub(crate) const SAMPLE_BYTES: usize = 4096;

/// Something that was sent as if it were a job.
pub(crate) struct Format {
    pub(crate) code: Code,
    /// With its article.
    pub(crate) name: &'static str,
    /// What to do, without a full stop.
    pub(crate) cure: &'static str,
    /// The bytes that end it, if they are known.
    ending: &'static [u8],
}

impl Format {
    pub(crate) fn is_picture(&self) -> bool {
        self.cure == CONVERT
    }

    /// How much of `bytes` the file at its start takes.
    pub(crate) fn length(&self, bytes: &[u8]) -> usize {
        let size = self.ending.len().max(1);
        bytes.windows(size).rposition(|it| it == self.ending).map_or(bytes.len(), |at| at + size)
    }

    const fn ending_in(self, ending: &'static [u8]) -> Self {
        Self { ending, ..self }
    }
}

const fn file(name: &'static str, cure: &'static str) -> Format {
    Format { code: Code::ForeignFormat, name, cure, ending: &[] }
}

const fn language(name: &'static str) -> Format {
    let cure = "Send it to a printer of that kind, or set your software to this printer's language";
    Format { code: Code::WrongDialect, name, cure, ending: &[] }
}

const CONVERT: &str = "Convert it to dots of black and white, and send those";
const RENDER: &str = "Print it through the printer's driver, or draw it and send the picture";
const UNPACK: &str = "Unpack it, and send the job that is inside";
const EXTRACT: &str = "Take the job out of it: in Wireshark, follow the TCP stream, and save what went to the printer as raw bytes";

const JPEG: Format = file("a JPEG file", CONVERT).ending_in(b"\xFF\xD9");

/// Each with the bytes that it starts with, where `?` is any byte.
const FILES: &[(&[u8], Format)] = &[
    (b"\x89PNG\r\n", file("a PNG file", CONVERT).ending_in(b"IEND\xAE\x42\x60\x82")),
    (b"\xFF\xD8\xFF\xE0??JFIF", JPEG),
    (b"\xFF\xD8\xFF\xE1??Exif", JPEG),
    (b"\xFF\xD8\xFF", JPEG),
    (b"GIF8?a", file("a GIF file", CONVERT)),
    (b"RIFF????WEBP", file("a WebP file", CONVERT)),
    (b"BM????\0\0\0\0??\0\0?\0\0\0", file("a BMP file", CONVERT)),
    (b"II*\0????", file("a TIFF file", CONVERT)),
    (b"MM\0*????", file("a TIFF file", CONVERT)),
    (b"%PDF-", file("a PDF file", RENDER).ending_in(b"%%EOF")),
    (b"%!PS", file("a PostScript file", RENDER)),
    (b"\x1B%-12345X", language("PJL or PCL, a language of office printers")),
    (b"{\\rtf1", file("an RTF document", RENDER)),
    (b"PK\x03\x04", file("a ZIP archive, or an Office or XPS document", UNPACK)),
    (b"\x1F\x8B\x08", file("a gzip archive", UNPACK)),
    (b"7z\xBC\xAF\x27\x1C", file("a 7z archive", UNPACK)),
    (b"Rar!\x1A\x07", file("a RAR archive", UNPACK)),
    (b"\xFD7zXZ\0", file("an xz archive", UNPACK)),
    (b"BZh?1AY&SY", file("a bzip2 archive", UNPACK)),
    (b"\xD4\xC3\xB2\xA1", file("a network capture", EXTRACT)),
    (b"\xA1\xB2\xC3\xD4", file("a network capture", EXTRACT)),
    (b"\x4D\x3C\xB2\xA1", file("a network capture", EXTRACT)),
    (b"\n\r\r\n????\x4D\x3C\x2B\x1A", file("a network capture", EXTRACT)),
    (
        b"btsnoop\0",
        file(
            "a Bluetooth capture",
            "Take the job out of it: in Wireshark, export the payloads that went to the printer",
        ),
    ),
];

const TAR: Format = file("a tar archive", UNPACK);
/// Where a tar archive has its signature.
const TAR_MAGIC_AT: usize = 257;

/// Each with words in lower case, and how many of them have to come. A leading `\n` is the start of
/// a line.
const TEXTS: &[(&[&str], usize, Format)] = &[
    (&["\n<!doctype html", "\n<html"], 1, file("an HTML page", RENDER)),
    (&["\n<svg"], 1, file("an SVG picture", CONVERT)),
    (
        &[
            "</div>",
            "</p>",
            "</table>",
            "</td>",
            "</h1>",
            "</h2>",
            "</h3>",
            "</span>",
            "</body>",
            "</b>",
            "</center>",
            "</pre>",
            "</code>",
            "<br",
        ],
        2,
        file("HTML", RENDER),
    ),
    (
        &["^xa", "^xz", "^fo", "^fd", "^fs"],
        2,
        language("ZPL, the language of Zebra's label printers"),
    ),
    (
        &[
            "\n! 0 200 200",
            "\n! 0 203 203",
            "\n! u1 ",
            "\nform\n",
            "\nprint\n",
            "\ntext ",
            "\npage-width ",
        ],
        3,
        language("CPCL, a language of mobile label printers"),
    ),
    (
        &["\nsize ", "\ngap ", "\ncls\n", "\ndirection ", "\nprint 1"],
        3,
        language("TSPL, the language of TSC's label printers"),
    ),
];

/// The file that some bytes start with, and the length of its signature.
pub(crate) fn of_file(bytes: &[u8]) -> Option<(&'static Format, usize)> {
    if bytes.get(TAR_MAGIC_AT..).is_some_and(|rest| rest.starts_with(b"ustar") && bytes[99] == 0) {
        return Some((&TAR, TAR_MAGIC_AT + 5));
    }
    let is_match = |magic: &[u8]| {
        bytes.len() >= magic.len() && bytes.iter().zip(magic).all(|(b, m)| b == m || *m == b'?')
    };
    FILES.iter().find(|(magic, _)| is_match(magic)).map(|(magic, format)| (format, magic.len()))
}

/// The markup or label language that some text is in, and its first telling word.
pub(crate) fn of_text(text: &[u8]) -> Option<(&'static Format, Range<usize>)> {
    let lower = |byte: &u8| if *byte == b'\r' { b'\n' } else { byte.to_ascii_lowercase() };
    let sample: Vec<u8> = [b'\n'].iter().chain(text).chain(b"\n").map(lower).collect();
    let starts: Vec<usize> =
        (0..sample.len()).filter(|&at| b"\n<^".contains(&sample[at])).collect();
    TEXTS.iter().find_map(|(words, least, format)| {
        let places = words.iter().filter_map(|word| {
            let at = starts.iter().find(|&&at| sample[at..].starts_with(word.as_bytes()))?;
            let start = at + usize::from(word.starts_with('\n')) - 1;
            Some(start..start + word.trim().len())
        });
        let first = places.clone().min_by_key(|place| place.start)?;
        (places.count() >= *least).then_some((format, first))
    })
}
