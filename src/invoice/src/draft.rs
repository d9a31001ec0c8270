//! An invoice as its pages show it, gathered a piece at a time.

use crate::facts::Field::{self, *};
use crate::facts::{FIELDS, Facts};
use crate::piece::Piece;
use crate::printed_text::PrintedText;
use crate::recognized::reading::Recognized;
use crate::{Conflict, Extent, Invoice, Item, Money, Place, item};

pub(crate) struct Draft {
    pub extent: Extent,
    pub printed: Facts,
    /// What its QR code says.
    pub code: Option<Facts>,
    /// What was recognised in its picture.
    pub recognized: Option<Recognized>,
    /// Set if the total in capitals is not the total in figures.
    pub conflict: Option<Conflict>,
    /// The rows on the form itself.
    pub rows: Vec<Item>,
    /// The rows of a 销货清单.
    pub listed: Vec<Item>,
    /// Its first page has the headings of a table of items.
    pub has_table: bool,
    /// The text of its first page is drawn as shapes.
    pub is_outlined: bool,
    /// What the amounts of `rows` and of `listed` make.
    sums: [Money; 2],
    /// The first page, and the one with the sums if that is another.
    texts: Vec<PrintedText>,
}

impl Draft {
    pub fn new(Piece { place, mut text, code, recognized }: Piece) -> Self {
        Self {
            extent: Extent { start: place, last_page: place.page },
            printed: text.facts.clone(),
            code,
            recognized,
            conflict: text.conflict.take(),
            sums: [item::sum(&text.items), Money::default()],
            rows: std::mem::take(&mut text.items),
            listed: Vec::new(),
            has_table: text.has_table,
            is_outlined: false,
            texts: vec![text],
        }
    }

    pub fn number(&self) -> Option<&str> {
        self.printed
            .get(Number)
            .or_else(|| self.code.as_ref()?.get(Number))
            .or_else(|| self.recognized.as_ref()?.facts.get(Number))
    }

    /// Whether `piece` is a further page of this invoice, rather than another document or a second copy.
    pub fn goes_on_in(&self, piece: &Piece) -> bool {
        let text = &piece.text;
        let codes = self.printed.get(Code).zip(text.facts.get(Code));
        let is_another = self.number().zip(piece.number()).is_some_and(|(own, other)| own != other)
            || codes.is_some_and(|(own, other)| own != other);
        match () {
            () if is_another || piece.place.page > self.extent.last_page + 1 => false,
            () if text.is_list => true,
            () if piece.recognized.is_some() && piece.number().is_none() => false,
            () if piece.number().is_none() => {
                !self.is_whole() && (text.items.iter().any(|item| item.rate.is_some()) || text.has_own_total())
            }
            () if self.number().is_none() => false,
            () => match text.lettering.page_number() {
                Some(number) => number > 1,
                None => !self.is_whole() && !self.is_repeated_in(text),
            },
        }
    }

    pub fn extend(&mut self, Piece { place, mut text, code, recognized }: Piece) {
        self.extent.last_page = place.page;
        self.code = self.code.take().or(code);
        // Of an invoice on several pictures, only the last has the total.
        self.recognized = match (self.recognized.take(), recognized) {
            (Some(first), later) if first.facts.has(Total) || later.is_none() => Some(first),
            (_, later) => later,
        };
        let rows = if text.is_list { &mut self.listed } else { &mut self.rows };
        if let Some(name) = rows.last_mut().and_then(|item| item.name.as_mut()) {
            name.push_str(&text.carried);
        }
        self.sums[usize::from(text.is_list)] += item::sum(&text.items);
        rows.append(&mut text.items);
        if text.is_list {
            return;
        }
        if text.facts.has(Total) && (!self.printed.has(Total) || adds_up(&text.facts) && !adds_up(&self.printed)) {
            // The sums of an earlier page may be that page's alone.
            [Amount, Tax, Total].into_iter().for_each(|field| drop(self.printed.take(field)));
            self.conflict = text.conflict.take();
            self.printed.fill_from(text.facts.clone());
            self.texts.truncate(1);
            self.texts.push(text);
        } else if text.facts.has(Drawer) && !self.printed.has(Drawer) {
            [Remark, Drawer]
                .into_iter()
                .for_each(|field| self.printed.offer(field, text.facts.get(field).unwrap_or_default()));
            self.texts.push(text);
        }
    }

    /// Whether it has its total, and all its rows if it has any.
    fn is_whole(&self) -> bool {
        let sum = self.sums[usize::from(!self.listed.is_empty())];
        let is_reached = [Amount, Total].into_iter().any(|field| self.printed.money(field) == Some(sum));
        let awaits_list = self.listed.is_empty() && self.rows.iter().take(4).any(Item::refers_to_list);
        self.printed.has(Total) && !awaits_list && (is_reached || self.rows.is_empty() && self.listed.is_empty())
    }

    fn is_repeated_in(&self, text: &PrintedText) -> bool {
        let (own, other) = (self.rows.iter(), text.items.iter());
        self.printed.has(Total) && own.map(|row| (&row.name, &row.amount)).eq(other.map(|row| (&row.name, &row.amount)))
    }

    /// Tells `invoice` where its facts and its items are printed.
    pub fn locate(&self, invoice: &mut Invoice) {
        invoice.extent = Some(self.extent);
        invoice.printed_page = self.texts[0].lettering.page_number().map(|number| number as usize);
        for field in FIELDS {
            let recognized =
                || Some(Place { page: self.extent.last_page, rect: self.recognized.as_ref()?.place(field)? });
            let place = self.place(field, invoice).or_else(recognized);
            invoice.fact_mut(field).iter_mut().for_each(|fact| fact.place = place);
        }
        let is_listed = !self.listed.is_empty() && !invoice.items.iter().any(Item::refers_to_list);
        let mut printed = if is_listed { self.listed.iter() } else { self.rows.iter() };
        for item in invoice.items.iter_mut().filter(|item| item.place.is_none()) {
            // A row that is not printed must not use up those that are.
            if let Some(skipped) = printed.clone().take(4).position(|row| row.amount == item.amount) {
                item.place = printed.nth(skipped).and_then(|row| row.place);
            }
        }
    }

    fn place(&self, field: Field, invoice: &Invoice) -> Option<Place> {
        let value = &*invoice.written(field)?;
        let twin = match field {
            Seller => invoice.text(Buyer),
            SellerId => invoice.text(BuyerId),
            _ => None,
        };
        // Where the sources disagree, the place is that of what is printed.
        let spellings = [self.printed.get(field), Some(value)];
        let on = |text: &PrintedText| {
            spellings.iter().flatten().find_map(|spelling| text.place(field, spelling, twin == Some(value)))
        };
        match field {
            Amount | Tax | Total | Remark | Drawer => self.texts.iter().rev().find_map(on),
            _ => self.texts.iter().find_map(on),
        }
    }
}

fn adds_up(facts: &Facts) -> bool {
    facts.money(Amount).map(|amount| amount + facts.money(Tax).unwrap_or_default()) == facts.money(Total)
}
