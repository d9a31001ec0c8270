//! The one engine of a worker, and what passes in and out of it around a call.

use std::cell::RefCell;

use fapiao_engine::scene::Error;
use fapiao_engine::{DocumentId, Engine, Failure, Patch, Tile};

use crate::host;
use crate::json::{Json, Object};

const MAX_TILE_PIXELS: u64 = 1 << 26;
/// The buffer of a tile up to this size serves the next tile too.
const KEPT_PAYLOAD_BYTES: usize = 8 << 20;

#[derive(Default)]
pub struct Session {
    pub engine: Engine,
    inputs: Vec<Vec<u8>>,
    /// Its first `payload_length` bytes go with the answer.
    payload: Vec<u8>,
    payload_length: usize,
}

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
}

pub fn with_session<T>(work: impl FnOnce(&mut Session) -> T) -> T {
    SESSION.with_borrow_mut(work)
}

type Call<'a> = &'a dyn Fn(&mut Session, &mut Json) -> Result<(), Failure>;

/// Runs a call, which may write a value, and answers the host.
pub fn serve(call: impl Fn(&mut Session, &mut Json) -> Result<(), Failure>) {
    serve_any(&call);
}

#[inline(never)]
fn serve_any(call: Call<'_>) {
    with_session(|session| session.answer(call));
}

impl Session {
    pub fn push_input(&mut self, length: usize) -> *mut u8 {
        let mut input = vec![0; length];
        let address = input.as_mut_ptr();
        self.inputs.insert(0, input);
        address
    }

    /// The next input.
    pub fn bytes(&mut self) -> Option<Vec<u8>> {
        self.inputs.pop()
    }

    /// The next input, as text.
    pub fn text(&mut self) -> String {
        self.bytes().and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default()
    }

    /// Makes the tile's pixels the payload. The next input is the watermark.
    pub fn paint(&mut self, id: DocumentId, page: usize, tile: &Tile) -> Result<(), Failure> {
        self.engine.prepare(id, page)?;
        host::painting();
        let length = self.make_room(tile)?;
        let (watermark, rgba) = (self.text(), &mut self.payload[..length]);
        match watermark.as_str() {
            "" => self.engine.paint(id, page, tile, rgba),
            text => self.engine.paint_watermarked(id, page, tile, text, rgba),
        }?;
        self.payload_length = length;
        Ok(())
    }

    /// Likewise, with only the patches that hold ink.
    pub fn paint_ink(&mut self, id: DocumentId, page: usize, tile: &Tile) -> Result<Vec<Patch>, Failure> {
        // A watermark leaves little of the paper bare.
        if self.inputs.last().is_some_and(|watermark| !watermark.is_empty()) {
            return self.paint(id, page, tile).map(|()| vec![[0, 0, tile.width as usize, tile.height as usize]]);
        }
        self.engine.prepare(id, page)?;
        let length = self.make_room(tile)?;
        let patches = self.engine.paint_ink(id, page, tile, &mut self.payload[..length])?;
        self.payload_length = patches.iter().map(|[_, _, width, height]| width * height * 4).sum();
        Ok(patches)
    }

    /// Paints the tile as far as it can be, and keeps the pixels to itself.
    pub fn rehearse(&mut self, id: DocumentId, page: usize, tile: &Tile) -> Result<(), Failure> {
        let length = self.make_room(tile)?;
        self.engine.rehearse(id, page, tile, &mut self.payload[..length]);
        Ok(())
    }

    fn make_room(&mut self, tile: &Tile) -> Result<usize, Failure> {
        let pixels = u64::from(tile.width) * u64::from(tile.height);
        if pixels > MAX_TILE_PIXELS {
            return Err(Error::TooLarge("The tile is over the limit of 67,108,864 pixels".into()).into());
        }
        let length = pixels as usize * 4;
        if self.payload.len() < length {
            // Freed first, so that the new buffer can take its place.
            self.payload = Vec::new();
            self.payload = vec![0; length];
        }
        Ok(length)
    }

    pub fn set_payload(&mut self, payload: Vec<u8>) {
        self.payload_length = payload.len();
        self.payload = payload;
    }

    pub fn take_payload(&mut self) -> Vec<u8> {
        self.payload.truncate(std::mem::take(&mut self.payload_length));
        std::mem::take(&mut self.payload)
    }

    fn answer(&mut self, call: Call<'_>) {
        let (mut value, mut answer) = (Json::default(), Json::default());
        let outcome = call(self, &mut value);
        let warnings = self.engine.take_warnings();
        let lacking = self.engine.take_lacking();
        match outcome {
            _ if !lacking.is_empty() => Object::new(&mut answer).field("lacking", &lacking).end(),
            Ok(()) => Object::new(&mut answer).field("value", &value).field("warnings", &warnings).end(),
            Err(Failure::Needs(needs)) => Object::new(&mut answer).field("needs", &needs).end(),
            Err(failure) => Object::new(&mut answer).field("error", &failure).end(),
        }
        host::answer(answer.as_str(), &self.payload[..std::mem::take(&mut self.payload_length)]);
        self.inputs.clear();
        if self.payload.capacity() > KEPT_PAYLOAD_BYTES {
            self.payload = Vec::new();
        }
    }
}
