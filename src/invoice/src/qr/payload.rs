//! What the text of an invoice's QR code says.

use crate::facts::Facts;
use crate::facts::Field::*;
use crate::{Kind, Money, QrSum};

/// Where Shenzhen's blockchain invoices are checked. Their QR code holds that address.
const BLOCKCHAIN_HOSTS: [&str; 2] = ["bcfp.shenzhen.chinatax.gov.cn", "bcfp.baas.qq.com"];

/// Gives `None` for any other code, such as a shop's address.
///
/// The checksum at its end is passed over: issuers compute it in too many ways for it to be evidence.
pub(crate) fn parse(text: &str) -> Option<Facts> {
    let text = text.trim();
    let parts: Vec<_> = text.split(',').map(str::trim).collect();
    let mut facts = Facts::default();
    let (kind, code, number, date) = match parts[..] {
        // The first railway tickets have no place for a code, an unrelated type, and the amount before tax.
        ["01", _, number, amount, date, ..] if number.len() == 20 && amount.contains('.') => {
            facts.offer(Amount, amount);
            (None, "", number, date)
        }
        ["01", kind, code, number, sum, date, ..] => {
            facts.offer(Number, number);
            let kind = Kind::of_qr_type(kind);
            let is_total = facts.is_digital() || kind.is_some_and(|kind| kind.row().qr_sum == QrSum::Total);
            facts.offer(if is_total { Total } else { Amount }, sum);
            // An air ticket may have other things in this place.
            facts.offer(CheckCode, parts.get(6).filter(|check| check.len() == 20).unwrap_or(&""));
            (kind, code, number, date)
        }
        [tag, _version, code, number, check, date, total, ..] if tag.starts_with("CZ-EI") => {
            facts.offer(CheckCode, check);
            facts.offer(Total, total);
            (Some(Kind::Fiscal), code, number, date)
        }
        _ => {
            let (host, path) = text.split_once("://")?.1.split_once('/')?;
            let query = path.split_once('?').filter(|_| BLOCKCHAIN_HOSTS.contains(&host))?.1;
            let parameter = |name| query.split('&').find_map(|pair| pair.strip_prefix(name));
            let cents = parameter("total_amount=").and_then(|cents| cents.parse::<i32>().ok());
            facts.offer_money(Total, cents.map(|cents| Money::from_cents(cents.into())));
            (Some(Kind::Blockchain), "", parameter("bill_num=")?, "")
        }
    };
    facts.offer_kind(kind);
    facts.offer(Code, code);
    facts.offer(Number, number);
    facts.offer(Date, date);
    facts.has(Number).then_some(facts)
}
