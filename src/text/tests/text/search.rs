use crate::{page, read};

fn count(line: &str, query: &str) -> usize {
    read(page().at(30.0, 50.0, line)).find(query).len()
}

#[test]
fn case_width_and_accents_make_no_difference() {
    let pairs = [
        ("Invoice", "iNVOICE"),
        ("ＡＢ１２", "ab12"),
        ("（小写）￥5", "(小写)¥5"),
        ("ﾎﾞｰﾙ", "ボール"),
        ("Ÿ Café", "y cafe"),
    ];
    for (one, other) in pairs {
        assert_eq!((count(one, other), count(other, one)), (1, 1), "{one}");
    }
}

#[test]
fn spaces_count_only_between_words() {
    assert_eq!(count("名    称", "名称"), 1);
    assert_eq!(count("12345 67890", "1234567890"), 1);
    assert_eq!(count("the rapist", "therapist"), 0);
    assert_eq!(count("therapist", "the rapist"), 0);
    assert_eq!(count("12        34", "1234"), 0);
}

#[test]
fn thousands_separators_make_no_difference() {
    for (one, other) in [("1,179.68", "1179.68"), ("¥12,345,678", "12345678"), ("1,179.68", "1,17")] {
        assert_eq!(count(one, other), 1, "{other} in {one}");
    }
    assert_eq!([count("¥1179.68", "1,179.68"), count("1179.68", "1，179.68"), count("1,179", "1,179")], [1, 1, 1]);
    assert_eq!([count("1,17", "117"), count("1, 179", "1179"), count("12345", "1,2345")], [0, 0, 0]);
}

#[test]
fn matches_do_not_overlap_and_blanks_find_nothing() {
    assert_eq!([count("aaaaa", "aa"), count("a b", " "), count("a b", ""), count("が", "か")], [2, 0, 0, 0]);
}

#[test]
fn a_match_across_lines_has_a_box_on_each() {
    let found = read(page().at(30.0, 50.0, "示例信息技术").at(30.0, 64.0, "有限公司")).find("技术有限");
    let boxes: Vec<_> = found[0].iter().map(|r| [r.left(), r.top(), r.right(), r.bottom()].map(f32::round)).collect();
    assert_eq!(boxes, [[70.0, 41.0, 90.0, 51.0], [30.0, 55.0, 50.0, 65.0]]);
}

#[test]
fn a_hyphen_at_the_end_of_a_line_is_optional() {
    let text = read(page().at(30.0, 50.0, "an elec-").at(30.0, 64.0, "tronic one"));
    assert_eq!(["electronic", "elec-tronic", "an"].map(|query| text.find(query).len()), [1, 1, 1]);
}
