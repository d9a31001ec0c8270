use fapiao_ledger::{Entry, File, Language, MarkCode, Rules, Tally, correct, rename, sheets, tally, to_csv};
use serde_json::{Value, from_value, json};

const NUMBER: &str = "00000000000000000001";

fn of_invoices(invoices: &[Value]) -> Vec<Value> {
    invoices.iter().map(|invoice| json!({ "name": "a.pdf", "format": "pdf", "invoice": invoice })).collect()
}

fn entries(entries: &[Value]) -> Vec<Entry> {
    from_value(json!(entries)).unwrap()
}

fn tallied(given: &[Value]) -> Tally {
    tally(&entries(given), &Rules::default(), Language::English)
}

/// The codes of each entry's marks, joined by spaces.
fn codes(tally: &Tally) -> Vec<String> {
    tally.verdicts.iter().map(|verdict| joined(verdict.marks.iter().map(|mark| mark.code))).collect()
}

fn joined(codes: impl Iterator<Item = MarkCode>) -> String {
    codes.map(|code| json!(code).as_str().unwrap().to_owned()).collect::<Vec<_>>().join(" ")
}

fn printed(tally: &Tally) -> Vec<usize> {
    tally.printed.iter().map(|it| it.entry).collect()
}

#[test]
fn totals_are_exact_and_red_letter_invoices_negative() {
    let total = |totals: &[&str]| {
        tallied(&of_invoices(&totals.iter().map(|total| json!({ "total": total })).collect::<Vec<_>>()))
            .total
            .to_string()
    };
    assert_eq!(total(&["0.10", "0.20", "-0.35"]), "-0.05");
    assert_eq!(total(&["9999999999999.99"; 10_000]), "99999999999999900.00");
    assert_eq!(total(&[]), "0.00");
}

#[test]
fn duplicates_share_a_code_and_a_number() {
    let found = tallied(&of_invoices(&[
        json!({ "code": "1", "number": "7", "amount": "9.00" }),
        json!({ "code": "1", "number": "7", "amount": "9.00", "total": "10.00" }),
        json!({ "code": "2", "number": "7", "amount": "90.00", "tax": "10.00" }),
        json!({ "code": "2", "number": "7", "total": "101.00" }),
        json!({ "total": "1000.00" }),
        json!({ "amount": "900.00", "tax": "100.00" }),
    ]));
    let of_each: Vec<_> = found.verdicts.iter().map(|it| (it.duplicate_of, it.sums_differ)).collect();
    assert_eq!(of_each, [(Some(1), false), (None, false), (Some(3), true), (None, true), (None, false), (None, false)]);
    assert_eq!(codes(&found), ["duplicate", "", "copies-differ duplicate", "copies-differ", "", "computed-total"]);
    assert_eq!((&*found.total.to_string(), found.notice.is_some()), ("2111.00", true));
}

#[test]
fn a_copy_without_its_code_is_a_duplicate_unless_it_is_of_another_day_or_seller() {
    let invoice = |code: Value, date| json!({ "code": code, "number": "7", "date": date, "total": "1.00" });
    let found = tallied(&of_invoices(&[
        invoice(json!("1"), "2026-01-01"),
        invoice(json!("2"), "2026-01-02"),
        invoice(Value::Null, "2026-01-02"),
        invoice(Value::Null, "2026-01-03"),
    ]));
    assert_eq!(codes(&found), ["", "", "duplicate", ""]);
    assert_eq!((found.verdicts[2].duplicate_of, found.notice), (Some(1), None));
}

#[test]
fn copies_differ_in_their_parties_but_not_in_their_spelling() {
    let with = |one: Value, other: Value| {
        let invoice = |mut facts: Value| {
            facts["number"] = json!(NUMBER);
            facts
        };
        codes(&tallied(&of_invoices(&[invoice(one), invoice(other)]))).concat().contains("copies-differ")
    };
    assert!(with(json!({ "seller": "甲公司" }), json!({ "seller": "乙公司" })));
    assert!(with(json!({ "date": "2026-01-01" }), json!({ "date": "2025-01-01" })));
    assert!(!with(json!({ "buyer": "甲(北京)公司" }), json!({ "buyer": "甲（北京） 公司", "seller": "乙公司" })));
    assert!(!with(json!({ "buyerId": "0001****0001" }), json!({ "buyerId": "000120000001" })));
    let photo = |total| json!({ "total": total, "doubts": ["qr-sum"] });
    let red_letter = json!({ "amount": "-9.00", "total": "-10.00" });
    assert_eq!(["9.00", "10.00", "11.00"].map(|sum| with(photo(sum), red_letter.clone())), [false, false, true]);
}

