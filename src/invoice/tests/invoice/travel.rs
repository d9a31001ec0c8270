//! Journeys on tickets and passenger transport invoices.

use fapiao_invoice::{Invoice, Reader, Trip};

use crate::forms::{DIGITAL, NUMBER, digital, plain, write};
use crate::page::Page;
use crate::records::flat;
use crate::{of_page, of_xml};

/// Every field of the trip, with `-` for one that is null.
fn trip(invoice: Option<Invoice>) -> String {
    let Some(Trip { passenger, from, to, date, time, service, seat, fare, issuer }) = invoice.unwrap().trip else {
        return "no trip".into();
    };
    let (date, fare) = (date.map(|date| date.to_string()), fare.map(|fare| fare.to_string()));
    [passenger, from, to, date, time, service, seat, fare, issuer].map(|text| text.unwrap_or("-".into())).join(" | ")
}

#[track_caller]
fn check(page: Page, expected: &str) {
    for (way, page) in [page.clone(), page.clone().shuffled(1), page.turned(90.0)].into_iter().enumerate() {
        assert_eq!(trip(of_page(page)), expected, "way {way}");
    }
}

fn railway_ticket(train: &str, departure: &str, seat: &str, fee: &str, passenger: &str) -> Page {
    let texts = [
        (28, 94, "发票号码:26000000000000000042"),
        (463, 94, "开票日期:2026年07月27日"),
        (110, 160, "Shili"),
        (420, 160, "Yangbennan"),
        (45, 190, departure),
        (300, 190, seat),
        (45, 220, fee),
        (45, 255, passenger),
        (34, 325, "购买方名称:示例硬座公司 统一社会信用代码:000000********0001"),
        (34, 350, "买票请到12306 发货请到95306"),
    ];
    let page = plain("电子发票（铁路电子客票）", &texts).styled(276.0, 134.0, 14.0, 0.0, train);
    let page = page.styled(100.0, 142.0, 20.0, 20.0, "示例").styled(162.0, 142.0, 12.0, 0.0, "站");
    page.styled(410.0, 142.0, 20.0, 0.0, "样本南").styled(472.0, 140.0, 12.0, 0.0, "站")
}

#[test]
fn a_railway_ticket_gives_its_journey() {
    let ticket =
        railway_ticket("G12", "2026年05月20日 8:30开", "05车12A号 二等座", "票价:￥184.50", "0000000000****000X 张三");
    check(ticket, "张三 | 示例站 | 样本南站 | 2026-05-20 | 08:30 | G12 | 二等座 | 184.50 | -");
    let ticket =
        railway_ticket("1461", "2026 年 05 月 20 日 23:05 开", "无座 硬卧", "退票费:￥9.00", "E00****00 DOE JANE");
    check(ticket, "DOE JANE | 示例站 | 样本南站 | 2026-05-20 | 23:05 | 1461 | 硬卧 | - | -");
    check(railway_ticket("", "", "", "票价:￥1.00", ""), "- | - | - | - | - | - | - | 1.00 | -");
}

fn air_ticket(flights: &[(u16, u16, &str)]) -> Page {
    let texts = [
        (430, 70, "发票号码:26000000000000000042"),
        (20, 100, "旅客姓名              有效身份证件号码"),
        (24, 118, "张三                  000000********0001"),
        (130, 140, "承运人   航班号   座位等级      日期         时间   客票级别/客票类别  客票生效日期  免费行李"),
        (20, 160, "自:"),
        (20, 180, "至:"),
        (20, 200, "至:"),
        (20, 234, "至:"),
        (130, 220, "票价      燃油附加费   增值税税额   合计"),
        (115, 234, "CNY 917.43    CNY 45.87   CNY 86.70   CNY 1050.00"),
        (30, 280, "填开单位:示例旅行社 填开日期:2026年07月27日"),
    ];
    write(plain("电子发票（航空运输电子客票行程单）", &texts), 0.0, flights)
}

#[test]
fn an_air_ticket_gives_each_of_its_flights() {
    let out = [
        (36, 160, "示例 T2"),
        (36, 180, "样本"),
        (134, 160, "示航    XX1234      Y      2026年06月05日   17:15        Y100        2026年06月01日    20K"),
    ];
    let void = [(170, 180, "VOID"), (36, 200, "VOID")];
    check(
        air_ticket(&[&out[..], &void].concat()),
        "张三 | 示例 T2 | 样本 | 2026-06-05 | 17:15 | XX1234 | Y | 917.43 | 示例旅行社",
    );
    let on = [(36, 200, "虚构"), (134, 180, "示航    XX5678      V      2026年06月06日   08:00")];
    let expected =
        "张三 | 示例 T2 / 样本 | 样本 / 虚构 | 2026-06-05 | 17:15 | XX1234 / XX5678 | Y / V | 917.43 | 示例旅行社";
    check(air_ticket(&[&out[..], &on].concat()), expected);
}

