//! Shapes and text on a plotters SVG, in fractional pixels.
//!
//! Plotters' own charts measure text, which in WebAssembly needs a document that a worker lacks.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub(crate) const INK: RGBColor = RGBColor(28, 31, 36);
pub(crate) const SOFT_INK: RGBColor = RGBColor(72, 77, 86);
pub(crate) const RULE: RGBColor = RGBColor(226, 226, 222);

/// Plotters draws on whole units, so a pixel is made several of them.
const UNITS: f64 = 10.0;
/// Plotters divides font sizes by this when it writes SVG.
const FONT_CORRECTION: f64 = 1.24;
const FONT: &str = "Inter, Helvetica, Arial, DejaVu Sans, sans-serif";

pub(crate) type Place = [f64; 2];

#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
    /// Centred, reading upward.
    Upright,
}

pub(crate) struct Canvas<'a>(DrawingArea<SVGBackend<'a>, Shift>);

fn units([x, y]: Place) -> (i32, i32) {
    ((x * UNITS).round() as i32, (y * UNITS).round() as i32)
}

/// An SVG document of `size` pixels with whatever `draw` puts on it.
pub(crate) fn document(size: Place, draw: impl FnOnce(&Canvas<'_>)) -> String {
    let [width, height] = size.map(|side| side.ceil() as u32);
    let inner = (width * UNITS as u32, height * UNITS as u32);
    let mut svg = String::new();
    {
        let canvas = Canvas(SVGBackend::with_string(&mut svg, inner).into_drawing_area());
        canvas.fill(
            &[
                [0.0, 0.0],
                [width.into(), 0.0],
                [width.into(), height.into()],
                [0.0, height.into()],
            ],
            WHITE,
        );
        draw(&canvas);
    }
    let sized = |width, height| format!("width=\"{width}\" height=\"{height}\"");
    svg.replacen(
        &sized(inner.0, inner.1),
        &format!(
            "{} stroke-linejoin=\"round\" stroke-linecap=\"round\"",
            sized(width, height)
        ),
        1,
    )
}

/// About how wide text is, erring on the wide side.
pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    let em = |letter: char| match letter {
        'i' | 'l' | 'j' | 't' | 'f' | 'r' | ' ' | '.' | ',' | '(' | ')' => 0.36,
        'A'..='Z' | 'm' | 'w' => 0.76,
        '\u{2e80}'.. => 1.05,
        _ => 0.6,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// Lines of whole words, each within `room`.
pub(crate) fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line, size) + text_width(word, size) + size <= room => {
                line.extend([" ", word])
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl Canvas<'_> {
    fn draw<E>(&self, element: &E)
    where
        for<'a> &'a E: plotters::element::PointCollection<'a, (i32, i32)>,
        E: for<'a> plotters::element::Drawable<SVGBackend<'a>>,
    {
        self.0
            .draw(element)
            .expect("drawing into a string cannot fail");
    }

    pub(crate) fn fill(&self, outline: &[Place], colour: impl Color) {
        self.draw(&Polygon::new(
            outline.iter().copied().map(units).collect::<Vec<_>>(),
            colour.filled(),
        ));
    }

    pub(crate) fn line(&self, places: &[Place], width: f64, colour: impl Color) {
        self.draw(&PathElement::new(
            places.iter().copied().map(units).collect::<Vec<_>>(),
            colour.stroke_width((width * UNITS).ceil() as u32),
        ));
    }

    pub(crate) fn disc(&self, centre: Place, radius: f64, colour: impl Color) {
        self.draw(&Circle::new(
            units(centre),
            (radius * UNITS) as u32,
            colour.filled(),
        ));
    }

    /// Writes `text` with its middle at the height of `place`, cut to `room`.
    pub(crate) fn text(
        &self,
        text: &str,
        place: Place,
        size: f64,
        colour: RGBColor,
        align: Align,
        room: f64,
    ) {
        // XML has no way to write most control characters.
        let is_writable =
            |letter: &char| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}');
        let mut text: String = text.chars().filter(is_writable).take(400).collect();
        if text_width(&text, size) > room {
            while text.pop().is_some() && text_width(&text, size) + size > room {}
            if text.chars().count() < 2 {
                return;
            }
            text.push('…');
        }
        let (side, turn) = match align {
            Align::Left => (HPos::Left, FontTransform::None),
            Align::Centre => (HPos::Center, FontTransform::None),
            Align::Right => (HPos::Right, FontTransform::None),
            Align::Upright => (HPos::Center, FontTransform::Rotate270),
        };
        let font = FontDesc::new(
            FontFamily::Name(FONT),
            size * UNITS * FONT_CORRECTION,
            FontStyle::Normal,
        )
        .transform(turn);
        self.draw(&Text::new(
            text,
            units(place),
            font.color(&colour).pos(Pos::new(side, VPos::Center)),
        ));
    }
}

/// `colour` mixed with white, of which `share` is left.
pub(crate) fn tint(colour: RGBColor, share: f64) -> RGBColor {
    let mix = |channel: u8| (255.0 - share * f64::from(255 - channel)) as u8;
    RGBColor(mix(colour.0), mix(colour.1), mix(colour.2))
}
