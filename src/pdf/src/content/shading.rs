//! Shadings (ISO 32000-2, 8.7.4): gradients, colours given by a function of position, and meshes.

use std::rc::Rc;

use fapiao_scene::{Color, Gradient, GradientShape, Paint, Point};
use fapiao_shading::{color_between, position_along};
use kurbo::{Affine, Rect};

use super::mesh::ColoredMesh;
use crate::color::{Rgb, Space, level};
use crate::fault::Fault;
use crate::function::Function;
use crate::geometry;
use crate::syntax::{Dict, Object};

/// A blend that is straight in a space of inks is bent on the screen, and is cut into this many pieces.
const BENT_PIECES: usize = 32;
/// The most places at which a function is sampled.
const MAX_SAMPLES: usize = 4096;

type Stops = Vec<(f32, Color)>;

pub(super) struct Shading {
    kind: Kind,
    background: Option<Rgb>,
}

enum Kind {
    Gradient(Gradient),
    /// With the transform that leads into its domain.
    ByPosition(Function, Space, Rect, Affine),
    /// With the colours that the vertices' values stand for, unless those are colours themselves.
    Mesh(ColoredMesh, Option<Stops>),
    /// A mesh with no triangles.
    Empty,
}

impl Shading {
    pub(super) fn read(source: &Object, space: Space) -> Result<Self, Fault> {
        let dict = source.entries().unwrap_or_default();
        let background = dict.numbers("Background").map(|components| space.rgb(&components));
        let function =
            dict.object("Function").map(|function| Function::read(&function).ok_or(Fault::Damaged)).transpose()?;
        let kind = match (dict.integer("ShadingType"), function) {
            (Some(1), Some(function)) => {
                let [left, right, bottom, top] = dict.first("Domain").unwrap_or([0.0, 1.0, 0.0, 1.0]);
                Kind::ByPosition(function, space, Rect::new(left, bottom, right, top), dict.matrix("Matrix").inverse())
            }
            (Some(kind @ (2 | 3)), Some(function)) => {
                let stops = stops(&function, &space, dict.first("Domain").unwrap_or([0.0, 1.0]));
                Kind::Gradient(gradient(&dict, kind == 2, stops).ok_or(Fault::Damaged)?)
            }
            (Some(kind @ 4..=7), function) => {
                let [.., first, last] = dict.first::<6>("Decode").ok_or(Fault::Damaged)?;
                let mesh = ColoredMesh::read(
                    &source.stream().ok_or(Fault::Damaged)?,
                    kind,
                    function.is_none().then_some(&space),
                )?;
                mesh.map_or(Kind::Empty, |mesh| Kind::Mesh(mesh, function.map(|it| stops(&it, &space, [first, last]))))
            }
            _ => return Err(Fault::Damaged),
        };
        Ok(Self { kind, background })
    }

    /// As how many marks it counts.
    pub(super) fn size(&self) -> usize {
        if let Kind::Mesh(mesh, _) = &self.kind { mesh.size() } else { 1 }
    }

    /// Only a pattern has the background. No transfer function applies, as in other readers.
    pub(super) fn paint(self: &Rc<Self>, transform: Affine, opacity: f32, is_pattern: bool) -> Paint {
        let finish = move |[red, green, blue, _]: Color| [red, green, blue, level(opacity.into())];
        let background = self.background.filter(|_| is_pattern).map(opaque);
        if let Kind::Gradient(gradient) = &self.kind
            && (background.is_none()
                || matches!(gradient.shape, GradientShape::Axial { .. }) && gradient.extend == [true; 2])
        {
            let stops = gradient.stops.iter().map(|&(position, color)| (position, finish(color))).collect();
            return Paint::Gradient(Rc::new(Gradient {
                stops,
                transform: geometry::transform(transform),
                ..*gradient
            }));
        }
        let (shading, from_page) = (self.clone(), transform.inverse());
        Paint::Shader(Rc::new(move |point| {
            let point = from_page * kurbo::Point::new(point.x.into(), point.y.into());
            shading.color_at(point).or(background).map_or([0; 4], finish)
        }))
    }

    fn color_at(&self, point: kurbo::Point) -> Option<Color> {
        match &self.kind {
            Kind::Gradient(gradient) => {
                Some(color_between(&gradient.stops, position_along(gradient, geometry::point(point))?))
            }
            Kind::ByPosition(function, space, domain, to_domain) => {
                let point = Some(*to_domain * point).filter(|&point| domain.contains(point))?;
                Some(opaque(space.rgb(&function.at(&[point.x, point.y]))))
            }
            Kind::Mesh(mesh, Some(stops)) => Some(color_between(stops, mesh.values_at(geometry::point(point))?[0])),
            Kind::Mesh(mesh, None) => {
                Some(opaque(mesh.values_at(geometry::point(point))?.map(|value| (value + 0.5) as u8)))
            }
            Kind::Empty => None,
        }
    }
}

fn opaque([red, green, blue]: Rgb) -> Color {
    [red, green, blue, u8::MAX]
}

fn gradient(dict: &Dict, is_axial: bool, stops: Stops) -> Option<Gradient> {
    let point = |x, y| Point::from_xy(x as f32, y as f32);
    let shape = if is_axial {
        dict.first("Coords")
            .map(|[x0, y0, x1, y1]| GradientShape::Axial { start: point(x0, y0), end: point(x1, y1) })?
    } else {
        let [x0, y0, r0, x1, y1, r1] = dict.first("Coords")?;
        GradientShape::Radial {
            start: point(x0, y0),
            start_radius: r0 as f32,
            end: point(x1, y1),
            end_radius: r1 as f32,
        }
    };
    let ends = dict.array("Extend").unwrap_or_default();
    let extend = [0, 1].map(|end| matches!(ends.get(end).and_then(Object::resolve), Some(Object::Boolean(true))));
    Some(Gradient { shape, stops, extend, transform: Default::default() })
}

/// The colours from one input to another. A function that is straight is not sampled in between.
fn stops(function: &Function, space: &Space, [first, last]: [f64; 2]) -> Stops {
    let mut corners = Vec::new();
    function.corners(&mut corners);
    let even_pieces = match space {
        _ if corners.len() > MAX_SAMPLES => MAX_SAMPLES,
        Space::Gray | Space::Rgb => 1,
        _ => BENT_PIECES,
    };
    let shares = corners.iter().take(MAX_SAMPLES).map(|corner| (corner - first) / (last - first));
    let shares = shares
        .filter(|share| (0.0..1.0).contains(share))
        .chain((0..=even_pieces).map(|at| at as f64 / even_pieces as f64));
    // Numbers from 0 up are in the order of their bits. A corner is passed by a hair, for the sake of a jump at it.
    let mut positions: Vec<u32> = shares.map(|share| (share.abs() as f32).to_bits()).collect();
    positions.sort_unstable();
    positions.dedup();
    let stop = |bits: u32| {
        let share = f64::from(f32::from_bits(bits + u32::from(bits != 0))).min(1.0);
        (f32::from_bits(bits), opaque(space.rgb(&function.at(&[first + (last - first) * share]))))
    };
    positions.into_iter().map(stop).collect()
}
