use std::rc::Rc;

use fapiao_invoice::{Evidence, Field, Source, read};

use crate::ByName;
use crate::forms::{DIGITAL, NUMBER, PARTIES, Values, digital};
use crate::{of_xml, summary};

pub const DIGITAL_XML: &str = include_str!("../../../../tests/facts/records/digital.xml");

pub fn flat(root: &str, pairs: &str) -> String {
    let element = |pair: &str| pair.split_once('=').map(|(name, text)| format!("<x:{name}>{text}</x:{name}>"));
    format!("<{root}>{}</{root}>", pairs.split_whitespace().filter_map(element).collect::<String>())
}

#[test]
fn the_fully_digital_schema() {
    let expected = format!("digital-special | - | {NUMBER} | 2026-07-27 | {PARTIES} | 1000.00 | 130.05 | 1130.05");
    assert_eq!(summary(of_xml(DIGITAL_XML)), expected);
    let utf16: Vec<_> = format!("\u{FEFF}{DIGITAL_XML}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(summary(of_xml(utf16)), expected);
}

#[test]
fn the_other_schemas() {
    let cases = [
        (
            "InvoiceCode=000001900111 InvoiceNo=00000042 IssueDate=2021年9月5日 BuyerName=个人 BuyerTaxID=000000000000000
             TaxAmount=1 TaxExclusiveTotalAmount=100 TaxTotalAmount=*** TaxInclusiveTotalAmount=100.0
             GraphCode=01,14,000001900111,00000042,100.00,20210905,1,",
            "toll | 000001900111 | 00000042 | 2021-09-05 | 个人 | - | - | - | 100.00 | - | 100.00",
        ),
        (
            "ElectronicInvoiceRailwayETicketNumber=26000000000000000042 TravelDate=2026-05-20 DateOfIssue=2026-07-27
             Name=张三 Fare=109.00 TotalAmountExcludingTax=100.00 TaxAmount=9.00 NameOfPurchaser=示例公司",
            "rail | - | 26000000000000000042 | 2026-07-27 | 示例公司 | - | - | - | 100.00 | 9.00 | 109.00",
        ),
        (
            "ElectronicInvoiceAirTransportReceiptNumber=26000000000000000042 Fare=917.43 VatTaxAmount=86.70
             TotalAmount=1100.00 IssueParty=示例旅行社 NameOfSeller=示例航空 IssueDate=2026-07-27",
            "air | - | 26000000000000000042 | 2026-07-27 | - | - | 示例航空 | - | - | 86.70 | 1100.00",
        ),
        (
            "EInvoiceCode=00060121 EInvoiceNumber=0000000042 IssueDate=20260727 IssueTime=10:30:00 TotalAmount=41
             PayerPartyName=张三 InvoicingPartyName=示例医院",
            "fiscal | 00060121 | 0000000042 | 2026-07-27 | 张三 | - | 示例医院 | - | - | - | 41.00",
        ),
        (
            "FP_DM=000001900111 FP_HM=00000042 KPRQ=20210905103000 XSF_MC=示例公司 HJJE=-100 HJSE=-13 JSHJ=-113",
            "vat-ordinary | 000001900111 | 00000042 | 2021-09-05 | - | - | 示例公司 | - | -100.00 | -13.00 | -113.00",
        ),
        (
            "InvoiceNumber=26000000000000000042 BuyerName=null BuyerIdNum=null SellerName=示例¤公司",
            "- | - | 26000000000000000042 | - | - | - | - | - | - | - | -",
        ),
        ("InvoiceNumber=20260042 IssueDate=2026-07-27 SellerName=Example TotalAmount=41.00", "no invoice"),
        ("Fphm=00000042 Hjje=1.00 Fphm=00000043 Hjse=0.13", "no invoice"),
    ];
    for (pairs, expected) in cases {
        assert_eq!(summary(of_xml(flat("record", pairs))), expected);
    }
}

#[test]
fn a_value_is_read_in_any_plain_spelling_and_never_guessed() {
    let total = |text| of_xml(DIGITAL_XML.replace("1130.05", text)).unwrap().get("total").map(String::from);
    for text in ["1130.5", "¥1,130.50", "１１３０．５０元", "1130.500000", "CNY 1130.50", "壹仟壹佰叁拾圆伍角¥1130.50"]
    {
        assert_eq!(total(text).as_deref(), Some("1130.50"), "{text}");
    }
    for text in ["1130,50", "1.130,50", "1.1305E3", "(1130.50)", "1130.505", "1130.50-", ".", "负1130.50"] {
        assert_eq!(total(text), None, "{text}");
    }
    let date = |text| {
        let xml = flat("record", &format!("InvoiceNumber={NUMBER} IssueDate={text}"));
        of_xml(xml).unwrap().get("date").map(String::from)
    };
    for text in ["2024/2/29", "2024.02.29", "20240229", "2024-02-29T23:59:59+08:00", "２０２４年２月２９日"] {
        assert_eq!(date(text).as_deref(), Some("2024-02-29"), "{text}");
    }
    for text in ["2023-02-29", "01/02/2024", "20/12/0101", "24-02-29", "2024-02", "45351"] {
        assert_eq!(date(text), None, "{text}");
    }
}

#[test]
fn each_field_comes_from_the_best_source_and_the_rest_check_it() {
    let xml = [b"<unrelated/>".to_vec(), flat("record", &format!("InvoiceNumber={NUMBER} TotalTaxAm=130.50")).into()];
    let tags = [("Buyer/BuyerName", "示例文化(样本)有限公司示例文化(样本)有限公司"), ("CustomData/合计金额", "1000")];
    let tags = tags.map(|(path, text)| (path.into(), text.into()));
    let invoice = read(Evidence { xml: &xml, tags: &tags, pages: &[Rc::new(digital(DIGITAL).scene())] }).unwrap();
    for (field, value, source) in [
        (Field::Tax, "130.50", Source::Xml),
        (Field::Buyer, "示例文化(样本)有限公司", Source::Tags),
        (Field::Total, "1130.05", Source::Text),
    ] {
        assert_eq!(invoice.written(field).zip(invoice.source(field)), Some((value.into(), source)));
    }
    let messages: Vec<_> = invoice.conflicts.iter().map(|conflict| conflict.message.as_str()).collect();
    let expected = [
        "The tax is 130.50 in the XML, but 130.05 in the printed text",
        "The amount 1000.00 and the tax 130.50 make 1130.50, but the total is 1130.05",
    ];
    assert_eq!(messages, expected);
}

#[test]
fn a_tagged_remark_gets_its_line_breaks_and_other_lines_from_the_page() {
    let remark = |tagged: &str| {
        let mut page = digital(DIGITAL);
        page.glyphs.retain(|glyph| glyph.transform.ty < 300.0 || glyph.transform.tx == 17.0);
        let lines = [(35, 307, "地址:示例路0号"), (35, 318, "银行:示例 账号:00"), (35, 329, "订单:1")];
        let tags = [("InvoiceNo".into(), NUMBER.into()), ("Note".into(), tagged.into())];
        let pages = [Rc::new(crate::forms::write(page, 0.0, &lines).scene())];
        read(Evidence { xml: &[], tags: &tags, pages: &pages }).unwrap().get("remark")
    };
    let whole = "地址:示例路0号\n银行:示例 账号:00\n订单:1";
    for tagged in [&whole.replace('\n', ""), &whole.replace('\n', " "), whole, "地址:示例路0号", "订单:1"] {
        assert_eq!(remark(tagged), Some(whole), "{tagged}");
    }
    assert_eq!(remark("银行:示例"), Some("银行:示例"));
    assert_eq!(remark("另一条"), Some("另一条"));
}

#[test]
fn what_print_does_to_a_value_is_no_conflict() {
    let fields_at_odds = |buyer, buyer_id, recorded: &str| {
        let xml = [flat("record", &format!("InvoiceNumber={NUMBER} {recorded}")).into()];
        let pages = [Rc::new(digital(Values { buyer, buyer_id, words: "壹仟壹佰參拾圓零伍分", ..DIGITAL }).scene())];
        let conflicts = read(Evidence { xml: &xml, tags: &[], pages: &pages }).unwrap().conflicts;
        conflicts.iter().map(|conflict| conflict.field.name()).collect::<Vec<_>>()
    };
    let long = "示例省样本市虚构区测试街道综合计量与信息技术";
    assert_eq!(
        fields_at_odds("张三（个人）", "000001********0001", "BuyerName=张三 BuyerIdNum=000001200001010001"),
        [""; 0]
    );
    assert_eq!(fields_at_odds(long, "", &format!("BuyerName={long}服务中心 Remark=样本")), [""; 0]);
    assert_eq!(
        fields_at_odds("示例公司", "000001********0001", "BuyerName=示例公司分公司 BuyerIdNum=000002200001010001"),
        ["buyer", "buyerId"]
    );
}
