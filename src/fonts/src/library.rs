//! Finds a glyph for each character of a font that is not embedded.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use fapiao_scene::{
    Error, Font, GlyphShape, GlyphSource, Node, Outline, Paint, Scene, TextRun, Transform, Warning, WarningCode,
};

use crate::bundle::{Store, face_name};
use crate::cmap::CMaps;
use crate::device::Device;
use crate::fallback;
use crate::origin::{Origin, Origins};
use crate::registered::Registry;
use crate::requests::{Requests, Unavailable};
use crate::typeface::{Imitate, Letter};

/// How many missing characters a warning lists.
const LISTED_CHARACTERS: usize = 8;

/// A font of a page, and where its glyphs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontUse {
    /// As the file names it.
    pub name: String,
    /// `embedded`, `registered`, `device` or `bundled`.
    pub origin: &'static str,
    /// Its kind, unless it is embedded.
    pub face: Option<&'static str>,
}

enum Found {
    Letter(Rc<Letter>, Imitate),
    /// It has no ink, or is still to come.
    Nothing,
    Missing,
}

/// All the typefaces and CMaps at hand, shared by every document.
///
/// It does no I/O. [`Library::take_needs`] says what it lacks, and [`Library::provide`] takes that in.
pub struct Library {
    requests: Rc<Requests>,
    cmaps: CMaps,
    store: RefCell<Store>,
    registry: RefCell<Option<Box<Registry>>>,
    device: RefCell<Device>,
    uses_device: Cell<bool>,
    origins: RefCell<Origins>,
    missing: Rc<Letter>,
    ballot_boxes: [Rc<Letter>; 2],
}

impl Default for Library {
    fn default() -> Self {
        let (requests, store, registry, device, origins): (Rc<Requests>, _, _, _, _) = Default::default();
        let cmaps = CMaps::new(requests.clone());
        Self {
            requests,
            cmaps,
            store,
            registry,
            device,
            uses_device: Cell::new(true),
            origins,
            missing: Letter::missing(),
            ballot_boxes: Letter::ballot_boxes(),
        }
    }
}

impl Library {
    /// The predefined CMaps.
    pub fn cmaps(&self) -> &CMaps {
        &self.cmaps
    }

    /// Adds to the needs all that painting the scene takes. Repeat it until that is nothing.
    pub fn prepare(&self, scene: &Scene) {
        self.origins.borrow_mut().forget_unknown();
        self.store.borrow_mut().forget_missed();
        self.device.borrow_mut().settle_missed(None);
        for_each_named(scene, &mut |run, character, advance| _ = self.find(run, character, advance, &mut |_| {}));
        self.store.borrow_mut().ask_for_missed(&self.requests, self.cmaps.take_bytes_asked());
        self.device.borrow_mut().settle_missed(Some(&self.requests));
    }

    /// What is lacking: paths from the package's root, with `#START-END` if only those bytes are wanted, and questions
    /// for the device, which start with `device:`.
    pub fn take_needs(&self) -> Vec<String> {
        // Beside their CMaps, so that the glyphs need only one more round.
        if self.cmaps.take_asked_regional() {
            self.store.borrow().ask_for_regional_index(&self.requests);
        }
        self.requests.take()
    }

    /// Meets a need. `None` means that it cannot be met, and no bytes that this build leaves the file out.
    pub fn provide(&self, need: &str, answer: Option<Vec<u8>>) {
        self.origins.borrow_mut().forget_unknown();
        let bytes = answer.as_deref().unwrap_or_default();
        let accepted = self.device.borrow_mut().accept(need, bytes);
        let accepted = accepted.or_else(|| self.store.borrow_mut().accept(need, answer.as_deref()?));
        if accepted.or_else(|| self.cmaps.accept(need, bytes)).is_none() {
            self.requests.fail(need);
        }
    }

    /// Lets the files that did not load be asked for again.
    pub fn forget_failures(&self) {
        self.requests.forget_failures();
    }

    /// What a prepared scene lacks.
    pub fn warnings(&self, scene: &Scene) -> Vec<Warning> {
        let (mut failure, mut missing) = (None, Vec::new());
        for_each_named(scene, &mut |run, character, advance| {
            let found =
                self.find(run, character, advance, &mut |why| failure = failure.take().or_else(|| why.warning()));
            if matches!(found, Found::Missing) && missing.len() <= LISTED_CHARACTERS && !missing.contains(&character) {
                missing.push(character);
            }
        });
        failure.into_iter().chain((!missing.is_empty()).then(|| missing_glyphs(&missing))).collect()
    }

    /// The fonts of a prepared scene, in the order of their first use.
    pub fn report(&self, scene: &Scene) -> Vec<FontUse> {
        let mut uses = Vec::new();
        scene.for_each_painted(&mut |node| {
            let Node::Text(TextRun { font, .. }) = node else { return };
            let face = font.substitute.map(|substitute| face_name(substitute.face));
            let origin = match face.map(|_| self.origin(font)).as_deref() {
                None => "embedded",
                Some(Origin::Registered(..)) => "registered",
                Some(Origin::Device(..)) => "device",
                _ => "bundled",
            };
            let font = FontUse { name: font.name.clone(), origin, face };
            if !uses.contains(&font) {
                uses.push(font);
            }
        });
        uses
    }

