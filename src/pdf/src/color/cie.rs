//! The calibrated RGB and Lab spaces (ISO 32000-2, 8.6.5). The white of each is shown as the screen's.

use crate::syntax::Dict;

type Matrix = [[f64; 3]; 3];

const D65: [f64; 3] = [0.95047, 1.0, 1.08883];
/// Bradford's responses of the eye's cones, in which one white is scaled to another.
const TO_CONES: Matrix = [[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]];
const FROM_CONES: Matrix = [[0.98699, -0.14705, 0.15996], [0.43231, 0.51836, 0.04929], [-0.00853, 0.04004, 0.96849]];
const TO_SRGB: Matrix = [[3.24045, -1.53714, -0.49853], [-0.96927, 1.87601, 0.04156], [0.05564, -0.20403, 1.05723]];
/// X, Y and Z of sRGB's red, green and blue.
const SRGB_PRIMARIES: [f64; 9] = [0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505];
const IDENTITY: [f64; 9] = [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0];

pub(crate) struct Cie {
    white: [f64; 3],
    kind: Kind,
}

enum Kind {
    Rgb { gamma: [f64; 3], primaries: [f64; 9] },
    Lab { range: [f64; 4] },
}

impl Cie {
    /// `None` if the space is as good as sRGB, or does not say what it is.
    pub(super) fn rgb(dict: &Dict) -> Option<Self> {
        let (gamma, primaries) = (dict.first("Gamma").unwrap_or([1.0; 3]), dict.first("Matrix").unwrap_or(IDENTITY));
        let is_srgb = gamma.iter().all(|gamma| (2.1..2.5).contains(gamma))
            && primaries.iter().zip(SRGB_PRIMARIES).all(|(found, usual)| (found - usual).abs() < 0.01);
        Some(Self { white: dict.first("WhitePoint").filter(|_| !is_srgb)?, kind: Kind::Rgb { gamma, primaries } })
    }

    pub(super) fn lab(dict: &Dict) -> Self {
        let range = dict.first("Range").unwrap_or([-100.0, 100.0, -100.0, 100.0]);
        Self { white: dict.first("WhitePoint").unwrap_or(D65), kind: Kind::Lab { range } }
    }

    pub(super) fn range(&self, channel: usize) -> [f64; 2] {
        match self.kind {
            Kind::Lab { range } if channel > 0 => [range[2 * channel - 2], range[2 * channel - 1]],
            Kind::Lab { .. } => [0.0, 100.0],
            Kind::Rgb { .. } => [0.0, 1.0],
        }
    }

    #[inline(never)]
    pub(super) fn to_srgb(&self, components: [f64; 3]) -> [f64; 3] {
        let xyz = match self.kind {
            Kind::Rgb { gamma, primaries } => {
                let light = each(|channel| components[channel].clamp(0.0, 1.0).powf(gamma[channel]));
                each(|axis| (0..3).map(|channel| light[channel] * primaries[3 * channel + axis]).sum())
            }
            Kind::Lab { .. } => {
                let middle = (components[0] + 16.0) / 116.0;
                let roots = [middle + components[1] / 500.0, middle, middle - components[2] / 200.0];
                let cube =
                    |root: f64| if root >= 6.0 / 29.0 { root.powi(3) } else { (root - 4.0 / 29.0) * 108.0 / 841.0 };
                each(|axis| self.white[axis] * cube(roots[axis]))
            }
        };
        let [cones, from, to] = [xyz, self.white, D65].map(|color| apply(&TO_CONES, color));
        let adapted = apply(&FROM_CONES, each(|cone| cones[cone] * to[cone] / from[cone]));
        apply(&TO_SRGB, adapted)
            .map(|light| if light < 0.003_130_8 { 12.92 * light } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 })
    }
}

fn each(value: impl Fn(usize) -> f64) -> [f64; 3] {
    std::array::from_fn(value)
}

fn apply(matrix: &Matrix, vector: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2])
}
