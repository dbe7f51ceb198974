//! Bytes in a log, or under a line of prose: the lines that hold them, without their prefixes.

mod header;

use self::header::split_header;
use crate::input::{
    Form,
    excerpt::{Selection, offset_in},
    forms::tokens::{head, is_one_of, is_prose, is_space, is_without_call, mentions, sample},
    guess::{
        self, form_of_job,
        payload::{Payload, Shape, announces_data},
    },
    reading::Reading,
};

/// Guessing takes time, so only this many lines of data are searched for a command.
const MAX_JUDGED: usize = 64;

const UNLIKE: &str = "is not written like the job's other lines, and was left out. \
    If it is part of the job, log all of it in one way";

/// Words of a program's messages about itself.
const CHATTER: &str = "connect|open|clos|done|start|finish|error|fail|success|ready|listen";

struct Line<'t> {
    /// What a logger put before the message.
    header: &'t str,
    message: &'t str,
    payload: Option<Payload<'t>>,
}

pub(super) fn data(text: &str) -> Option<Selection<'_>> {
    let start = sample(text);
    let first = lines(&start).next()?;
    let mut judged = lines(&start).filter(|line| line.payload.is_some()).take(MAX_JUDGED);
    let is_log = lines(&start).take(MAX_JUDGED).any(|line| !line.header.is_empty());
    let is_apart = first.is_lead_in() || is_misread(&start);
    if !is_log && !is_apart {
        return None;
    }
    // A log of a server may have nothing but what it received.
    let model = judged.clone().find(|line| !line.is_reply() && line.has_command());
    let has_replies = model.is_some();
    let model = model
        .or_else(|| judged.find(Line::has_command))
        .or_else(|| lines(&start).find(|line| !line.header.is_empty() && line.is_plainly_data()))?;
    // A receipt may begin with the time.
    let is_log = !model.header.is_empty()
        || !first.header.is_empty() && (first.is_lead_in() || model.payload?.is_unmistakable());
    let holds_job = is_log || is_apart && stands_among_prose(&start, &first);
    holds_job.then(|| select(text, &model, has_replies, is_log))
}

/// Keeps the data that is written as the `model` line's is.
fn select<'t>(text: &'t str, model: &Line, has_replies: bool, is_log: bool) -> Selection<'t> {
    let is_inline = model.payload.is_some_and(|payload| payload.shape == Shape::Inline);
    let (mut selection, mut kept_end, mut is_in_reply) = (Selection::of(text), None, false);
    for line in lines(text) {
        let has_label = line.payload.is_some() && !line.label().trim().is_empty();
        let is_bare = line.header.is_empty() && !has_label;
        is_in_reply =
            has_replies && (line.is_reply() || is_in_reply && is_bare && line.payload.is_some());
        let start = offset_in(text, line.message);
        let end = start + line.message.len();
        // Text that goes on in the next line has a line feed in it. Prose comes after a blank one.
        let goes_on = kept_end.take().filter(|&above: &usize| {
            let is_next = text[above..start].matches('\n').count() == 1;
            is_inline && is_bare && (is_next || line.payload.is_some())
        });
        if is_in_reply {
            continue;
        } else if let Some(above) = goes_on {
            selection.keep(&text[above..end]);
        } else if let Some(data) = line.data_like(model) {
            if !is_inline {
                selection.break_line();
            }
            selection.keep(data);
        } else {
            if line.may_be_data(model, is_log) {
                selection.omit(line.message, UNLIKE);
            }
            continue;
        }
        kept_end = Some(end);
    }
    selection
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.lines().filter(|line| !line.trim_matches(is_space).is_empty()).map(|line| {
        let (header, message) = split_header(line);
        Line { header, message, payload: Payload::find(message) }
    })
}

/// Whether the text, taken whole, would be printed as it is or be refused.
fn is_misread(text: &str) -> bool {
    match guess::form(text).0 {
        Form::Text => true,
        Form::Code => false,
        form => Reading::trial(text, form).mistakes > 0,
    }
}

