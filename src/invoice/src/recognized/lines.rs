//! Recognised lines on the straightened sheet.

use fapiao_scene::{GlyphText, Point, Rect, TextRun, Transform};
use fapiao_text::{Placed, half_width, sort_by};

/// A line, measured on the straightened sheet.
pub(super) struct Line {
    /// Half-width, without spaces.
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub middle: f32,
    pub em: f32,
    /// For each character of `text`: as it was read, and its box on the page.
    letters: Vec<(Placed, Rect)>,
}

/// Undoes the sheet's turn, and the fanning of its lines in a slanted photo.
#[derive(Clone, Copy)]
pub(super) struct Straightening {
    /// From the sheet to the page, without the fanning.
    pub to_page: Transform,
    centre: Point,
    /// How a line's slope grows down the sheet.
    fan: f32,
}

impl Straightening {
    pub fn of(runs: &[&TextRun]) -> Option<Self> {
        let ends = |run: &&TextRun| {
            let [first, last] =
                [run.glyphs.first()?, run.glyphs.last()?].map(|it| Point::from_xy(it.transform.tx, it.transform.ty));
            Some((first, last - first))
        };
        let mut along = runs.iter().filter_map(ends).fold(Point::zero(), |sum, (_, line)| sum + line);
        if !along.normalize() {
            return None;
        }
        let to_page = Transform::from_row(along.x, along.y, -along.y, along.x, 0.0, 0.0);
        let turned = |point: Point| Point::from_xy(point.dot(along), along.cross(point));
        let lines: Vec<_> = runs.iter().filter_map(ends).map(|(start, line)| (turned(start), turned(line))).collect();
        let sum =
            |term: &dyn Fn(Point, Point) -> f32| lines.iter().map(|&(start, line)| term(start, line)).sum::<f32>();
        let length = sum(&|_, line| line.x);
        let centre = Point::from_xy(
            sum(&|start, line| line.x * (start.x + line.x / 2.0)) / length,
            sum(&|start, line| line.x * start.y) / length,
        );
        // Least squares of slope against height, in which each line counts by its length.
        let fan = sum(&|start, line| line.y * (start.y - centre.y))
            / sum(&|start, line| line.x * (start.y - centre.y).powi(2));
        Some(Self { to_page, centre, fan: if fan.is_finite() { fan } else { 0.0 } })
    }

    pub fn on_sheet(&self, point: Point) -> Point {
        let along = Point::from_xy(self.to_page.sx, self.to_page.ky);
        let (x, y) = (point.dot(along), along.cross(point));
        Point::from_xy(x, self.centre.y + (y - self.centre.y) / (1.0 + self.fan * (x - self.centre.x)).max(0.5))
    }

    /// Top first.
    pub fn lines(&self, runs: &[&TextRun]) -> Vec<Line> {
        let mut lines: Vec<_> = runs.iter().filter_map(|run| self.line(run)).collect();
        sort_by(&mut lines, |line| line.middle);
        lines
    }

    fn line(&self, run: &TextRun) -> Option<Line> {
        let letter = |glyph: &fapiao_scene::Glyph| {
            let GlyphText::Char(character) = glyph.text else { return None };
            let (size, mut middle) = (glyph.transform.get_scale().1, Point::from_xy(glyph.advance / 2.0, 0.38));
            glyph.transform.map_point(&mut middle);
            let (Point { x, y }, half) = (self.on_sheet(middle), glyph.advance * size / 2.0);
            let bounds = Rect::from_ltrb(0.0, -0.12, glyph.advance, 0.88)?.transform(glyph.transform)?;
            (!character.is_whitespace()).then_some((
                Placed {
                    character,
                    left: x - half,
                    right: x + half,
                    middle: y,
                    size,
                    level: true,
                    follows_space: false,
                    has_trailing_space: false,
                    index: 0,
                },
                bounds,
            ))
        };
        let letters: Vec<_> = run.glyphs.iter().filter_map(letter).collect();
        let (first, last) = (letters.first()?.0, letters.last()?.0);
        let text = letters.iter().map(|letter| half_width(letter.0.character)).collect();
        Some(Line {
            text,
            left: first.left,
            right: last.right,
            middle: first.middle.midpoint(last.middle),
            em: first.size,
            letters,
        })
    }
}

impl Line {
    pub fn has_any(&self, words: &str) -> bool {
        words.split(' ').any(|word| self.text.contains(word))
    }

    /// What follows the first of these words that it has.
    pub fn after(&self, words: &str) -> Option<&str> {
        words.split(' ').find_map(|word| Some(self.text.split_once(word)?.1.trim_start_matches([':', '.', ';', ')'])))
    }

    /// The letters of `part`, or all of them if the line does not have it.
    fn letters_of(&self, part: &str) -> &[(Placed, Rect)] {
        let found = self.text.find(part).filter(|_| !part.is_empty());
        found.map_or(&self.letters, |at| &self.letters[self.text[..at].chars().count()..][..part.chars().count()])
    }

    /// Where `part` of it lies on the page.
    pub fn place(&self, part: &str) -> Option<Rect> {
        self.letters_of(part).iter().map(|letter| letter.1).reduce(|a, b| a.join(&b).unwrap_or(a))
    }

    /// `part` as it is printed, with its full-width signs.
    pub fn printed(&self, part: &str) -> String {
        self.letters_of(part).iter().map(|letter| letter.0.character).collect()
    }

    /// Its letters on one level, as a reader of typeset text expects them.
    pub fn placed(&self) -> impl Iterator<Item = Placed> {
        self.letters.iter().map(|letter| Placed { middle: self.middle, ..letter.0 })
    }

    /// The runs of digits in it.
    pub fn digits(&self) -> impl Iterator<Item = &str> {
        self.text.split(|character: char| !character.is_ascii_digit()).filter(|run| !run.is_empty())
    }
}

/// The lines that may hold the value of `label`, the likeliest first. Dot-matrix values stand up to half a line off.
pub(super) fn right_of<'a>(label: &Line, lines: &[&'a Line], reach_ems: f32) -> Vec<&'a Line> {
    let offsets =
        |line: &Line| [line.left - label.right, (line.middle - label.middle).abs()].map(|length| length / label.em);
    let is_near = |line: &&Line| {
        matches!(offsets(line), [gap, ..1.3] if (-1.5..reach_ems).contains(&gap)) && line.left > label.left
    };
    let mut near: Vec<_> = lines.iter().copied().filter(is_near).collect();
    sort_by(&mut near, |line| 0.06 * offsets(line)[0] + offsets(line)[1]);
    near
}
