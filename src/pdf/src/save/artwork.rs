//! Appearances. Each is drawn as the viewer would draw its annotation, and written as any scene is, with its fonts.

use std::collections::hash_map::Entry;
use std::ops::Range;

use fapiao_edits::{Culprit, Refusal};
use fapiao_scene::{Node, Scene, Warning, WarningCode};
use fapiao_write::Writer;
use kurbo::{Affine, Rect};
use rustc_hash::FxHashMap;

use super::update::{Update, reference};
use super::{Pictures, Stop};
use crate::annotations;
use crate::cache::Cache;
use crate::content::{Context, Interpreter};
use crate::document::PdfDocument;
use crate::file::{File, Pieces};
use crate::geometry::{self, anticlockwise};
use crate::optional::Purpose;
use crate::page::{Inherited, Page};
use crate::syntax::{Dict, Id, Object, Objects, Stream};

/// An appearance that is not yet written.
#[derive(Default)]
pub(super) struct Drawing {
    pub(super) scene: Scene,
    /// A picture that fills it, which is decoded only once the fonts are at hand.
    pub(super) picture: Option<Range<usize>>,
    /// Anticlockwise quarter turns.
    pub(super) turns: u8,
    /// Whether other editors are to replace its text when the value changes.
    pub(super) has_variable_text: bool,
    /// The edit that it shows, unless it shows what was in the file.
    pub(super) edit: Option<Culprit>,
}

impl Drawing {
    /// All pictures get one box, so each is written once whatever the rectangles that it is fitted to.
    pub(super) fn of_picture(source: Range<usize>, turns: u8) -> Self {
        let scene = Scene { width: 100.0, height: 100.0, ..Scene::default() };
        Self { scene, picture: Some(source), turns, ..Self::default() }
    }

    /// From its own turned box to `area` (ISO 32000-2, 12.5.5).
    pub(super) fn fit(&self, area: Rect) -> Affine {
        let own = Rect::new(0.0, 0.0, self.scene.width.into(), self.scene.height.into());
        let turned = anticlockwise(self.turns).transform_rect_bbox(own);
        Affine::translate(-turned.origin().to_vec2())
            .then_scale_non_uniform(area.width() / turned.width(), area.height() / turned.height())
            .then_translate(area.origin().to_vec2())
    }
}

pub(super) struct Artwork<'a> {
    document: &'a PdfDocument,
    cache: Cache,
    /// Each with its object's number and its page.
    drawings: Vec<(Id, usize, Drawing)>,
}

impl<'a> Artwork<'a> {
    pub(super) fn new(document: &'a PdfDocument) -> Self {
        Self { document, cache: Cache::default(), drawings: Vec::new() }
    }

    /// What an annotation shows within its rectangle, even if it is hidden. `None` if that has no area.
    pub(super) fn draw(&mut self, annotation: &Dict, resources: Dict) -> Option<Scene> {
        let area = annotation.rect("Rect").filter(|area| area.width().min(area.height()) > 0.01)?;
        let shown = Object::Dict(annotation.with(&[("F", Object::Null), ("OC", Object::Null)]));
        let sheet = Dict::of(&[
            ("MediaBox", Object::of_rect(area)),
            ("Resources", Object::Dict(resources.clone())),
            ("Annots", Object::of_items(vec![shown])),
        ]);
        let page = Page::new(sheet, &Inherited::default());
        let (width, height) = (page.size.width, page.size.height);
        let context = Context {
            catalog: &self.document.catalog,
            cmaps: self.document.library.cmaps(),
            cache: &mut self.cache,
            purpose: Purpose::Saving,
            distrusted: &[],
        };
        let bounds = Rect::new(0.0, 0.0, width.into(), height.into());
        let mut interpreter = Interpreter::new(context, resources, page.transform, bounds);
        let nodes = annotations::draw(&mut interpreter, &page);
        let mut warnings = interpreter.report.into_warnings();
        warnings.extend(interpreter.fonts.iter().filter_map(|font| font.unavailable()?.warning()));
        Some(Scene { width, height, nodes, links: Vec::new(), warnings })
    }

