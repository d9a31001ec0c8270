//! DeviceCMYK as it prints. A table stands in for the profile, so that black text loads no colour management.

/// sRGB at each level of cyan, magenta, yellow and black, the last changing fastest.
static TABLE: &[u8] = include_bytes!("../../data/cmyk.bin");
const LEVELS: usize = 9;

/// Blends the five corners of the simplex that the inks lie in.
#[inline(never)]
pub(super) fn to_rgb(inks: [u8; 4]) -> [u8; 3] {
    let (mut corner, mut stride, mut edges) = (0, 3, [(0, 0); 4]);
    for (ink, edge) in inks.into_iter().rev().zip(&mut edges) {
        let place = usize::from(ink) * (LEVELS - 1);
        let level = (place / 255).min(LEVELS - 2);
        *edge = (place - level * 255, stride);
        corner += level * stride;
        stride *= LEVELS;
    }
    for (one, other) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
        if edges[one].0 < edges[other].0 {
            edges.swap(one, other);
        }
    }
    let (mut sums, mut left) = ([127; 3], 255);
    for (share, stride) in edges.into_iter().chain([(0, 0)]) {
        sums.iter_mut().zip(&TABLE[corner..]).for_each(|(sum, &level)| *sum += (left - share) * usize::from(level));
        (left, corner) = (share, corner + stride);
    }
    sums.map(|sum| (sum / 255) as u8)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::icc::Profile;

    fn by_profile(inks: &[u8]) -> Vec<u8> {
        Profile::new(include_bytes!("../../data/CGATS001Compat-v2-micro.icc"), 4).unwrap().convert(inks)
    }

    #[test]
    fn the_table_follows_the_profile() {
        if std::env::var_os("WRITE_CMYK").is_some() {
            let inks =
                |at: usize| [3, 2, 1, 0].map(|ink| ((at / LEVELS.pow(ink) % LEVELS * 255 + 4) / (LEVELS - 1)) as u8);
            let grid: Vec<u8> = (0..LEVELS.pow(4)).flat_map(inks).collect();
            return std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/data/cmyk.bin"), by_profile(&grid)).unwrap();
        }
        let mut inks = vec![0; 4000];
        fastrand::Rng::with_seed(1).fill(&mut inks);
        let found = inks.as_chunks().0.iter().flat_map(|&inks| to_rgb(inks));
        let errors: Vec<usize> = found.zip(by_profile(&inks)).map(|(a, b)| a.abs_diff(b).into()).collect();
        assert!(errors.iter().sum::<usize>() < errors.len() * 3 / 2, "the mean error is over 1.5 levels");
        assert_eq!(to_rgb([0; 4]), [255; 3]);
    }
}
