//! Which glyph of an embedded TrueType program a one-byte code selects (ISO 32000-2, 9.6.5.4).
//!
//! The descriptor's flags say which of the program's tables to look in. They are often wrong, so they only set the order.
//! `tests/pdf/glyph-choice.test.js` has a font for each strategy, and for each row of [`order`].

use fapiao_fonts::{CodeTable, FontFile};

use self::Strategy::*;
use super::encoding::Base;
use super::names::{name_of, number_in};

/// Where a symbol table puts the codes of one byte.
const SYMBOL_PAGES: [u32; 4] = [0, 0xf000, 0xf100, 0xf200];
/// Tried last, whatever the font says of itself.
const FALLBACKS: [Strategy; 4] = [NumberInName, CodeInUnicodeTable, CodeInOtherTable, WithoutTables];

/// A code, with what the font's encoding says of it.
pub(super) struct Code<'a> {
    pub(super) byte: u8,
    pub(super) name: Option<&'a str>,
    pub(super) character: Option<char>,
}

/// How the font dictionary describes the code.
#[derive(Clone, Copy)]
pub(super) enum Description {
    EncodedText,
    /// Flagged as symbolic, but with a plain encoding of text.
    EncodedSymbols,
    UnencodedText,
    Symbols,
}

#[derive(Clone, Copy)]
enum Strategy {
    CharacterInUnicodeTable,
    CharacterInMacTable,
    CodeInSymbolTable,
    CodeInMacTable,
    /// The same, unless a Unicode table has already said that the character is absent.
    CodeInMacTableIfUndecided,
    NameInPostTable,
    /// Subsetters make up names such as `g12` or `index12`.
    NumberInName,
    CodeInUnicodeTable,
    CodeInOtherTable,
    /// The character's usual name, or else the code as the glyph's number.
    WithoutTables,
}

fn order(description: Description) -> &'static [Strategy] {
    match description {
        Description::EncodedText => &[
            CharacterInUnicodeTable,
            CharacterInMacTable,
            CodeInSymbolTable,
            NameInPostTable,
            CodeInMacTableIfUndecided,
        ],
        Description::EncodedSymbols => &[
            CharacterInUnicodeTable,
            CodeInSymbolTable,
            CharacterInMacTable,
            NameInPostTable,
            CodeInMacTableIfUndecided,
        ],
        Description::UnencodedText => &[CharacterInUnicodeTable, CodeInSymbolTable, CodeInMacTable],
        Description::Symbols => &[CodeInSymbolTable, CodeInMacTable, CharacterInUnicodeTable, NameInPostTable],
    }
}

/// `None` if the program lacks it.
pub(super) fn glyph(program: &FontFile, code: &Code<'_>, description: Description) -> Option<u32> {
    let mut strategies = order(description).iter().chain(&FALLBACKS);
    strategies.find_map(|strategy| strategy.apply(program, code)).filter(|&id| id != 0)
}

impl Strategy {
    fn apply(self, program: &FontFile, &Code { byte, name, character }: &Code<'_>) -> Option<u32> {
        let paged = |table| SYMBOL_PAGES.iter().find_map(|page| program.glyph_of_code(table, page + u32::from(byte)));
        let has_table = |table| program.has_table(table);
        match self {
            CharacterInUnicodeTable => program.glyph_of_code(CodeTable::Unicode, character?.into()),
            CharacterInMacTable => {
                program.glyph_of_code(CodeTable::Macintosh, Base::Macintosh.code_of(character?)?.into())
            }
            CodeInSymbolTable => paged(CodeTable::Symbol),
            CodeInMacTableIfUndecided if character.is_some() && has_table(CodeTable::Unicode) => None,
            CodeInMacTable | CodeInMacTableIfUndecided => program.glyph_of_code(CodeTable::Macintosh, byte.into()),
            NameInPostTable => program.glyph_of_name(name?).filter(|&id| id != 0),
            NumberInName => name.filter(|name| name.starts_with(['g', 'i'])).and_then(number_in),
            CodeInUnicodeTable => paged(CodeTable::Unicode),
            CodeInOtherTable => paged(CodeTable::Other),
            WithoutTables
                if [CodeTable::Unicode, CodeTable::Symbol, CodeTable::Macintosh].into_iter().any(has_table) =>
            {
                None
            }
            WithoutTables => {
                character.and_then(name_of).and_then(|name| program.glyph_of_name(name)).or(Some(byte.into()))
            }
        }
    }
}
