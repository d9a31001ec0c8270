//! The engine's values in the shapes that `www/api/types.ts` declares.

use fapiao_engine::scene::{Attachment, Bookmark, Document, Link, LinkTarget, Note, PageSize, Rect};
use fapiao_engine::{Failure, FontUse, Format, PageWarning, Received, Span};

use crate::json::{Json, Object, ToJson};

pub fn write_summary(json: &mut Json, format: Format, document: &dyn Document) {
    Object::new(json)
        .field("format", format.as_str())
        .field("pages", &document.page_count())
        .field("firstSize", &document.page_size(0))
        .end();
}

impl ToJson for PageSize {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("width", &self.width).field("height", &self.height).end();
    }
}

impl ToJson for Rect {
    fn to_json(&self, json: &mut Json) {
        [self.left(), self.top(), self.right(), self.bottom()].to_json(json);
    }
}

impl ToJson for PageWarning {
    fn to_json(&self, json: &mut Json) {
        let (page, warning) = self;
        let object = Object::new(json).field("code", warning.code.as_str()).field("message", &warning.message);
        object.optional("page", page.map(|index| index + 1)).end();
    }
}

impl ToJson for Failure {
    fn to_json(&self, json: &mut Json) {
        let received = if let Self::NotADocument(received) = self { Some(*received) } else { None };
        let object = Object::new(json).field("code", self.code()).field("message", &self.message());
        object.optional("received", received.map(Received::as_str)).end();
    }
}

impl ToJson for Span {
    fn to_json(&self, json: &mut Json) {
        let object = Object::new(json).field("text", &self.text).field("x", &self.x).field("y", &self.y);
        object.field("length", &self.length).field("size", &self.size).field("angle", &self.angle).end();
    }
}

impl ToJson for FontUse {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("name", &self.name).field("origin", self.origin).optional("face", self.face).end();
    }
}

impl ToJson for Link {
    fn to_json(&self, json: &mut Json) {
        let object = Object::new(json).field("rect", &self.area);
        match &self.target {
            LinkTarget::Page(place) => object.field("page", &(place.page + 1)).optional("top", place.top).end(),
            LinkTarget::Url(url) => object.field("url", url).end(),
        }
    }
}

impl ToJson for Note {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("rect", &self.area).field("text", &self.text).field("author", &self.author).end();
    }
}

impl ToJson for Bookmark {
    fn to_json(&self, json: &mut Json) {
        Object::new(json)
            .field("title", &self.title)
            .field("page", &self.destination.map(|place| place.page + 1))
            .optional("top", self.destination.and_then(|place| place.top))
            .field("children", &self.children)
            .end();
    }
}

impl ToJson for Attachment {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("name", &self.name).field("size", &self.size).end();
    }
}