#[test]
fn the_order_of_the_entries_changes_neither_the_sums_nor_whether_they_are_complete() {
    let mut complete = 0;
    for seed in 0..1500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut given: Vec<Value> = (0..rng.usize(2..7))
            .map(|_| {
                let mut any = |values: Value| values[rng.usize(..values.as_array().unwrap().len())].clone();
                let conflict = |field| json!([{ "code": "disagreement", "field": field, "other": "", "message": "" }]);
                json!({
                    "format": any(json!(["pdf", "ofd", "xml", "image"])),
                    "signature": any(json!([null, null, null, "intact", "partial", "altered"])),
                    "invoice": {
                        "code": any(json!(["1", "1", "2", null])),
                        "number": any(json!(["7", "7", "8", NUMBER, null])),
                        "date": any(json!(["2026-01-01", "2026-01-01", "2026-01-02", null])),
                        "sellerId": any(json!([null, null, null, "123", "1*3", "143"])),
                        "amount": any(json!(["200.00", "200.00", "900.00", null])),
                        "tax": any(json!(["6.00", null])),
                        "total": any(json!(["206.00", "206.00", "206.00", "906.00", "-206.00", null])),
                        "doubts": any(json!([[], [], [], ["qr-sum"]])),
                        "conflicts": any(json!([[], [], [], [], conflict("total"), conflict("buyer")])),
                    },
                })
            })
            .collect();
        let outcome = |given: &[Value]| {
            let found = tallied(given);
            (found.amount, found.tax, found.total, found.notice)
        };
        let first = outcome(&given);
        complete += usize::from(first.3.is_none());
        for _ in 0..4 {
            rng.shuffle(&mut given);
            assert_eq!(outcome(&given), first, "seed {seed}");
        }
    }
    assert!((100..1400).contains(&complete), "{complete}");
}

#[test]
fn the_copy_with_the_seal_is_printed() {
    let copy = |format: &str, signature: Value, warnings: Value| json!({ "format": format, "signature": signature, "warnings": warnings, "invoice": { "number": NUMBER, "total": "1.00" } });
    let (xml, ofd) = (copy("xml", Value::Null, json!([])), copy("ofd", json!("partial"), json!([])));
    let (damaged, altered) =
        (copy("pdf", Value::Null, json!([{ "code": "image" }])), copy("pdf", json!("altered"), json!([])));
    assert_eq!(printed(&tallied(&[xml.clone(), damaged, ofd.clone(), altered.clone()])), [2]);
    assert_eq!(printed(&tallied(&[altered, xml])), [1]);
    assert_eq!(printed(&tallied(&[ofd, copy("pdf", Value::Null, json!([]))])), [1]);
}

#[test]
fn pages_that_came_as_files_are_one_invoice_and_a_missing_one_shows() {
    let page = |number: usize| {
        let mut invoice = json!({ "number": NUMBER, "printedPage": number, "page": 1, "rect": [0, 0, 9, 9], "items": [{ "amount": "1.00" }] });
        if number == 3 {
            (invoice["amount"], invoice["total"]) = (json!("3.00"), json!("3.30"));
            invoice["conflicts"] = json!([{ "code": "items", "field": "amount", "other": "1.00", "message": "" }]);
        }
        invoice
    };
    let found = tallied(&of_invoices(&[page(2), page(3), page(1), page(2)]));
    assert_eq!(codes(&found), ["continuation", "", "continuation", "duplicate"]);
    assert_eq!((printed(&found), &found.itemised, &found.notice), (vec![2, 0, 1], &vec![2, 0, 1], &None));
    assert_eq!(codes(&tallied(&of_invoices(&[page(1), page(3)]))), ["continuation", "conflict"]);
    assert_eq!(codes(&tallied(&of_invoices(&[page(1), page(2)]))), ["no-total", "continuation"]);
}

#[test]
fn an_itinerary_follows_the_nearest_ride_of_its_total() {
    let invoice = |name: &str, item: &str| json!({ "name": name, "format": "pdf", "invoice": { "total": "30.00", "items": [{ "name": item }] } });
    let itinerary = |name: &str| json!({ "name": name, "format": "pdf", "error": { "code": "not-a-document" }, "itineraries": ["30.00"] });
    let found = tallied(&[
        invoice("b/meal.pdf", "*餐饮服务*餐费"),
        itinerary("c/trip.pdf"),
        itinerary("b/trip.pdf"),
        invoice("b/ride.pdf", "*运输服务*客运服务费"),
        invoice("a/ride.pdf", "*运输服务*客运服务费"),
        itinerary("d/trip.pdf"),
    ]);
    assert_eq!(printed(&found), [0, 3, 2, 4, 1]);
    assert_eq!(codes(&found), ["", "itinerary", "itinerary", "", "", "not-an-invoice"]);
    assert_eq!((found.verdicts[1].part_of, found.notice), (Some(4), None));
}

