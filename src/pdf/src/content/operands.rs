//! What comes before an operator. Arrays and dictionaries are flattened, as no operator needs more.

use std::borrow::Cow;

use crate::syntax::{Token, unescape_name};

/// Every operator.
const OPERATORS: &str = "b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EMC ET EX f F f* G g gs h i j J K k l m M MP n q Q \
    re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' \"";

#[derive(Default)]
pub(super) struct Operands<'a> {
    pub(super) numbers: Vec<f64>,
    /// Each string, with the count of the numbers before it.
    pub(super) strings: Vec<(Token<'a>, usize)>,
    /// The last two names, the later one last.
    pub(super) names: [Option<&'a [u8]>; 2],
    /// How many arrays and dictionaries have been opened, and closed.
    pub(super) opened: usize,
    pub(super) closed: usize,
}

impl<'a> Operands<'a> {
    pub(super) fn clear(&mut self) {
        self.numbers.clear();
        self.strings.clear();
        (self.names, self.opened, self.closed) = ([None; 2], 0, 0);
    }

    /// The last numbers, if there are that many.
    pub(super) fn last<const COUNT: usize>(&self) -> Option<[f64; COUNT]> {
        self.numbers.last_chunk().copied()
    }

    pub(super) fn number(&self) -> Option<f64> {
        self.numbers.last().copied()
    }

    pub(super) fn name(&self) -> Option<Cow<'a, [u8]>> {
        self.names[1].map(unescape_name)
    }
}

pub(super) fn is_operator(word: &[u8]) -> bool {
    word.len() <= 3 && OPERATORS.split(' ').any(|operator| operator.as_bytes() == word)
}
