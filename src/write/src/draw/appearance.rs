//! The appearance of an annotation or a form field (ISO 32000-2, 12.5.5 and 12.7.4.3).

use fapiao_scene::{Node, Rect, Scene, Transform};
use pdf_writer::{Name, Ref};

use super::canvas::unit_square;
use super::{Canvas, Job};

impl Job<'_> {
    pub fn appearance(&mut self, scene: &Scene, has_variable_text: bool) -> Ref {
        let mut canvas = Canvas::new(Rect::from_xywh(0.0, 0.0, scene.width, scene.height).unwrap_or_else(unit_square));
        canvas.base = Transform::from_row(1.0, 0.0, 0.0, -1.0, 0.0, scene.height);
        if has_variable_text {
            // An editor replaces what is marked, and keeps the frame that comes before it.
            let is_frame = |node: &&Node| matches!(node, Node::Fill { .. } | Node::Stroke { .. });
            let (frame, text) = scene.nodes.split_at(scene.nodes.iter().take_while(is_frame).count());
            self.draw_upright(&mut canvas, frame);
            canvas.content.begin_marked_content(Name(b"Tx"));
            self.draw_upright(&mut canvas, text);
            canvas.content.end_marked_content();
        } else {
            self.draw_upright(&mut canvas, &scene.nodes);
        }
        self.form_of(canvas, None)
    }

    fn draw_upright(&mut self, canvas: &mut Canvas, nodes: &[Node]) {
        canvas.content.save_state();
        canvas.transform(canvas.base);
        self.draw(canvas, nodes);
        canvas.content.restore_state();
    }
}
