//! Links and the outline.

pub(crate) mod name_tree;
mod outline;

use std::cell::OnceCell;

use crate::syntax::{Array, Bytes, Dict, Object};
use fapiao_scene::{Destination, Link, LinkTarget};
use kurbo::Point;
use rustc_hash::FxHashMap;

use crate::annotations;
use crate::geometry;
use crate::optional::Purpose;
use crate::page::Page;
use crate::pages::Pages;

pub(crate) struct Navigator<'a> {
    catalog: &'a Dict,
    pages: &'a Pages,
    named: OnceCell<FxHashMap<Bytes, Object>>,
}

impl<'a> Navigator<'a> {
    pub(crate) fn new(catalog: &'a Dict, pages: &'a Pages) -> Self {
        Self { catalog, pages, named: OnceCell::new() }
    }

    pub(crate) fn links(&self, page: &Page, index: usize) -> Vec<Link> {
        let links = page.dict.dicts("Annots").into_iter();
        let links = links
            .filter(|link| link.is("Subtype", "Link") && annotations::is_shown(self.catalog, link, Purpose::Screen));
        let link = |link: Dict| {
            let area = geometry::rect(page.transform.transform_rect_bbox(link.rect("Rect")?))?;
            Some(Link { area, target: self.target(&link, index)? })
        };
        links.filter_map(link).collect()
    }

    /// Where a link or a bookmark leads from page `from`. Actions that would run or open something lead nowhere.
    fn target(&self, item: &Dict, from: usize) -> Option<LinkTarget> {
        if let Some(destination) = item.object("Dest") {
            return self.destination(destination).map(LinkTarget::Page);
        }
        let action = item.dict("A")?;
        match &*action.name("S")? {
            b"URI" => self.address(&action).map(LinkTarget::Url),
            b"GoTo" => self.destination(action.object("D")?).map(LinkTarget::Page),
            b"Named" => {
                let page = match &*action.name("N")? {
                    b"FirstPage" => 0,
                    b"PrevPage" => from.checked_sub(1)?,
                    b"NextPage" => from + 1,
                    b"LastPage" => self.pages.count() - 1,
                    _ => return None,
                };
                (page < self.pages.count()).then_some(LinkTarget::Page(Destination { page, top: None }))
            }
            _ => None,
        }
    }

    fn address(&self, action: &Dict) -> Option<String> {
        let address = crate::strings::text(action.object("URI")?)?;
        let base = self.catalog.dict("URI").and_then(|it| crate::strings::text(it.object("Base")?));
        Some(match base {
            Some(base) if !address.contains(':') => base + &address,
            _ if address.starts_with("www.") => String::from("http://") + &address,
            _ => address,
        })
    }

    #[inline(never)]
    fn destination(&self, destination: Object) -> Option<Destination> {
        let explicit = match destination {
            Object::Name(name) | Object::String(name) => self.by_name(&name)?,
            other => other,
        };
        match explicit {
            Object::Dict(dict) => self.explicit(&dict.array("D")?),
            other => self.explicit(&other.array()?),
        }
    }

    #[inline(never)]
    fn by_name(&self, name: &[u8]) -> Option<Object> {
        let named = self.named.get_or_init(|| {
            let mut named = FxHashMap::from_iter(name_tree::entries(self.catalog, "Dests"));
            named.extend(self.catalog.dict("Dests").unwrap_or_default().list().iter().cloned());
            named
        });
        named.get(name)?.resolve()
    }

    fn explicit(&self, array: &Array) -> Option<Destination> {
        let (page, rest) = array.split_first()?;
        let index = match page.id() {
            Some(id) => self.pages.index_of(id)?,
            None => Some(page.number()? as usize).filter(|&index| index < self.pages.count())?,
        };
        let value = |at: usize| rest.get(at).and_then(Object::number);
        let (left, top) = match rest.first().and_then(Object::name).as_deref() {
            Some(b"XYZ") => (value(1), value(2)),
            Some(b"FitH" | b"FitBH") => (None, value(1)),
            Some(b"FitV" | b"FitBV") => (value(1), None),
            Some(b"FitR") => (value(1), value(4)),
            _ => (None, None),
        };
        let top = left.or(top).and_then(|_| self.pages.get(index)).and_then(|page| {
            // On a page that lies on its side, it is x that runs down the screen.
            let down = if page.quarter_turns % 2 == 0 { top } else { left }?;
            Some(((page.transform * Point::new(down, down)).y as f32).clamp(0.0, page.size.height))
        });
        Some(Destination { page: index, top })
    }
}
