//! Limits on what one call may spend, whatever the scene asks for.

use crate::area::{Area, Grid};

/// Groups, masks and patterns inside one another.
pub const MAX_DEPTH: u32 = 400;
/// Straight pieces of one shape that lie in the target.
pub const MAX_EDGES: usize = 1 << 22;
/// Bytes in layers and masks at any moment, unless the target is so large that a few layers need more.
const MAX_BYTES: usize = 192 << 20;
const MIN_LAYERS: usize = 3;
/// A *step* is about the work of blending one pixel. These take some seconds.
pub const MAX_STEPS: u64 = 8_000_000_000;
/// The steps that a node or a glyph costs even if it is out of sight.
pub const VISIT_STEPS: u32 = 60;

/// What is left to spend. It counts work rather than time, so a scene gives the same picture on every machine.
pub struct Budget {
    steps: u64,
    bytes: usize,
    /// Whether anything was left out.
    pub exceeded: bool,
}

impl Budget {
    pub fn new(steps: u64, target: Area) -> Self {
        Self { steps, bytes: MAX_BYTES.max(target.count().saturating_mul(4 * MIN_LAYERS)), exceeded: false }
    }

    /// Pays for `count` things of `steps` each, and says whether there was enough.
    pub fn spend(&mut self, count: usize, steps: u32) -> bool {
        self.steps = self.steps.saturating_sub(count as u64 * u64::from(steps));
        self.exceeded |= self.steps == 0;
        self.steps > 0
    }

    /// A blank grid, to be given back with [`Self::release`].
    pub fn grid<T: Copy + Default>(&mut self, area: Area) -> Option<Grid<T>> {
        let left = self.bytes.checked_sub(area.count().saturating_mul(size_of::<T>()));
        self.exceeded |= left.is_none();
        self.bytes = left.filter(|_| self.spend(area.count(), 2))?;
        Some(Grid { area, values: vec![T::default(); area.count()] })
    }

    pub fn release<T>(&mut self, grid: &Grid<T>) {
        self.bytes += size_of_val(grid.values.as_slice());
    }
}
