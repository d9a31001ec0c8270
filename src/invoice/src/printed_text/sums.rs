//! The amount, the tax and the total.

use fapiao_text::sort_by;

use super::form::{Form, Run, SAME_LINE, VALUE_GAP};
use crate::facts::Facts;
use crate::facts::Field::*;
use crate::{Kind, Money, money};

/// The rows of sums are tall, and their figures stray further than other values.
const DRIFT: f32 = 1.1;
/// The figures of one row are this close to one level.
const ROW_SPREAD: f32 = 0.6;
/// The widest gap within a total in capitals, which some issuers spread over its box.
const CAPITALS_GAP: f32 = 2.6;
/// Of two sums, the one further right counts as lower by this share of the distance, so that a row reads from the left.
const READING_SLOPE: f32 = 0.05;
/// How far under their headings an air ticket's figures stand.
const FARES_BELOW: [f32; 2] = [0.6, 3.0];
/// The widest gap within one of them, as after CNY.
const FARE_GAP: f32 = 0.8;
/// How far to the side of its heading one of them may be, since it is flush right in its cell.
const FARE_OFFSET: f32 = 4.0;

/// Returns the total as it is written in capitals.
pub(super) fn read(form: &Form, facts: &mut Facts) -> Option<Money> {
    let first = |labels| form.find(labels).iter().find_map(|label| Some(figures_beside(form, label).first()?.0));
    match facts.kind() {
        Some(Kind::Rail) => {
            facts.trip.fare = first("票价");
            facts.offer_money(Total, first("票价 退票费 改签费 补票费"));
            // Only the tickets of the 2022 pilot print these.
            facts.offer_money(Amount, first("金额"));
            facts.offer_money(Tax, first("税额"));
        }
        Some(Kind::Air) => read_air_fares(form, facts),
        Some(Kind::Vehicle) => {
            facts.offer_money(Amount, first("不含税价"));
            facts.offer_money(Tax, first("增值税税额 增值税税率"));
        }
        Some(Kind::Fiscal | Kind::UsedVehicle) => {}
        _ => read_totals_row(form, facts),
    }
    let totals = "价税合计 车价合计 金额合计 合计金额( 合计(大写 合计人民币 大写合计";
    facts.offer_money(Total, first(totals));
    if !facts.has(Total) && facts.kind() != Some(Kind::Vehicle) {
        facts.offer_money(Total, first("小写"));
    }
    form.find(totals).iter().find_map(|label| {
        let runs = form.beside(label, DRIFT, CAPITALS_GAP, "");
        runs.iter().find_map(|run| money::in_words(&run.text))
    })
}

/// For a form whose labels are a picture: the only three sums in ¥ on the page, if two of them make the third.
pub(super) fn read_unlabelled(form: &Form, facts: &mut Facts) {
    let mut runs: Vec<_> = form.runs(VALUE_GAP).filter(|run| run.text.contains('¥')).take(4).collect();
    sort_by(&mut runs, |run| run.middle + READING_SLOPE * run.left);
    let figures: Vec<_> = runs.iter().flat_map(|run| money::figures(&run.text)).collect();
    if let [amount, tax, total] = figures[..]
        && amount + tax == total
        && amount.abs() > tax.abs()
    {
        for (field, cents) in [(Amount, amount), (Tax, tax), (Total, total)] {
            facts.offer_money(field, Some(cents));
        }
    }
}

/// The row 合计 has the amount and the tax. Where no tax is due it has stars in place of the second.
fn read_totals_row(form: &Form, facts: &mut Facts) {
    let is_other_row = |label: &Run| {
        let beside = form.beside(label, SAME_LINE, VALUE_GAP, "");
        beside.iter().any(|run| ["大写", "小写", "金额", "税额"].iter().any(|word| run.text.contains(word)))
    };
    for label in form.find("合计").iter().filter(|label| !is_other_row(label) && !form.is_in_phrase(label)) {
        match figures_beside(form, label)[..] {
            [] => continue,
            [(only, centre)] => {
                facts.offer_money(if is_in_tax_column(form, centre) { Tax } else { Amount }, Some(only))
            }
            [.., (amount, _), (tax, _)] => {
                facts.offer_money(Amount, Some(amount));
                facts.offer_money(Tax, Some(tax));
            }
        }
        return;
    }
    for (field, labels) in [(Amount, "合计金额: 不含税金额:"), (Tax, "合计税额:")] {
        let figure = form.find(labels).iter().find_map(|label| Some(figures_beside(form, label).first()?.0));
        facts.offer_money(field, figure);
    }
}

fn is_in_tax_column(form: &Form, centre: f32) -> bool {
    let distance = |heading| Some((form.find(heading).first()?.centre() - centre).abs());
    distance("税额").zip(distance("金额")).is_some_and(|(tax, amount)| tax < amount)
}

/// An air ticket has a row of headings from 票价 to 合计, and under it the fare, the surcharge, the tax, two levies and the total.
fn read_air_fares(form: &Form, facts: &mut Facts) {
    let Some(fare) = form.find("票价").into_iter().next() else { return };
    let runs = form.within(fare.below(FARES_BELOW[0]), fare.below(FARES_BELOW[1]), FARE_GAP, &|_| true);
    let figures = figures_of(&runs);
    let heading = |text| form.find(text).into_iter().find(|label| (label.middle - fare.middle).abs() < fare.size);
    let fare_ends = heading("燃油附加费").map_or(fare.right + FARE_OFFSET * fare.size, |next| next.centre());
    facts.trip.fare = figures.first().filter(|figure| figure.1 < fare_ends).map(|figure| figure.0);
    let under = |text| {
        let heading = heading(text)?;
        let distance = |figure: &(Money, f32)| (figure.1 - heading.centre()).abs();
        let nearest = figures.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        (distance(nearest) < FARE_OFFSET * fare.size).then_some(nearest.0)
    };
    // Headings and figures do not always line up, so a full row that adds up is read by its order.
    let (tax, total) = match figures.split_last() {
        Some((total, parts)) if parts.len() == 5 && parts.iter().map(|part| part.0).sum::<Money>() == total.0 => {
            (Some(parts[2].0), Some(total.0))
        }
        _ => (under("增值税税额"), under("合计")),
    };
    facts.offer_money(Tax, tax);
    facts.offer_money(Total, total);
}

/// The figures in the row of `label`: those on the level nearest to it, and not the last item's or the next row's.
fn figures_beside(form: &Form, label: &Run) -> Vec<(Money, f32)> {
    let mut runs = form.beside(label, DRIFT, VALUE_GAP, "");
    runs.retain(|run| !money::figures(&run.text).is_empty());
    let nearest = runs.iter().map(|run| run.middle - label.middle).min_by(|a, b| a.abs().total_cmp(&b.abs()));
    runs.retain(|run| {
        nearest.is_some_and(|offset| (run.middle - label.middle - offset).abs() < ROW_SPREAD * label.size)
    });
    figures_of(&runs)
}

/// Each figure with the centre of its run.
fn figures_of(runs: &[Run]) -> Vec<(Money, f32)> {
    runs.iter().flat_map(|run| money::figures(&run.text).into_iter().map(|cents| (cents, run.centre()))).collect()
}
