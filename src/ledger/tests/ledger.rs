use fapiao_ledger::{Entry, File, Language, rename, sheets, tally, to_csv};
use serde_json::{Value, from_value, json};

fn entries(invoices: &[Value]) -> Vec<Entry> {
    invoices.iter().map(|invoice| from_value(json!({ "name": "a.pdf", "invoice": invoice })).unwrap()).collect()
}

#[test]
fn totals_are_exact_and_red_letter_invoices_negative() {
    let total = |totals: &[&str]| {
        tally(&entries(&totals.iter().map(|total| json!({ "total": total })).collect::<Vec<_>>())).sums[2].clone()
    };
    assert_eq!(total(&["0.10", "0.20", "-0.35"]), "-0.05");
    assert_eq!(total(&["9999999999999.99"; 10_000]), "99999999999999900.00");
    assert_eq!(total(&[]), "0.00");
}

#[test]
fn duplicates_share_a_code_and_a_number() {
    let found = tally(&entries(&[
        json!({ "code": "1", "number": "7", "amount": "9.00" }),
        json!({ "code": "1", "number": "7", "amount": "9.00", "total": "10.00" }),
        json!({ "code": "2", "number": "7", "amount": "90.00", "tax": "10.00" }),
        json!({ "code": "2", "number": "7", "total": "101.00" }),
        json!({ "total": "1000.00" }),
        json!({ "total": "1000.00" }),
        Value::Null,
    ]));
    assert_eq!(found.duplicate_of, [Some(1), None, None, Some(2), None, None, None]);
    assert_eq!(found.sums_differ, [false, false, true, true, false, false, false]);
    assert_eq!(found.sums, ["99.00", "10.00", "2110.00"]);
}

#[test]
fn csv_keeps_text_text() {
    let invoice = json!({
        "number": "00000000000000000001", "date": "=1", "buyer": " @a,\"b\"", "seller": "\t＝c\u{0}", "total": "-1.00",
    });
    let csv = to_csv(&sheets(&entries(&[invoice]), Language::English)[0]);
    let rows: Vec<_> = csv.split("\r\n").collect();
    assert!(rows[0].starts_with("\u{feff}File,Kind,Code,Number,"));
    assert_eq!(rows[1], "a.pdf,,,\"00000000000000000001\t\",'=1,\"' @a,\"\"b\"\"\",,'＝c,,,,-1.00,unsigned,,,,,");
    assert_eq!(rows[2..], ["Total,,,,,,,,,0.00,0.00,-1.00,,,,,,", ""]);
}

#[test]
fn items_are_listed_once_from_a_copy_that_has_them() {
    let (photo, pdf) =
        (json!({ "number": "1", "total": "1.00" }), json!({ "number": "1", "items": [{ "tax": "***" }] }));
    let items = json!(sheets(&entries(&[photo, pdf.clone(), pdf]), Language::Chinese)[1].rows);
    assert_eq!((items.as_array().unwrap().len(), &items[0][10]), (1, &json!({ "type": "text", "value": "***" })));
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
