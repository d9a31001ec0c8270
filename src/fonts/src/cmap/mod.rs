//! The predefined CMaps, and the way from their codes and CIDs to Unicode.

mod gb;
mod predefined;
mod ranges;
mod table;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

pub use gb::GbTables;
pub use predefined::{Collection, Predefined};
pub use ranges::Ranges;
pub use table::{CMapTable, CodeSpace};

use crate::requests::{Requests, Unavailable};
use crate::varint::Reader;

/// The folder of the tables. It is named for their content, so that no cache can mix two versions.
const FOLDER: &str = concat!("cmaps/", include_str!("../../data/cmaps-version.txt"), "/");

/// Follows the name of a collection in that of the file which has its small tables, end to end.
pub const SHARED_FILE: &str = "-legacy";

/// The size of the Unicode CMaps of Adobe-GB1.
const USUAL_TABLE_BYTES: usize = 60_000;

/// How much of a CMap it takes to find a font's glyphs and widths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// Enough to tell the narrow glyphs from those of the default width.
    NarrowGlyphs,
    /// Every CID.
    Full,
}

/// The tables that have arrived, each parsed once.
pub struct CMaps {
    requests: Rc<Requests>,
    tables: RefCell<Vec<(&'static str, Rc<CMapTable>)>>,
    characters: RefCell<[Option<Ranges>; 4]>,
    has_asked: Cell<bool>,
    has_asked_regional: Cell<bool>,
}

impl CMaps {
    pub(crate) fn new(requests: Rc<Requests>) -> Self {
        Self {
            requests,
            tables: RefCell::default(),
            characters: RefCell::default(),
            has_asked: Cell::new(false),
            has_asked_regional: Cell::new(false),
        }
    }

    /// The CMap's codes and CIDs. With less than full detail, a code that it lacks has a glyph of the default width.
    pub fn table_of(&self, cmap: Predefined, detail: Detail) -> Result<Rc<CMapTable>, Unavailable> {
        let narrow = (detail == Detail::NarrowGlyphs).then(|| GbTables::built_in().narrow_cmap(cmap)).flatten();
        narrow.map_or_else(|| self.table(cmap), |table| Ok(Rc::new(table.clone())))
    }

    /// The character that `code` stands for.
    pub fn character_of_code(&self, cmap: Predefined, code: u32) -> Result<Option<char>, Unavailable> {
        if cmap.is_unicode() {
            let former = (cmap.collection == Collection::Gb1).then(|| gb::from_private_use(code)).flatten();
            return Ok(former.or_else(|| utf16_character(code)));
        }
        if cmap.is_gb18030() {
            return Ok(GbTables::built_in().decode(code));
        }
        // The horizontal CID, because a vertical form is still the same character.
        match self.table(cmap).map(|table| table.cid(code, false)) {
            Ok(Some(cid)) => self.character_of_cid(cmap.collection, cid),
            Ok(None) => Ok(char::from_u32(code).filter(char::is_ascii)),
            Err(unavailable) => Err(unavailable),
        }
    }

    /// Asks for all that [`CMaps::character_of_code`] will need, so that it comes in one round.
    pub fn anticipate(&self, cmap: Predefined) {
        if !cmap.is_unicode() && !cmap.is_gb18030() {
            let _ = (self.table(cmap), self.character_of_cid(cmap.collection, u32::MAX));
        }
    }

    /// The character that a CID of a public collection stands for.
    pub fn character_of_cid(&self, collection: Collection, cid: u32) -> Result<Option<char>, Unavailable> {
        if collection == Collection::Gb1
            && let Some(character) = GbTables::built_in().character_of_cid(cid)
        {
            return Ok(Some(character));
        }
        match &self.characters.borrow()[collection as usize] {
            _ if cid == 0 => Ok(None),
            Some(characters) => Ok(characters.get(cid).and_then(char::from_u32)),
            None => Err(self.ask(collection, collection.ordering(), "")),
        }
    }

    /// Takes in a file, unless it is not one of these tables.
    pub(crate) fn accept(&self, path: &str, bytes: &[u8]) -> Option<()> {
        let name = path.strip_prefix(FOLDER)?.strip_suffix(".bin")?;
        if let Some(collection) = Collection::from_ordering(name.as_bytes()) {
            self.characters.borrow_mut()[collection as usize] = Some(Ranges::parse(bytes)?);
        } else if let Some(ordering) = name.strip_suffix(SHARED_FILE) {
            let collection = Collection::from_ordering(ordering.as_bytes())?;
            let mut reader = Reader(bytes);
            let mut tables = Vec::new();
            for family in collection.families() {
                if (Predefined { family, collection, vertical: false }).shares_file() {
                    tables.push((family, Rc::new(CMapTable::read(&mut reader)?)));
                }
            }
            reader.0.is_empty().then(|| self.tables.borrow_mut().append(&mut tables))?;
        } else {
            let cmap = Predefined::named([name, "-H"].concat().as_bytes())?;
            self.tables.borrow_mut().push((cmap.family, Rc::new(CMapTable::parse(bytes)?)));
        }
        Some(())
    }

    fn table(&self, cmap: Predefined) -> Result<Rc<CMapTable>, Unavailable> {
        let tables = self.tables.borrow();
        let found = tables.iter().find(|(family, _)| *family == cmap.family);
        let (name, suffix) =
            if cmap.shares_file() { (cmap.collection.ordering(), SHARED_FILE) } else { (cmap.family, "") };
        found.map(|(_, table)| table.clone()).ok_or_else(|| self.ask(cmap.collection, name, suffix))
    }

    /// About how many bytes were asked for since the last call.
    pub(crate) fn take_bytes_asked(&self) -> usize {
        usize::from(self.has_asked.take()) * USUAL_TABLE_BYTES
    }

    /// Whether a traditional, Japanese or Korean table was asked for since the last call.
    pub(crate) fn take_asked_regional(&self) -> bool {
        self.has_asked_regional.take()
    }

    fn ask(&self, collection: Collection, name: &str, suffix: &str) -> Unavailable {
        if collection != Collection::Gb1 {
            self.has_asked_regional.set(true);
        }
        self.has_asked.set(true);
        self.requests.ask([FOLDER, name, suffix, ".bin"].concat())
    }
}

/// The character for one UTF-16 unit, or for two of them in one number.
pub fn utf16_character(code: u32) -> Option<char> {
    let units = [(code >> 16) as u16, code as u16];
    char::decode_utf16(units[usize::from(code <= 0xffff)..].iter().copied()).next()?.ok()
}
