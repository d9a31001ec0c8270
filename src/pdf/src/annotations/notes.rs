//! Annotations that say something: free text, named stamps and the icons of notes.

use fapiao_scene::Color;
use kurbo::Rect;

use super::layout::{self, TextBox};
use super::markup;
use super::pen::{self, BLACK, Pen};
use super::subject::Subject;
use crate::strings;

const ICON_SIDE: f64 = 20.0;
const NOTE_YELLOW: Color = [255, 255, 0, 255];
const STAMP_RED: Color = [204, 0, 0, 255];

pub(super) fn free_text(note: &Subject<'_>, pen: &mut Pen<'_, '_>) {
    let (area, border) = (markup::without_fringe(note.dict, note.area), pen::border(note.dict));
    let color = Some(note.style.color);
    pen.fill(&pen::rectangle(area), pen::color_entry(note.dict, "C"));
    pen.stroke(&pen::rectangle(pen::inside(area, f64::from(border.width) / 2.0)), color, &border);
    pen.stroke(&pen::polyline(&markup::points(note.dict.numbers("CL"))), color, &border);
    let letters = note.letters(pen, &note.dict.object("Contents").and_then(strings::text).unwrap_or_default());
    let text_box = note.text_box(pen::inside(area, f64::from(border.width) * 2.0));
    layout::clipped(pen, area, &mut |pen| text_box.paragraphs(pen, &letters));
}

/// A stamp that names itself, such as `NotApproved`. One that does not is left out rather than invented.
pub(super) fn stamp(stamp: &Subject<'_>, pen: &mut Pen<'_, '_>) {
    let Some(name) = stamp.dict.name("Name").filter(|name| name.iter().all(u8::is_ascii_alphabetic)) else { return };
    let mut words = String::new();
    for &byte in name.iter() {
        if byte.is_ascii_uppercase() && !words.is_empty() {
            words.push(' ');
        }
        words.push(byte.to_ascii_uppercase().into());
    }
    let color = pen::color_entry(stamp.dict, "C").unwrap_or(STAMP_RED);
    let weight = stamp.area.width().min(stamp.area.height()) / 20.0;
    pen.stroke(&pen::rectangle(pen::inside(stamp.area, weight)), Some(color), &pen::solid_line(weight));
    let letters = stamp.letters(pen, &words);
    TextBox { area: pen::inside(stamp.area, weight * 4.0), size: 0.0, color, alignment: 0.5 }.line(pen, &letters);
}

/// A small sheet with lines of writing.
pub(super) fn icon(note: &Subject<'_>, pen: &mut Pen<'_, '_>) {
    let side = if layout::must_fit(pen) { f64::MAX } else { ICON_SIDE };
    let (width, height) = (note.area.width().min(side), note.area.height().min(side));
    let area = Rect::new(note.area.x0, note.area.y1 - height, note.area.x0 + width, note.area.y1);
    let (sheet, line) = (pen::rectangle(pen::inside(area, 0.5)), pen::solid_line(1.0));
    pen.fill(&sheet, pen::color_entry(note.dict, "C").or(Some(NOTE_YELLOW)));
    pen.stroke(&sheet, Some(BLACK), &line);
    for level in [0.3, 0.5, 0.7] {
        pen.stroke(&pen::polyline(&pen::within(area, &[(0.2, level), (0.8, level)])), Some(BLACK), &line);
    }
}
