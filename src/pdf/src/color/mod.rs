//! Colour spaces (ISO 32000-2, 8.6), and the way from each to sRGB.

mod cie;
mod cmyk;
mod icc;

use std::rc::Rc;

use self::cie::Cie;
use self::icc::Profile;
use crate::cache::Cache;
use crate::function::Function;
use crate::syntax::{Array, Object, Stream};
use crate::{filters, limits};

pub(crate) type Rgb = [u8; 3];

#[derive(Clone)]
pub(crate) enum Space {
    Gray,
    Rgb,
    Cmyk,
    Icc(Rc<Profile>),
    Cie(Rc<Cie>),
    /// It has at least one colour.
    Indexed(Rc<Vec<Rgb>>),
    /// Separation and DeviceN.
    Inks(Rc<Inks>),
    /// With the space of the colours that uncoloured patterns are painted in.
    Pattern(Option<Rc<Space>>),
}

pub(crate) struct Inks {
    count: usize,
    /// Whether each is the ink called None.
    are_invisible: bool,
    tint: Function,
    alternate: Space,
}

/// A component from 0 to 1 as a byte.
pub(crate) fn level(component: f64) -> u8 {
    (component * 255.0 + 0.5) as u8
}

impl Space {
    /// The device space with so many components.
    pub(crate) fn device(channels: usize) -> Option<Self> {
        match channels {
            1 => Some(Self::Gray),
            3 => Some(Self::Rgb),
            4 => Some(Self::Cmyk),
            _ => None,
        }
    }

    /// A space that needs no parameters.
    pub(crate) fn named(family: &[u8]) -> Option<Self> {
        match family {
            b"DeviceGray" | b"G" | b"CalGray" => Some(Self::Gray),
            b"DeviceRGB" | b"RGB" | b"CalRGB" => Some(Self::Rgb),
            b"DeviceCMYK" | b"CMYK" | b"CalCMYK" => Some(Self::Cmyk),
            b"Pattern" => Some(Self::Pattern(None)),
            _ => None,
        }
    }

    pub(crate) fn read(object: &Object, cache: &mut Cache) -> Option<Self> {
        let object = object.resolve()?;
        let known = cache.get::<Option<Self>>(&object, 0).unwrap_or_else(|| {
            let space = Self::nested(&object, cache, 0);
            cache.keep(&object, 0, space, 1 << 10)
        });
        Option::clone(&known)
    }

    fn nested(object: &Object, cache: &mut Cache, depth: usize) -> Option<Self> {
        let items = Some(object.items()).filter(|_| depth < limits::DRAWING_DEPTH)?;
        let family = items.first()?.name()?;
        let mut inner = |at: usize| Self::nested(items.get(at)?, cache, depth + 1);
        let parameters = || items.get(1).and_then(Object::dict).unwrap_or_default();
        match &*family {
            b"Pattern" => Some(Self::Pattern(inner(1).map(Rc::new))),
            b"Indexed" | b"I" => Self::indexed(&inner(1)?, &items),
            b"Separation" | b"DeviceN" => Self::inks(inner(2)?, &items),
            b"CalRGB" => Some(Cie::rgb(&parameters()).map_or(Self::Rgb, |space| Self::Cie(Rc::new(space)))),
            b"Lab" => Some(Self::Cie(Rc::new(Cie::lab(&parameters())))),
            b"ICCBased" => Self::profiled(items.get(1)?.stream()?, cache),
            other => Self::named(other),
        }
    }

    /// A profile that cannot be used gives way to the device space, as grey ones always do.
    fn profiled(stream: Stream, cache: &mut Cache) -> Option<Self> {
        let channels = stream.dict.integer("N").unwrap_or(3) as usize;
        let (device, source) = (Self::device(channels)?, Object::Stream(stream.clone()));
        let known = cache.get::<Self>(&source, 1).unwrap_or_else(|| {
            let bytes = if channels == 1 { Vec::new() } else { filters::decode(&stream).unwrap_or_default() };
            let space = match bytes.get(16..20) {
                Some(b"Lab ") if channels == 3 => Some(Self::Cie(Rc::new(Cie::lab(&Default::default())))),
                Some(_) if !icc::is_srgb(&bytes) => Profile::new(&bytes, channels).map(Rc::new).map(Self::Icc),
                _ => None,
            };
            cache.keep(&source, 1, space.unwrap_or(device), bytes.len())
        });
        Some(Self::clone(&known))
    }

