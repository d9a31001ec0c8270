//! Times as certificates, signature values, PDF and OFD write them.

use std::time::Duration;

use der::DateTime;
use fapiao_ber::{Element, tag};

const BEIJING_OFFSET_SECONDS: u64 = 8 * 3600;

#[derive(Clone, Copy)]
pub struct Time {
    /// UTC if the text gave a zone, and else as it was written.
    clock: DateTime,
    has_zone: bool,
}

impl Time {
    /// A UTCTime, a GeneralizedTime, or text in any string.
    pub fn of(element: Element<'_>) -> Option<Self> {
        let century: &[u8] = match element.content.first()? {
            _ if element.tag != tag::UTC_TIME => b"",
            b'5'.. => b"19",
            _ => b"20",
        };
        // GM/T 0031 leaves the form open, and some signers nest a UTCTime in the BIT STRING.
        let nested = || Element::read(element.bytes()).filter(|_| element.tag == tag::BIT_STRING)?.of(tag::UTC_TIME);
        Self::parse(&[century, element.bytes()].concat()).or_else(|| Self::of(nested()?))
    }

    /// `D:20210722174654+08'00'`, `20210722094654.250Z`, `2021-07-22 17:46:54` and their like.
    pub fn parse(text: &[u8]) -> Option<Self> {
        let text = text.trim_ascii();
        let mut rest = text.strip_prefix(b"D:").unwrap_or(text);
        let year = number(&mut rest, 4)?;
        let is_separated = !rest.first()?.is_ascii_digit();
        let [month, day, hour, minute, second] = [b"-/", b"-/", b" T", b"::", b"::"].map(|separators| {
            if is_separated {
                skip(&mut rest, separators);
            }
            number(&mut rest, 2).unwrap_or(0) as u8
        });
        let clock = DateTime::new(year, month, day, hour, minute, second).ok()?;
        skip(&mut rest, b".0123456789 ");
        let Some((&sign @ (b'Z' | b'+' | b'-'), mut zone)) = rest.split_first() else {
            return Some(Self { clock, has_zone: false });
        };
        let hours = number(&mut zone, 2).unwrap_or(0);
        skip(&mut zone, b":'");
        let offset = Duration::from_secs(60 * u64::from(hours * 60 + number(&mut zone, 2).unwrap_or(0)));
        let utc = match sign {
            b'+' => clock.unix_duration().checked_sub(offset)?,
            b'-' => clock.unix_duration() + offset,
            _ => clock.unix_duration(),
        };
        Some(Self { clock: DateTime::from_unix_duration(utc).ok()?, has_zone: true })
    }

    /// Since 1970. A time without a zone is taken for Beijing's.
    pub fn seconds(self) -> u64 {
        self.clock.unix_duration().as_secs().saturating_sub(if self.has_zone { 0 } else { BEIJING_OFFSET_SECONDS })
    }

    pub fn to_iso(self) -> String {
        let mut text = self.clock.to_string();
        if !self.has_zone {
            text.pop();
        }
        text
    }
}

fn number(text: &mut &[u8], most_digits: usize) -> Option<u16> {
    let count = text.iter().take(most_digits).take_while(|byte| byte.is_ascii_digit()).count();
    let digits = text.split_off(..count)?;
    (count > 0).then(|| digits.iter().fold(0, |sum, digit| sum * 10 + u16::from(digit - b'0')))
}

fn skip(text: &mut &[u8], bytes: &[u8]) {
    *text = &text[text.iter().take_while(|byte| bytes.contains(byte)).count()..];
}

#[cfg(test)]
mod tests {
    use super::Time;

    #[test]
    fn reads_every_spelling() {
        for (text, expected) in [
            ("D:20210101034654+08'00'", Some("2020-12-31T19:46:54Z")),
            ("D:202101010346-05'30", Some("2021-01-01T09:16:00Z")),
            ("D:20210101034654Z00'00'", Some("2021-01-01T03:46:54Z")),
            ("20210722094654.250Z", Some("2021-07-22T09:46:54Z")),
            ("2021-07-22T09:46:54+08:00", Some("2021-07-22T01:46:54Z")),
            ("2021/7/2 9:46:54", Some("2021-07-02T09:46:54")),
            ("2021-02-30 00:00:00", None),
            ("", None),
        ] {
            assert_eq!(Time::parse(text.as_bytes()).map(Time::to_iso).as_deref(), expected, "{text}");
        }
    }
}
