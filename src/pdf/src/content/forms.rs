//! External objects, forms and transparency groups (ISO 32000-2, 8.8, 8.10 and 11.6.6).

use std::rc::Rc;

use fapiao_scene::{BlendMode, Group};
use kurbo::{Affine, Rect};

use super::interpreter::Interpreter;
use super::state::State;
use crate::fault::Fault;
use crate::filters::{self, Output};
use crate::limits;
use crate::syntax::{Dict, Object, Stream};

/// What it costs to start on a stream, in bytes of instructions.
const OVERHEAD: usize = 512;

/// An annotation's appearance in its place.
pub(crate) struct Placed {
    pub(crate) stream: Stream,
    /// Resources that it may count on, beside its own and the page's.
    pub(crate) borrowed: Option<Dict>,
    /// To page space.
    pub(crate) transform: Affine,
    /// Before the transform.
    pub(crate) clip: Rect,
}

impl Interpreter<'_> {
    /// `None` if it is lost.
    pub(super) fn draw_object(&mut self, name: &[u8]) -> Option<()> {
        if self.is_hidden {
            return Some(());
        }
        let stream = self.resource("XObject", name)?.stream()?;
        let dict = &stream.dict;
        if !self.shows(dict.dict("OC")) || dict.is("Subtype", "PS") {
            return Some(());
        } else if dict.is("Subtype", "Image") || !dict.is("Subtype", "Form") && dict.has("Width") {
            self.draw_image(&stream, true);
        } else if self.forms.contains(dict) {
            return None;
        } else {
            self.draw_form(&stream);
        }
        Some(())
    }

    pub(super) fn draw_form(&mut self, form: &Stream) {
        let (outer, depth) = (self.state.clone(), self.layers.depth());
        self.state.transform *= form.dict.matrix("Matrix");
        self.state.base = self.state.transform;
        if let Some(area) = form.dict.rect("BBox") {
            self.clip_to(area);
        }
        let mut group = Group::default();
        if let Some(attributes) = form.dict.dict("Group").filter(|group| group.is("S", "Transparency")) {
            let state = &mut self.state;
            (group.isolated, group.knockout) = (attributes.is_true("I"), attributes.is_true("K"));
            (group.opacity, group.mask) = (state.inks[0].opacity, state.mask.take());
            group.blend = std::mem::replace(&mut state.blend, BlendMode::Normal);
            state.inks.iter_mut().for_each(|ink| ink.opacity = 1.0);
            self.open(group);
        } else if self.forms.is_empty() {
            self.open(group);
        }
        let inner = self.layers.depth();
        self.run_stream(form, form.dict.dict("Resources"));
        // Forms that multiply leave a heap of marks, which would only keep the rest of the page from being painted.
        if self.work > limits::WORK && self.forms.is_empty() && inner > depth {
            self.layers.discard();
        }
        self.layers.close_to(depth);
        self.state = outer;
    }

    /// An appearance blends with the page, whatever group it says that it is.
    pub(crate) fn draw_placed(&mut self, placed: &Placed) {
        let (depth, fresh) = (self.layers.depth(), State::new(placed.transform, self.state.bounds));
        let (outer, lenders) = (std::mem::replace(&mut self.state, fresh), self.resources.len());
        self.is_over_page = true;
        self.resources.extend(placed.borrowed.clone());
        self.clip_to(placed.clip);
        self.run_stream(&placed.stream, placed.stream.dict.dict("Resources"));
        self.resources.truncate(lenders);
        self.layers.close_to(depth);
        self.state = outer;
    }

    /// Runs a form, a pattern's cell or a glyph, within the limits.
    pub(super) fn run_stream(&mut self, stream: &Stream, resources: Option<Dict>) {
        let decoded = if self.work > limits::WORK { Rc::new(Err(Fault::TooLarge)) } else { self.instructions(stream) };
        let instructions = match &*decoded {
            Ok(output) if self.forms.len() < limits::FORM_DEPTH => output,
            other => {
                self.work = self.work.saturating_add(OVERHEAD);
                return self.report.lost(other.as_ref().err().copied().unwrap_or(Fault::TooLarge));
            }
        };
        if !instructions.is_whole {
            self.damaged();
        }
        self.work += instructions.data.len() + OVERHEAD;
        self.forms.push(stream.dict.clone());
        self.resources.push(resources.unwrap_or_default());
        self.run(&instructions.data);
        self.resources.pop();
        self.forms.pop();
    }

    fn instructions(&mut self, stream: &Stream) -> Rc<Result<Output, Fault>> {
        let source = Object::Stream(stream.clone());
        self.context.cache.get(&source, 0).unwrap_or_else(|| {
            let decoded = filters::decode_checked(stream);
            let bytes = decoded.as_ref().map_or(0, |output| output.data.capacity());
            self.context.cache.keep(&source, 0, decoded, bytes)
        })
    }
}
