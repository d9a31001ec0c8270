//! Text that is recognised in a page's pictures. It joins the scene as invisible glyphs.
//!
//! The recogniser is a module of its own, so each picture is a need: `ocr:DOCUMENT:PAGE:PICTURE`. The caller takes its
//! pixels from [`Engine::picture_to_recognize`], and provides the lines that it finds, or `!` and why it could not.

use std::rc::Rc;

use fapiao_invoice::{Area, areas_to_recognize};
use fapiao_scene::{
    Font, Glyph, GlyphShape, GlyphText, Node, Point, Scene, TextRun, TextStyle, Transform, Warning, WarningCode,
};
use fapiao_text::is_cjk;

use crate::{DocumentId, Engine, Failure, Purpose, Tile};

pub(crate) const NEED: &str = "ocr:";
/// The most pixels of one picture. Small print on A4 is then 25 pixels high.
const MAX_PIXELS: f32 = 5e6;
const MAX_SIDE: f32 = 8000.0;
/// From the baseline to the middle of a character, in ems.
const MIDDLE: f32 = 0.38;

/// The answers so far, each with its need.
#[derive(Default)]
pub(crate) struct Recognition {
    pub is_on: bool,
    pub answers: Vec<(String, String)>,
}

impl Recognition {
    #[inline(never)]
    pub fn forget_failures(&mut self) {
        self.answers.retain(|(_, answer)| !answer.starts_with('!'));
    }

    #[inline(never)]
    pub fn forget(&mut self, id: DocumentId) {
        let prefix = format!("{NEED}{id}:");
        self.answers.retain(|(need, _)| !need.starts_with(&prefix));
    }
}

impl Engine {
    /// Whether asking for a page's text has its pictures recognised.
    pub fn set_recognition(&mut self, is_on: bool) {
        self.recognition = Recognition { is_on, answers: Vec::new() };
        self.readings.clear();
    }

    /// The width, the height and the RGBA pixels that a need asks about.
    #[inline(never)]
    pub fn picture_to_recognize(
        &mut self,
        id: DocumentId,
        index: usize,
        picture: usize,
    ) -> Result<([u32; 2], Vec<u8>), Failure> {
        let scene = self.interpret(id, index, false)?.scene.clone();
        let tile = tile_of(areas_to_recognize(&scene).get(picture).ok_or(Failure::NoSuchPage)?);
        let mut rgba = vec![0; 4 * tile.width as usize * tile.height as usize];
        self.paint_scene(&scene, &tile, &mut rgba);
        Ok(([tile.width, tile.height], rgba))
    }

    /// The scene with its recognised text.
    pub(crate) fn with_recognized(
        &mut self,
        id: DocumentId,
        index: usize,
        scene: &Rc<Scene>,
    ) -> Result<Rc<Scene>, Failure> {
        let lines = self.recognized(id, index, scene)?;
        if lines.is_empty() {
            return Ok(scene.clone());
        }
        let mut scene = Scene::clone(scene);
        scene.nodes.extend(lines.into_iter().map(Node::Text));
        Ok(Rc::new(scene))
    }

    /// A run for each recognised line of a page.
    pub(crate) fn recognized(&mut self, id: DocumentId, index: usize, scene: &Scene) -> Result<Vec<TextRun>, Failure> {
        if self.recognition.is_on { self.gather_recognized(id, index, scene) } else { Ok(Vec::new()) }
    }

    #[inline(never)]
    fn gather_recognized(&mut self, id: DocumentId, index: usize, scene: &Scene) -> Result<Vec<TextRun>, Failure> {
        let font = Rc::new(Font { name: "Recognized".into(), substitute: None });
        let (mut runs, mut needs, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
        for (picture, area) in areas_to_recognize(scene).iter().enumerate() {
            let need = format!("{NEED}{id}:{index}:{picture}");
            match self.recognition.answers.iter().find(|(known, _)| *known == need) {
                Some((_, answer)) => match answer.strip_prefix('!') {
                    Some(cause) => warnings.push(Warning::new(WarningCode::Asset, cause)),
                    None => runs.extend(answer.lines().filter_map(|line| run_of(line, &tile_of(area), &font))),
                },
                None => needs.push(need),
            }
        }
        self.warn_of(index, &warnings);
        if needs.is_empty() { Ok(runs) } else { Err(Failure::Needs(needs)) }
    }
}

fn tile_of(&Area { bounds, density }: &Area) -> Tile {
    let (width, height) = (bounds.width(), bounds.height());
    let scale = density.min((MAX_PIXELS / (width * height)).sqrt()).min(MAX_SIDE / width.max(height));
    let [x, y] = [bounds.left(), bounds.top()].map(|edge| (edge * scale).round() as i32);
    let [width, height] = [width, height].map(|side| (side * scale).round().max(1.0) as u32);
    Tile { scale, turns: 0, x, y, width, height, purpose: Purpose::Screen }
}

/// `line` is in the form that `fapiao_ocr::Line` is displayed in, and in the tile's pixels.
fn run_of(line: &str, tile: &Tile, font: &Rc<Font>) -> Option<TextRun> {
    let (numbers, text) = line.split_once('\t')?;
    let numbers: Vec<_> =
        numbers.split(' ').map(|number| Some(number.parse::<i32>().ok()? as f32)).collect::<Option<_>>()?;
    let (&[x, y, end_x, end_y, em], middles) = numbers.split_first_chunk()?;
    let mut along = Point::from_xy(end_x - x, end_y - y);
    if !along.normalize() || em < 1.0 {
        return None;
    }
    let to_page = Transform::from_row(along.x, along.y, along.y, -along.x, x + tile.x as f32, y + tile.y as f32)
        .post_scale(1.0 / tile.scale, 1.0 / tile.scale);
    let letters: Vec<_> = text
        .chars()
        .zip(middles)
        .map(|(character, &middle)| (character, middle, em * if is_cjk(character) { 0.5 } else { 0.27 }))
        .collect();
    // The model places a character only roughly, so neighbours meet unless they are plainly apart.
    let seam = |at: usize| {
        let [(_, left, left_half), (_, right, right_half)] = *letters.get(at.checked_sub(1)?..)?.first_chunk()?;
        (right - left - left_half - right_half < 0.7 * em)
            .then_some(left + (right - left) * left_half / (left_half + right_half))
    };
    let glyph = |(at, &(character, middle, half)): (usize, &(char, f32, f32))| {
        let (left, right) = (seam(at).unwrap_or(middle - half), seam(at + 1).unwrap_or(middle + half));
        let transform = to_page.pre_translate(left, -MIDDLE * em).pre_scale(em, em);
        Glyph { transform, advance: (right - left) / em, shape: GlyphShape::Blank, text: GlyphText::Char(character) }
    };
    Some(TextRun {
        font: font.clone(),
        glyphs: letters.iter().enumerate().map(glyph).collect(),
        style: TextStyle::Invisible,
        vertical: false,
    })
}
