//! Hands a document's pages, XML and tags to the invoice reader.

use fapiao_invoice::{Invoice, Itinerary, Place, Reader, Unread, UnreadCause};
use fapiao_scene::{Document, Error, PageSize, Rect, Warning, WarningCode};

use crate::{DocumentId, Engine, Failure};

/// Attachments that are looked at for XML. An invoice of 2,000 lines is about 1 MB of it.
const MAX_ATTACHED_BYTES: usize = 32 << 20;
const MAX_ATTACHMENTS: usize = 1000;
/// Cover sheets and itineraries before the first invoice.
const MAX_COVER_PAGES: usize = 4;

/// How far the reading of all of a document's invoices has come.
pub(crate) struct Reading {
    pub document: DocumentId,
    reader: Reader,
    pages_read: usize,
}

impl Engine {
    /// The first invoice in a document. One that has none on its first pages or on its last is not searched further.
    #[inline(never)]
    pub fn invoice(&mut self, id: DocumentId) -> Result<Option<Invoice>, Failure> {
        let count = self.document(id)?.page_count();
        let mut reader = self.reader_for(id)?;
        let mut ends_in_invoice = false;
        for index in 0..count {
            self.read_page(&mut reader, id, index)?;
            let is_near = reader.may_precede_invoice() && index + 1 < MAX_COVER_PAGES || index + 2 >= count;
            if !reader.has_found_any() && !is_near && !ends_in_invoice {
                let mut probe = Reader::default();
                self.read_page(&mut probe, id, count - 1)?;
                ends_in_invoice = probe.has_found_any();
                if !ends_in_invoice {
                    break;
                }
            }
            if reader.has_finished_first() {
                break;
            }
        }
        Ok(reader.invoices().into_iter().next())
    }

    /// The same from what is at hand, without waiting for recognition.
    #[inline(never)]
    pub fn invoice_without_recognition(&mut self, id: DocumentId) -> Result<Option<Invoice>, Failure> {
        let was_on = std::mem::take(&mut self.recognition.is_on);
        let invoice = self.invoice(id);
        self.recognition.is_on = was_on;
        invoice
    }

    /// Reads one more page towards [`Self::invoices`], and tells how many have been read.
    #[inline(never)]
    pub fn read_invoices(&mut self, id: DocumentId) -> Result<usize, Failure> {
        let count = self.document(id)?.page_count();
        let mut reading = match self.readings.iter().position(|reading| reading.document == id) {
            Some(at) => self.readings.swap_remove(at),
            None => Reading { document: id, reader: self.reader_for(id)?, pages_read: 0 },
        };
        let index = reading.pages_read;
        let outcome = if index < count { self.read_page(&mut reading.reader, id, index) } else { Ok(()) };
        reading.pages_read = count.min(index + usize::from(outcome.is_ok()));
        self.readings.push(reading);
        outcome.map(|()| count.min(index + 1))
    }

    /// Every invoice in a document, in reading order.
    #[inline(never)]
    pub fn invoices(&mut self, id: DocumentId) -> Result<Vec<Invoice>, Failure> {
        Ok(self.read_to_end(id)?.invoices())
    }

    /// The pages and pictures that may hold an invoice which [`Self::invoices`] lacks.
    #[inline(never)]
    pub fn unread_places(&mut self, id: DocumentId) -> Result<Vec<Unread>, Failure> {
        Ok(self.read_to_end(id)?.unread())
    }

    /// The ride-hailing itineraries in a document, in reading order.
    #[inline(never)]
    pub fn itineraries(&mut self, id: DocumentId) -> Result<Vec<Itinerary>, Failure> {
        Ok(self.read_to_end(id)?.itineraries().to_vec())
    }

    fn reader_for(&mut self, id: DocumentId) -> Result<Reader, Failure> {
        let document = self.document(id)?;
        if let Some(xml) = document.drawn_from() {
            return Ok(Reader::of_drawing(xml));
        }
        let (xml, warnings) = attached_xml(document);
        let reader = Reader::new(&xml, &document.tags());
        self.warnings.extend(warnings.into_iter().map(|warning| (None, warning)));
        Ok(reader)
    }

    fn read_to_end(&mut self, id: DocumentId) -> Result<&Reader, Failure> {
        while self.read_invoices(id)? < self.document(id)?.page_count() {}
        self.readings.iter().find(|reading| reading.document == id).map(|done| &done.reader).ok_or(Failure::Closed)
    }

    /// A page that cannot be read may have held an invoice, so it raises a warning.
    fn read_page(&mut self, reader: &mut Reader, id: DocumentId, index: usize) -> Result<(), Failure> {
        match self.page(id, index) {
            Ok(page) => reader.add_recognized_page(index, &page.scene, &self.recognized(id, index, &page.scene)?),
            Err(Failure::Unreadable(error)) => {
                let (code, cause) = match error {
                    Error::TooLarge(_) => (WarningCode::TooLarge, UnreadCause::Limit),
                    _ => (WarningCode::Damaged, UnreadCause::Damaged),
                };
                let PageSize { width, height } = self.document(id)?.page_size(index);
                if let Some(rect) = Rect::from_xywh(0.0, 0.0, width, height) {
                    reader.skip_page(Unread { place: Place { page: index, rect }, cause });
                }
                self.warn_of(index, &[Warning::new(code, Failure::Unreadable(error).message())]);
            }
            Err(failure) => return Err(failure),
        }
        Ok(())
    }
}

/// The attachments that are XML, and a warning for each that is named as XML but was not read.
fn attached_xml(document: &dyn Document) -> (Vec<Vec<u8>>, Vec<Warning>) {
    let (mut xml, mut warnings, mut room) = (Vec::new(), Vec::new(), MAX_ATTACHED_BYTES);
    for (index, attachment) in document.attachments().into_iter().enumerate() {
        let is_within_limits = index < MAX_ATTACHMENTS && attachment.size <= room;
        room -= if is_within_limits { attachment.size } else { 0 };
        let warning = match is_within_limits.then(|| document.attachment_bytes(index)) {
            Some(Ok(bytes)) => {
                xml.extend(Some(bytes).filter(|bytes| fapiao_sniff::sniff(bytes) == fapiao_sniff::Kind::Xml));
                continue;
            }
            Some(Err(_)) => Warning::new(WarningCode::Damaged, "An attached XML is damaged, and was not read."),
            None => Warning::new(WarningCode::TooLarge, "An attached XML is past the limits, and was not read."),
        };
        if attachment.name.to_ascii_lowercase().ends_with(".xml") && !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
    (xml, warnings)
}
