use fapiao_invoice_model::{Date, FIELDS, Invoice, Kind, Money};
use serde_json::{Value, from_value, json};

fn through_rust(invoice: Value) -> Value {
    json!(from_value::<Invoice>(invoice).unwrap())
}

/// Hosts store keys to refuse an invoice that was claimed before. Changing any of these would let it through.
#[test]
fn keys_keep_their_format() {
    let key = |invoice| through_rust(invoice)["key"].clone();
    assert_eq!(key(json!({ "number": "00000000000000000005" })), "00000000000000000005");
    assert_eq!(key(json!({ "code": "000001900111", "number": "00000000000000000005" })), "00000000000000000005");
    assert_eq!(key(json!({ "code": "000001900111", "number": "00000001" })), "000001900111-00000001");
    assert_eq!(key(json!({ "kind": "fiscal", "code": "00060126", "number": "0000000001" })), "00060126-0000000001");
    assert_eq!(key(json!({ "number": "00000001", "total": "1.00" })), Value::Null);
    assert_eq!(key(json!({ "code": "000001900111" })), Value::Null);
}

#[test]
fn the_tables_agree_with_the_names_in_json() {
    Kind::all().for_each(|kind| assert_eq!((kind.row().kind, json!(kind.row().id)), (kind, json!(kind))));
    for (index, field) in FIELDS.into_iter().enumerate() {
        assert_eq!((field as usize, json!(field.name())), (index, json!(field)));
        let text = ["rail", "2026-02-28", "-0.05"].into_iter().find(|text| field.value(text).is_some());
        let invoice: Invoice = from_value(json!({ field.name(): text })).unwrap();
        assert_eq!((invoice.written(field).as_deref(), &json!(invoice)[field.name()]), (text, &json!(text)));
    }
}

#[test]
fn the_online_check_asks_for_the_field_of_the_kind() {
    let asked = |kind: &str, number: &str| {
        through_rust(json!({ "kind": kind, "number": number, "amount": "1.00" }))["checkField"].clone()
    };
    let older = ["vat-ordinary", "toll", "vat-special", "vehicle", "used-vehicle", "fiscal", "blockchain"];
    let expected = json!(["checkCode", "checkCode", "amount", "amount", "total", null, null]);
    assert_eq!(json!(older.map(|kind| asked(kind, "00000001"))), expected);
    assert_eq!(asked("vehicle", "00000000000000000001"), "total");
}

#[test]
fn sums_and_dates_have_one_spelling() {
    for text in ["0.00", "-0.05", "1179.68", "9999999999999.99"] {
        assert_eq!(text.parse::<Money>().unwrap().to_string(), text);
    }
    assert!(["1", "1.5", "1,000.00", ".-5", "+1.00", "1.-5", ""].iter().all(|text| text.parse::<Money>().is_err()));
    assert!("2024-02-29".parse::<Date>().is_ok());
    assert!(["2026-02-29", "2026-2-01", "2026/02/01", "2026-02-011"].iter().all(|text| text.parse::<Date>().is_err()));
}
