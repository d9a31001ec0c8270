use fapiao_scene::*;

use crate::canvas::*;

fn raster(width: u32, height: u32, format: PixelFormat, data: &[u8]) -> Raster {
    Raster::new(width, height, format, data.to_vec()).unwrap()
}

fn opaque(color: Raster) -> Image {
    Image::Picture { color, alpha: None }
}

fn whole_page(image: Image) -> Picture {
    Picture::of(&[placed(image, Transform::from_scale(96.0, 96.0))])
}

#[test]
fn enlarged_photographs_match_tiny_skia_in_every_orientation() {
    let color = |at: u32| [(at % 40 * 6) as u8, (at / 40 * 8) as u8, (at % 40 * (at / 40) / 5) as u8];
    let rgb: Vec<u8> = (0..40 * 30).flat_map(color).collect();
    let rgba: Vec<u8> = rgb.chunks(3).flat_map(|rgb| [rgb[0], rgb[1], rgb[2], 255]).collect();
    for (angle, flip) in [0.0, 90.0, 180.0, 270.0, 25.0].into_iter().flat_map(|angle| [(angle, 1.0), (angle, -1.0)]) {
        let transform = Transform::from_translate(48.0, 48.0)
            .pre_rotate(angle)
            .pre_scale(70.0, 58.0 * flip)
            .pre_translate(-0.5, -0.5);
        let mut pixmap = tiny_skia::Pixmap::new(SIDE, SIDE).unwrap();
        pixmap.fill(tiny_skia::Color::WHITE);
        let paint = tiny_skia::PixmapPaint { quality: tiny_skia::FilterQuality::Bilinear, ..Default::default() };
        let source = tiny_skia::PixmapRef::from_bytes(&rgba, 40, 30).unwrap();
        pixmap.draw_pixmap(0, 0, source, &paint, transform.pre_scale(1.0 / 40.0, 1.0 / 30.0), None);
        let actual = Picture::of(&[placed(opaque(raster(40, 30, PixelFormat::Rgb, &rgb)), transform)]);
        // tiny-skia does not smooth the border of a slanted image.
        let border = if angle == 25.0 { 350 } else { 0 };
        assert!(actual.differences(&Picture { width: SIDE, rgba: pixmap.take() }, 3) <= border, "{angle}, {flip}");
    }
}

#[test]
fn shrinking_averages_every_sample() {
    // Every eighth column is black.
    let gray_row = [0, 255, 255, 255, 255, 255, 255, 255];
    let rgb_row = gray_row.map(|level| [level; 3]);
    for (format, row) in
        [(PixelFormat::Bit, &[0x7f][..]), (PixelFormat::Gray, &gray_row), (PixelFormat::Rgb, rgb_row.as_flattened())]
    {
        let image = opaque(raster(768, 700, format, &row.repeat(96 * 700)));
        assert!(whole_page(image.clone()).darkness().all(|dark| dark == 32), "{format:?}");
        Picture::of(&[placed(image, Transform::from_rotate(20.0).pre_scale(96.0, 96.0))]).expect(40, 50, gray(223));
    }
}

#[test]
fn an_enlarged_code_keeps_its_squares() {
    for (format, data) in [(PixelFormat::Bit, &[0x40, 0x80][..]), (PixelFormat::Gray, &[0, 255, 255, 0])] {
        let picture = whole_page(opaque(raster(2, 2, format, data)));
        for (x, y, color) in [(47, 47, BLACK), (48, 47, WHITE), (47, 48, WHITE), (48, 48, BLACK)] {
            picture.expect(x, y, color);
        }
    }
}

#[test]
fn masks_work_at_their_own_resolution() {
    let mask = raster(4, 1, PixelFormat::Gray, &[0, 255, 128, 0]);
    let picture = Image::Picture { color: raster(1, 1, PixelFormat::Rgb, &[255, 0, 0]), alpha: Some(mask.clone()) };
    for image in [picture, Image::Stencil { color: RED, coverage: mask }] {
        let picture = whole_page(image);
        picture.expect(12, 9, WHITE);
        picture.expect(36, 9, RED);
        picture.expect(60, 9, [255, 127, 127, 255]);
    }
}

#[test]
fn hidden_colours_do_not_tint_the_edges() {
    let color = raster(192, 1, PixelFormat::Rgb, &[255, 0, 0, 0, 0, 0].repeat(96));
    let alpha = Some(raster(192, 1, PixelFormat::Bit, &[0xaa; 24]));
    whole_page(Image::Picture { color, alpha }).expect(9, 9, [255, 127, 127, 255]);
}

#[test]
fn strips_of_an_image_leave_no_seam() {
    for height in [0.4, 3.3] {
        let strip = |at: u32| {
            placed(
                opaque(raster(1, 1, PixelFormat::Gray, &[0])),
                Transform::from_row(96.0, 0.0, 0.0, height, 0.0, at as f32 * height),
            )
        };
        assert_eq!(Picture::of(&(0..250).map(strip).collect::<Vec<_>>()).ink(), 96.0 * 96.0);
    }
}

#[test]
fn a_bitmap_glyph_keeps_its_size_wherever_it_falls() {
    for step in 0..10 {
        let glyph = Image::Stencil { color: BLACK, coverage: raster(16, 20, PixelFormat::Bit, &[255; 40]) };
        let place = Transform::from_row(4.5, 0.0, 0.0, -6.4, 10.0 + step as f32 * 0.13, 20.0 + step as f32 * 0.31);
        assert!((Picture::of(&[placed(glyph, place)]).ink() - 4.5 * 6.4).abs() < 0.2);
    }
}

#[test]
fn a_tiny_image_is_smoothed_only_if_it_asks_to_be() {
    for (interpolates, near_the_edge) in [(false, BLACK), (true, gray(88))] {
        let two_samples = raster(2, 1, PixelFormat::Gray, &[0, 255]).with_interpolation(interpolates);
        Picture::of(&[placed(opaque(two_samples), Transform::from_scale(96.0, 96.0))]).expect(40, 40, near_the_edge);
    }
}
