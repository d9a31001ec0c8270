//! The objects of a file. Each is read when it is first asked for, and what it holds never depends on when that is.

mod packed;
mod pieces;
mod revision;
mod scan;
mod source;
mod xref;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use fapiao_scene::Error;
use rustc_hash::FxHashMap;

use self::packed::Pack;
pub use self::pieces::Pieces;
pub(crate) use self::revision::Section;
use self::scan::Scan;
use self::source::{Source, Stored};
use self::xref::{Place, Places, Sections};
use crate::fault::Fault;
use crate::limits;
use crate::security::Security;
use crate::syntax::{Dict, Id, Object, Objects, Parser, Stream, Token};

/// Objects that are read on the way to one object: its object stream, that one's length, and so on.
const MAX_DETOURS: usize = 16;

type Unpacked = Result<Rc<Pack>, Fault>;

pub(crate) struct File {
    this: Weak<dyn Objects>,
    source: Rc<Source>,
    /// Absent if the cross-reference is unreadable.
    listed: OnceCell<(Places, Dict)>,
    /// Where the file's offsets count from.
    base: Cell<usize>,
    scan: OnceCell<Scan>,
    /// The last copy of each object that the scan has found.
    found: RefCell<Option<Places>>,
    security: OnceCell<Security>,
    objects: RefCell<FxHashMap<Id, Result<Object, Fault>>>,
    /// The object streams that were last used.
    packs: RefCell<Vec<(Id, Unpacked)>>,
    /// The objects that are being read, outermost first.
    reading: RefCell<Vec<Id>>,
    met_limit: Cell<bool>,
    pub(crate) is_truncated: bool,
}

impl File {
    pub(crate) fn open(pieces: Pieces, password: &str) -> Result<Rc<Self>, Error> {
        let source = Rc::new(Source(pieces));
        let file = Rc::new_cyclic(|this: &Weak<Self>| {
            let (listed, base, scan, found, security, objects, packs, reading, met_limit) = Default::default();
            let (this, is_truncated) = (this.clone(), source.is_truncated());
            Self { this, source, listed, base, scan, found, security, objects, packs, reading, met_limit, is_truncated }
        });
        // Offsets count from the header, or now and then from the junk before it.
        let header = file.source.header();
        let last = file.source.last_section().filter(|_| !file.is_truncated);
        let is_listed = |&base: &usize| {
            let read = last.and_then(|last| xref::read(&*file, last, base));
            read.filter(|(_, trailer)| trailer.id("Root").is_some())
                .is_some_and(|listed| file.listed.set(listed).is_ok())
        };
        file.base.set([header, 0].into_iter().find(is_listed).unwrap_or(header));
        let trailer = file.trailer();
        if trailer.has("Encrypt") || trailer.has_lost("Encrypt") {
            let security = Security::new(trailer, password)?;
            file.security.get_or_init(|| security);
        }
        // What was read so far was read without the cross-reference, or without the key.
        file.objects.take();
        file.packs.take();
        file.found.take();
        Ok(file)
    }

    /// The file as it was delivered, from where its offsets count.
    pub(crate) fn bytes(&self) -> &[u8] {
        self.source.all_from(self.base.get())
    }

    pub(crate) fn trailer(&self) -> &Dict {
        self.listed.get().map_or_else(|| &self.scan().trailer, |(_, trailer)| trailer)
    }

    /// Whether an object was refused since the last call, for lying in an object stream that is too large.
    pub(crate) fn take_met_limit(&self) -> bool {
        self.met_limit.take()
    }

    /// A reference to each object that can be found, in the order of their numbers.
    #[inline(never)]
    pub(crate) fn search(&self) -> Vec<Object> {
        self.find(0);
        let mut ids: Vec<Id> = self.found.borrow().iter().flat_map(|found| found.keys().copied()).collect();
        ids.sort_unstable();
        ids.into_iter().map(|id| Object::Reference(id, self.this.clone())).collect()
    }

    fn scan(&self) -> &Scan {
        self.scan.get_or_init(|| scan::scan(&self.source, &self.this))
    }

    /// Where the scan has found an object.
    #[inline(never)]
    fn find(&self, id: Id) -> Option<Place> {
        if self.found.borrow().is_none() {
            let found = &self.scan().found;
            // Reading an object stream takes other objects, such as its length.
            let mut places: Places = found.iter().map(|&(id, offset, _)| (id, Place::At(offset))).collect();
            self.found.replace(Some(places.clone()));
            let known = (self.objects.take(), self.reading.take());
            for &(id, offset, is_pack) in found {
                places.insert(id, Place::At(offset));
                if let Some(Ok(pack)) = is_pack.then(|| self.pack(id)) {
                    places.extend(pack.members.keys().map(|&member| (member, Place::Packed(id))));
                }
            }
            self.found.replace(Some(places));
            self.objects.replace(known.0);
            self.reading.replace(known.1);
        }
        self.found.borrow().as_ref()?.get(&id).copied()
    }

