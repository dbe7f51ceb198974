//! Bytes among prose: in fences, between backticks, or in a link for the RawBT app.

use super::log;
use crate::input::{
    Form,
    excerpt::{Selection, offset_in},
    forms::tokens::{is_one_of, is_prose, mentions, sample},
    guess::{self, form_of_job},
};

/// Guessing takes time, so later blocks are taken to be like the first.
const MAX_JUDGED: usize = 64;

const OTHER_BLOCK: &str =
    "may be data, but was left out as no part of the job. Paste it alone to print it";
const OUTSIDE: &str =
    "looks like bytes, but stands apart from the job and was left out. Paste it alone to print it";

struct Block<'t> {
    body: &'t str,
    tag: &'t str,
    /// What quotes or indents each of its lines.
    margin: &'t str,
}

/// A paste, as its blocks and what stands between them.
#[derive(Default)]
struct Document<'t> {
    blocks: Vec<Block<'t>>,
    prose: Vec<&'t str>,
}

/// What is in the fence, if the paste is nothing else.
pub(super) fn lone_fence(text: &str) -> Option<Selection<'_>> {
    let Document { blocks, prose } = text.trim_start().starts_with("```").then(|| fences(text))?;
    let [block] = &blocks[..] else { return None };
    let mut selection = Selection::of(text);
    block.keep_in(&mut selection);
    if guess::form(selection.text()).0 == Form::Text {
        selection.break_line();
    }
    prose.iter().all(|line| line.trim().is_empty()).then_some(selection)
}

pub(super) fn blocks(text: &str) -> Option<Selection<'_>> {
    if !text.contains('`') && !text.contains("~~~") {
        return None;
    }
    let fenced = fences(text);
    // A receipt may be ruled with tildes.
    let is_fenced = text.contains("```") || !fenced.has_bytes_outside();
    lone_fence(text).or_else(|| fenced.select(text).filter(|_| is_fenced)).or_else(|| {
        let spans = spans(text);
        let is_in_code = |prose: &&str| {
            prose.contains(['\\', '{'])
                || prose.rsplit('\n').next().is_some_and(|line| line.matches('"').count() % 2 == 1)
                || prose.trim_end().ends_with(['=', '+', '['])
                || prose.strip_suffix('(').is_some_and(|rest| rest.ends_with(char::is_alphabetic))
        };
        let is_code = spans.prose.iter().any(is_in_code) || text.trim_start().starts_with("//");
        (!is_code && !spans.has_bytes_outside()).then(|| spans.select(text))?
    })
}

pub(super) fn links(text: &str) -> Option<Selection<'_>> {
    if !text.contains("rawbt") {
        return None;
    }
    let (mut document, mut start, mut seen) = (Document::default(), 0, 0);
    for (colon, _) in text.match_indices(':') {
        let scheme = ["rawbt", "intent"].into_iter().find(|name| text[..colon].ends_with(name));
        let Some(at) = scheme.map(|name| colon - name.len()).filter(|&at| at >= seen) else {
            continue;
        };
        let body = link_at(text, at);
        seen = at + body.len();
        if !body.ends_with([':', ',']) && !body.contains(['\\', '$']) {
            document.prose.push(&text[start..at]);
            document.blocks.push(Block { body, tag: "", margin: "" });
            start = seen;
        }
    }
    // A link that is built from parts is source code, and one that is alone may be wrapped.
    let rest = &text[start..];
    let is_built = rest.trim_start_matches(['"', '\'', ' ']).starts_with(['+', '&', '$']);
    let is_alone = matches!(document.prose[..], [before] if before.trim().is_empty())
        && !rest.trim().contains(' ');
    document.prose.push(rest);
    (!is_built && !is_alone && !document.has_bytes_outside()).then(|| document.select(text))?
}

/// The link that begins at a place in a text.
fn link_at(text: &str, at: usize) -> &str {
    let closer = match text[..at].chars().next_back() {
        Some('(') => ')',
        Some(quote @ ('"' | '\'')) => quote,
        _ => ' ',
    };
    text[at..].split([closer, '\n', '\r', '<', '`']).next().unwrap_or_default()
}

