//! ICC profiles. Those that change nothing on a screen are recognised, so that colour management need not load for them.

use std::sync::Arc;

use moxcms::{ColorProfile, Layout, Transform8BitExecutor, TransformOptions};

/// Where sRGB's red, green and blue lie in the profile connection space.
const SRGB_PRIMARIES: [(&[u8; 4], [f32; 3]); 3] =
    [(b"rXYZ", [0.436, 0.222, 0.014]), (b"gXYZ", [0.385, 0.717, 0.097]), (b"bXYZ", [0.143, 0.061, 0.714])];
const HEADER_LENGTH: usize = 128;

/// A way from a profile's colours to sRGB.
pub(crate) struct Profile {
    pub(super) channels: usize,
    transform: Arc<Transform8BitExecutor>,
}

impl Profile {
    /// For three or four channels.
    #[inline(never)]
    pub(super) fn new(bytes: &[u8], channels: usize) -> Option<Self> {
        let layout = if channels == 3 { Layout::Rgb } else { Layout::Rgba };
        let source = ColorProfile::new_from_slice(bytes).ok()?;
        let transform =
            source.create_transform_8bit(layout, &ColorProfile::new_srgb(), Layout::Rgb, TransformOptions::default());
        Some(Self { channels, transform: transform.ok()? })
    }

    #[inline(never)]
    pub(super) fn convert(&self, samples: &[u8]) -> Vec<u8> {
        let mut rgb = vec![0; samples.len() / self.channels * 3];
        _ = self.transform.transform(samples, &mut rgb);
        rgb
    }
}

/// True for sRGB under any name.
pub(super) fn is_srgb(profile: &[u8]) -> bool {
    let has_primaries = SRGB_PRIMARIES.iter().all(|(name, xyz)| {
        let is_near = |at: usize| Some((fixed(tag(profile, name)?, 8 + 4 * at)? - xyz[at]).abs() < 0.005);
        (0..3).all(|at| is_near(at) == Some(true))
    });
    has_primaries && tag(profile, b"gTRC").and_then(gamma).is_some_and(|gamma| (2.1..2.5).contains(&gamma))
}

fn word(bytes: &[u8], at: usize) -> Option<u32> {
    bytes.get(at..)?.first_chunk().copied().map(u32::from_be_bytes)
}

fn fixed(bytes: &[u8], at: usize) -> Option<f32> {
    word(bytes, at).map(|value| value as i32 as f32 / 65536.0)
}

fn tag<'a>(profile: &'a [u8], name: &[u8; 4]) -> Option<&'a [u8]> {
    let entries = profile.get(HEADER_LENGTH + 4..)?.chunks_exact(12);
    let entry = entries.take(word(profile, HEADER_LENGTH)? as usize).find(|entry| entry.starts_with(name))?;
    profile.get(word(entry, 4)? as usize..)
}

/// The exponent that a tone curve is close to.
fn gamma(curve: &[u8]) -> Option<f32> {
    if curve.starts_with(b"para") {
        return fixed(curve, 12);
    }
    let sample = |index: usize| Some(f32::from(u16::from_be_bytes(*curve.get(12 + 2 * index..)?.first_chunk()?)));
    match word(curve, 8)?.min(1 << 16) as usize {
        0 => Some(1.0),
        1 => Some(sample(0)? / 256.0),
        count => {
            let middle = sample((count - 1) / 2)?.midpoint(sample(count / 2)?) / 65535.0;
            // Half way up, sRGB and a gamma of 2.2 give a little over a fifth.
            (0.19..0.235).contains(&middle).then_some(2.2)
        }
    }
}
