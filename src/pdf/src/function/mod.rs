//! Functions (ISO 32000-2, 7.10).

mod calculator;
mod interval;
mod sampled;

use self::calculator::Program;
use self::interval::{Interval, intervals, rescale, within, within_either};
use self::sampled::Samples;
use crate::limits;
use crate::syntax::Object;

/// Into how many straight pieces a function of unknown shape is cut.
const PIECES: usize = 256;

pub(crate) struct Function {
    domain: Vec<Interval>,
    range: Vec<Interval>,
    kind: Kind,
}

enum Kind {
    Sampled(Samples),
    Exponential {
        first: Vec<f64>,
        last: Vec<f64>,
        exponent: f64,
    },
    /// Each function, with the part of the domain that it serves and what that is mapped to.
    Stitched(Vec<(Function, Interval, Interval)>),
    Calculator(Program),
    /// An array of functions, each for some of the outputs.
    Several(Vec<Function>),
}

impl Function {
    /// A function, or an array of them.
    #[inline(never)]
    pub(crate) fn read(object: &Object) -> Option<Self> {
        Self::read_nested(object, 0, &mut { limits::FUNCTIONS })
    }

    fn read_nested(object: &Object, depth: usize, budget: &mut usize) -> Option<Self> {
        *budget = budget.checked_sub(1).filter(|_| depth < limits::DRAWING_DEPTH)?;
        let mut all = |items: &[Object]| -> Option<Vec<Self>> {
            items.iter().map(|item| Self::read_nested(item, depth + 1, budget)).collect()
        };
        if let Some(array) = object.array() {
            return Some(Self { domain: Vec::new(), range: Vec::new(), kind: Kind::Several(all(&array)?) });
        }
        let dict = object.entries()?;
        let (mut domain, range) = (intervals(&dict, "Domain"), intervals(&dict, "Range"));
        if domain.is_empty() {
            domain.push([0.0, 1.0]);
        }
        domain.truncate(limits::COMPONENTS);
        let kind = match dict.integer("FunctionType")? {
            0 => Kind::Sampled(Samples::read(&object.stream()?, &domain, &range)?),
            2 => Kind::Exponential {
                first: dict.numbers("C0").unwrap_or(vec![0.0]),
                last: dict.numbers("C1").unwrap_or(vec![1.0]),
                exponent: dict.number("N").unwrap_or(1.0),
            },
            3 => {
                let parts = all(&dict.array("Functions")?)?;
                let (bounds, encode) = (dict.numbers("Bounds").unwrap_or_default(), intervals(&dict, "Encode"));
                let edge =
                    |at: usize| if at == 0 { domain[0][0] } else { *bounds.get(at - 1).unwrap_or(&domain[0][1]) };
                let place = |(at, part)| (part, [edge(at), edge(at + 1)], *encode.get(at).unwrap_or(&[0.0, 1.0]));
                Kind::Stitched(parts.into_iter().enumerate().map(place).collect())
            }
            4 => Kind::Calculator(Program::read(&object.stream()?)?),
            _ => return None,
        };
        Some(Self { domain, range, kind })
    }

    #[inline(never)]
    pub(crate) fn at(&self, inputs: &[f64]) -> Vec<f64> {
        let input = |(at, &interval): (usize, &Interval)| within(*inputs.get(at).unwrap_or(&0.0), interval);
        let clamped = || self.domain.iter().enumerate().map(input).collect::<Vec<f64>>();
        let only = || input((0, &self.domain[0]));
        let mut outputs = match &self.kind {
            Kind::Sampled(samples) => samples.at(&clamped()),
            Kind::Exponential { first, last, exponent } => {
                let share = if *exponent == 1.0 { only() } else { only().powf(*exponent) };
                first.iter().zip(last).map(|(first, last)| first + share * (last - first)).collect()
            }
            Kind::Stitched(parts) => {
                let part = parts.get(parts.partition_point(|(_, [_, end], _)| *end <= only())).or(parts.last());
                part.map(|(part, from, to)| part.at(&[rescale(only(), *from, *to)])).unwrap_or_default()
            }
            Kind::Calculator(program) => program.run(clamped(), self.range.len()),
            Kind::Several(each) => each.iter().flat_map(|function| function.at(inputs)).collect(),
        };
        outputs.iter_mut().zip(&self.range).for_each(|(output, &range)| *output = within(*output, range));
        outputs
    }

    /// Adds the inputs between which a function of one variable is straight, or nearly so.
    pub(crate) fn corners(&self, out: &mut Vec<f64>) {
        let pieces = match &self.kind {
            Kind::Several(each) => return each.iter().for_each(|function| function.corners(out)),
            Kind::Stitched(parts) => {
                for (part, from, to) in parts {
                    let start = out.len();
                    part.corners(out);
                    out[start..]
                        .iter_mut()
                        .for_each(|corner| *corner = rescale(within_either(*corner, *to), *to, *from));
                    // The function may jump where two parts meet.
                    out.extend([from[0], from[1] - (from[1] - from[0]) * 1e-4]);
                }
                1
            }
            Kind::Exponential { exponent, .. } => {
                if *exponent == 1.0 {
                    1
                } else {
                    PIECES / 4
                }
            }
            Kind::Sampled(samples) => samples.steps().clamp(1, 4 * PIECES),
            Kind::Calculator(_) => PIECES,
        };
        out.extend((0..=pieces).map(|at| rescale(at as f64, [0.0, pieces as f64], self.domain[0])));
    }

    /// A function from 0..1 to 0..1, for each value of a byte.
    #[inline(never)]
    pub(crate) fn table(object: &Object) -> Option<[u8; 256]> {
        let function = Self::read(object)?;
        let level = |at: usize| function.at(&[at as f64 / 255.0]).first().map_or(0, |it| (it * 255.0 + 0.5) as u8);
        Some(std::array::from_fn(level))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{object, stream};

    fn of_stream(entries: &str, data: &[u8]) -> Function {
        Function::read(&Object::Stream(stream(entries, data))).unwrap()
    }

    #[test]
    fn stitched_parts_serve_their_own_intervals() {
        let parts = "<</FunctionType 2/N 2>> <</FunctionType 2/C0[10]/C1[20]>>";
        let source = format!("<</FunctionType 3/Domain[0 4]/Bounds[2]/Encode[0 1 1 0]/Functions[{parts}]>>");
        let function = Function::read(&object(&source)).unwrap();
        assert_eq!([-1.0, 1.0, 2.0, 3.0, 9.0].map(|input| function.at(&[input])[0]), [0.0, 0.25, 20.0, 15.0, 10.0]);
    }

    #[test]
    fn samples_are_blended_along_each_input() {
        let entries = "/FunctionType 0/Domain[0 1 0 1]/Range[0 15]/Size[2 2]/BitsPerSample 4";
        let function = of_stream(entries, &[0x04, 0x8c]);
        for (input, expected) in [([1.0, 0.0], 4.0), ([0.0, 1.0], 8.0), ([0.5, 0.5], 6.0)] {
            assert!((function.at(&input)[0] - expected).abs() < 1e-9);
        }
    }

    #[test]
    fn the_calculator_branches_and_moves_its_stack() {
        let program = b"{ dup 2 gt { 3 mul } { neg } ifelse 7 2 idiv 1 index 3 1 roll true not { pop } if }";
        let function = of_stream("/FunctionType 4/Domain[0 9]/Range[-99 99 -99 99 -99 99]", program);
        assert_eq!([function.at(&[4.0]), function.at(&[1.0])], [[12.0, 12.0, 3.0], [-1.0, -1.0, 3.0]]);
    }
}