fn fences(text: &str) -> Document<'_> {
    let (mut document, mut lines) = (Document::default(), text.split_inclusive('\n'));
    while let Some(line) = lines.next() {
        let Some((before, fence, after)) = split_at_fence(line) else {
            document.prose.push(line);
            continue;
        };
        let is_margin = before.chars().all(|c| c == '>' || c.is_whitespace());
        document.prose.extend((!is_margin).then_some(before));
        let word = after.trim();
        let is_tag = word.len() < 16
            && word.chars().all(|c| c.is_alphanumeric() || "#+-.".contains(c))
            && form_of_job(word).is_none();
        let start = offset_in(text, after) + if is_tag { after.len() } else { 0 };
        let mut end = text.len();
        for line in [after].into_iter().chain(&mut lines) {
            if let Some((inside, outside)) = line.split_once(fence) {
                end = offset_in(text, inside) + inside.len();
                document.prose.push(outside.trim_start_matches(['`', '~']));
                break;
            }
        }
        let margin = if is_margin { before } else { "" };
        let body = &text[start..end];
        let body = body.strip_suffix(margin).unwrap_or(body).trim_end_matches(['\n', '\r']);
        document.blocks.push(Block { body, tag: if is_tag { word } else { "" }, margin });
    }
    document
}

/// What stands before a fence, the fence, and the rest of its line.
fn split_at_fence(line: &str) -> Option<(&str, &str, &str)> {
    let is_tildes = line.starts_with("~~~") && !line.starts_with("~~~~~");
    let (start, mark) = if is_tildes { (0, '~') } else { (line.find("```")?, '`') };
    let (before, after) = (&line[..start], line[start..].trim_start_matches(mark));
    let is_in_string = before.matches('"').count() % 2 == 1 || before.contains('\\');
    (!is_in_string).then(|| (before, &line[start..start + 3], after))
}

fn spans(text: &str) -> Document<'_> {
    let mut document = Document::default();
    // Double backticks leave empty parts.
    let mut is_inside = text.starts_with('`');
    for part in text.split('`').filter(|part| !part.is_empty()) {
        if is_inside && !part.contains("${") {
            document.blocks.push(Block { body: part.trim_matches(' '), tag: "`", margin: "" });
        } else {
            document.prose.push(part);
        }
        is_inside = !is_inside;
    }
    document
}

impl<'t> Document<'t> {
    fn has_bytes_outside(&self) -> bool {
        let outside: String = self.prose.iter().take(MAX_JUDGED).map(|it| sample(it)).collect();
        // Prose may name a command.
        form_of_job(&outside).is_some() && !outside.lines().all(is_prose)
    }

    /// Keeps the first block that is a job, and those that are written like it.
    fn select(&self, text: &'t str) -> Option<Selection<'t>> {
        let judged: Vec<_> = self.blocks.iter().take(MAX_JUDGED).map(|b| b.judge(text)).collect();
        let is_alone = self.prose.iter().all(|part| part.trim().is_empty());
        let may_lead = |index: usize| is_alone || self.blocks[index].tag != "`";
        let first = (0..judged.len()).find(|&index| judged[index].1).or_else(|| {
            (0..judged.len()).find(|&index| judged[index].0 != Form::Text && may_lead(index))
        })?;
        let (form, mut selection) = (judged[first].0, Selection::of(text));
        selection.tag = self.blocks[first].tag;
        for (index, block) in self.blocks.iter().enumerate() {
            let (its_form, is_job) = judged.get(index).copied().unwrap_or((form, true));
            let is_same_program =
                form == Form::Code && block.tag.len() > 1 && block.tag == selection.tag;
            if its_form == form && (is_job || may_lead(index)) || is_same_program {
                if !matches!(form, Form::Escapes | Form::Percent) {
                    selection.break_line();
                }
                block.keep_in(&mut selection);
            } else if is_job || its_form == form || block.tag != "`" && !block.is_no_data() {
                selection.omit(block.body, OTHER_BLOCK);
            }
        }
        let lines = self.prose.iter().flat_map(|part| part.lines());
        for line in lines.filter(|line| !is_prose(line) && line.len() > 3).take(MAX_JUDGED) {
            if form_of_job(line).is_some() {
                selection.omit(line, OUTSIDE);
            }
        }
        Some(selection)
    }
}

impl Block<'_> {
    fn keep_in(&self, selection: &mut Selection) {
        for line in self.body.split_inclusive('\n') {
            selection.keep(line.strip_prefix(self.margin).unwrap_or(line));
        }
    }

    /// Its form, and whether it holds a printer's command.
    fn judge(&self, text: &str) -> (Form, bool) {
        let mut selection = Selection::of(text);
        self.keep_in(&mut selection);
        let data = log::data(selection.text());
        let body = data.as_ref().unwrap_or(&selection).text();
        form_of_job(body).map_or_else(|| (guess::form(body).0, false), |form| (form, true))
    }

    /// Whether it is an error message, a setting or the like.
    fn is_no_data(&self) -> bool {
        let start = sample(self.body);
        start.trim().is_empty()
            || is_one_of(self.tag, "json yaml yml toml ini gradle groovy")
            || mentions(&start, "error|exception|traceback|warning|install|version|import |require")
    }
}
