//! Path objects (9), and the abbreviated data that gives their shape (9.3).

use fapiao_scene::{Error, FillRule, Node, Paint, Path, PathBuilder, WarningCode};
use fapiao_xml::Element;
use kurbo::{Arc, SvgArc};

use super::pen::Pen;
use super::place::Place;
use super::style::{BLACK, Style};
use crate::report::quote;
use crate::values::{Token, Tokens, Values};

/// How far the curves that stand for an arc may stray from it, as a share of its size.
const ARC_TOLERANCE: f64 = 1e-4;

impl<'a> Pen<'a> {
    pub fn path(&mut self, object: &Element, place: &Place, style: &Style<'a>) -> Result<Vec<Node>, Error> {
        let Some(path) = self.shape(object)? else { return Ok(Vec::new()) };
        let transform = place.transform;
        let bounds = path.compute_tight_bounds().and_then(|bounds| bounds.transform(transform));
        let mut nodes = Vec::new();
        // With no colour given, a fill is transparent and a stroke is black.
        if object.flag("Fill") == Some(true)
            && let Some(paint) = self.paint(style.fill_color, transform)?
        {
            nodes.push(Node::Fill { path: path.clone(), transform, rule: fill_rule(object), paint });
        }
        if object.flag("Stroke") != Some(false) {
            let paint = self.paint(style.stroke_color, transform)?.unwrap_or(Paint::Solid(BLACK));
            nodes.push(Node::Stroke { path, transform, stroke: style.stroke(1.0), paint });
        }
        if let Some(id) = style.missing_parameters.filter(|_| nodes.is_empty() && object.flag("Fill") == Some(true)) {
            let cause = format!("its colour would be in the DrawParam {}, which cannot be had", quote(id));
            self.report.lose(WarningCode::Damaged, "A filled shape", Error::Damaged(cause));
        }
        Ok(place.confine(nodes, bounds))
    }

    /// The shape of a path object, or of the path in a clip.
    pub fn shape(&self, object: &Element) -> Result<Option<Path>, Error> {
        let (builder, is_whole) = parse(object.child_text("AbbreviatedData").unwrap_or_default());
        if !is_whole {
            self.report.tolerate("A part of a path", Err::<(), _>(Error::Damaged("its data cannot be read".into())));
        }
        self.budget.spend(builder.len() * size_of::<[f32; 6]>())?;
        Ok(builder.finish())
    }
}

pub fn fill_rule(object: &Element) -> FillRule {
    if object.says("Rule", "Even-Odd") || object.says("Rule", "EvenOdd") {
        FillRule::EvenOdd
    } else {
        FillRule::NonZero
    }
}

/// The path, and whether every command could be read.
fn parse(data: &str) -> (PathBuilder, bool) {
    let mut tokens = Tokens::new(data);
    let mut outline = Outline::default();
    let mut is_whole = true;
    while let Some(token) = tokens.next() {
        is_whole &= match token {
            Token::Letter(letter) => outline.command(letter.to_ascii_uppercase(), &mut tokens).is_some(),
            Token::Number(_) => false,
        };
    }
    (outline.builder, is_whole)
}

#[derive(Default)]
struct Outline {
    builder: PathBuilder,
    start: [f32; 2],
    current: [f32; 2],
}

impl Outline {
    fn command(&mut self, letter: u8, tokens: &mut Tokens<'_>) -> Option<()> {
        self.current = match letter {
            // With nothing after it, it would draw nothing anyway.
            b'S' | b'M' if tokens.clone().next().is_none() => self.current,
            b'S' | b'M' => {
                let [x, y] = tokens.numbers()?;
                self.builder.move_to(x, y);
                self.start = [x, y];
                self.start
            }
            b'L' => {
                let [x, y] = tokens.numbers()?;
                self.builder.line_to(x, y);
                [x, y]
            }
            b'Q' => {
                let [x1, y1, x, y] = tokens.numbers()?;
                self.builder.quad_to(x1, y1, x, y);
                [x, y]
            }
            b'B' => {
                let [x1, y1, x2, y2, x, y] = tokens.numbers()?;
                self.builder.cubic_to(x1, y1, x2, y2, x, y);
                [x, y]
            }
            b'A' => self.arc(tokens.numbers()?),
            // Converters from SVG leave its letter in.
            b'C' | b'Z' => {
                self.builder.close();
                self.start
            }
            _ => return None,
        };
        Some(())
    }

    /// An elliptical arc (9.3.5), which is that of SVG.
    fn arc(&mut self, [x_radius, y_radius, degrees, large, clockwise, x, y]: [f32; 7]) -> [f32; 2] {
        let point = |[x, y]: [f32; 2]| kurbo::Point::new(x.into(), y.into());
        let arc = Arc::from_svg_arc(&SvgArc {
            from: point(self.current),
            to: point([x, y]),
            radii: point([x_radius, y_radius]).to_vec2(),
            x_rotation: f64::from(degrees).to_radians(),
            large_arc: large != 0.0,
            sweep: clockwise != 0.0,
        });
        match arc.filter(|arc| arc.radii.is_finite() && arc.center.is_finite() && arc.sweep_angle.is_finite()) {
            Some(arc) => arc.to_cubic_beziers(arc.radii.x.max(arc.radii.y) * ARC_TOLERANCE, |a, b, c| {
                self.builder.cubic_to(a.x as f32, a.y as f32, b.x as f32, b.y as f32, c.x as f32, c.y as f32);
            }),
            None => self.builder.line_to(x, y),
        }
        [x, y]
    }
}
