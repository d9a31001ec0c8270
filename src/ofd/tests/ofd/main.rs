//! Small packages, each built for one feature. Expected values are worked out from the standard.

mod colors;
mod false_alarms;
mod images;
mod limits;
mod mutations;
mod objects;
mod package;
mod seals;
mod structure;
mod support;
mod text;
