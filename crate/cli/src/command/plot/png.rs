//! An SVG figure as pixels.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{FontdbResolver, Options, Resolvers, Tree, fontdb};

use crate::console;
use crate::failure::{Failure, Result};

/// Sharp on dense screens and in print.
const SCALE: f32 = 2.0;

pub fn render(svg: &str) -> Result<Vec<u8>> {
    let failure = |cause: &dyn std::fmt::Display| {
        Failure::new(format!("cannot make a PNG of the figure: {cause}"))
    };
    let mut fonts = fontdb::Database::new();
    fonts.load_system_fonts();
    // The last resort of the figure's list of fonts must be one that this machine has.
    let any_family = fonts
        .faces()
        .find_map(|face| Some(face.families.first()?.0.clone()));
    match any_family {
        Some(family) => fonts.set_sans_serif_family(family),
        None => console::tell(
            "note: This machine has no fonts, so the PNG has no text; an SVG would keep it.",
        ),
    }
    let resolvers = Resolvers {
        font: &FontdbResolver::new(|| fonts),
        ..Resolvers::default()
    };
    let tree =
        Tree::from_str(svg, &Options::default(), &resolvers).map_err(|error| failure(&error))?;
    let [width, height] =
        [tree.size().width(), tree.size().height()].map(|side| (side * SCALE) as u32);
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| failure(&"it is too large"))?;
    resvg::render(
        &tree,
        Transform::from_scale(SCALE, SCALE),
        &mut pixels.as_mut(),
    );
    pixels.encode_png().map_err(|error| failure(&error))
}