#[test]
fn only_a_file_that_was_read_is_called_no_invoice_and_no_english_reaches_other_readers() {
    let failed = |name: &str, format: Value, code: &str, received: Value| json!({ "name": name, "format": format, "error": { "code": code, "message": "In English.", "received": received } });
    let other = |name, received: &str| failed(name, Value::Null, "not-a-document", json!(received));
    let conflict = json!({ "code": "disagreement", "field": "kind", "other": "vat-special", "message": "In English" });
    let given = [
        failed("1", json!("pdf"), "not-a-document", Value::Null),
        other("2.txt", "unknown"),
        other("3.pdf", "unknown"),
        other("4.xlsx", "office"),
        failed("5", json!("image"), "not-a-document", Value::Null),
        failed("6", Value::Null, "password-required", Value::Null),
        json!({ "signature": "unchecked", "warnings": [{ "code": "new", "message": "In English." }],
                "invoice": { "kind": "vat-ordinary", "total": "1.00", "conflicts": [conflict] } }),
    ];
    let expected =
        ["not-an-invoice", "not-an-invoice", "unread", "unread", "unread", "unread", "conflict unchecked damaged"];
    assert_eq!(codes(&tallied(&given)), expected);
    for tag in ["zh-CN", "zh-Hant", "ja"] {
        let found = tally(&entries(&given), &Rules::default(), Language::of(tag));
        for mark in found.verdicts.iter().flat_map(|verdict| &verdict.marks) {
            assert!(!mark.message.is_empty() && !mark.message.contains(|it: char| it.is_ascii_lowercase()), "{mark:?}");
        }
    }
}

#[test]
fn rules_mark_what_breaks_them_and_what_cannot_be_checked() {
    let check = |rules: &Value, invoice: Value| {
        let marks = from_value::<Rules>(rules.clone()).unwrap().check(&from_value(invoice).unwrap(), Language::English);
        joined(marks.iter().map(|mark| mark.code))
    };
    let buyer = json!({ "buyer": { "name": "示例(北京)有限公司", "id": "0000test0001" } });
    assert_eq!(check(&buyer, json!({ "buyer": "示例（北京） 有限公司" })), "");
    assert_eq!(check(&buyer, json!({ "buyer": "旧名有限公司", "buyerId": "0000TEST0001" })), "");
    assert_eq!(check(&buyer, json!({ "buyer": "示例(北京)有限公司", "buyerId": "0000TEST0002" })), "other-buyer");
    assert_eq!(check(&buyer, json!({ "buyer": "示例(上海)有限公司" })), "other-buyer");
    assert_eq!(check(&buyer, json!({})), "rule-unchecked");

    let claimed = json!({ "claimed": [NUMBER, " 011-00000007 ", ""] });
    assert_eq!(check(&claimed, json!({ "number": NUMBER })), "claimed");
    assert_eq!(check(&claimed, json!({ "code": "011", "number": "00000007" })), "claimed");
    assert_eq!(check(&claimed, json!({ "number": "00000007" })), "claimed");
    assert_eq!(check(&claimed, json!({ "code": "012", "number": "00000007" })), "");

    let period = json!({ "from": "2026-03-01", "to": "2026-03-31" });
    let days = ["2026-02-28", "2026-03-01", "2026-03-31", "2026-04-01"];
    assert_eq!(days.map(|date| check(&period, json!({ "date": date }))), ["out-of-period", "", "", "out-of-period"]);
    assert_eq!(check(&json!({}), json!({})), "");
    assert!(
        [json!({ "buyers": {} }), json!({ "to": "2026-02-30" })].into_iter().all(|it| from_value::<Rules>(it).is_err())
    );
}