/// Without a logger's prefixes, other lines may be a receipt's text or a program's statements.
fn stands_among_prose(text: &str, first: &Line) -> bool {
    let mut others = lines(text).filter(|line| line.payload.is_none());
    let is_job = |line: Line| line.payload.is_some_and(|payload| payload.is_unmistakable());
    match guess::form(text).0 {
        Form::Text => lines(text).take(MAX_JUDGED).any(is_job),
        Form::Code if others.clone().any(|line| line.message.contains(['(', '=', ';'])) => false,
        // A typo in a listing may pass for prose.
        _ if first.payload.is_some_and(|it| it.shape == Shape::Listing) && !first.is_lead_in() => {
            false
        }
        Form::Escapes | Form::Caret | Form::Percent if first.is_lead_in() => true,
        _ => others.all(|line| is_prose(line.message)),
    }
}

impl<'t> Line<'t> {
    /// What the program put before the data.
    fn label(&self) -> &'t str {
        self.payload.map_or(self.message, |it| &self.message[..offset_in(self.message, it.text)])
    }

    /// Whether it says that data comes next: `This is what I send:`, `Sending: …`.
    fn is_lead_in(&self) -> bool {
        let label = self.label().trim_end();
        (label.ends_with(':') || is_one_of(label, "sent sending wrote writing"))
            && announces_data(label)
            && !label.contains(['=', '"', '{'])
            && is_without_call(label)
    }

    fn has_command(&self) -> bool {
        self.payload.is_some_and(|payload| form_of_job(payload.text).is_some())
    }

    fn is_plainly_data(&self) -> bool {
        self.payload.is_some_and(|payload| {
            !payload.is_one_word() && guess::form(payload.text).0 != Form::Text
        })
    }

    fn is_reply(&self) -> bool {
        let label = if self.payload.is_some() { self.label() } else { "" };
        let has =
            |text: &str, list| text.split(|c: char| !c.is_alphabetic()).any(|w| is_one_of(w, list));
        let is_received = has(label, "rx recv received receive read response reply status")
            || has(self.header, "rx")
            || label.contains("<<")
            || label.contains("<-");
        is_received && !has(label, "tx send sending sent write request")
    }

    /// Whether the labels differ only in their numbers.
    fn is_labelled_like(&self, model: &Line) -> bool {
        let letters = |label: &'_ str| label.replace(|c: char| !c.is_alphabetic(), "");
        letters(self.label()) == letters(model.label())
    }

    /// Its data, if that is written as the model's is.
    fn data_like(&self, model: &Line) -> Option<&'t str> {
        let (shape, label) = (model.payload?.shape, model.label());
        let Some(payload) = self.payload else {
            let is_labelled = label.contains(char::is_alphabetic) && shape != Shape::Dump
                || shape == Shape::Listing && !is_prose(self.message);
            return self.message.strip_prefix(label).filter(|_| is_labelled);
        };
        let is_alike = payload.shape == shape
            || shape == Shape::Listing && matches!(payload.shape, Shape::Quoted | Shape::Numbers)
            || shape == Shape::Dump && payload.shape == Shape::Numbers && self.label().is_empty()
            || shape == Shape::Base64 && payload.shape == Shape::Numbers && payload.is_one_word();
        // A lone number may be a port or a count.
        let is_data = !payload.is_one_word() || self.is_labelled_like(model) || self.has_command();
        (is_alike && is_data).then_some(payload.text)
    }

    fn may_be_data(&self, model: &Line, is_log: bool) -> bool {
        let is_among_text = model.payload.is_some_and(|it| it.shape == Shape::Inline)
            && model.label().is_empty()
            && !announces_data(self.message)
            && !mentions(head(self.message, 200), CHATTER);
        match self.payload {
            Some(payload) if payload.is_one_word() => {
                self.has_command() || announces_data(self.label()) && payload.is_no_count()
            }
            Some(_) => true,
            None if is_log => is_among_text,
            None => !is_prose(self.message) && self.message.contains(char::is_alphanumeric),
        }
    }
}