#[test]
fn a_passenger_transport_invoice_gives_its_table_of_journeys() {
    let invoice = |rows: &[(u16, u16, &str)]| {
        let headings =
            "出行人     有效身份证件号      出行日期        出发地            到达地       等级    交通工具类型";
        write(write(digital(DIGITAL), 0.0, &[(30, 186, headings)]), 0.0, rows)
    };
    let without_items = |mut page: Page| {
        page.glyphs.retain(|glyph| glyph.transform.ty != 256.0);
        page
    };
    let first = [
        (30, 198, "张三       000000********01   2026-03-01   示例科技园区(东   样本站        无        出租车"),
        (223, 208, "门)"),
    ];
    let second =
        [(30, 220, "李四       000000********02   2026-03-01   虚构机场          样本站                  出租车")];
    check(without_items(invoice(&first)), "张三 | 示例科技园区(东门) | 样本站 | 2026-03-01 | - | 出租车 | - | - | -");
    let expected = "张三 / 李四 | 示例科技园区(东门) / 虚构机场 | 样本站 | 2026-03-01 | - | 出租车 | - | - | -";
    check(without_items(invoice(&[&first[..], &second].concat())), expected);
    check(without_items(invoice(&[])), "no trip");
    check(
        write(digital(DIGITAL), 0.0, &[(35, 307, "出行日期:2026-03-01 出发地:示例"), (35, 318, "订单号0000001 已付")]),
        "no trip",
    );
}

#[test]
fn an_itinerary_is_known_by_its_total_and_keeps_its_further_pages() {
    let rides = (30, 120, "序号 车型 上车时间 城市 起点 终点 金额[元]");
    let first = |summary| plain("示例出行—行程单", &[(30, 80, summary), rides]);
    let pages = [
        first("共31笔行程， 合计 1,085.20 元"),
        plain("", &[rides]),
        first("共31笔行程， 合计 1,085.20 元").at(500.0, 700.0, "页码：3/3"),
        digital(DIGITAL).at(40.0, 320.0, "共1笔行程，合计1130.05元"),
        plain("", &[rides]),
        first("共计2单行程，合计：¥39.90元"),
        plain("出差行程安排", &[(30, 80, "预算合计500元")]),
    ];
    let mut reader = Reader::default();
    pages.into_iter().enumerate().for_each(|(index, page)| reader.add_page(index, &page.scene()));
    let found = reader.itineraries().iter();
    let found: Vec<_> = found.map(|one| (one.extent.start.page, one.extent.last_page, one.total.cents())).collect();
    assert_eq!((found, reader.invoices().len()), (vec![(0, 2, 108_520), (5, 5, 3990)], 1));
}

#[test]
fn a_record_gives_its_journey() {
    let cases = [
        (
            "ElectronicInvoiceRailwayETicketNumber=N DepartureStation=示例 DestinationStation=样本南 TrainNumber=G12
             TravelDate=2026-05-20 DepartureTime=08:30 SeatLevel=二等座 Name=张三 Fare=109.00 IssueParty=示例铁路",
            "张三 | 示例 | 样本南 | 2026-05-20 | 08:30 | G12 | 二等座 | 109.00 | -",
        ),
        (
            "PassengerName=张三 ElectronicInvoiceAirTransportReceiptNumber=N
             DepartureStation=示例 DestinationStation=样本 Flight=XX1234 Class=Y CarrierDate=2026-06-05 DepartureTime=1715
             DepartureStation=样本 DestinationStation=示例 Flight=XX4321 Class=Y CarrierDate=2026-06-09
             DepartureStation=示例 Flight=VOID Fare=917.43 IssueParty=示例旅行社",
            "张三 | 示例 / 样本 | 样本 / 示例 | 2026-06-05 | 17:15 | XX1234 / XX4321 | Y | 917.43 | 示例旅行社",
        ),
        (
            "InvoiceNumber=N Traveler=张三 TravelDate=2026-03-01 DeparturePlace=示例 Destination=样本 VehicleType=船舶",
            "张三 | 示例 | 样本 | 2026-03-01 | - | 船舶 | - | - | -",
        ),
        ("InvoiceNumber=N Name=示例公司 Destination=样本 VehicleType=货车", "no trip"),
    ];
    for (pairs, expected) in cases {
        assert_eq!(trip(of_xml(flat("record", &pairs.replace("=N", &format!("={NUMBER}"))))), expected);
    }
}
