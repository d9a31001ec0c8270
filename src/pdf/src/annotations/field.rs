//! Form fields that have no appearance (ISO 32000-2, 12.7.4.3).

use crate::syntax::{Dict, Object};
use fapiao_scene::{Color, GlyphText, Node, Scene};
use kurbo::{Affine, Point, Rect};

use super::flags::{COMB, COMBO, MULTILINE, PASSWORD, PUSH_BUTTON, RADIO};
use super::layout::{self, LEADING, TextBox};
use super::pen::{self, Pen};
use super::subject::Subject;
use crate::geometry::anticlockwise;
use crate::strings;

const ICON_ONLY: i64 = 1;

const SELECTION: Color = [153, 193, 218, 255];
const CHECK_MARK: [(f64, f64); 3] = [(0.2, 0.5), (0.42, 0.26), (0.8, 0.76)];

/// `old` is what the field's own appearance shows. It is kept where it is right.
pub(super) fn draw(field: &Subject<'_>, old: Option<Vec<Node>>, pen: &mut Pen<'_, '_>) {
    let looks = field.dict.dict("MK").unwrap_or_default();
    let flags = field.number("Ff").unwrap_or(0.0) as i64;
    let kind = field.inherited("FT").and_then(|it| it.name());
    let is_button = kind.as_deref() == Some(b"Btn");
    let is_round = is_button && flags & RADIO != 0;
    let old = match old.map(|nodes| Scene { nodes, ..Scene::default() }) {
        Some(old) if !is_button && is_current(field, flags, &old) => return pen.add(old.nodes),
        old => old.filter(|old| is_button && !old.nodes.is_empty()),
    };

    let turn = anticlockwise((looks.integer("R").unwrap_or(0) / 90).rem_euclid(4) as u8);
    pen.transform *= Affine::translate(field.area.center().to_vec2()) * turn;
    let area = turn.transform_rect_bbox(Rect::from_center_size(Point::ZERO, field.area.size()));
    let inner = frame(field.dict, &looks, area, is_round, pen);

    if let Some(old) = old {
        pen.add(old.nodes);
        // Without an appearance that was only the icon, which may have a caption.
        if field.dict.dict("AP").is_some() || looks.integer("TP") == Some(ICON_ONLY) {
            return;
        }
    }
    let text_box = field.text_box(inner.inflate(-2.0_f64.min(inner.width() / 4.0), 0.0));
    layout::clipped(pen, inner, &mut |pen| match kind.as_deref() {
        Some(b"Btn") if flags & PUSH_BUTTON != 0 => {
            let caption = field.letters(pen, &looks.object("CA").and_then(strings::text).unwrap_or_default());
            TextBox { alignment: 0.5, ..text_box }.line(pen, &caption);
        }
        Some(b"Btn") => mark(field, inner, is_round, pen),
        Some(b"Ch") => choice(field, flags, &text_box, pen),
        _ => text(field, flags, &text_box, area, pen),
    });
}

/// Whether an appearance shows the field's value, as far as that can be told.
fn is_current(field: &Subject<'_>, flags: i64, old: &Scene) -> bool {
    let (mut shown, mut is_legible) = (String::new(), true);
    old.for_each_mark(&mut |mark| match mark {
        Node::Text(run) => run.glyphs.iter().for_each(|glyph| match &glyph.text {
            GlyphText::Char(character) => shown.push(*character),
            GlyphText::Cluster(cluster) => shown.push_str(cluster),
            GlyphText::Unknown => is_legible = false,
        }),
        Node::Image { .. } => is_legible = false,
        _ => {}
    });
    // Scripts, options and password fields all show something other than the value.
    let is_reworded = flags & PASSWORD != 0 || field.inherited("AA").or_else(|| field.inherited("Opt")).is_some();
    let value = field.inherited("V").and_then(strings::text).unwrap_or_default();
    let squeeze = |text: &str| text.split_whitespace().collect::<String>();
    !is_legible
        || is_reworded && !shown.is_empty()
        || !old.nodes.is_empty() && squeeze(&shown).contains(&squeeze(&value))
}

/// Draws the background and the border, and returns what lies inside them.
fn frame(field: &Dict, looks: &Dict, area: Rect, is_round: bool, pen: &mut Pen<'_, '_>) -> Rect {
    let (area, shape) = if is_round { (square_in(area), pen::oval as fn(_) -> _) } else { (area, pen::rectangle as _) };
    let background = pen::color_entry(looks, "BG");
    pen.fill(&shape(area), background);
    let (border, color) = (pen::border(field), pen::color_entry(looks, "BC"));
    let width = if color.is_some() { f64::from(border.width).max(0.0) } else { 0.0 };
    let (middle, inner) = (pen::inside(area, width / 2.0), pen::inside(area, width));
    let style = field.dict("BS").and_then(|style| style.name("S"));
    let outline = match style.as_deref() {
        Some(b"U") => pen::polyline(&pen::within(middle, &[(0.0, 0.0), (1.0, 0.0)])),
        _ => shape(middle),
    };
    pen.stroke(&outline, color, &border);
    let shades = match style.as_deref().filter(|_| !is_round) {
        Some(b"B") => [Some([u8::MAX; 4]), background.map(|[red, green, blue, _]| [red / 2, green / 2, blue / 2, 255])],
        Some(b"I") => [pen::color(&[0.5]), pen::color(&[0.75])],
        _ => return inner,
    };
    // A raised or sunken border has one shade above and to the left, and another below and to the right.
    for (shade, corner) in shades.into_iter().zip([(0.0, 1.0), (1.0, 0.0)]) {
        let edges = pen::within(pen::inside(inner, width / 2.0), &[(0.0, 0.0), corner, (1.0, 1.0)]);
        pen.stroke(&pen::polyline(&edges), shade, &pen::solid_line(width));
    }
    pen::inside(inner, width)
}

