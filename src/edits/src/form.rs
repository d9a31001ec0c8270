//! What a document's form holds, and what may be changed.

use serde::Serialize;

use crate::Rgb;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum FieldType {
    Text,
    Checkbox,
    Radio,
    Combo,
    List,
    Button,
    Signature,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Value {
    Text(String),
    Flag(bool),
    List(Vec<String>),
}

#[derive(Clone, Debug, Serialize)]
pub struct FieldOption {
    pub value: String,
    pub label: String,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    Left,
    Center,
    Right,
}

/// A place where a field shows.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Widget {
    /// From 1.
    pub page: usize,
    pub rect: [f64; 4],
    pub on_value: Option<String>,
    /// In clockwise degrees.
    pub rotation: i64,
    pub tab_index: usize,
    pub font_size: f64,
    pub align: Align,
    pub color: Rgb,
    pub background: Option<Rgb>,
    pub border_color: Option<Rgb>,
    pub caption: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FormField {
    pub name: String,
    pub label: Option<String>,
    #[serde(rename = "type")]
    pub kind: FieldType,
    pub value: Value,
    pub default_value: Value,
    pub options: Vec<FieldOption>,
    pub read_only: bool,
    pub required: bool,
    pub multiline: bool,
    pub comb: bool,
    pub password: bool,
    pub max_length: Option<usize>,
    pub multiple: bool,
    pub editable: bool,
    pub scripted: bool,
    pub resets: Option<Vec<String>>,
    pub widgets: Vec<Widget>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Restriction {
    Permissions,
    Signature,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum SavedAs {
    Update,
    Rewrite,
    Copy,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum SignatureEffect {
    Amended,
    Invalidated,
    Dropped,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct SignatureEffects {
    pub fields: SignatureEffect,
    pub marks: SignatureEffect,
    pub flatten: SignatureEffect,
}

impl SignatureEffects {
    /// Whether some change leaves the signatures valid.
    pub fn any_is_allowed(self) -> bool {
        [self.fields, self.marks].iter().any(|effect| matches!(effect, SignatureEffect::Amended))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Xfa {
    Hybrid,
    Only,
}

/// What may be changed in a document, and what saving does to it.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Editability {
    pub can_fill: bool,
    pub can_mark: bool,
    pub can_flatten: bool,
    pub restricted_by: Option<Restriction>,
    pub saved_as: SavedAs,
    pub signature_effects: Option<SignatureEffects>,
    pub scripted_fields: Vec<String>,
    pub xfa: Option<Xfa>,
}

impl Editability {
    /// Of a document that is no PDF, and may withhold some of an OFD's permissions.
    pub fn of_copy(is_signed: bool, withheld: &[&str]) -> Self {
        let [can_mark, can_flatten] =
            ["Annot", "Edit"].map(|needed| !withheld.contains(&needed) && !withheld.contains(&"Export"));
        let dropped = SignatureEffect::Dropped;
        Self {
            can_fill: can_mark,
            can_mark,
            can_flatten,
            restricted_by: (!(can_mark && can_flatten)).then_some(Restriction::Permissions),
            saved_as: SavedAs::Copy,
            signature_effects: is_signed.then_some(SignatureEffects {
                fields: dropped,
                marks: dropped,
                flatten: dropped,
            }),
            scripted_fields: Vec::new(),
            xfa: None,
        }
    }
}