#[test]
fn typed_values_are_checked() {
    let typed = |field: &str, text: &str| {
        let correction = from_value(json!({ "invoice": null, "typed": { field: text } })).unwrap();
        correct(correction, Language::Chinese)
            .map(|invoice| json!(invoice)[field].clone())
            .map_err(|refusal| refusal.field)
    };
    let accepted = [
        ("total", "￥１，１７９。６ 元", "1179.60"),
        ("total", "-5", "-5.00"),
        ("date", "2026年3月4日", "2026-03-04"),
        ("date", "20260304", "2026-03-04"),
        ("number", "0000 0001", "00000001"),
        ("seller", " Example  Ltd ", "Example Ltd"),
    ];
    for (field, text, value) in accepted {
        assert_eq!(typed(field, text), Ok(json!(value)));
    }
    let refused = [
        ("total", "1,5"),
        ("total", "1.005"),
        ("total", "1e3"),
        ("total", "-"),
        ("total", "-元"),
        ("total", NUMBER),
        ("date", "2026-02-30"),
        ("date", "03/04/2026"),
        ("date", "0226-03-04"),
        ("number", "=1+1"),
        ("kind", "rail"),
        ("vendor", "a"),
    ];
    for (field, text) in refused {
        assert_eq!(typed(field, text), Err(field.into()), "{text}");
    }
}

#[test]
fn csv_keeps_text_text_and_says_what_it_lacks() {
    let invoice = json!({ "number": NUMBER, "buyer": " @a,\"b\"", "seller": "\t＝c\u{0}", "total": "-1.00" });
    let mut given = of_invoices(&[invoice.clone(), invoice]);
    given.push(json!({ "name": "b.pdf", "error": { "code": "damaged", "message": "Cut." } }));
    let csv = to_csv(&sheets(&entries(&given), &Rules::default(), Language::English)[0]);
    let rows: Vec<_> = csv.split("\r\n").collect();
    assert!(rows[0].starts_with("\u{feff}File,Kind,Code,Number,"));
    assert_eq!(rows[1], "a.pdf,,,\"00000000000000000001\t\",,\"' @a,\"\"b\"\"\",,'＝c,,,,-1.00,unsigned,,,,,,");
    assert!(rows[2].ends_with("c,,,,,unsigned,\"A duplicate of a.pdf, not counted.\",,,,,-1.00"));
    let total = "Total,,,,,,,,,0.00,0.00,-1.00,The total may be incomplete. Entries to check: 1.,,,,,,";
    assert_eq!(rows[3..], ["b.pdf,,,,,,,,,,,,,,Cut.,,,,", total, ""]);
}

#[test]
fn items_are_listed_once_from_a_copy_that_has_them_and_trips_get_columns() {
    let photo = json!({ "number": "1", "total": "1.00", "trip": { "service": "G1" } });
    let pdf = json!({ "number": "1", "items": [{ "price": "***" }] });
    let found = json!(sheets(&entries(&of_invoices(&[photo, pdf.clone(), pdf])), &Rules::default(), Language::Chinese));
    let items = found[1]["rows"].as_array().unwrap();
    assert_eq!((items.len(), &items[0][7]), (1, &json!({ "type": "text", "value": "***" })));
    assert_eq!((&found[0]["columns"][24][0], &found[0]["rows"][0][24]["value"]), (&json!("车次或航班"), &json!("G1")));
}

fn names(files: Value, template: &str) -> Result<Vec<String>, String> {
    rename(&from_value::<Vec<File>>(files).unwrap(), template)
}

#[test]
fn names_are_safe_and_distinct() {
    let sold_by = |seller: &str| json!({ "name": "get.do", "extension": "pdf", "invoice": { "seller": seller } });
    let long = "长".repeat(100);
    let files = ["a", "A", "a_2", "../b:c", "CON", "\u{202e}", &long, &long].map(sold_by);
    let found = names(json!(files), "{seller}").unwrap();
    assert_eq!(found[..6], ["a.pdf", "A_2.pdf", "a_2_2.pdf", "_b_c.pdf", "_CON.pdf", "get.pdf"]);
    assert!(found[7].ends_with("长_2.pdf") && found[7].len() <= 200);
}

#[test]
fn missing_facts_leave_no_gaps() {
    let files = json!([
        { "name": "x.JPEG", "extension": "jpg", "invoice": { "date": "2026-01-02", "total": "-1.00" } },
        { "name": "x", "extension": "ofd", "invoice": { "total": "2.00" }, "others": 2 },
        { "name": "a.zip/sub/notes.csv" },
        { "name": "README" },
    ]);
    let found = names(files, "{date}_{seller}_{total}.pdf").unwrap();
    assert_eq!(found, ["2026-01-02_-1.00.JPEG", "2.00(+2).ofd", "notes.csv", "README"]);
    assert!(names(json!([]), "{vendor}").unwrap_err().contains("{vendor}"));
}
