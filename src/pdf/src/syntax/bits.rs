//! Numbers that are packed without regard to bytes.

/// Reads from the highest bit of each byte down.
pub(crate) struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Bits<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// The next `count` bits, at most 32.
    pub(crate) fn read(&mut self, count: usize) -> Option<u32> {
        let end = self.position + count;
        let covered = self.bytes.get(self.position / 8..end.div_ceil(8)).filter(|_| count <= 32)?;
        let wide = covered.iter().fold(0, |wide, &byte| wide << 8 | u64::from(byte));
        self.position = end;
        Some((wide >> (end.next_multiple_of(8) - end) & ((1 << count) - 1)) as u32)
    }

    /// The same as a share of the greatest number that they can hold.
    pub(crate) fn share(&mut self, count: usize) -> Option<f64> {
        Some(f64::from(self.read(count)?) / ((1_u64 << count) - 1) as f64)
    }

    /// Skips to the start of a byte.
    pub(crate) fn align(&mut self) {
        self.position = self.position.next_multiple_of(8);
    }
}
