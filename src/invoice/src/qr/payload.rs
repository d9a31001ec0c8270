//! What the text of an invoice's QR code says.

use crate::facts::Facts;
use crate::facts::Field::*;
use crate::kind;

/// Gives `None` for any other code, such as a shop's address.
///
/// The checksum at its end is passed over: issuers compute it in too many ways for it to be evidence.
pub(crate) fn parse(text: &str) -> Option<Facts> {
    let text = text.trim();
    let parts: Vec<_> = text.split(',').map(str::trim).collect();
    let mut facts = Facts::default();
    let (kind, code, number, date) = match parts[..] {
        ["01", kind, code, number, sum, date, ..] => {
            facts.offer(Number, number);
            facts.offer(if facts.is_digital() { Total } else { Amount }, sum);
            // An air ticket may have other things in this place.
            facts.offer(CheckCode, parts.get(6).filter(|check| check.len() == 20).unwrap_or(&""));
            (kind::of_qr_type(kind), code, number, date)
        }
        [tag, _version, code, number, check, date, total, ..] if tag.starts_with("CZ-EI") => {
            facts.offer(CheckCode, check);
            facts.offer(Total, total);
            (Some("fiscal"), code, number, date)
        }
        _ => {
            // Shenzhen's blockchain invoices hold the address at which they can be checked.
            let query = text.split_once("://")?.1.strip_prefix("bcfp.shenzhen.chinatax.gov.cn/")?.split_once('?')?.1;
            let parameter = |name| query.split('&').find_map(|pair| pair.strip_prefix(name));
            let cents = parameter("total_amount=").and_then(|cents| cents.parse::<i32>().ok());
            facts.offer_cents(Total, cents.map(Into::into));
            (Some("blockchain"), "", parameter("bill_num=")?, "")
        }
    };
    kind.into_iter().for_each(|kind| facts.offer(Kind, kind));
    facts.offer(Code, code);
    facts.offer(Number, number);
    facts.offer(Date, date);
    facts.has(Number).then_some(facts)
}
