//! The bits of a field's Ff entry (ISO 32000-2, 12.7.4.1 and 12.7.5).

pub(crate) const READ_ONLY: i64 = 1;
pub(crate) const REQUIRED: i64 = 1 << 1;
pub(crate) const MULTILINE: i64 = 1 << 12;
pub(crate) const PASSWORD: i64 = 1 << 13;
pub(crate) const RADIO: i64 = 1 << 15;
pub(crate) const PUSH_BUTTON: i64 = 1 << 16;
pub(crate) const COMBO: i64 = 1 << 17;
pub(crate) const EDITABLE: i64 = 1 << 18;
pub(crate) const MULTIPLE: i64 = 1 << 21;
pub(crate) const COMB: i64 = 1 << 24;
pub(crate) const IN_UNISON: i64 = 1 << 25;