    fn read(&self, id: Id) -> Result<Object, Fault> {
        let listed = self.listed.get().and_then(|(places, _)| places.get(&id).copied());
        let object = match listed.map_or(Err(Fault::Damaged), |place| self.read_from(place, id)) {
            Err(Fault::Damaged) => {
                let found = self.find(id).filter(|&found| Some(found) != listed);
                self.read_from(found.ok_or(Fault::Damaged)?, id)
            }
            outcome => outcome,
        };
        object?.resolve().ok_or(Fault::Damaged)
    }

    fn read_from(&self, place: Place, id: Id) -> Result<Object, Fault> {
        match place {
            Place::Free => Some(Object::Null),
            Place::At(offset) => self.indirect(offset, Some(id)),
            Place::Packed(pack) => {
                self.pack(pack)?.member(id).and_then(|bytes| Parser::new(bytes, Some(self.this.clone())).object())
            }
        }
        .ok_or(Fault::Damaged)
    }

    /// The object whose heading is at `offset`, unless it is another than `wanted`.
    fn indirect(&self, offset: usize, wanted: Option<Id>) -> Option<Object> {
        let mut lexer = self.parser(offset).lexer;
        let (id, generation) = (lexer.natural()? as Id, lexer.natural()?);
        let rest = lexer.rest.trim_ascii_start().strip_prefix(b"obj").filter(|_| wanted.is_none_or(|it| it == id))?;
        let security = self.security.get();
        let cipher = security.and_then(|security| security.for_strings(id, generation));
        let decrypt = cipher.map(|cipher| move |stored: &[u8]| cipher.decrypt(stored));
        let mut parser = Parser::new(rest, Some(self.this.clone()));
        parser.decrypt = decrypt.as_ref().map(|decrypt| decrypt as _);
        let object = parser.object();
        self.source.stopped_at(offset, parser.lexer.rest);
        let Some(object) = object else {
            return rest.trim_ascii_start().starts_with(b"endobj").then_some(Object::Null);
        };
        let Object::Dict(dict) = &object else { return Some(object) };
        let Some(Token::Word(word @ [b's', b't', b'r', b'e', b'a', b'm', ..])) = parser.lexer.next() else {
            return Some(object);
        };
        let offset = self.source.stopped_at(offset, parser.lexer.rest) - word.len() + b"stream".len();
        let cipher = security.and_then(|security| security.for_stream(id, generation, dict));
        let body = Rc::new(Stored { source: self.source.clone(), offset, cipher });
        Some(Object::Stream(Stream { dict: dict.clone(), body }))
    }

    fn pack(&self, id: Id) -> Unpacked {
        if let Some((_, pack)) = self.packs.borrow().iter().rev().find(|(known, _)| *known == id) {
            return pack.clone();
        }
        let stream = self.get(id).and_then(|object| object.stream()).ok_or(Fault::Damaged)?;
        let pack = Pack::read(&stream).map(Rc::new);
        self.met_limit.set(self.met_limit.get() || matches!(pack, Err(Fault::TooLarge)));
        let mut packs = self.packs.borrow_mut();
        let kept: usize = packs.iter().flat_map(|(_, pack)| pack).map(|pack| pack.data.len()).sum();
        if kept > limits::STREAM_BYTES || packs.len() > limits::KEPT_PACKS {
            packs.clear();
        }
        packs.push((id, pack.clone()));
        pack
    }
}

impl Objects for File {
    fn get(&self, id: Id) -> Option<Object> {
        let known = self.objects.borrow().get(&id).cloned();
        let outcome = known.or_else(|| {
            if self.reading.borrow().contains(&id) || self.reading.borrow().len() > MAX_DETOURS {
                return None;
            }
            self.reading.borrow_mut().push(id);
            let outcome = self.read(id);
            self.reading.borrow_mut().pop();
            self.objects.borrow_mut().insert(id, outcome.clone());
            Some(outcome)
        })?;
        outcome.map_err(|fault| self.met_limit.set(self.met_limit.get() || fault == Fault::TooLarge)).ok()
    }
}

impl Sections for File {
    fn parser(&self, offset: usize) -> Parser<'_> {
        Parser::new(self.source.at(offset), Some(self.this.clone()))
    }

    fn stopped(&self, offset: usize, parser: &Parser<'_>) {
        self.source.stopped_at(offset, parser.lexer.rest);
    }

    fn stream_at(&self, offset: usize) -> Option<Stream> {
        self.indirect(offset, None)?.stream()
    }
}
