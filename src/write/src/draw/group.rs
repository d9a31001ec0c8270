//! Clips, opacity, blending and soft masks.

use fapiao_scene::{BlendMode, Group, MaskKind, Node, Rect, SoftMask};
use pdf_writer::types::{BlendMode as Mode, MaskType};
use pdf_writer::writers::ExtGraphicsState;
use pdf_writer::{Filter, Name, Ref};

use super::canvas::{Resource, Role, rectangle};
use super::{Canvas, Job};
use crate::file::{File, deflate, fingerprint};

/// The attributes of a transparency group.
#[derive(Clone, Copy, Hash)]
pub struct Layer {
    isolated: bool,
    knockout: bool,
}

pub const ISOLATED: Option<Layer> = Some(Layer { isolated: true, knockout: false });

impl Job<'_> {
    #[inline(never)]
    pub(super) fn group(&mut self, canvas: &mut Canvas, group: &Group) {
        if let Some(clip) = &group.clip {
            canvas.clip(&clip.path, clip.rule);
        }
        let blends = group.blend != BlendMode::Normal;
        if blends {
            self.set_state(canvas, &|state| _ = state.blend_mode(blend_mode(group.blend)));
        }
        // A seal is mostly one image that multiplies. Without a group round it, simple viewers draw it too.
        let is_single = matches!(group.nodes[..], [Node::Fill { .. } | Node::Stroke { .. } | Node::Image { .. }]);
        let as_a_whole = group.opacity < 1.0 || group.mask.is_some();
        if !as_a_whole && (is_single || !(blends || group.isolated || group.knockout)) {
            return self.draw(canvas, &group.nodes);
        }
        if let Some(mask) = &group.mask {
            let area = canvas.area;
            let state = self.once(mask, |job| job.soft_mask(mask, area));
            use_state(canvas, state);
        }
        self.set_opacity(canvas, Role::Fill, group.opacity);
        self.set_opacity(canvas, Role::Stroke, group.opacity);
        let layer = Layer { isolated: group.isolated || blends, knockout: group.knockout };
        let form = self.form(&group.nodes, canvas.area, Some(layer));
        canvas.place(form);
    }

    /// Writes nodes as a form, which is a transparency group if it has a `layer`.
    pub fn form(&mut self, nodes: &[Node], area: Rect, layer: Option<Layer>) -> Ref {
        let mut canvas = Canvas::new(area);
        self.draw(&mut canvas, nodes);
        self.form_of(canvas, layer)
    }

    pub(super) fn form_of(&mut self, canvas: Canvas, layer: Option<Layer>) -> Ref {
        let bounds = rectangle(canvas.area);
        let (content, resources) = canvas.finish(self.file);
        let corners = [bounds.x1, bounds.y1, bounds.x2, bounds.y2].map(f32::to_bits);
        self.file.add_once(fingerprint(("form", &content, resources, corners, layer)), &|chunk, id| {
            let content = deflate(&content);
            let mut form = chunk.form_xobject(id, &content);
            form.bbox(bounds).filter(Filter::FlateDecode).pair(Name(b"Resources"), resources);
            if let Some(Layer { isolated, knockout }) = layer {
                let mut group = form.group();
                group.transparency().isolated(isolated).knockout(knockout);
                if isolated {
                    group.color_space().device_rgb();
                }
            }
        })
    }

    /// The graphics state that applies a mask.
    pub(super) fn soft_mask(&mut self, mask: &SoftMask, area: Rect) -> Ref {
        let form = self.form(&mask.nodes, area, ISOLATED);
        let transfer = mask.transfer.as_ref().map(|levels| sampled_function(self.file, &levels[..], 1));
        self.file.add(&|chunk, id| {
            let mut state = chunk.ext_graphics(id);
            let mut entries = state.soft_mask();
            entries.group(form);
            match mask.kind {
                MaskKind::Alpha => entries.subtype(MaskType::Alpha),
                MaskKind::Luminosity(color) => entries
                    .subtype(MaskType::Luminosity)
                    .backdrop(color[..3].iter().map(|&level| f32::from(level) / 255.0)),
            };
            if let Some(transfer) = transfer {
                entries.transfer_function(transfer);
            }
        })
    }

    pub(super) fn set_opacity(&mut self, canvas: &mut Canvas, role: Role, opacity: f32) {
        if opacity < 1.0 {
            let opacity = super::number(opacity.max(0.0));
            self.set_state(canvas, &|state| match role {
                Role::Fill => _ = state.non_stroking_alpha(opacity),
                Role::Stroke => _ = state.stroking_alpha(opacity),
            });
        }
    }

    fn set_state(&mut self, canvas: &mut Canvas, entries: &dyn Fn(&mut ExtGraphicsState<'_>)) {
        use_state(canvas, self.file.add(&|chunk, id| entries(&mut chunk.ext_graphics(id))));
    }
}

pub fn use_state(canvas: &mut Canvas, state: Ref) {
    canvas.using(Resource::State, state, |content, name| _ = content.set_parameters(name));
}

fn blend_mode(mode: BlendMode) -> Mode {
    match mode {
        BlendMode::Normal => Mode::Normal,
        BlendMode::Multiply => Mode::Multiply,
        BlendMode::Screen => Mode::Screen,
        BlendMode::Overlay => Mode::Overlay,
        BlendMode::Darken => Mode::Darken,
        BlendMode::Lighten => Mode::Lighten,
        BlendMode::ColorDodge => Mode::ColorDodge,
        BlendMode::ColorBurn => Mode::ColorBurn,
        BlendMode::HardLight => Mode::HardLight,
        BlendMode::SoftLight => Mode::SoftLight,
        BlendMode::Difference => Mode::Difference,
        BlendMode::Exclusion => Mode::Exclusion,
        BlendMode::Hue => Mode::Hue,
        BlendMode::Saturation => Mode::Saturation,
        BlendMode::Color => Mode::Color,
        BlendMode::Luminosity => Mode::Luminosity,
    }
}

/// A function from 0..1 to `outputs` values in 0..1, given as a table of bytes.
pub fn sampled_function(file: &mut File, table: &[u8], outputs: usize) -> Ref {
    file.add_once(crate::file::fingerprint(("function", table, outputs)), &|chunk, id| {
        let samples = deflate(table);
        let mut function = chunk.sampled_function(id, &samples);
        function.domain([0.0, 1.0]).range([0.0, 1.0].repeat(outputs)).size([(table.len() / outputs) as i32]);
        function.bits_per_sample(8).filter(Filter::FlateDecode);
    })
}
