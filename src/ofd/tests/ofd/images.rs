use crate::support::*;

/// An image over a green page.
fn placed(attributes: &str, inside: &str) -> Sample {
    let image = format!(r#"<ImageObject ResourceID="1" Boundary="10 10 80 40" {attributes}>{inside}</ImageObject>"#);
    Sample::of(&(rectangle([0, 0, 100, 100], "", &fill(GREEN)) + &image))
}

#[test]
fn every_format_is_recognised_by_its_content() {
    let kinds: [(_, &[_], _, _); 3] = [
        (
            "red-blue",
            &[".png", ".jpg", ".bmp", ".gif", ".tif", ".jp2", "-cmyk.jpg", "-palette.png", "-palette.bmp"],
            RED,
            BLUE,
        ),
        ("black-white", &[".png", ".jpg", ".bmp", ".tif"], BLACK, WHITE),
        ("red-clear", &[".png", ".gif"], RED, GREEN),
    ];
    for (name, endings, left, right) in kinds {
        for ending in endings {
            println!("{name}{ending}");
            let sample = placed(r#"CTM="80 0 0 40 0 0""#, "").image(1, fixture(&format!("{name}{ending}")));
            sample.shows(&[(20, 30, left), (80, 30, right), (80, 55, GREEN)]);
        }
    }
}

#[test]
fn the_matrix_places_an_image_and_without_one_it_fills_its_boundary() {
    placed(r#"CTM="0 40 -80 0 80 0""#, "").image(1, fixture("red-blue.png")).shows(&[(50, 15, RED), (50, 45, BLUE)]);
    placed("", "").image(1, fixture("red-blue.png")).shows(&[(15, 45, RED), (85, 45, BLUE)]);
}

#[test]
fn a_mask_shows_the_image_where_it_is_white() {
    let sample = placed(r#"ImageMask="2""#, "").image(1, fixture("red-blue.png")).image(2, fixture("black-white.png"));
    sample.shows(&[(20, 30, GREEN), (80, 30, BLUE)]);
}

#[test]
fn a_border_may_have_round_corners() {
    let border = r#"<Border LineWidth="4" HorizonalCornerRadius="15" VerticalCornerRadius="15"><BorderColor Value="0 0 0"/></Border>"#;
    placed("", border).image(1, fixture("red-blue.png")).shows(&[
        (50, 9, BLACK),
        (91, 30, BLACK),
        (9, 9, GREEN),
        (14, 14, BLACK),
    ]);
}

#[test]
fn an_image_that_cannot_be_shown_is_substituted_or_reported() {
    let substituted = placed(r#"Substitution="2""#, "").image(1, b"unknown".into()).image(2, fixture("red-blue.png"));
    substituted.shows(&[(20, 30, RED)]);
    placed("", "").warns("image", "no MultiMedia has the ID \"1\"");
    placed("", "").image(1, b"unknown".into()).warns("image", "format that cannot be read");
    let scene = placed("", "").image(1, fixture("red-blue.png")[..50].into()).warns("image", "damaged image");
    assert_shows(&scene, &[(20, 30, GREEN)]);
}

#[test]
fn a_vast_image_is_refused_from_its_header() {
    let mut bytes = fixture("red-blue.png");
    bytes[16..24].copy_from_slice([20_000u32.to_be_bytes(); 2].as_flattened());
    placed("", "").image(1, bytes).warns("too-large", "65 million pixels");
}

#[test]
fn a_png_may_lack_its_end_but_not_its_rows() {
    for name in ["red-blue.png", "red-blue-interlaced.png"] {
        let whole = fixture(name);
        // Without `IEND`, and then without the checksum of the last chunk too.
        for lost in [0, 12, 16] {
            placed("", "").image(1, whole[..whole.len() - lost].into()).shows(&[(15, 45, RED), (85, 45, BLUE)]);
        }
        placed("", "").image(1, whole[..whole.len() - 40].into()).warns("image", "damaged image");
    }
}

#[test]
fn every_fax_coding_of_tiff_gives_the_same_pixels() {
    let pixels = |name: &str| paint(&placed("", "").image(1, fixture(name)).scene());
    let expected = pixels("fax.png");
    for coding in ["huffman", "group3", "group3-2d", "group3-filled", "group3-reversed", "group3-strips", "group4"] {
        assert!(pixels(&format!("fax-{coding}.tif")) == expected, "{coding}");
    }
}

#[test]
fn a_jpeg_keeps_its_file_unless_it_is_in_inks() {
    for (name, is_kept) in [("red-blue.jpg", true), ("black-white.jpg", true), ("red-blue-cmyk.jpg", false)] {
        let mut kept = None;
        placed("", "").image(1, fixture(name)).scene().for_each_mark(&mut |node| {
            if let fapiao_scene::Node::Image { image, .. } = node
                && let fapiao_scene::Image::Picture { color, .. } = &**image
            {
                kept = color.jpeg().map(<[u8]>::to_vec);
            }
        });
        assert_eq!(kept, is_kept.then(|| fixture(name)), "{name}");
    }
}
