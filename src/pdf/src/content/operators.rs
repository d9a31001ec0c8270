//! The operator loop (ISO 32000-2, annex A). An instruction that is broken costs only itself.

use fapiao_scene::FillRule::{EvenOdd, NonZero};
use kurbo::Affine;

use super::interpreter::Interpreter;
use super::operands::Operands;
use super::paths::Outline;
use super::state::Side::{Fill, Stroke};
use super::state::State;
use crate::color::Space;
use crate::fault::Fault;
use crate::limits;
use crate::syntax::{Lexer, Token};

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// What lasts for one stream of instructions.
#[derive(Default)]
struct Run {
    outline: Outline,
    /// Each saved state, with the depth of the groups at the time.
    saved: Vec<(State, usize)>,
    /// How many more were past the limit.
    unsaved: usize,
    /// For each open marked-content sequence, whether the content around it is hidden.
    marked: Vec<bool>,
}

impl Interpreter<'_> {
    /// The state is left as the instructions leave it, but their clips and layers end with them.
    pub(crate) fn run(&mut self, instructions: &[u8]) {
        let mut lexer = Lexer::new(instructions.strip_prefix(BYTE_ORDER_MARK).unwrap_or(instructions));
        let (mut run, mut operands) = (Run::default(), Operands::default());
        let (depth, was_hidden) = (self.layers.depth(), self.is_hidden);
        while let Some(token) = lexer.next() {
            match token {
                Token::Word(b"true" | b"false" | b"null") => {}
                // Some producers set the spacing in the middle of an array of text.
                Token::Word(word @ (b"Tc" | b"Tw")) if operands.opened > operands.closed => {
                    self.operator(word, &operands, &mut run, &mut lexer);
                    operands.numbers.pop();
                }
                Token::Word(word) => {
                    let is_overrun = operands.opened == 0 && operands.numbers.len() > limits::COMPONENTS;
                    if self.operator(word, &operands, &mut run, &mut lexer).is_none() || is_overrun {
                        self.damaged();
                    }
                    operands.clear();
                }
                _ if operands.numbers.len() + operands.strings.len() > limits::OPERANDS => {
                    self.report.lost(Fault::TooLarge)
                }
                Token::Number(value) => operands.numbers.push(value),
                Token::Name(name) => operands.names = [operands.names[1], Some(name)],
                Token::Literal(_) | Token::Hex(_) => operands.strings.push((token, operands.numbers.len())),
                Token::OpenArray | Token::OpenDict => operands.opened += 1,
                Token::CloseArray | Token::CloseDict if operands.closed < operands.opened => operands.closed += 1,
                _ => self.damaged(),
            }
        }
        // Text that no operator shows is what is left of a stream that was cut.
        if !operands.strings.is_empty() {
            self.damaged();
        }
        self.layers.close_to(depth);
        self.is_hidden = was_hidden;
    }

    /// `None` if something that the instruction was to draw or to place is lost.
    fn operator(&mut self, word: &[u8], operands: &Operands<'_>, run: &mut Run, lexer: &mut Lexer<'_>) -> Option<()> {
        let (state, outline) = (&mut self.state, &mut run.outline);
        let set = |value: &mut f64| *value = operands.number().unwrap_or(*value);
        match word {
            b"q" if run.saved.len() < limits::SAVED_STATES => run.saved.push((state.clone(), self.layers.depth())),
            b"q" => run.unsaved += 1,
            b"Q" if run.unsaved > 0 => {
                run.unsaved -= 1;
                self.report.lost(Fault::TooLarge);
            }
            b"Q" => {
                if let Some((saved, depth)) = run.saved.pop() {
                    *state = saved;
                    self.layers.close_to(depth);
                }
            }
            b"cm" => state.transform *= Affine::new(operands.last()?),
            b"w" => set(&mut state.line.width),
            b"M" => set(&mut state.line.miter_limit),
            b"J" => state.line.set_cap(operands.number().unwrap_or(0.0)),
            b"j" => state.line.set_join(operands.number().unwrap_or(0.0)),
            b"d" => operands
                .numbers
                .split_last()
                .into_iter()
                .for_each(|(offset, lengths)| state.line.set_dash(lengths, *offset)),
            b"gs" => self.set_parameters(&operands.name().unwrap_or_default()),

            b"m" => outline.move_to(operands.last()?),
            b"l" => outline.line_to(operands.last()?),
            b"c" => outline.curve_to(operands.last()?),
            b"v" => outline.curve_from_here(operands.last()?),
            b"y" => operands.last().map(|[x1, y1, x, y]| outline.curve_to([x1, y1, x, y, x, y]))?,
            b"re" => outline.rectangle(operands.last()?),
            b"h" => outline.close(),
            b"W" => outline.clips = Some(NonZero),
            b"W*" => outline.clips = Some(EvenOdd),
            b"n" => self.paint_path(outline, None, false),
            b"f" | b"F" => self.paint_path(outline, Some(NonZero), false),
            b"f*" => self.paint_path(outline, Some(EvenOdd), false),
            b"S" | b"s" | b"B" | b"b" | b"B*" | b"b*" => {
                if word[0].is_ascii_lowercase() {
                    outline.close();
                }
                let rule = if word.len() == 2 { EvenOdd } else { NonZero };
                self.paint_path(outline, word[0].eq_ignore_ascii_case(&b'b').then_some(rule), true);
            }

            b"g" | b"G" | b"rg" | b"RG" | b"k" | b"K" | b"cs" | b"CS" | b"sc" | b"SC" | b"scn" | b"SCN" => {
                let side = if word[0].is_ascii_lowercase() { Fill } else { Stroke };
                match word[0].to_ascii_lowercase() {
                    _ if state.has_fixed_ink => {}
                    b'g' => self.set_device_color(side, Space::Gray, &operands.numbers),
                    b'r' => self.set_device_color(side, Space::Rgb, &operands.numbers),
                    b'k' => self.set_device_color(side, Space::Cmyk, &operands.numbers),
                    b'c' => self.set_space(side, &operands.name().unwrap_or_default()),
                    _ => self.set_color(side, &operands.numbers, operands.name().as_deref())?,
                }
            }

            b"BT" => state.text.set_matrix(Affine::IDENTITY),
            b"ET" => self.end_text(),
            b"Tc" => set(&mut state.text.character_spacing),
            b"Tw" => set(&mut state.text.word_spacing),
            b"TL" => set(&mut state.text.leading),
            b"Ts" => set(&mut state.text.rise),
            b"Tz" => state.text.stretch = operands.number().unwrap_or(100.0) / 100.0,
            b"Tr" => state.text.mode = operands.number().map(|mode| mode as u8).filter(|&mode| mode < 8).unwrap_or(0),
            b"Tf" => {
                set(&mut state.text.size);
                let entry = operands.name().and_then(|name| self.resource("Font", &name));
                self.state.text.font = entry.and_then(|entry| Some(self.font(entry.dict()?)));
            }
            b"Tm" => state.text.set_matrix(Affine::new(operands.last()?)),
            b"Td" => state.text.next_line(operands.last()?),
            b"TD" => {
                let [x, y] = operands.last()?;
                state.text.leading = -y;
                state.text.next_line([x, y]);
            }
            b"T*" => state.text.next_line([0.0, -state.text.leading]),
            b"TJ" => self.show(&operands.strings, &operands.numbers),
            b"Tj" | b"'" | b"\"" => {
                if word == b"\"" {
                    [state.text.word_spacing, state.text.character_spacing] = operands.last()?;
                }
                if word != b"Tj" {
                    state.text.next_line([0.0, -state.text.leading]);
                }
                self.show(&operands.strings, &[]);
            }
            b"d1" => state.has_fixed_ink = true,

            b"Do" => self.draw_object(&operands.name()?)?,
            b"sh" => self.fill_with_shading(&operands.name()?)?,
            b"BI" => self.draw_inline_image(lexer)?,

            b"BMC" | b"BDC" => {
                run.marked.push(self.is_hidden);
                if operands.names[0] == Some(b"OC") && operands.opened == 0 {
                    let owner = self.resource("Properties", &operands.name()?).and_then(|entry| entry.dict());
                    self.is_hidden |= !self.shows(owner);
                }
            }
            b"EMC" => self.is_hidden = run.marked.pop().unwrap_or(self.is_hidden),
            // The rest change nothing that is shown, or are of the future. Binary data is damage.
            _ => return word.is_ascii().then_some(()),
        }
        Some(())
    }
}
