//! The contents of strings and arrays. They are joined without being copied, so that reading takes
//! linear time, and become bytes only once their place in the job is known.

use std::ops::Range;

use super::encoding::Encoding;

/// A byte or character that the source spells, or a stretch of text that stands for itself.
pub(super) struct Unit {
    /// Up to 255 it is a byte.
    pub(super) code: Option<char>,
    pub(super) source: Range<u32>,
}

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Units(u32, u32),
    Node(u32),
}

/// What is said if some source turns out to be part of the job.
#[derive(Clone, Copy)]
pub(super) enum Remark {
    Refusal(&'static str),
    Warning(&'static str),
    LibraryCall,
    /// A string of hex or Base64, which is a warning unless something decodes it.
    EncodedJob,
}

pub(super) enum Node<'a> {
    Pair(Shape, Shape),
    Repeated(Shape, u32),
    /// Only that many of its bytes.
    Head(Shape, u32),
    Encoded(Shape, Encoding),
    Remark(&'a str, Remark),
}

#[derive(Clone, Copy)]
pub(super) struct Rope {
    pub(super) shape: Shape,
    /// In bytes, which is only a guess unless it `is_exact`.
    pub(super) length: u32,
    pub(super) is_exact: bool,
    pub(super) has_control: bool,
    /// It has a control code that plain text does not.
    pub(super) has_command: bool,
    pub(super) has_library_call: bool,
}

impl Rope {
    pub(super) const EMPTY: Self = Self {
        shape: Shape::Units(0, 0),
        length: 0,
        is_exact: true,
        has_control: false,
        has_command: false,
        has_library_call: false,
    };

    pub(super) fn is_empty(self) -> bool {
        matches!(self.shape, Shape::Units(start, end) if start == end)
    }
}

#[derive(Default)]
pub(super) struct Ropes<'a> {
    pub(super) units: Vec<Unit>,
    pub(super) nodes: Vec<Node<'a>>,
}

impl<'a> Ropes<'a> {
    /// `text` is the source that begins `at` a place in the paste.
    pub(super) fn unit(&mut self, code: Option<char>, text: &str, at: usize) -> Rope {
        let index = self.units.len() as u32;
        self.units.push(Unit { code, source: at as u32..(at + text.len()) as u32 });
        let has_control = code.map_or_else(|| text.contains('\n'), |code| code < ' ');
        Rope {
            shape: Shape::Units(index, index + 1),
            length: code.map_or(text.len() as u32, |_| 1),
            is_exact: code.map_or_else(|| text.is_ascii() && !has_control, |code| code <= 'ÿ'),
            has_control,
            has_command: has_control && code.is_some_and(|code| !"\t\n\r".contains(code)),
            has_library_call: false,
        }
    }

    pub(super) fn join(&mut self, first: Rope, second: Rope) -> Rope {
        let shape = match (first.shape, second.shape) {
            _ if first.is_empty() => return second,
            _ if second.is_empty() => return first,
            (Shape::Units(start, end), Shape::Units(next, last)) if end == next => {
                Shape::Units(start, last)
            }
            (first, second) => self.node(Node::Pair(first, second)),
        };
        Rope {
            shape,
            length: first.length.saturating_add(second.length),
            is_exact: first.is_exact && second.is_exact,
            has_control: first.has_control || second.has_control,
            has_command: first.has_command || second.has_command,
            has_library_call: first.has_library_call || second.has_library_call,
        }
    }

    pub(super) fn repeat(&mut self, rope: Rope, times: i64) -> Rope {
        if times < 1 {
            return Rope::EMPTY;
        }
        let times = u32::try_from(times).unwrap_or(u32::MAX);
        let shape = self.node(Node::Repeated(rope.shape, times));
        Rope { shape, length: rope.length.saturating_mul(times), ..rope }
    }

    pub(super) fn head(&mut self, rope: Rope, length: u32) -> Rope {
        Rope { shape: self.node(Node::Head(rope.shape, length)), length, ..rope }
    }

    pub(super) fn encode(&mut self, rope: Rope, encoding: Encoding) -> Rope {
        let shape = self.node(Node::Encoded(rope.shape, encoding));
        match encoding {
            Encoding::Hex | Encoding::Base64 => {
                Rope { shape, is_exact: false, has_control: true, has_command: true, ..rope }
            }
            _ => Rope { shape, ..rope },
        }
    }

    /// Adds a remark about `source` after a rope.
    pub(super) fn remark(&mut self, rope: Rope, source: &'a str, remark: Remark) -> Rope {
        let shape = self.node(Node::Remark(source, remark));
        let has_library_call = matches!(remark, Remark::LibraryCall);
        self.join(rope, Rope { shape, is_exact: false, has_library_call, ..Rope::EMPTY })
    }

    fn node(&mut self, node: Node<'a>) -> Shape {
        self.nodes.push(node);
        Shape::Node(self.nodes.len() as u32 - 1)
    }
}
