use fapiao_scene::{Destination, LinkTarget};

use crate::support::*;

fn strip(left: i32, color: Rgb) -> String {
    rectangle([left, 0, 100 - left, 100], "", &fill(color))
}

#[test]
fn layers_and_templates_stack_by_their_level() {
    let page = format!(
        r#"<Page><Template TemplateID="8" ZOrder="Foreground"/><Template TemplateID="7"/><Content>
           <Layer Type="Foreground">{}</Layer><Layer>{}</Layer><Layer Type="Background">{}</Layer></Content></Page>"#,
        strip(80, RED),
        strip(40, BLUE),
        strip(20, GREEN),
    );
    Sample::of("")
        .file(PAGE, page)
        .append(
            DOCUMENT,
            "CommonData",
            r#"<TemplatePage ID="7" BaseLoc="7.xml"/><TemplatePage ID="8" BaseLoc="8.xml"/>"#,
        )
        .file("Doc_0/7.xml", page_of(&strip(0, RED)))
        .file("Doc_0/8.xml", page_of(&strip(60, BLACK)))
        .shows(&[(10, 9, RED), (30, 9, GREEN), (50, 9, BLUE), (70, 9, BLACK), (90, 9, RED)]);
}

#[test]
fn a_page_has_its_own_size_and_resources_wherever_they_stand() {
    let objects = rectangle([0, 0, 9, 9], r#"DrawParam="1""#, "").repeat(40);
    let sample = Sample::of(&objects)
        .append(PAGE, "Page", "<PageRes>Own.xml</PageRes><Area><PhysicalBox>0 0 254 127</PhysicalBox></Area>")
        .file(
            "Doc_0/Pages/Own.xml",
            format!(r#"<Res><DrawParams><DrawParam ID="1">{}</DrawParam></DrawParams></Res>"#, fill(RED)),
        );
    let size = sample.open().page_size(0);
    assert_eq!([size.width, size.height].map(f32::round), [720.0, 360.0]);
    sample.shows(&[(5, 5, RED)]);
}

#[test]
fn annotations_lie_on_top_unless_hidden() {
    let annotation = |attributes, x| {
        let mark = rectangle([5, 5, 10, 10], "", &fill(RED));
        format!(r#"<Annot {attributes}><Appearance Boundary="{x} 20 20 20">{mark}</Appearance></Annot>"#)
    };
    Sample::of(&strip(0, GREEN))
        .append(DOCUMENT, "Document", "<Annotations>Annots/List.xml</Annotations>")
        .file("Doc_0/Annots/List.xml", r#"<Annotations><Page PageID="1"><FileLoc>1.xml</FileLoc></Page></Annotations>"#)
        .file(
            "Doc_0/Annots/1.xml",
            format!("<PageAnnot>{}{}</PageAnnot>", annotation("", 20), annotation(r#"Visible="false""#, 60)),
        )
        .shows(&[(30, 30, RED), (22, 22, GREEN), (70, 30, GREEN)]);
}

#[test]
fn links_and_the_outline_lead_to_pages_of_their_own_document() {
    let action = |inside| format!(r#"<Actions><Action Event="CLICK">{inside}</Action></Actions>"#);
    let to_mark = action(r#"<Goto><Bookmark Name="mark"/></Goto>"#);
    let to_web = action(r#"<URI URI="help" Base="https://example.com/"/>"#);
    let navigation = format!(
        r#"<Outlines><OutlineElem Title="一"><OutlineElem Title="二">{to_mark}</OutlineElem></OutlineElem></Outlines>
           <Bookmarks><Bookmark Name="mark"><Dest PageID="1" Top="0"/></Bookmark></Bookmarks>"#
    );
    let mut document = Sample::of(&(rectangle([0, 0, 9, 9], "", &to_mark) + &rectangle([127, 0, 127, 9], "", &to_web)))
        .append(DOCUMENT, "Document", &navigation)
        .append("OFD.xml", "OFD", "<DocBody><DocRoot>Doc_0/Document.xml</DocRoot></DocBody>")
        .open();
    assert_eq!(document.page_count(), 2);
    let (outline, destination) = (document.outline(), Destination { page: 1, top: Some(0.0) });
    assert_eq!((&*outline[1].title, outline[1].children[0].destination), ("一", Some(destination)));
    let links = document.scene(1).unwrap().links;
    assert_eq!(links[0].target, LinkTarget::Page(destination));
    assert_eq!(links[1].target, LinkTarget::Url("https://example.com/help".into()));
    assert_eq!([links[1].area.left(), links[1].area.right()].map(f32::round), [360.0, 720.0]);
}

#[test]
fn the_current_version_is_shown() {
    let sample = Sample::of(&strip(0, RED));
    let revised = String::from_utf8(sample.0[DOCUMENT].clone()).unwrap().replace("1.xml", "2.xml");
    sample
        .append("OFD.xml", "DocBody", r#"<Versions><Version Current="true" BaseLoc="Doc_0/V.xml"/></Versions>"#)
        .file("Doc_0/V.xml", "<DocVersion><DocRoot>Revised.xml</DocRoot></DocVersion>")
        .file("Doc_0/Revised.xml", revised)
        .file("Doc_0/Pages/2.xml", page_of(&strip(0, BLUE)))
        .shows(&[(50, 50, BLUE)]);
}

#[test]
fn attachments_get_an_extension_and_their_real_size() {
    let list = r#"<Attachments><Attachment Name="record" Format="XML" Size="99"><FileLoc>a.bin</FileLoc></Attachment>
        <Attachment Name="gone"><FileLoc>b.bin</FileLoc></Attachment></Attachments>"#;
    let document = Sample::of("")
        .append(DOCUMENT, "Document", "<Attachments>Files/List.xml</Attachments>")
        .file("Doc_0/Files/List.xml", list)
        .file("Doc_0/Files/a.bin", "<a/>")
        .open();
    let listed: Vec<_> = document.attachments().into_iter().map(|file| (file.name, file.size)).collect();
    assert_eq!(listed, [("record.xml".into(), 4)]);
    assert_eq!(document.attachment_bytes(0).unwrap(), b"<a/>");
    assert_warns(&document.warnings(), "damaged", "\"gone\"");
}

fn tagged(objects: &str, tags: &str) -> Sample {
    Sample::of(objects)
        .append(DOCUMENT, "Document", "<CustomTags>Tags.xml</CustomTags>")
        .file("Doc_0/Tags.xml", "<CustomTags><CustomTag><FileLoc>Tag.xml</FileLoc></CustomTag></CustomTags>")
        .file("Doc_0/Tag.xml", tags)
}

#[test]
fn tags_give_the_whole_text_that_they_point_at_or_nothing() {
    let text = |id, text| format!(r#"<TextObject ID="{id}"><TextCode>{text}</TextCode></TextObject>"#);
    let to = |id| format!(r#"<ObjectRef PageRef="1">{id}</ObjectRef>"#);
    let tags = format!("<root><Buyer><Name>{}{}</Name></Buyer><Total>{}{}</Total></root>", to(5), to(6), to(5), to(7));
    let document = tagged(&(text(5, "示例") + &text(6, "公司")), &tags)
        .append(
            "OFD.xml",
            "DocBody",
            r#"<DocInfo><CustomDatas><CustomData Name="号码">007</CustomData></CustomDatas></DocInfo>"#,
        )
        .open();
    assert_eq!(document.tags(), [("Buyer/Name".into(), "示例公司".into()), ("CustomData/号码".into(), "007".into())]);
}

#[test]
fn a_tag_may_hold_its_value_bare_or_wrapped() {
    let tags = "<EInvoice><Header><EIid><ofd:ObjectData>007</ofd:ObjectData></EIid></Header><Note>无</Note></EInvoice>";
    assert_eq!(tagged("", tags).open().tags(), [("Header/EIid".into(), "007".into()), ("Note".into(), "无".into())]);
}

#[test]
fn objects_are_drawn_with_a_layer_too_few_or_too_many() {
    Sample::of("").file(PAGE, format!("<Page><Content>{}</Content></Page>", strip(0, RED))).shows(&[(50, 50, RED)]);
    Sample::of(&format!("<Layer>{}</Layer>", strip(0, RED))).shows(&[(50, 50, RED)]);
}

#[test]
fn an_attachment_may_give_its_path_without_a_file_location() {
    let document = Sample::of("")
        .append(DOCUMENT, "Document", "<Attachments>Files/List.xml</Attachments>")
        .file("Doc_0/Files/List.xml", r#"<Attachments><Attachment Name="voucher">a.xml</Attachment></Attachments>"#)
        .file("Doc_0/Files/a.xml", "<a/>")
        .open();
    assert_eq!((document.attachment_bytes(0).unwrap(), document.warnings()), (b"<a/>".to_vec(), vec![]));
}