fn square_in(area: Rect) -> Rect {
    let side = area.width().min(area.height());
    Rect::from_center_size(area.center(), (side, side))
}

/// The lines between the cells of a comb field.
fn dividers(field: &Dict, area: Rect, cells: usize, pen: &mut Pen<'_, '_>) {
    let color = field.dict("MK").and_then(|looks| pen::color_entry(&looks, "BC"));
    for cell in 1..cells.min(area.width() as usize) {
        let across = cell as f64 / cells as f64;
        pen.stroke(&pen::polyline(&pen::within(area, &[(across, 0.0), (across, 1.0)])), color, &pen::border(field));
    }
}

fn text(field: &Subject<'_>, flags: i64, text_box: &TextBox, whole: Rect, pen: &mut Pen<'_, '_>) {
    let mut value = field.inherited("V").and_then(strings::text).unwrap_or_default();
    if flags & PASSWORD != 0 {
        value = "*".repeat(value.chars().count());
    } else if flags & MULTILINE == 0 {
        value = value.replace(['\r', '\n'], " ");
    }
    let letters = field.letters(pen, &value);
    match field.number("MaxLen").map_or(0, |cells| cells as usize) {
        _ if flags & MULTILINE != 0 => {
            TextBox { area: text_box.area.inflate(0.0, -1.0), ..*text_box }.paragraphs(pen, &letters);
        }
        cells @ 1.. if flags & COMB != 0 => {
            dividers(field.dict, whole, cells, pen);
            TextBox { area: whole, ..*text_box }.comb(pen, &letters, cells);
        }
        _ => text_box.line(pen, &letters),
    }
}

fn choice(field: &Subject<'_>, flags: i64, text_box: &TextBox, pen: &mut Pen<'_, '_>) {
    let texts = |object: Object| match object.resolve().unwrap_or(Object::Null) {
        Object::Array(array) => array.iter().cloned().filter_map(strings::text).collect(),
        single => Vec::from_iter(strings::text(single)),
    };
    let chosen = field.inherited("V").map(texts).unwrap_or_default();
    let is_chosen = |option: &[String]| option.first().is_some_and(|value| chosen.contains(value));
    // An option is a text, or a value and the text that is shown for it.
    let listed = field.inherited("Opt").and_then(|it| it.array()).unwrap_or_default();
    let mut options = listed.iter().cloned().map(texts);
    if flags & COMBO != 0 {
        let shown = options.find(|option| is_chosen(option)).and_then(|mut option| option.pop());
        let letters = field.letters(pen, shown.as_ref().or(chosen.first()).map_or("", String::as_str));
        return text_box.line(pen, &letters);
    }
    let size = if text_box.size > 0.0 { text_box.size } else { 12.0 };
    let mut row = Rect { y0: text_box.area.y1, ..text_box.area };
    for option in options.skip(field.number("TI").unwrap_or(0.0) as usize) {
        row = Rect { y0: row.y0 - size * LEADING, y1: row.y0, ..row };
        if row.y1 < text_box.area.y0 {
            break;
        }
        pen.fill(&pen::rectangle(row.inflate(2.0, 0.0)), is_chosen(&option).then_some(SELECTION));
        let letters = field.letters(pen, option.last().map_or("", String::as_str));
        TextBox { area: row, size, ..*text_box }.line(pen, &letters);
    }
}

/// The tick of a check box, or the dot of a radio button.
fn mark(field: &Subject<'_>, area: Rect, is_round: bool, pen: &mut Pen<'_, '_>) {
    // Radio buttons share one value, so only their own state tells them apart.
    let state = field.dict.name("AS").or_else(|| field.inherited("V").filter(|_| !is_round)?.name());
    if state.is_none_or(|state| state.is_empty() || *state == *b"Off") {
        return;
    }
    let (square, color) = (square_in(area), Some(field.style.color));
    let side = square.width();
    if is_round {
        pen.fill(&pen::oval(pen::inside(square, side / 4.0)), color);
    } else {
        pen.stroke(&pen::polyline(&pen::within(square, &CHECK_MARK)), color, &pen::solid_line(side / 8.0));
    }
}