    /// A palette may have fewer colours than it claims.
    fn indexed(base: &Self, items: &Array) -> Option<Self> {
        let table = match items.get(3)?.resolve()? {
            Object::String(bytes) => bytes.to_vec(),
            other => filters::decode(&other.stream()?).ok()?,
        };
        let count = usize::from(items.get(2)?.number()? as u8) + 1;
        let length = count.min(table.len() / base.channels()) * base.channels();
        let mut colors = base.convert(table[..length].to_vec()).as_chunks().0.to_vec();
        colors.resize(count, [0; 3]);
        Some(Self::Indexed(Rc::new(colors)))
    }

    #[inline(never)]
    fn inks(alternate: Self, items: &Array) -> Option<Self> {
        let names = Some(items.get(1)?.items()).filter(|names| (1..=limits::COMPONENTS).contains(&names.len()))?;
        let are_invisible = names.iter().all(|name| name.name().as_deref() == Some(b"None"));
        let tint = Function::read(items.get(3)?)?;
        Some(Self::Inks(Rc::new(Inks { count: names.len(), are_invisible, tint, alternate })))
    }

    pub(crate) fn channels(&self) -> usize {
        match self {
            Self::Gray | Self::Indexed(_) | Self::Pattern(_) => 1,
            Self::Rgb | Self::Cie(_) => 3,
            Self::Cmyk => 4,
            Self::Icc(profile) => profile.channels,
            Self::Inks(inks) => inks.count,
        }
    }

    /// Whether painting in it leaves no mark.
    pub(crate) fn is_invisible(&self) -> bool {
        matches!(self, Self::Inks(inks) if inks.are_invisible)
    }

    /// The colour that choosing the space sets.
    pub(crate) fn initial(&self) -> Rgb {
        match self {
            Self::Cmyk => self.rgb(&[0.0, 0.0, 0.0, 1.0]),
            Self::Inks(inks) => self.rgb(&vec![1.0; inks.count]),
            _ => self.rgb(&[]),
        }
    }

    /// The values that the lowest and the highest sample of an image stand for.
    pub(crate) fn range(&self, channel: usize, bits: usize) -> [f64; 2] {
        match self {
            Self::Indexed(_) => [0.0, f64::from((1 << bits) - 1)],
            Self::Cie(space) => space.range(channel),
            _ => [0.0, 1.0],
        }
    }

    /// Components that are missing count as 0.
    pub(crate) fn rgb(&self, components: &[f64]) -> Rgb {
        let at = |channel: usize| components.get(channel).copied().unwrap_or(0.0);
        let levels = [level(at(0)), level(at(1)), level(at(2)), level(at(3))];
        match self {
            Self::Gray | Self::Pattern(_) => [levels[0]; 3],
            Self::Rgb => [levels[0], levels[1], levels[2]],
            Self::Cmyk => cmyk::to_rgb(levels),
            Self::Icc(profile) => profile.convert(&levels[..profile.channels]).as_chunks().0[0],
            Self::Cie(space) => space.to_srgb([at(0), at(1), at(2)]).map(level),
            Self::Indexed(colors) => colors[((at(0) + 0.5) as usize).min(colors.len() - 1)],
            Self::Inks(inks) => inks.alternate.rgb(&inks.tint.at(components)),
        }
    }

    /// RGB for whole pixels of one byte to a channel.
    pub(crate) fn convert(&self, samples: Vec<u8>) -> Vec<u8> {
        match self {
            Self::Rgb => samples,
            Self::Gray => samples.iter().flat_map(|&level| [level; 3]).collect(),
            Self::Icc(profile) => profile.convert(&samples),
            _ => self.convert_each(&samples),
        }
    }

    /// Remembers recent colours, since a picture repeats them and a tint function is slow.
    #[inline(never)]
    fn convert_each(&self, samples: &[u8]) -> Vec<u8> {
        let mut recent: Vec<(&[u8], Rgb)> =
            vec![(&[], [0; 3]); (samples.len() / 8).clamp(1, 1 << 16).next_power_of_two()];
        let mut rgb = Vec::with_capacity(samples.len() / self.channels() * 3);
        let component = |(channel, &sample): (usize, &u8)| {
            let [low, high] = self.range(channel, 8);
            low + (high - low) * f64::from(sample) / 255.0
        };
        for pixel in samples.chunks_exact(self.channels()) {
            let hash = pixel.iter().fold(0_u32, |hash, &sample| (hash ^ u32::from(sample)).wrapping_mul(0x9e37_79b1));
            let at = (hash >> 16) as usize & (recent.len() - 1);
            if !recent[at].0.iter().eq(pixel) {
                recent[at] = match (self, pixel) {
                    (Self::Cmyk, &[c, m, y, k]) => (pixel, cmyk::to_rgb([c, m, y, k])),
                    _ => (pixel, self.rgb(&Vec::from_iter(pixel.iter().enumerate().map(component)))),
                };
            }
            rgb.extend_from_slice(&recent[at].1);
        }
        rgb
    }
}
