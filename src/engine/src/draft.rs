//! A PDF that is being written, a page at a time, from documents that need only be open for their own pages.

use fapiao_scene::{Bookmark, LinkTarget, Rect, Scene, Warning, WarningCode};
use fapiao_sniff::{Kind, decode_base64, sniff};
use fapiao_write::{Figure, Handover, Piece, Share, SheetOptions, Writer, needs_trimming};

use crate::{DocumentId, Engine, Failure, Purpose, Tile};

/// The longer side of the picture in which white margins are looked for, in pixels.
const TRIM_PIXELS: f32 = 800.0;
/// A channel from this level up counts as paper.
const PAPER: u8 = 248;

/// A PDF that is being written.
pub struct Draft {
    writer: Writer,
    /// The watermark of the page before, with that page's area.
    watermark: Option<(Rect, Figure)>,
    /// Set if it is made of sheets.
    options: Option<SheetOptions>,
    pieces: Vec<Piece>,
    /// The documents that pages came from, with their page counts.
    sources: Vec<(DocumentId, usize)>,
}

impl Draft {
    /// With `sheets`, it takes [`Engine::write_piece`]; without, [`Engine::write_page`].
    pub fn new(sheets: Option<SheetOptions>, share: Share) -> Self {
        let writer = Writer::of_share(share);
        Self { writer, watermark: None, options: sheets, pieces: Vec::new(), sources: Vec::new() }
    }

    /// Ends a share other than the first: see [`Writer::hand_over`].
    pub fn hand_over(self) -> (Vec<u8>, Handover) {
        self.writer.hand_over(&self.pieces)
    }

    /// Takes in another share: see [`Writer::adopt`].
    pub fn adopt(&mut self, other: Handover) -> Result<(), Failure> {
        self.pieces.extend(self.writer.adopt(other).ok_or(Failure::NoSuchPage)?);
        self.pieces.sort_by_key(|piece| piece.rank);
        Ok(())
    }

    /// The bytes that have been written since the last call.
    pub fn take_bytes(&mut self) -> Vec<u8> {
        self.writer.take_bytes()
    }

    /// The pages of all sources are numbered through, so that a link stays within its own document.
    fn first_page_of(&mut self, id: DocumentId, page_count: usize) -> usize {
        if !self.sources.iter().any(|&(known, _)| known == id) {
            self.sources.push((id, page_count));
        }
        self.sources.iter().take_while(|&&(known, _)| known != id).map(|&(_, count)| count).sum()
    }

    /// The rest of the file. `outline` is that of the first document.
    pub fn finish(mut self, outline: &[Bookmark]) -> Vec<u8> {
        if let Some(options) = &self.options {
            self.writer.sheets(&self.pieces, options);
        }
        self.writer.finish(outline)
    }
}

impl Engine {
    /// Adds a page at its own size, under `watermark` unless that is empty.
    pub fn write_page(
        &mut self,
        draft: &mut Draft,
        id: DocumentId,
        index: usize,
        watermark: &str,
    ) -> Result<(), Failure> {
        let page = self.page_with_glyphs(id, index)?;
        let (scene, mut links) = (&self.with_recognized(id, index, &page.scene)?, self.links(id, index)?);
        let first = draft.first_page_of(id, self.document(id)?.page_count());
        for link in &mut links {
            if let LinkTarget::Page(place) = &mut link.target {
                place.page += first;
            }
        }
        if !watermark.is_empty()
            && let Some(area) = whole(scene)
            && draft.watermark.is_none_or(|(known, _)| known != area)
        {
            let marks = self.watermark(watermark, scene.width, scene.height)?;
            draft.watermark = Some((area, draft.writer.figure(&marks, area, self.library.as_ref())));
        }
        draft.writer.page(
            first + index,
            scene,
            links,
            draft.watermark.map(|(_, figure)| figure),
            self.library.as_ref(),
        );
        self.warn_of_losses(draft, index);
        Ok(())
    }

    /// Adds a page to the sheets, or only `part` of it. It `continues` an invoice if it is not the first of its pages.
    pub fn write_piece(
        &mut self,
        draft: &mut Draft,
        (id, index): (DocumentId, usize),
        part: Option<Rect>,
        is_ticket: bool,
        continues: bool,
        rank: usize,
    ) -> Result<(), Failure> {
        let shown = self.interpret(id, index, true)?;
        let printed = self.page_for(id, index, Purpose::Print)?.unwrap_or(shown);
        let scene = self.with_glyphs(printed, index)?.scene.clone();
        let all = whole(&scene).ok_or(Failure::NoSuchPage)?;
        let area = part.and_then(|part| part.intersect(&all)).unwrap_or(all);
        let area = self.invoice_in_screenshot(&scene, area).unwrap_or(area);
        let trims = draft.options.is_some_and(|options| needs_trimming(area, is_ticket, &options));
        let ink = trims.then(|| self.ink_within(&scene, area)).flatten().unwrap_or(area);
        let figure = draft.writer.figure(&scene.nodes, area, self.library.as_ref());
        draft.pieces.push(Piece { figure, ink, is_ticket, continues, rank });
        self.warn_of_losses(draft, index);
        Ok(())
    }

    /// The box round all that is not white. Only a picture can tell, since margins are often painted or scanned.
    fn ink_within(&mut self, scene: &Scene, area: Rect) -> Option<Rect> {
        let scale = TRIM_PIXELS / area.width().max(area.height());
        let [x, y] = [area.left(), area.top()].map(|edge| (edge * scale).round() as i32);
        let [width, height] = [area.width(), area.height()].map(|side| (side * scale).max(1.0) as u32);
        let mut rgba = vec![0; width as usize * height as usize * 4];
        self.paint_scene(scene, &Tile { scale, turns: 0, x, y, width, height, purpose: Purpose::Screen }, &mut rgba);
        let is_ink = |pixel: &[u8; 4]| pixel.iter().any(|&level| level < PAPER);
        let rows = rgba.as_chunks().0.chunks(width as usize).zip(y..).filter_map(|(row, top)| {
            let (first, last) = (row.iter().position(is_ink)? as i32, row.iter().rposition(is_ink)? as i32);
            let [left, top, right, bottom] =
                [x + first - 1, top - 1, x + last + 2, top + 2].map(|at| at as f32 / scale);
            Rect::from_ltrb(left, top, right, bottom)
        });
        rows.reduce(|all, row| all.join(&row).unwrap_or(all))?.intersect(&area)
    }

    fn warn_of_losses(&mut self, draft: &Draft, index: usize) {
        if draft.writer.left_marks_out() {
            let message = "A part of the page is nested too deeply, and is not in the PDF.";
            self.warn_of(index, &[Warning::new(WarningCode::TooLarge, message)]);
        }
    }
}

/// A file's own bytes, out of any base64 that it was delivered in.
pub fn own_bytes(mut file: Vec<u8>) -> Vec<u8> {
    while sniff(&file) == Kind::Base64 {
        file = decode_base64(&file).unwrap_or_default();
    }
    file
}

fn whole(scene: &Scene) -> Option<Rect> {
    Rect::from_xywh(0.0, 0.0, scene.width, scene.height)
}
