//! The periods of tiling patterns that have been painted in this call.

use std::rc::Rc;

use fapiao_scene::Tiling;

use crate::area::{Area, Layer};

const MAX_CACHED: usize = 16;

/// Latest first.
#[derive(Default)]
pub struct PatternCache(Vec<(Rc<Tiling>, Rc<Layer>)>);

impl PatternCache {
    pub fn find(&self, tiling: &Rc<Tiling>, area: Area) -> Option<Rc<Layer>> {
        let found = self.0.iter().find(|(other, period)| Rc::ptr_eq(other, tiling) && period.area == area);
        found.map(|(_, period)| period.clone())
    }

    pub fn insert(&mut self, tiling: &Rc<Tiling>, period: &Rc<Layer>) {
        self.0.truncate(MAX_CACHED - 1);
        self.0.insert(0, (tiling.clone(), period.clone()));
    }
}
