use super::*;

#[test]
fn the_chain_changes_the_taxonomy_and_not_the_rows() {
    let [short, long] = [0, LONGEST_CHAIN].map(|chain| {
        Generator::redundant_nodes(chain)
            .unwrap()
            .draw(40, 3)
            .unwrap()
    });
    let names = |data: &Dataset| {
        data.labels()
            .iter()
            .map(|label| data.taxonomy().name(label[0]).to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(short.features(), long.features());
    assert_eq!(names(&short), names(&long));
    assert_eq!(
        long.taxonomy().len(),
        short.taxonomy().len() + LONGEST_CHAIN
    );
    assert!(Generator::redundant_nodes(LONGEST_CHAIN + 1).is_err());
}

#[test]
fn every_leaf_gets_an_equal_cell() {
    for generator in [
        Generator::balanced(4, 0.0, 1),
        Generator::unbalanced(10, 0.0, 2),
        Generator::vehicles(0.0),
    ] {
        let taxonomy = generator.unwrap().taxonomy;
        let cells = cells::divide(&taxonomy, &mut seeded(5));
        assert_eq!(cells.len(), taxonomy.leaves().len());
        assert!(
            cells
                .iter()
                .all(|(_, cell)| (cell.area() * cells.len() as f64 - 4.0).abs() < 1e-3)
        );
    }
}

#[test]
fn a_longer_draw_begins_with_the_shorter() {
    let taxonomy = Generator::vehicles(0.0).unwrap().taxonomy;
    for generator in [
        Generator::topics(0.2).unwrap(),
        Generator::on_taxonomy(taxonomy, 7, 0.3, 1),
    ] {
        let (short, long) = (
            generator.draw(3, 9).unwrap(),
            generator.draw(50, 9).unwrap(),
        );
        assert_eq!(short.features(), &long.features().select(&[0, 1, 2]));
        assert_eq!(short.labels(), &long.labels()[..3]);
    }
}

#[test]
fn stories_have_one_topic_or_several() {
    let data = Generator::topics(0.2).unwrap().draw(200, 1).unwrap();
    assert!(data.labels().iter().all(|label| !label.is_empty()));
    assert!(
        [1, 2]
            .iter()
            .all(|&size| data.labels().iter().any(|label| label.len() == size))
    );
}
