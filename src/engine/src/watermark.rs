//! A text repeated across a page. It is made of paths, so it is in neither the page's text nor that of a written PDF.

use std::rc::Rc;

use fapiao_fonts::standard_advance;
use fapiao_scene::{
    Color, Face, FillRule, Font, Glyph, GlyphShape, GlyphSource, GlyphText, Node, Paint, Path, PathBuilder, Point,
    Region, Scene, Substitute, TextRun, TextStyle, Transform,
};

use crate::{DocumentId, Engine, Failure, Tile};

/// Light enough that a QR code keeps its contrast, and grey so that it shows on dark pages too.
const INK: Color = [96, 96, 96, 54];
const DEGREES: f32 = -24.0;
/// The font size is the side of a square as large as the page, over this.
const EMS_TO_A_PAGE: f32 = 30.0;
/// Bounds the repeats on a page that is very long and narrow.
const MAX_EMS_ALONG: f32 = 150.0;
/// Lengths in ems.
const MAX_LINE: f32 = 22.0;
const LEADING: f32 = 1.3;
const GAP: Point = Point { x: 4.0, y: 4.5 };
const MAX_CHARACTERS: usize = 120;
const MAX_LINES: usize = 6;

impl Engine {
    /// Like [`Engine::paint`], with `text` over the page.
    #[inline(never)]
    pub fn paint_watermarked(
        &mut self,
        id: DocumentId,
        index: usize,
        tile: &Tile,
        text: &str,
        rgba: &mut [u8],
    ) -> Result<(), Failure> {
        let mut scene = Scene::clone(&self.page_to_paint(id, index, tile)?.scene);
        scene.nodes.extend(self.watermark(text, scene.width, scene.height)?);
        self.paint_page(index, &scene, tile, rgba);
        Ok(())
    }

    /// The marks of `text` for a page of this size.
    #[inline(never)]
    pub(crate) fn watermark(&self, text: &str, width: f32, height: f32) -> Result<Vec<Node>, Failure> {
        let run = set(text);
        self.library.prepare(&Scene { nodes: vec![Node::Text(run.clone())], ..Scene::default() });
        self.check_needs()?;
        Ok(outlines(&run, self.library.as_ref()).map_or_else(Vec::new, |path| repeat(&path, width, height)))
    }
}

/// Centred lines, at a size of 1.
fn set(text: &str) -> TextRun {
    let substitute =
        Substitute { face: Face::Sans, region: Region::Simplified, bold: false, italic: false, half_width: false };
    let font = Rc::new(Font { name: "Watermark".into(), substitute: Some(substitute) });
    let mut glyphs = Vec::new();
    for (row, line) in lines(text, &font).iter().enumerate() {
        let mut x = -length(line, &font) / 2.0;
        for &character in line {
            let transform = Transform::from_row(1.0, 0.0, 0.0, -1.0, x, row as f32 * LEADING);
            let advance = standard_advance(&font, character);
            glyphs.push(Glyph { transform, advance, shape: GlyphShape::Named(character), text: GlyphText::Unknown });
            x += advance;
        }
    }
    TextRun { font, glyphs, style: TextStyle::Fill(Paint::Solid(INK)), vertical: false }
}

fn length(line: &[char], font: &Font) -> f32 {
    line.iter().map(|&character| standard_advance(font, character)).sum()
}

/// Breaks where the text does, and in a long line after its last space. An ellipsis stands for what is past the limits.
fn lines(text: &str, font: &Font) -> Vec<Vec<char>> {
    let (mut lines, mut line) = (Vec::new(), Vec::new());
    for (count, character) in text.trim().chars().enumerate() {
        if character == '\n' || length(&line, font) >= MAX_LINE {
            let space = line.iter().rposition(|&known| known == ' ').filter(|_| character != '\n');
            let rest = space.map_or_else(Vec::new, |at| line.split_off(at + 1));
            lines.push(std::mem::replace(&mut line, rest));
        }
        if count == MAX_CHARACTERS || lines.len() == MAX_LINES {
            line.push('…');
            break;
        }
        line.extend(Some(if character == '\t' { ' ' } else { character }).filter(|known| !known.is_control()));
    }
    lines.push(line);
    lines
}

fn outlines(run: &TextRun, source: &dyn GlyphSource) -> Option<Path> {
    let mut all = PathBuilder::new();
    for glyph in &run.glyphs {
        if let GlyphShape::Named(character) = glyph.shape
            && let Some((outline, fit)) = source.outline(run, character, glyph.advance)
            && let Some(path) = outline.path().clone().transform(glyph.transform.pre_concat(fit))
        {
            all.push_path(&path);
        }
    }
    all.finish()
}

/// Slanted rows, laid like bricks from one whole copy in the middle of the page.
fn repeat(path: &Path, width: f32, height: f32) -> Vec<Node> {
    let (bounds, size) =
        (path.bounds(), ((width * height).sqrt() / EMS_TO_A_PAGE).max(width.max(height) / MAX_EMS_ALONG));
    let step = Point::from_xy(bounds.width() + GAP.x, bounds.height() + GAP.y);
    let grid = Transform::from_rotate(DEGREES).post_scale(size, size).post_translate(width / 2.0, height / 2.0);
    let grid = grid.pre_translate(-bounds.left() - bounds.width() / 2.0, -bounds.top() - bounds.height() / 2.0);
    let reach = ((width + height) / 2.0 / size).min(MAX_EMS_ALONG);
    let [columns, rows] = [step.x, step.y].map(|step| (reach / step) as i32 + 1);
    let mut nodes = Vec::new();
    for (row, column) in (-rows..=rows).flat_map(|row| (-columns..=columns).map(move |column| (row, column))) {
        let transform = grid.pre_translate((column as f32 + (row % 2) as f32 / 2.0) * step.x, row as f32 * step.y);
        let on_page = bounds.transform(transform);
        if on_page.is_some_and(|at| at.right() > 0.0 && at.bottom() > 0.0 && at.left() < width && at.top() < height) {
            nodes.push(Node::Fill { path: path.clone(), transform, rule: FillRule::NonZero, paint: Paint::Solid(INK) });
        }
    }
    nodes
}

#[cfg(test)]
mod tests {
    use super::*;

    fn broken(text: &str) -> Vec<String> {
        lines(text, &set("").font).iter().map(String::from_iter).collect()
    }

    #[test]
    fn lines_break_where_the_text_does_and_between_words() {
        assert_eq!(broken(" 仅供报销\r\n张三 2026\n"), ["仅供报销", "张三 2026"]);
        let words = ["confidential"; 6].join(" ");
        assert_eq!(broken(&words), ["confidential ".repeat(4), "confidential confidential".to_owned()]);
    }

    #[test]
    fn what_is_past_the_limits_becomes_an_ellipsis() {
        assert_eq!(broken(&"票".repeat(9999)).concat(), "票".repeat(MAX_CHARACTERS) + "…");
        assert_eq!(broken(&"a\n".repeat(50)).concat(), "a".repeat(MAX_LINES) + "…");
    }

    #[test]
    fn a_page_of_any_shape_has_a_bounded_number_of_copies() {
        let dot = PathBuilder::from_circle(0.0, 0.0, 0.1).unwrap();
        for (width, height) in [(595.0, 842.0), (1.0, 1.0), (1e6, 2.0), (3.0, 14_400.0)] {
            assert!((1..200).contains(&repeat(&dot, width, height).len()), "{width} by {height}");
        }
    }
}
