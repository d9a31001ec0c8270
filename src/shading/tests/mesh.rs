use fapiao_scene::Point;
use fapiao_shading::{Mesh, lattice, strips};

#[test]
fn edge_flags_build_on_the_triangle_before() {
    assert_eq!(strips(&[0, 0, 0, 1, 2, 0, 1, 1, 0, 0]), [[0, 1, 2], [1, 2, 3], [1, 3, 4], [5, 6, 7]]);
    assert_eq!(strips(&[1, 1, 1]), [[0, 1, 2]]);
}

#[test]
fn a_lattice_leaves_out_an_unfinished_row() {
    assert_eq!(lattice(8, 3), [[0, 1, 3], [1, 3, 4], [1, 2, 4], [2, 4, 5]]);
    assert!(lattice(2, 3).is_empty());
}

#[test]
fn weights_lead_back_to_the_point() {
    let points: Vec<_> = (0..400).map(|at| Point::from_xy((at % 20) as f32, (at / 20) as f32)).collect();
    let mesh = Mesh::new(points.clone(), lattice(400, 20)).unwrap();
    for step in 0..=76 {
        let point = Point::from_xy(step as f32 / 4.0, (step * 7 % 77) as f32 / 4.0);
        let weights = mesh.locate(point).unwrap();
        let x: f32 = weights.iter().map(|&(weight, at)| weight * points[at].x).sum();
        let y: f32 = weights.iter().map(|&(weight, at)| weight * points[at].y).sum();
        assert!(Point::from_xy(x, y).distance(point) < 1e-4);
    }
    assert_eq!(mesh.locate(Point::from_xy(19.5, 3.0)), None);
}

#[test]
fn the_last_of_many_stacked_triangles_wins_and_memory_stays_in_proportion() {
    let corners = [(0.0, 0.0), (9.0, 0.0), (0.0, 9.0)].map(|(x, y)| Point::from_xy(x, y));
    let mesh = Mesh::new(corners.repeat(10_000), strips(&[0; 30_000])).unwrap();
    assert_eq!(mesh.locate(Point::zero()).unwrap()[0], (1.0, 29_997));
    assert!(mesh.byte_size() < 10_000 * 200);
}

#[test]
fn a_mesh_with_a_faulty_vertex_is_refused() {
    assert!(Mesh::new(vec![Point::zero(); 2], vec![[0, 1, 2]]).is_none());
    assert!(Mesh::new(vec![Point::from_xy(f32::NAN, 0.0); 3], vec![[0, 1, 2]]).is_none());
}
