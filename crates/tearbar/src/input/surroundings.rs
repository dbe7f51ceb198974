//! Finds the job among what surrounds it in a bug report, a log or a terminal.

mod log;
mod markdown;
mod terminal;

use super::{Form, excerpt::Excerpt};

/// Each layer comes off only where bytes are found under it.
pub(super) fn peel(paste: &str, form: Option<Form>) -> Excerpt<'_> {
    let mut excerpt = Excerpt::whole(paste);
    match form {
        Some(Form::Binary) => {}
        Some(Form::Text) => _ = excerpt.narrow(markdown::lone_fence),
        _ => {
            excerpt.narrow(terminal::without_codes);
            if !super::guess::is_binary(&excerpt.text) {
                excerpt.narrow(markdown::blocks);
                excerpt.narrow(markdown::links);
                excerpt.narrow(log::data);
            }
        }
    }
    excerpt
}