    /// Gives a reference to the form that the drawing will be.
    pub(super) fn keep(&mut self, drawing: Drawing, page: usize, update: &mut Update) -> Object {
        let id = update.reserve();
        self.drawings.push((id, page, drawing));
        reference(id)
    }

    /// Adds the forms and all that they use. Gives what is missing from those that show no edit, with their pages.
    pub(super) fn write(self, pictures: Pictures<'_>, update: &mut Update) -> Result<Vec<(usize, Warning)>, Stop> {
        if self.drawings.is_empty() {
            return Ok(Vec::new());
        }
        let warnings = self.check_glyphs()?;
        let (mut writer, mut written) = (Writer::default(), Vec::new());
        let mut known_pictures = FxHashMap::default();
        for (_, _, Drawing { scene, picture, has_variable_text, edit, .. }) in &self.drawings {
            let mut write = |scene: &Scene| writer.appearance(scene, *has_variable_text, &*self.document.library);
            written.push(match picture.as_ref().zip(edit.as_ref()) {
                None => write(scene),
                Some((source, culprit)) => match known_pictures.entry(source) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(new) => {
                        let decoded = pictures(source.clone()).map_err(|fault| culprit.refuse(&fault))?;
                        *new.insert(write(&stretched(decoded, scene)))
                    }
                },
            });
        }
        let (file, mut numbers) = (File::open(Pieces::whole(writer.finish(&[])), "")?, FxHashMap::default());
        for ((id, _, drawing), number) in self.drawings.iter().zip(written) {
            // Each has a stream of its own, even if two are alike: editors change them in place.
            if let Object::Stream(form) = update.import(&file.get(number).unwrap_or(Object::Null), &mut numbers) {
                let turn = Object::of_numbers(&anticlockwise(drawing.turns).as_coeffs());
                update.put(*id, Object::Stream(Stream { dict: form.dict.with(&[("Matrix", turn)]), ..form }));
            }
        }
        Ok(warnings)
    }

    fn check_glyphs(&self) -> Result<Vec<(usize, Warning)>, Stop> {
        let library = &self.document.library;
        let nodes = self.drawings.iter().flat_map(|(_, _, drawing)| drawing.scene.nodes.clone()).collect();
        library.prepare(&Scene { nodes, ..Scene::default() });
        let needs = library.take_needs();
        if !needs.is_empty() {
            return Err(Stop::Needs(needs));
        }
        let mut warnings = Vec::new();
        for (_, page, Drawing { scene, edit, .. }) in &self.drawings {
            for warning in scene.warnings.iter().cloned().chain(library.warnings(scene)) {
                match (warning.code, edit) {
                    (WarningCode::Asset, _) => {
                        return Err(Refusal::new("asset", &format!("Nothing was saved. {}", warning.message)).into());
                    }
                    (WarningCode::MissingGlyph, Some(culprit)) => {
                        let listed = warning.message.split_once(": ").unwrap_or_default().1.trim_end_matches('.');
                        return Err(culprit.refuse(&format!("has characters that no font has: {listed}")).into());
                    }
                    _ => warnings.push((*page, warning)),
                }
            }
        }
        Ok(warnings)
    }
}

/// A picture's scene, at the size of another.
fn stretched(picture: Scene, &Scene { width, height, .. }: &Scene) -> Scene {
    let stretch = Affine::scale_non_uniform((width / picture.width).into(), (height / picture.height).into());
    let mut nodes = picture.nodes;
    for node in &mut nodes {
        if let Node::Image { transform, .. } = node {
            *transform = transform.post_concat(geometry::transform(stretch));
        }
    }
    Scene { width, height, nodes, ..Scene::default() }
}
