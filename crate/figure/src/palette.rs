//! The nodes' colours.

use nhsvm::Taxonomy;
use plotters::style::{Color, HSLColor, RGBColor};

pub(crate) const NEUTRAL: RGBColor = RGBColor(133, 135, 140);

/// The `given` colours if there is one for each node. Otherwise the leaves go round the hues in
/// order, so that relatives are near, and an inner node takes the mean hue of its children.
pub(crate) fn colours(taxonomy: &Taxonomy, given: &[[u8; 3]]) -> Vec<RGBColor> {
    if given.len() == taxonomy.len() {
        return given
            .iter()
            .map(|&[red, green, blue]| RGBColor(red, green, blue))
            .collect();
    }
    let mut hues = vec![0.0; taxonomy.len()];
    let mut colours = vec![NEUTRAL; taxonomy.len()];
    let mut rank = taxonomy.leaves().len();
    for node in (1..taxonomy.len()).rev() {
        let children = taxonomy.children(node);
        let (saturation, lightness) = if children.is_empty() {
            rank -= 1;
            hues[node] = rank as f64 / taxonomy.leaves().len() as f64;
            (0.6, [0.5, 0.4, 0.58][rank % 3])
        } else {
            hues[node] =
                children.iter().map(|&child| hues[child]).sum::<f64>() / children.len() as f64;
            (0.4, 0.52)
        };
        let (red, green, blue) = HSLColor((hues[node] + 0.6).fract(), saturation, lightness).rgb();
        colours[node] = RGBColor(red, green, blue);
    }
    colours
}
