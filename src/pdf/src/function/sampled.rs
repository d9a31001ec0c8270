//! Functions that are given as a table.

use super::interval::{Interval, intervals, rescale, within};
use crate::syntax::{Bits, Stream};
use crate::{filters, limits};

pub(super) struct Samples {
    axes: Vec<Axis>,
    outputs: usize,
    values: Vec<f32>,
}

struct Axis {
    size: usize,
    domain: Interval,
    encode: Interval,
}

impl Samples {
    pub(super) fn read(stream: &Stream, domain: &[Interval], range: &[Interval]) -> Option<Self> {
        let dict = &stream.dict;
        let (sizes, encode, decode) =
            (dict.object("Size")?.items().numbers(), intervals(dict, "Encode"), intervals(dict, "Decode"));
        let (mut axes, mut count) = (Vec::new(), range.len());
        for (at, &domain) in domain.iter().enumerate() {
            let size = *sizes.get(at)? as usize;
            count = count.checked_mul(size).filter(|count| (1..=limits::FUNCTION_SAMPLES).contains(count))?;
            axes.push(Axis { size, domain, encode: *encode.get(at).unwrap_or(&[0.0, size as f64 - 1.0]) });
        }
        let width = dict.integer("BitsPerSample").filter(|bits| (1..=32).contains(bits))? as usize;
        let data = filters::decode(stream).ok()?;
        let mut bits = Bits::new(&data);
        let value = |at: usize| {
            let interval = decode.get(at % range.len()).unwrap_or(&range[at % range.len()]);
            Some(rescale(bits.share(width)?, [0.0, 1.0], *interval) as f32)
        };
        Some(Self { axes, outputs: range.len(), values: (0..count).map_while(value).collect() })
    }

    /// How many steps the first input has.
    pub(super) fn steps(&self) -> usize {
        self.axes[0].size - 1
    }

    pub(super) fn at(&self, inputs: &[f64]) -> Vec<f64> {
        // The samples around the point, each with its weight.
        let (mut corners, mut stride) = (vec![(0, 1.0)], self.outputs);
        for (axis, &input) in self.axes.iter().zip(inputs) {
            let place = within(rescale(input, axis.domain, axis.encode), [0.0, axis.size as f64 - 1.0]);
            let (below, share) = (place as usize, place.fract());
            for at in 0..corners.len() {
                let (start, weight) = corners[at];
                corners[at] = (start + below * stride, weight * (1.0 - share));
                if share > 0.0 {
                    corners.push((start + (below + 1) * stride, weight * share));
                }
            }
            stride *= axis.size;
        }
        let value = |at: usize| self.values.get(at).map_or(0.0, |&value| f64::from(value));
        (0..self.outputs)
            .map(|output| corners.iter().map(|(start, weight)| value(start + output) * weight).sum())
            .collect()
    }
}
