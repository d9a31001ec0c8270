//! Mends the glyph index of TrueType subsets, which other readers forgive and so producers get wrong.

use skrifa::raw::FontRef;

/// Where `head` says whether `loca` has 16-bit or 32-bit entries.
const LOCA_FORMAT: usize = 50;
const HEAD_LENGTH: usize = 54;
/// Where `maxp` has the number of glyphs.
const GLYPH_COUNT: usize = 4;
const MAX_PADDING: usize = 16;
/// Tables may overlap, and each is copied.
const MAX_TABLES: usize = 32;

/// Each table's tag, and as much of it as the file has.
struct Tables<'a> {
    list: Vec<([u8; 4], &'a [u8])>,
    /// How many bytes the file is too short for them.
    missing: usize,
}

/// A mended copy of the font, or `None` if it needs no mending.
pub(crate) fn mend(bytes: &[u8]) -> Option<Vec<u8>> {
    let tables = Tables::of(bytes)?;
    let is_sound = tables.missing == 0 && tables.has_sound_index() != Some(false);
    if is_sound { None } else { rebuild(bytes, &tables) }
}

impl<'a> Tables<'a> {
    fn of(bytes: &'a [u8]) -> Option<Self> {
        let mut tables = Self { list: Vec::new(), missing: 0 };
        for record in FontRef::from_index(bytes, 0).ok()?.table_directory().table_records() {
            let (start, end) = (record.offset() as usize, record.offset().saturating_add(record.length()) as usize);
            tables.missing = tables.missing.max(end.saturating_sub(bytes.len()));
            tables.list.push((record.tag().to_be_bytes(), bytes.get(start..end.min(bytes.len())).unwrap_or_default()));
        }
        Some(tables)
    }

    fn get(&self, tag: &[u8; 4]) -> Option<&'a [u8]> {
        self.list.iter().find(|(found, _)| found == tag).map(|(_, table)| *table)
    }

    fn word(&self, tag: &[u8; 4], at: usize) -> Option<u32> {
        self.get(tag)?.get(at..at + 2).map(read)
    }

    /// Where each glyph starts, in bytes.
    fn offsets(&self) -> Option<impl ExactSizeIterator<Item = u32>> {
        let (width, unit) = if self.word(b"head", LOCA_FORMAT)? == 0 { (2, 2) } else { (4, 1) };
        Some(self.get(b"loca")?.chunks_exact(width).map(move |entry| read(entry) * unit))
    }

    /// `None` if there is no index to mend.
    fn has_sound_index(&self) -> Option<bool> {
        let (offsets, end) = (self.offsets()?, self.get(b"glyf")?.len() as u32);
        Some(
            self.get(b"head")?.len() >= HEAD_LENGTH
                && self.word(b"head", LOCA_FORMAT)? <= 1
                && self.word(b"maxp", GLYPH_COUNT).is_some_and(|count| (count as usize) < offsets.len())
                && offsets.chain([end]).is_sorted(),
        )
    }
}

fn read(entry: &[u8]) -> u32 {
    entry.iter().fold(0, |value, &byte| value << 8 | u32::from(byte))
}

#[inline(never)]
fn rebuild(bytes: &[u8], tables: &Tables<'_>) -> Option<Vec<u8>> {
    // The last table's length often counts padding that was never written.
    if let missing @ 1..=MAX_PADDING = tables.missing {
        let padded = [bytes, &[0; MAX_PADDING][..missing]].concat();
        return mend(&padded).or(Some(padded));
    }
    let glyf = tables.get(b"glyf")?;
    let offsets: Vec<u32> = tables.offsets()?.take(1 << 16).collect();
    let (offsets, glyf) =
        unshuffled(&offsets, glyf).unwrap_or_else(|| (in_order(offsets, glyf.len() as u32), glyf.to_vec()));
    let loca: Vec<u8> = offsets.iter().flat_map(|offset| offset.to_be_bytes()).collect();
    let count = u16::try_from(offsets.len().saturating_sub(1)).unwrap_or(u16::MAX);
    let mut maxp = tables.get(b"maxp").filter(|it| it.len() >= GLYPH_COUNT + 2).unwrap_or(b"\0\0\x50\0\0\0").to_vec();
    maxp[GLYPH_COUNT..][..2].copy_from_slice(&count.to_be_bytes());
    let head = [&tables.get(b"head")?[..LOCA_FORMAT], &[0, 1, 0, 0]].concat();
    let mut list = vec![(*b"head", &head[..]), (*b"loca", &loca), (*b"maxp", &maxp), (*b"glyf", &glyf)];
    // The rest stay, since some fonts put their strokes together with their instructions.
    list.extend(
        tables.list.iter().take(MAX_TABLES).filter(|(tag, _)| !matches!(tag, b"head" | b"loca" | b"maxp" | b"glyf")),
    );
    Some(write(&list))
}

/// If the glyphs are stored out of order, an index and glyphs that are in order. Each ends where any other starts.
fn unshuffled(offsets: &[u32], glyf: &[u8]) -> Option<(Vec<u32>, Vec<u8>)> {
    let starts = offsets.split_last()?.1;
    let are_shuffled = !starts.iter().filter(|&&start| start != 0 && start as usize <= glyf.len()).is_sorted()
        || starts.first() != Some(&0) && starts.contains(&0);
    let mut edges = are_shuffled.then(|| starts.to_vec())?;
    edges.sort_unstable();
    let (mut index, mut glyphs) = (vec![0], Vec::new());
    for pair in offsets.windows(2) {
        let end = edges.get(edges.partition_point(|&edge| edge <= pair[0])).map_or(glyf.len(), |&end| end as usize);
        // Glyphs may share their data, but not without end.
        if pair[0] != pair[1] && glyphs.len() <= 4 * glyf.len() {
            glyphs.extend_from_slice(glyf.get(pair[0] as usize..end.min(glyf.len())).unwrap_or_default());
        }
        index.push(glyphs.len() as u32);
    }
    Some((index, glyphs))
}

/// Glyphs that the file has lost are left out rather than empty, so that asking for one is known to fail.
fn in_order(mut offsets: Vec<u32>, end: u32) -> Vec<u32> {
    while offsets.pop_if(|last| *last > end).is_some() {}
    if offsets.last() != Some(&end) {
        offsets.push(end);
    }
    // Some subsetters write 0 for the glyphs that they leave out, which cuts off the glyph before each.
    let first_used = offsets.iter().position(|&offset| offset != 0).unwrap_or(0);
    let mut next = end;
    for offset in offsets[first_used..].iter_mut().rev() {
        next = Some(*offset).filter(|offset| (1..=end).contains(offset)).unwrap_or(next);
        *offset = next;
    }
    offsets
}

fn write(tables: &[([u8; 4], &[u8])]) -> Vec<u8> {
    let mut font = vec![0, 1, 0, 0, 0, tables.len() as u8, 0, 0, 0, 0, 0, 0];
    let mut start = font.len() + 16 * tables.len();
    for (tag, table) in tables {
        font.extend([*tag, [0; 4], (start as u32).to_be_bytes(), (table.len() as u32).to_be_bytes()].as_flattened());
        start += table.len();
    }
    tables.iter().for_each(|(_, table)| font.extend_from_slice(table));
    font
}
