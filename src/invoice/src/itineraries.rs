//! Gathers the pages of ride-hailing itineraries.

use crate::printed_text::ItineraryPage;
use crate::{Extent, Itinerary, Place};

#[derive(Default)]
pub(crate) struct Itineraries(pub Vec<Itinerary>);

impl Itineraries {
    /// Whether the last itinerary reached the page before `page`.
    pub fn may_continue_on(&self, page: usize) -> bool {
        self.0.last().is_some_and(|last| last.extent.last_page + 1 == page)
    }

    /// Takes the document at `place` if it starts an itinerary or continues the last one, and says whether it did.
    pub fn add(&mut self, page: Option<ItineraryPage>, place: Place) -> bool {
        let may_continue = self.may_continue_on(place.page);
        match (page, self.0.last_mut()) {
            (Some(ItineraryPage::First(total)), _) => {
                self.0.push(Itinerary { extent: Extent { start: place, last_page: place.page }, total });
            }
            (Some(ItineraryPage::Further), Some(last)) if may_continue => last.extent.last_page = place.page,
            _ => return false,
        }
        true
    }
}
