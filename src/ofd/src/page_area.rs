//! The size of a page (7.5).

use fapiao_xml::Element;

use crate::limits::MAX_PAGE_SIDE;
use crate::values::Tokens;

/// Width and height in millimetres.
pub type Size = [f32; 2];

/// The size of a page area. The corner of `PhysicalBox` is the origin of the page, wherever it claims to be.
pub fn physical_size(area: &Element) -> Option<Size> {
    ["PhysicalBox", "ApplicationBox"].iter().find_map(|name| {
        let [_, _, width, height] = Tokens::new(area.child_text(name)?).numbers()?;
        [width, height].iter().all(|side| (0.1..=MAX_PAGE_SIDE).contains(side)).then_some([width, height])
    })
}