    /// Makes a font file stand for the fonts with these names or, given none, with its own.
    pub fn register(&self, names: &[String], bytes: Vec<u8>) -> Result<(), Error> {
        self.origins.take();
        self.registry.borrow_mut().get_or_insert_default().add(names, bytes)
    }

    /// Whether the device's fonts are used. At first they are.
    pub fn set_device_fonts(&self, allowed: bool) {
        self.origins.take();
        self.uses_device.set(allowed);
    }

    fn origin(&self, font: &Rc<Font>) -> Rc<Origin> {
        self.origins.borrow_mut().of(font, || {
            let device = self.device.borrow();
            Origin::find(
                font,
                self.registry.borrow().as_deref(),
                self.uses_device.get().then_some(&device),
                &self.requests,
            )
        })
    }

    /// Tells `failed` of each file that would have been used, had it loaded.
    fn find(&self, run: &TextRun, character: char, advance: f32, failed: &mut dyn FnMut(Unavailable)) -> Found {
        let Some(substitute) = run.font.substitute.filter(|_| character != char::REPLACEMENT_CHARACTER) else {
            return Found::Missing;
        };
        let from_device = |name: &str, imitate| match self.device.borrow_mut().letter(name, character) {
            Ok(letter) => letter.map(|letter| Found::Letter(letter, imitate)),
            Err(_) => Some(Found::Nothing),
        };
        let own = match &*self.origin(&run.font) {
            _ if is_invisible(character) => Some(Found::Nothing),
            Origin::Registered(font, imitate) => font.letter(character).map(|letter| Found::Letter(letter, *imitate)),
            Origin::Device(name, imitate) => from_device(name, *imitate),
            // Most devices turn out not to have the font, so its files are fetched while the device is being asked.
            Origin::Standard | Origin::Bundled | Origin::Unknown => None,
        };
        let from_sheet = |sheet| match self.store.borrow_mut().letter(sheet, character, &self.requests) {
            Ok(letter) => letter.map(|letter| Found::Letter(letter, fallback::imitation(sheet, substitute))),
            Err(Unavailable::Pending) => Some(Found::Nothing),
            Err(why) => {
                failed(why);
                None
            }
        };
        // A private code means something else in every font.
        let is_private = matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
        let style = Imitate { bold: substitute.bold, italic: substitute.italic };
        own.or_else(|| fallback::sheets(substitute, character, advance).into_iter().find_map(from_sheet))
            .or_else(|| (self.uses_device.get() && !is_private).then(|| from_device("", style))?)
            .or_else(|| {
                let ballot_box = self.ballot_boxes.get((character as usize).wrapping_sub('☑' as usize))?;
                Some(Found::Letter(ballot_box.clone(), Imitate::default()))
            })
            .unwrap_or(Found::Missing)
    }
}

impl GlyphSource for Library {
    fn outline(&self, run: &TextRun, character: char, advance: f32) -> Option<(Rc<Outline>, Transform)> {
        match self.find(run, character, advance, &mut |_| {}) {
            Found::Letter(letter, imitate) => {
                let fitted = Some(advance).filter(|_| !matches!(*self.origin(&run.font), Origin::Standard));
                letter.fit(character, fitted, run.vertical, imitate)
            }
            Found::Missing => self.missing.fit(' ', Some(advance.clamp(0.4, 1.0)), false, Imitate::default()),
            Found::Nothing => None,
        }
    }
}

/// Visits each named glyph that can leave ink, but for most repeats.
fn for_each_named(scene: &Scene, visit: &mut dyn FnMut(&TextRun, char, f32)) {
    let mut recent = [(std::ptr::null(), '\0', 0.0); 256];
    scene.for_each_painted(&mut |node| match node {
        Node::Text(run) if !matches!(run.style.paint(), None | Some(Paint::Solid([.., 0]))) => {
            for glyph in &run.glyphs {
                if let GlyphShape::Named(character) = glyph.shape {
                    let key = (Rc::as_ptr(&run.font), character, glyph.advance);
                    if std::mem::replace(&mut recent[character as usize % 256], key) != key {
                        visit(run, character, glyph.advance);
                    }
                }
            }
        }
        _ => {}
    });
}

fn is_invisible(character: char) -> bool {
    let steers_layout = matches!(
        character,
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'
    );
    steers_layout
        || character.is_whitespace()
        || character.is_control()
        || ('\u{e0000}'..='\u{e01ef}').contains(&character)
}

fn missing_glyphs(characters: &[char]) -> Warning {
    let mut message = "A box stands for each character that no font has:".to_owned();
    for (count, &character) in characters.iter().enumerate() {
        message += if count == 0 { " " } else { ", " };
        message += &match character {
            _ if count == LISTED_CHARACTERS => "and others".to_owned(),
            char::REPLACEMENT_CHARACTER => "codes that the file does not identify".to_owned(),
            _ => format!("{character} (U+{:04X})", character as u32),
        };
    }
    Warning::new(WarningCode::MissingGlyph, message + ".")
}
