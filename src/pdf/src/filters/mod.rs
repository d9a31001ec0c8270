//! Decoding streams (ISO 32000-2, 7.4). Each filter stops at a limit, and gives what there is of data that breaks off.

mod flate;
mod others;
mod predictor;

use std::borrow::Cow;

pub(crate) use self::flate::is_corrupt;
use crate::fault::Fault;
use crate::limits;
use crate::syntax::{Bytes, Dict, Object, Stream};

pub(crate) struct Output {
    pub(crate) data: Vec<u8>,
    /// False if the stream breaks off.
    pub(crate) is_whole: bool,
    /// The image codec that the data is still in, with its parameters.
    pub(crate) codec: Option<(Bytes, Dict)>,
}

/// What there is of a stream that is not an image.
pub(crate) fn decode(stream: &Stream) -> Result<Vec<u8>, Fault> {
    decode_checked(stream).map(|output| output.data)
}

/// The same, and whether that is all of it.
pub(crate) fn decode_checked(stream: &Stream) -> Result<Output, Fault> {
    let output = decode_within(stream, limits::STREAM_BYTES)?;
    if output.codec.is_some() { Err(Fault::Damaged) } else { Ok(output) }
}

/// Runs the filters up to an image codec. None may give more than `limit` bytes.
pub(crate) fn decode_within(stream: &Stream, limit: usize) -> Result<Output, Fault> {
    let list = |key| stream.dict.object(key).map(|entry| entry.items()).unwrap_or_default();
    let (filters, parameters) = (list("Filter"), list("DecodeParms"));
    let (mut data, mut is_whole, mut codec) = (stream.raw(), true, None);
    for (stage, filter) in filters.iter().enumerate() {
        let name = filter.name().filter(|_| stage < limits::FILTERS).ok_or(Fault::Damaged)?;
        let parameters = parameters.get(stage).and_then(Object::dict).unwrap_or_default();
        let mut decoded = Vec::new();
        is_whole &= match &*name {
            b"Crypt" => continue,
            b"FlateDecode" | b"Fl" => flate::inflate(&data, &mut decoded, limit),
            b"LZWDecode" | b"LZW" => others::lzw(&data, &parameters, &mut decoded, limit),
            b"BrotliDecode" => others::brotli(&data, &mut decoded, limit),
            b"RunLengthDecode" | b"RL" => others::run_length(&data, &mut decoded, limit),
            b"ASCII85Decode" | b"A85" => others::ascii85(&data, &mut decoded, limit),
            b"ASCIIHexDecode" | b"AHx" => others::ascii_hex(&data, &mut decoded),
            _ => {
                codec = Some((name, parameters));
                break;
            }
        };
        if decoded.len() > limit {
            return Err(Fault::TooLarge);
        }
        is_whole &= predictor::undo(&mut decoded, &parameters).is_some();
        data = Cow::Owned(decoded);
    }
    if data.len() > limit { Err(Fault::TooLarge) } else { Ok(Output { data: data.into_owned(), is_whole, codec }) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::stream;

    fn decoded(entries: &str, data: &[u8], limit: usize) -> Result<Vec<u8>, Fault> {
        decode_within(&stream(entries, data), limit).map(|output| output.data)
    }

    #[test]
    fn a_chain_is_decoded_and_held_to_its_limit() {
        // The example of ISO 32000-2, 7.4.4.2.
        let (chain, lzw) = ("/Filter[/ASCIIHexDecode/LZWDecode]", b"800b6050220c0c8501>");
        assert_eq!(decoded(chain, lzw, 10).unwrap(), b"-----A---B");
        assert_eq!(decoded(chain, lzw, 9), Err(Fault::TooLarge));
    }

    #[test]
    fn the_plain_filters() {
        assert_eq!(decoded("/Filter/RL", b"\x02abc\xfex\x80\x81z", 99).unwrap(), b"abcxxx");
        assert_eq!(decoded("/Filter/A85", b"9jqo^ z\n9jqo~>junk", 99).unwrap(), b"Man \0\0\0\0Man");
    }

    #[test]
    fn predictors_are_undone() {
        let png = "/Filter/AHx/DecodeParms<</Predictor 15/Columns 2>>";
        assert_eq!(decoded(png, b"010102 020101 030101 040101", 99).unwrap(), [1, 3, 2, 4, 2, 4, 3, 5]);
        let tiff = "/Filter/AHx/DecodeParms<</Predictor 2/Columns 4/BitsPerComponent 4>>";
        assert_eq!(decoded(tiff, b"111f", 99).unwrap(), [0x12, 0x32]);
    }
}
