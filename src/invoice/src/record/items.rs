//! The rows of a record.

use fapiao_xml::Element;

use crate::item::Column::{self, *};
use crate::item::Offer;
use crate::{Item, value};

const NAMES: &[(Column, &str)] = &[
    (Name, "ItemName Item GoodsName NameOfTaxableGoodsOrServices NameOfTollFeeItems Xmmc Spmc Hwmc"),
    (Spec, "SpecMod Specification Ggxh"),
    (Unit, "MeaUnits MeasurementDimension ItemUnit UnitOfGoodsOrServices Jldw Dw"),
    (Quantity, "Quantity ItemQuantity QuantityOfGoodsOrServices Xmsl Spsl"),
    (Price, "UnPrice Price UnitPrice ItemStd UnitPriceOfGoodsOrServices Xmdj Dj"),
    (Amount, "Amount ItemAmount AmountExcludingTax Xmje Je"),
    (Rate, "TaxRate TaxScheme Slv Sl"),
    (Tax, "ComTaxAm TaxAmount Se"),
];

/// A toll's own columns, by their printed headings and their names in the fully digital schema.
const TOLL: [(&str, &str); 4] = [
    ("车牌号", "PlateNumber"),
    ("车辆类型", "VehicleType"),
    ("通行日期起", "StartDatesOfPassage"),
    ("通行日期止", "EndDatesOfPassage"),
];

/// An element is a row if it has an amount beside a name or a rate.
pub(super) fn of_xml(root: &Element) -> Vec<Item> {
    let row = |element: &Element| {
        let mut item = Item::default();
        let cells = element.children().iter().map(|child| (child.name(), child.text())).chain(element.attributes());
        let cells: Vec<_> = cells.filter(|(_, text)| !text.is_empty()).collect();
        // Tax-control software writes Sl for 税率, but for 数量 where the rate is Slv.
        let has_slv = cells.iter().any(|(name, _)| name.eq_ignore_ascii_case("Slv"));
        let column =
            |name: &str| if has_slv && name.eq_ignore_ascii_case("Sl") { Some(Quantity) } else { column(name) };
        let cells: Vec<_> = cells.into_iter().filter_map(|(name, text)| Some((column(name)?, text))).collect();
        cells.iter().for_each(|&(column, text)| item.offer(column, text));
        // An amount that cannot be read must not make its row vanish.
        let has_amount = cells.iter().any(|cell| cell.0 == Amount) || element.is("IssuItemInformation");
        (has_amount && (item.name.is_some() || item.rate.is_some())).then_some(item)
    };
    let mut items: Vec<_> = root.descendants().filter_map(row).collect();
    items.iter_mut().for_each(move_toll_columns);
    let tolls = root.descendants().filter(|element| element.is("Toll"));
    for (item, toll) in items.iter_mut().zip(tolls).filter(|(item, _)| item.extra.is_empty()) {
        let cell = |(heading, name): &(&str, &str)| Some((String::from(*heading), day_only(toll.child_text(name)?)));
        item.extra = TOLL.iter().filter_map(cell).collect();
    }
    items
}

/// Tags come row by row, or else one to a column with the texts of all rows run together, which gives no rows.
pub(super) fn of_tags(tags: &[(&str, &str)]) -> Vec<Item> {
    let mut items: Vec<Item> = Vec::new();
    for (column, text) in tags.iter().filter_map(|&(name, text)| Some((column(name)?, text))) {
        if column == Name {
            items.push(Item::default());
        }
        items.last_mut().into_iter().for_each(|item| item.offer(column, text));
    }
    items.iter_mut().for_each(move_toll_columns);
    if items.iter().all(|item| item.amount.is_some()) { items } else { Vec::new() }
}

fn column(name: &str) -> Option<Column> {
    let is_listed = |names: &str| names.split(' ').any(|known| known.eq_ignore_ascii_case(name));
    NAMES.iter().find(|(_, names)| is_listed(names)).map(|&(column, _)| column)
}

/// A toll keeps its vehicle and its dates in the ordinary columns.
fn move_toll_columns(item: &mut Item) {
    let is_date = |cell: &Option<String>| cell.as_ref().is_some_and(|text| value::date(&day_only(text)).is_some());
    if is_date(&item.quantity) && is_date(&item.price) {
        let cells = [&mut item.spec, &mut item.unit, &mut item.quantity, &mut item.price].map(Option::take);
        let cell = |((heading, _), text): (&(&str, &str), Option<String>)| Some(((*heading).into(), day_only(&text?)));
        item.extra = TOLL.iter().zip(cells).filter_map(cell).collect();
    }
}

/// A toll's times are recorded to the millisecond, but printed as days.
fn day_only(text: &str) -> String {
    let is_time = matches!(text.len(), 14 | 17) && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_time { &text[..8] } else { text }.into()
}
