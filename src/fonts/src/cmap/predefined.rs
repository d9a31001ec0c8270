//! The names of Adobe's character collections and of their CMaps.

use fapiao_scene::Region;

/// One of Adobe's public character collections.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Collection {
    Gb1,
    Cns1,
    Japan1,
    Korea1,
}

impl Collection {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Gb1, Self::Cns1, Self::Japan1, Self::Korea1];

    /// The collection with this `Ordering`.
    pub fn from_ordering(ordering: &[u8]) -> Option<Self> {
        Self::ALL.into_iter().find(|collection| collection.ordering().as_bytes() == ordering)
    }

    /// Its name within Adobe's registry.
    pub fn ordering(self) -> &'static str {
        ["GB1", "CNS1", "Japan1", "Korea1"][self as usize]
    }

    /// Whose shapes its characters have.
    pub fn region(self) -> Region {
        [Region::Simplified, Region::Traditional, Region::Japanese, Region::Korean][self as usize]
    }

    /// The CIDs, as inclusive ranges, of its proportional and half-width glyphs.
    pub fn narrow_cids(self) -> &'static [(u32, u32)] {
        match self {
            Self::Gb1 => &[(0, 95), (814, 939), (7712, 7716), (22353, 22357)],
            Self::Cns1 => &[(0, 98), (13648, 13742), (17601, 17601)],
            Self::Japan1 => &[(0, 632), (8718, 8719)],
            Self::Korea1 => &[(0, 100), (8094, 8190)],
        }
    }

    /// The names of its CMaps, less `-H` or `-V`. The CMaps called just `H` and `V` go by `JIS`.
    pub fn families(self) -> impl Iterator<Item = &'static str> {
        let names = match self {
            Self::Gb1 => "UniGB-UCS2 UniGB-UTF16 GBK-EUC GBKp-EUC GBK2K GB-EUC GBpc-EUC GBT-EUC GBTpc-EUC GB GBT",
            Self::Cns1 => "UniCNS-UCS2 UniCNS-UTF16 B5 B5pc ETen-B5 ETenms-B5 ETHK-B5 HKscs-B5 CNS-EUC",
            Self::Japan1 => concat!(
                "UniJIS-UCS2 UniJIS-UCS2-HW UniJIS-UTF16 UniJIS2004-UTF16 JIS EUC RKSJ 78-RKSJ 78ms-RKSJ 83pv-RKSJ ",
                "90ms-RKSJ 90msp-RKSJ 90pv-RKSJ Add-RKSJ Ext-RKSJ"
            ),
            Self::Korea1 => "UniKS-UCS2 UniKS-UTF16 KSC KSC-EUC KSCms-UHC KSCms-UHC-HW KSCpc-EUC KSC-Johab",
        };
        names.split(' ')
    }
}

/// A predefined CMap, by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Predefined {
    /// One of [`Collection::families`].
    pub family: &'static str,
    /// The collection that its CIDs belong to.
    pub collection: Collection,
    /// Whether it is the one for vertical writing.
    pub vertical: bool,
}

impl Predefined {
    /// The CMap called `name`, such as `GBK-EUC-H`.
    pub fn named(name: &[u8]) -> Option<Self> {
        let (family, vertical) = match name {
            [mode @ (b'H' | b'V')] => (&b"JIS"[..], *mode == b'V'),
            [family @ .., b'-', mode @ (b'H' | b'V')] => (family, *mode == b'V'),
            _ => return None,
        };
        Collection::ALL.into_iter().find_map(|collection| {
            let family = collection.families().find(|known| known.as_bytes() == family)?;
            Some(Self { family, collection, vertical })
        })
    }

    /// Whether its table is small, and so shares a file with the others of its collection that are.
    pub fn shares_file(self) -> bool {
        !self.is_unicode() && !self.family.starts_with("GBK")
    }

    /// Whether its codes are UTF-16.
    pub fn is_unicode(self) -> bool {
        self.family.starts_with("Uni")
    }

    /// Whether its codes are those of GB18030, or a part of them.
    pub fn is_gb18030(self) -> bool {
        self.family.starts_with("GBK") || self.family == "GB-EUC"
    }
}
