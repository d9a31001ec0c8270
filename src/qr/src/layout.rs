//! What each module of a code is for (ISO/IEC 18004, 6.3 and 7.7 to 7.9).

use quircs::{VERSION_DB, VersionInfo};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Dark,
    Light,
    /// Format or version information.
    Header,
    Data,
}

pub(crate) fn version(size: usize) -> &'static VersionInfo {
    &VERSION_DB[(size - 17) / 4]
}

/// Row by row.
pub(crate) fn roles(size: usize) -> Vec<Role> {
    let centres = version(size).apat.iter().filter(|&&at| at > 0).map(|&at| at as usize);
    let shade = |is_dark| if is_dark { Role::Dark } else { Role::Light };
    let ring = |x: usize, y: usize, [column, row]: [usize; 2]| x.abs_diff(column).max(y.abs_diff(row));
    let from_finder = |x, y| ring(x, y, [3, 3]).min(ring(x, y, [size - 4, 3])).min(ring(x, y, [3, size - 4]));
    let role = |x: usize, y: usize| {
        let near = |at: usize| centres.clone().find(|centre| centre.abs_diff(at) <= 2);
        let alignment = near(x).zip(near(y)).filter(|&(column, row)| from_finder(column, row) > 4);
        let (low, high) = (x.min(y), x.max(y));
        match (from_finder(x, y), alignment) {
            (ring @ ..=4, _) => shade(ring != 2 && ring != 4),
            (_, Some((column, row))) => shade(ring(x, y, [column, row]) != 1),
            _ if x == 6 || y == 6 => shade((x + y).is_multiple_of(2)),
            _ if low <= 8 && (high == 8 || low == 8 && high >= size - 8) => Role::Header,
            _ if size >= 45 && low < 6 && high >= size - 11 => Role::Header,
            _ => Role::Data,
        }
    };
    (0..size * size).map(|index| role(index % size, index / size)).collect()
}

/// The data modules in the order of their bits: up and down strips two modules wide, from the right.
pub(crate) fn data_order(size: usize) -> Vec<usize> {
    let roles = roles(size);
    let strips = (8..size).rev().step_by(2).chain([5, 3, 1]).enumerate();
    let modules = strips.flat_map(|(strip, right)| {
        (0..2 * size).map(move |at| (if strip % 2 == 0 { size - 1 - at / 2 } else { at / 2 }) * size + right - at % 2)
    });
    modules.filter(|&index| roles[index] == Role::Data).collect()
}

/// The two modules that hold each bit of the format, from the lowest.
pub(crate) fn format_places(size: usize, bit: usize) -> [usize; 2] {
    let first = match bit {
        ..=5 => bit * size + 8,
        6 | 7 => (bit + 1) * size + 8,
        8 => 8 * size + 7,
        _ => 8 * size + 14 - bit,
    };
    [first, if bit < 8 { 9 * size - 1 - bit } else { (size - 15 + bit) * size + 8 }]
}

/// The 15 bits that stand for a level of correction (high two bits) and a mask (low three).
pub(crate) fn format_bits(format: u16) -> u16 {
    let check = (0..10).fold(format, |rest, _| (rest << 1) ^ ((rest >> 9) * 0x537));
    (format << 10 | check) ^ 0x5412
}

pub(crate) fn is_masked(mask: u16, x: usize, y: usize) -> bool {
    0 == match mask {
        0 => (x + y) % 2,
        1 => y % 2,
        2 => x % 3,
        3 => (x + y) % 3,
        4 => (x / 3 + y / 2) % 2,
        5 => x * y % 2 + x * y % 3,
        6 => (x * y % 2 + x * y % 3) % 2,
        _ => ((x + y) % 2 + x * y % 3) % 2,
    }
}
