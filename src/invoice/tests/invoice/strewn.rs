//! Pages of an invoice's words in any place and size, made from any bytes. A fuzz target uses them too.

use std::rc::Rc;

use fapiao_invoice::{Evidence, Invoice, read_all};
use fapiao_scene::{Font, Glyph, GlyphShape, GlyphText, Node, Scene, TextRun, TextStyle, Transform};

const WORDS: &str = "电子发票（普通发票） 发票号码：00000001 发票号码：00000002 开票日期：2026年1月2日 销货清单 行程单 \
                     序号 项目名称 规格型号 单位 数量 单价 金额 税率 税额 车牌号 合计 小计 价税合计 备注 开票人：王五 \
                     名称： *服务*费 详见清单 第2页 1 -1.00 ¥1.00 1.5−2.00 1.006%0.06 13% 免税 *** 壹圆整 . ¥ 个";

/// Each four bytes are a word, its size, and where it stands.
pub fn read(bytes: &[u8]) -> Vec<Invoice> {
    let words: Vec<_> = WORDS.split(' ').collect();
    let glyphs = |&[word, size, x, y]: &[u8; 4]| {
        let size = [9.0, 9.0, 9.0, 9.0, 9.0, 7.0, 19.0, 0.01][usize::from(size % 8)];
        let mut left = 2.3 * f32::from(x);
        words[usize::from(word) % words.len()].chars().map(move |character| {
            let advance = if character < '\u{2000}' { 0.5 } else { 1.0 };
            let transform = Transform::from_row(size, 0.0, 0.0, -size, left, 6.0 * f32::from(y % 24));
            left += size * advance;
            Glyph { transform, advance, shape: GlyphShape::Blank, text: GlyphText::Char(character) }
        })
    };
    let page = |words: &[[u8; 4]]| {
        let font = Rc::new(Font { name: String::new(), substitute: None });
        let run = TextRun {
            font,
            glyphs: words.iter().flat_map(glyphs).collect(),
            style: TextStyle::Invisible,
            vertical: false,
        };
        Rc::new(Scene { width: 600.0, height: 150.0, nodes: vec![Node::Text(run)], ..Scene::default() })
    };
    let pages: Vec<_> = bytes.as_chunks().0.chunks(160).map(page).collect();
    read_all(Evidence { pages: &pages, ..Evidence::default() })
}
