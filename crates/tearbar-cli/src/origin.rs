//! The origins of web pages, by which a server knows who is calling.

use axum::http::Uri;

/// As a browser writes it: in lower case, and without the scheme's own port.
pub(crate) fn origin_of(address: &str) -> Option<String> {
    let uri: Uri = address.to_lowercase().parse().ok()?;
    let (scheme, host) = (uri.scheme_str()?, uri.host()?);
    let usual = [("http", 80), ("https", 443)].into_iter().find(|&(name, _)| name == scheme)?.1;
    let port = uri
        .port_u16()
        .filter(|&port| port != usual)
        .map_or(String::new(), |port| format!(":{port}"));
    Some(format!("{scheme}://{host}{port}"))
}
