//! Invoices on A4 sheets, to print and cut apart.

use fapiao_scene::{PageSize, Rect, Transform};

use crate::draw::Canvas;
use crate::figure::Figure;

const MILLIMETRE: f32 = 72.0 / 25.4;
const SHORT_SIDE: f32 = 210.0 * MILLIMETRE;
const LONG_SIDE: f32 = 297.0 * MILLIMETRE;
/// The room that trimmed ink keeps from the edge of its cell. Printers cannot reach the last 4 mm.
const PADDING: f32 = 4.2 * MILLIMETRE;
/// Producers round A4 to whole points, so a page that is this much too large still fits.
const TOLERANCE: f32 = 1.0;
/// What would have to shrink below this for half a sheet is left a whole one.
const LEAST_HALF_SCALE: f32 = 0.8;
/// A piece is turned on its side if that lets it be this much larger.
const GAIN_OF_TURNING: f32 = 1.15;

/// How sheets are filled.
#[derive(Clone, Copy, Debug)]
pub struct SheetOptions {
    /// 1, 2 or 4. With `None`, each invoice goes by its kind and size.
    pub per_sheet: Option<usize>,
    /// Whether dashed lines part the cells.
    pub cut_lines: bool,
    /// Kept clear along one long edge, in millimetres.
    pub margin: f32,
    /// How often each invoice is printed.
    pub copies: usize,
}

/// One page of an invoice.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// The page, or the invoice's part of it.
    pub figure: Figure,
    /// The figure's area without its white margins.
    pub ink: Rect,
    /// Whether it is a railway ticket, which stays legible on a quarter of a sheet.
    pub is_ticket: bool,
    /// Whether it belongs to the same invoice as the piece before.
    pub continues: bool,
    /// The place of its file among those of all shares.
    pub rank: usize,
}

pub struct Sheet {
    cells: usize,
    pieces: Vec<Piece>,
}

/// Whether a piece of this area needs its `ink` found. If not, the area will do for it.
pub fn needs_trimming(area: Rect, is_ticket: bool, options: &SheetOptions) -> bool {
    let cells = options.per_sheet.unwrap_or(if is_ticket { 4 } else { 2 });
    !fits(area, cell(cells, 0, options.margin))
}

/// Keeps the order, except that a sheet with room left takes the next piece of its own size.
pub fn arrange(pieces: &[Piece], options: &SheetOptions) -> Vec<Sheet> {
    let mut sheets: Vec<Sheet> = Vec::new();
    let mut latest = [usize::MAX; 5];
    for invoice in pieces.chunk_by(|_, next| next.continues) {
        let cells = options.per_sheet.or(invoice.iter().map(natural_cells).min()).unwrap_or(1);
        for &piece in std::iter::repeat_n(invoice, options.copies).flatten() {
            if sheets.get(latest[cells]).is_none_or(|sheet| sheet.pieces.len() == cells) {
                latest[cells] = sheets.len();
                sheets.push(Sheet { cells, pieces: Vec::new() });
            }
            sheets[latest[cells]].pieces.push(piece);
        }
    }
    sheets
}

fn natural_cells(&Piece { figure, ink, is_ticket, .. }: &Piece) -> usize {
    let half = cell(2, 0, 0.0);
    // Only a small page is turned for it: an A4 with wide margins stays upright and alone.
    let turned = shrinking(figure.area.height(), figure.area.width(), half);
    let suits_half =
        fits(figure.area, half) || shrinking(ink.width(), ink.height(), half).max(turned) >= LEAST_HALF_SCALE;
    match (is_ticket, suits_half) {
        (true, _) => 4,
        (false, true) => 2,
        (false, false) => 1,
    }
}

/// A part of a sheet, in points from its top left.
#[derive(Clone, Copy)]
struct Cell {
    left: f32,
    top: f32,
    width: f32,
    height: f32,
}

/// A sheet of four lies on its side, as invoices do, and then has its binding margin at the top.
fn cell(cells: usize, index: usize, margin: f32) -> Cell {
    let margin = margin * MILLIMETRE;
    if cells == 4 {
        let (width, height) = (LONG_SIDE / 2.0, (SHORT_SIDE - margin) / 2.0);
        Cell { left: (index % 2) as f32 * width, top: margin + (index / 2) as f32 * height, width, height }
    } else {
        let height = LONG_SIDE / cells as f32;
        Cell { left: margin, top: index as f32 * height, width: SHORT_SIDE - margin, height }
    }
}

fn fits(area: Rect, cell: Cell) -> bool {
    area.width() <= cell.width + TOLERANCE && area.height() <= cell.height + TOLERANCE
}

/// The scale at which ink of this size fits the cell. It never enlarges.
fn shrinking(width: f32, height: f32, cell: Cell) -> f32 {
    ((cell.width - 2.0 * PADDING) / width).min((cell.height - 2.0 * PADDING) / height).min(1.0)
}

/// From the piece's page space to the sheet.
fn placement(piece: &Piece, cell: Cell) -> Transform {
    let is_whole = fits(piece.figure.area, cell);
    let shown = if is_whole { piece.figure.area } else { piece.ink };
    let (width, height) = (shown.width(), shown.height());
    let upright = if is_whole { 1.0 } else { shrinking(width, height, cell) };
    let turned = shrinking(height, width, cell);
    let (orientation, height) = if turned > upright * GAIN_OF_TURNING {
        (Transform::from_row(0.0, -turned, turned, 0.0, 0.0, 0.0), width * turned)
    } else {
        (Transform::from_scale(upright, upright), height * upright)
    };
    // On a sheet of its own, a small piece takes the top half, and a larger one starts at the top.
    let room = cell.height.min((LONG_SIDE / 2.0).max(height + if is_whole { 0.0 } else { 2.0 * PADDING }));
    let centred = orientation.pre_translate(-shown.left() - width / 2.0, -shown.top() - shown.height() / 2.0);
    centred.post_translate(cell.left + cell.width / 2.0, cell.top + room / 2.0)
}

impl Sheet {
    pub fn size(&self) -> PageSize {
        let (width, height) = if self.cells == 4 { (LONG_SIDE, SHORT_SIDE) } else { (SHORT_SIDE, LONG_SIDE) };
        PageSize { width, height }
    }

    pub fn draw(&self, options: &SheetOptions) -> Canvas {
        let PageSize { width, height } = self.size();
        let mut canvas = Canvas::page(self.size());
        for (index, piece) in self.pieces.iter().enumerate() {
            canvas.content.save_state();
            canvas.transform(placement(piece, cell(self.cells, index, options.margin)));
            // The white margins may be painted, and would then cover a neighbour.
            let ink = piece.ink.outset(1.0, 1.0).unwrap_or(piece.ink);
            canvas.content.rect(ink.left(), ink.top(), ink.width(), ink.height()).clip_nonzero().end_path();
            canvas.place(piece.figure.form);
            canvas.content.restore_state();
        }
        if options.cut_lines && self.cells > 1 {
            let last = cell(self.cells, self.cells - 1, options.margin);
            canvas.content.set_stroke_gray(0.5).set_line_width(0.5).set_dash_pattern([4.0, 3.0], 0.0);
            canvas.content.move_to(0.0, last.top).line_to(width, last.top);
            if self.cells == 4 {
                canvas.content.move_to(last.left, 0.0).line_to(last.left, height);
            }
            canvas.content.stroke();
        }
        canvas
    }
}
