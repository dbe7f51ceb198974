//! String literals: escaped, raw, with variables in them, or holding hex or Base64.

use super::{
    Reader,
    names::{self, Call},
    values::{Group, NO_VALUE},
};
use crate::input::forms::{
    base64, inline, numbers,
    tokens::{Kind, Syntax, head, is_one_of, is_space, mentions, plain},
};

impl<'a> Reader<'_, 'a> {
    pub(super) fn string(&mut self, token: &'a str, text: &'a str, group: &Group<'a>) {
        let is_argument = group.previous.text == "," && self.depth > 0;
        let is_encoding = is_one_of(
            text,
            "hex base64 binary ascii latin1 latin-1 utf8 utf-8 gbk cp437 cp850 iso-8859-1",
        );
        if is_argument && is_encoding || matches!(text, "%b" | "%s" | "C*" | "c*") {
            return;
        }
        let mut ahead = self.tokens;
        let encoding = ahead.eat(',').then(|| ahead.peek().kind);
        match (group.call, encoding) {
            (Call::Hex, _) | (_, Some(Kind::Quoted("hex"))) => {
                return text
                    .split(|c| is_space(c) || matches!(c, '-' | ':' | ','))
                    .for_each(|word| numbers::add_hex(self.job, word));
            }
            (Call::Base64, _) | (_, Some(Kind::Quoted("base64"))) => {
                return base64::read(self.job, text);
            }
            (Call::Send, Some(_)) if mentions(text, "%c|%s|%d|{0}") => {
                self.job.refuse(
                    token,
                    "is a format, and code is not run. Put the values in the string",
                );
            }
            _ => {}
        }
        let prefix = if self.job.offset(group.previous.text) + group.previous.text.len()
            == self.job.offset(token)
        {
            group.previous.text
        } else {
            ""
        };
        let is_template =
            token.starts_with('`') || matches!(prefix, "f" | "$") && !token.starts_with("'\\");
        let is_raw = self.tokens.syntax != Syntax::Common || prefix == "@";
        let (escapes, variables) = (self.escapes, &mut self.variables);
        inline::read_text(self.job, text, true, &mut |job, rest| {
            if is_raw {
                let quote = token.chars().next().map(plain)?;
                let is_quote = |c| plain(c) == quote;
                let length =
                    rest.len() - rest.strip_prefix(is_quote)?.strip_prefix(is_quote)?.len();
                job.push(quote as u8, &rest[..length]);
                return Some(length);
            }
            let Some(inside) = rest
                .strip_prefix(if token.starts_with('`') { "${" } else { "{" })
                .filter(|_| is_template)
            else {
                return escapes.read(job, rest);
            };
            let (name, _) = head(inside, 80).split_once('}')?;
            match (variables.find(name), names::constant(name)) {
                (Some(index), _) => variables.insert(job, index),
                (_, Some((byte, None))) => job.push(byte, name),
                _ => job.refuse(name, NO_VALUE),
            }
            Some(rest.len() - inside.len() + name.len() + 1)
        });
    }
}
