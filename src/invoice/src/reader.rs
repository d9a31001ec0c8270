//! The invoices of a document, from its pages in turn.

use fapiao_scene::{Scene, TextRun};

use crate::draft::Draft;
use crate::facts::Field::Number;
use crate::itineraries::Itineraries;
use crate::piece::{self, Glance};
use crate::printed_text::may_be_itinerary;
use crate::record::{self, Record};
use crate::{Invoice, Itinerary, Unread, page, reconcile, unread};

/// Takes a document's pages in order, and keeps none of their scenes.
#[derive(Default)]
pub struct Reader {
    xml: Vec<Record>,
    tags: Record,
    drafts: Vec<Draft>,
    /// The first page of a document that only its XML or its tags show to be an invoice.
    unrecognised: Option<Draft>,
    unread: Vec<Unread>,
    itineraries: Itineraries,
    /// The pages were drawn from the XML, and so say nothing of their own.
    is_drawing: bool,
    pages_seen: usize,
    was_promising: bool,
}

impl Reader {
    /// For a document with these attached XML files, and these values labelled for machines, as (path, text).
    #[inline(never)]
    pub fn new(xml: &[Vec<u8>], tags: &[(String, String)]) -> Self {
        // An attachment that is no record costs nothing: the pages are read all the same.
        let xml = xml.iter().filter_map(|bytes| record::of_xml(bytes).ok()).collect();
        Self { xml, tags: record::of_tags(tags), ..Self::default() }
    }

    /// For pages that were drawn from `xml`. They only tell where its facts stand.
    #[inline(never)]
    pub fn of_drawing(xml: &[u8]) -> Self {
        Self { xml: record::of_xml(xml).into_iter().collect(), is_drawing: true, ..Self::default() }
    }

    /// Reads the page at `index`, which must come after those read so far.
    #[inline(never)]
    pub fn add_page(&mut self, index: usize, scene: &Scene) {
        self.add_recognized_page(index, scene, &[]);
    }

    /// The same, with the `lines` that were recognised in its [`crate::areas_to_recognize`].
    #[inline(never)]
    pub fn add_recognized_page(&mut self, index: usize, scene: &Scene, lines: &[TextRun]) {
        let glance = piece::glance(scene);
        let has_record = !self.xml.is_empty() || record::is_invoice(&self.tags.facts);
        let is_first_of_record = has_record && self.pages_seen == 0;
        let follows =
            self.drafts.last().or(self.unrecognised.as_ref()).is_some_and(|draft| draft.extent.last_page + 1 == index);
        (self.pages_seen, self.was_promising) = (index + 1, matches!(glance, Glance::Promising | Glance::Sparse));
        let is_expected = follows || is_first_of_record || self.itineraries.may_continue_on(index);
        let (pieces, unread) = page::read(index, scene, glance, is_expected || may_be_itinerary(scene), lines);
        self.unread.extend(unread);
        for piece in pieces {
            if !piece.is_invoice() && self.itineraries.add(piece.text.itinerary, piece.place) {
                continue;
            }
            match self.drafts.last_mut().or(self.unrecognised.as_mut()) {
                Some(draft) if self.is_drawing || draft.goes_on_in(&piece) => draft.extend(piece),
                _ if piece.is_invoice() => {
                    let mut draft = Draft::new(piece);
                    draft.is_outlined = unread::is_outlined(scene, glance);
                    self.drafts.push(draft);
                }
                None if is_first_of_record => self.unrecognised = Some(Draft::new(piece)),
                _ => {}
            }
        }
    }

    /// Notes a page that could not be opened.
    pub fn skip_page(&mut self, unread: Unread) {
        self.unread.push(unread);
    }

    /// The pages and pictures so far that may hold an invoice, but could not be read.
    #[inline(never)]
    pub fn unread(&self) -> Vec<Unread> {
        // The page of an invoice that is known from its XML or its tags is accounted for.
        let known = self.unrecognised.as_ref().filter(|_| self.drafts.is_empty()).map(|draft| draft.extent.start.page);
        self.unread.iter().filter(|unread| !self.is_drawing && Some(unread.place.page) != known).copied().collect()
    }

    /// The ride-hailing itineraries so far, in reading order.
    pub fn itineraries(&self) -> &[Itinerary] {
        &self.itineraries.0
    }

    /// Whether an invoice has been met.
    pub fn has_found_any(&self) -> bool {
        !self.drafts.is_empty() || self.unrecognised.is_some()
    }

    /// Whether the last page spoke of invoices or of yuan, or said little, as a cover sheet or an itinerary does.
    pub fn may_precede_invoice(&self) -> bool {
        self.was_promising
    }

    /// Whether further pages can no longer change the first invoice.
    #[inline(never)]
    pub fn has_finished_first(&self) -> bool {
        let Some(first) = self.drafts.first().or(self.unrecognised.as_ref()) else { return false };
        let is_over = self.drafts.len() > 1 || first.extent.last_page + 1 < self.pages_seen;
        // A record with another number is a conflict, unless it turns out to be a later invoice's.
        let is_placed =
            |record: &Record| self.drafts.is_empty() || !record.facts.has(Number) || self.owner(record).is_some();
        is_over
            && is_placed(&self.tags)
            && (self.xml.iter().all(is_placed) || self.xml.iter().any(|xml| self.owner(xml) == Some(0)))
    }

    /// The invoices so far, in reading order.
    #[inline(never)]
    pub fn invoices(&self) -> Vec<Invoice> {
        let mut drafts: Vec<_> = self.drafts.iter().map(Some).collect();
        if drafts.is_empty() && (!self.xml.is_empty() || record::is_invoice(&self.tags.facts)) {
            drafts.push(self.unrecognised.as_ref());
        }
        let mut xml = vec![None; drafts.len()];
        let mut strays: Vec<&Record> = Vec::new();
        for record in &self.xml {
            match self.owner(record) {
                Some(index) => xml[index] = xml[index].or(Some(record)),
                None if strays.iter().all(|known| known.facts.get(Number) != record.facts.get(Number)) => {
                    strays.push(record)
                }
                None => {}
            }
        }
        let mut strays = strays.into_iter();
        xml.first_mut().into_iter().for_each(|first| *first = first.or_else(|| strays.next()));
        let tagged = self.owner(&self.tags).unwrap_or(0);
        let invoice = |(index, (draft, xml)): (usize, (Option<&Draft>, _))| {
            let tags = (index == tagged).then_some(&self.tags);
            let mut invoice = reconcile::invoice(xml, tags, draft.filter(|_| !self.is_drawing));
            draft.into_iter().for_each(|draft| draft.locate(&mut invoice));
            invoice
        };
        let undrawn = strays.map(|record| (None, Some(record)));
        drafts.into_iter().zip(xml).chain(undrawn).enumerate().map(invoice).collect()
    }

    /// The draft that bears the record's number.
    fn owner(&self, record: &Record) -> Option<usize> {
        let number = record.facts.get(Number)?;
        self.drafts.iter().position(|draft| draft.number() == Some(number))
    }
}
