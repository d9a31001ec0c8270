//! The bundled glyphs that have arrived.

use std::cell::OnceCell;
use std::rc::Rc;

use fapiao_scene::Outline;

use super::frequent::Frequent;
use super::layout::{HEAD, Layout, Sheet};
use super::pack::{Pack, REGIONAL_INDEX};
use super::slice::{Model, Record, Slice};
use super::spans::{Span, interleave, join};
use crate::requests::{Requests, Unavailable, split_need};
use crate::typeface::Letter;

/// The folder of the packs. It is named for their content, so that no cache can mix two versions.
const FOLDER: &str = concat!("fonts/", include_str!("../../data/fonts-version.txt"), "/");
const BUILT_IN_INDEX: &[u8] = include_bytes!("../../data/packs.bin");

struct Stored {
    record: Record,
    letter: OnceCell<Rc<Letter>>,
}

struct Shelf {
    sheet: Sheet,
    name: String,
    model: Option<Model>,
    /// By their numbers.
    slices: Vec<Option<Vec<Stored>>>,
    /// The slices that were missed since the last requests were made, in rising order.
    missed: Vec<u16>,
}

#[derive(Default)]
pub(crate) struct Store {
    shelves: Vec<Shelf>,
    packs: Vec<Pack>,
    frequent: Frequent,
    has_regional_index: bool,
    misses_regional_index: bool,
    /// A slice is asked for in the same words each time, so that the host sees when it is on its way already.
    asked: Vec<Span>,
}

impl Store {
    /// The sheet's glyph for the character, or `None` if it has none.
    pub(crate) fn letter(
        &mut self,
        sheet: Sheet,
        character: char,
        requests: &Requests,
    ) -> Result<Option<Rc<Letter>>, Unavailable> {
        let Some(number) = self.frequent.slice_in(Layout::built_in(), sheet, character) else { return Ok(None) };
        let at = self.place_of(sheet);
        let shelf = &self.shelves[at];
        let (Some(model), Some(slice)) = (&shelf.model, shelf.slice(number)) else {
            return self.miss(at, number, requests).map_or(Ok(None), Err);
        };
        let Ok(at) = slice.binary_search_by_key(&character, |stored| stored.record.character) else { return Ok(None) };
        let Stored { record, letter } = &slice[at];
        let decode = || {
            let outline = model.decode(&record.coded).path(model.grid).map(Outline::new);
            Letter::new(outline, record.advance as f32 / model.grid as f32)
        };
        Ok(Some(letter.get_or_init(decode).clone()))
    }

    /// Notes that a slice is wanted. `None` means that there is no such slice.
    fn miss(&mut self, at: usize, number: u16, requests: &Requests) -> Option<Unavailable> {
        let failure = |name: &str| {
            let path = requests.any_failed().then(|| path(name)).filter(|path| requests.has_failed(path));
            path.map(Unavailable::Failed)
        };
        let shelf = &mut self.shelves[at];
        if shelf.sheet.is_regional() && !self.has_regional_index {
            self.misses_regional_index = true;
            return failure(REGIONAL_INDEX).or(Some(Unavailable::Pending));
        }
        let wanted = [(HEAD, shelf.span(HEAD, &self.packs)?), (number, shelf.span(number, &self.packs)?)];
        let absent = wanted.map(|(number, span)| shelf.slice(number).is_none().then_some((number, span)));
        if let Some(failed) = absent.iter().flatten().find_map(|(_, span)| failure(&self.packs[span.pack].name)) {
            return Some(failed);
        }
        for (number, _) in absent.into_iter().flatten() {
            if let Err(place) = shelf.missed.binary_search(&number) {
                shelf.missed.insert(place, number);
            }
        }
        Some(Unavailable::Pending)
    }

    /// Asks for what was missed. `other_bytes` come in the same round.
    pub(crate) fn ask_for_missed(&mut self, requests: &Requests, other_bytes: usize) {
        if self.misses_regional_index {
            self.ask_for_regional_index(requests);
        }
        let (mut spans, mut new) = (Vec::new(), Vec::new());
        for shelf in &self.shelves {
            for slice in shelf.missed.iter().filter_map(|&number| shelf.span(number, &self.packs)) {
                match self.asked.iter().find(|asked| asked.covers(&slice)) {
                    Some(asked) if spans.contains(asked) => {}
                    Some(asked) => spans.push(*asked),
                    None => new.push(slice),
                }
            }
        }
        for span in join(&new, other_bytes + spans.iter().map(Span::size).sum::<usize>()) {
            self.asked.push(span);
            spans.push(span);
        }
        for span in interleave(&spans) {
            let path = path(&self.packs[span.pack].name);
            let is_whole = span.size() == span.pack_size;
            requests.ask(if is_whole { path } else { format!("{path}#{}-{}", span.start, span.end) });
        }
        self.forget_missed();
    }

    /// Asks for the index of the traditional, Japanese and Korean sheets, unless it is here.
    pub(crate) fn ask_for_regional_index(&self, requests: &Requests) {
        if !self.has_regional_index {
            requests.ask(path(REGIONAL_INDEX));
        }
    }

    /// Forgets what was missed while nothing was to be fetched.
    pub(crate) fn forget_missed(&mut self) {
        self.misses_regional_index = false;
        self.shelves.iter_mut().for_each(|shelf| shelf.missed.clear());
    }

    /// Takes in the answer to a need, unless it is not one of these. An empty one says that the file was left out of
    /// this build on purpose, so that its glyphs come from the next face, as those do that the sheet never had.
    pub(crate) fn accept(&mut self, need: &str, bytes: &[u8]) -> Option<()> {
        let (path, range) = split_need(need);
        let name = path.strip_prefix(FOLDER)?.strip_suffix(".bin")?;
        if name == REGIONAL_INDEX {
            if !self.has_regional_index && !bytes.is_empty() {
                let (frequent, mut packs) = Frequent::parse_index(bytes)?;
                self.frequent = frequent;
                self.built_in_packs().append(&mut packs);
            }
            self.has_regional_index = true;
            return Some(());
        }
        let pack = self.packs.iter_mut().find(|pack| pack.name == name)?;
        if bytes.is_empty() {
            pack.offsets.clear();
            return Some(());
        }
        let shelf = self.shelves.iter_mut().find(|shelf| pack.is_of(&shelf.name))?;
        let range = range.unwrap_or(0..pack.size());
        for (number, place) in pack.slices().filter(|(_, place)| range.start <= place.start && place.end <= range.end) {
            if shelf.slice(number).is_none() {
                shelf.put(number, Slice::parse(bytes.get(place.start - range.start..place.end - range.start)?)?)?;
            }
        }
        Some(())
    }

    /// Read on first use, since most invoices embed their fonts.
    fn built_in_packs(&mut self) -> &mut Vec<Pack> {
        if self.packs.is_empty() {
            self.packs = Pack::parse_index(BUILT_IN_INDEX).unwrap_or_default();
        }
        &mut self.packs
    }

    fn place_of(&mut self, sheet: Sheet) -> usize {
        self.shelves.iter().position(|shelf| shelf.sheet == sheet).unwrap_or_else(|| {
            self.built_in_packs();
            self.shelves.push(Shelf { sheet, name: sheet.name(), model: None, slices: Vec::new(), missed: Vec::new() });
            self.shelves.len() - 1
        })
    }
}

impl Shelf {
    fn slice(&self, number: u16) -> Option<&[Stored]> {
        self.slices.get(usize::from(number))?.as_deref()
    }

    fn span(&self, number: u16, packs: &[Pack]) -> Option<Span> {
        packs.iter().enumerate().find_map(|(at, pack)| {
            let range = pack.range_of(number).filter(|_| pack.is_of(&self.name))?;
            Some(Span { pack: at, pack_size: pack.size(), start: range.start, end: range.end })
        })
    }

    fn put(&mut self, number: u16, slice: Slice) -> Option<()> {
        if number == HEAD {
            self.model = Some(slice.model?);
        }
        let stored = slice.records.into_iter().map(|record| Stored { record, letter: OnceCell::new() });
        self.slices.resize_with(self.slices.len().max(usize::from(number) + 1), || None);
        self.slices[usize::from(number)] = Some(stored.collect());
        Some(())
    }
}

fn path(name: &str) -> String {
    [FOLDER, name, ".bin"].concat()
}
