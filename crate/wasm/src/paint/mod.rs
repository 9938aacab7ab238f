//! Paints what changes with every fit on canvases, since SVG takes longer to lay out than a fit
//! to solve. The page calls this in a worker, or on its own thread where it has no OffscreenCanvas.

mod brush;
mod links;
mod marks;
mod regions;

use nhsvm::Taxonomy;
use nhsvm_boundary::{Result, from_js};
use wasm_bindgen::prelude::*;

use crate::graph::Graph;
use brush::{Brush, Context};

/// A taxonomy with its colours, which many pictures share.
#[wasm_bindgen]
pub struct Painter {
    taxonomy: Taxonomy,
    colours: Vec<String>,
    markers: Vec<usize>,
}

/// The labelled points that several maps share.
#[wasm_bindgen]
pub struct Scatter {
    xs: Vec<f64>,
    ys: Vec<f64>,
    labels: Vec<Vec<usize>>,
}

#[wasm_bindgen]
impl Scatter {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] xs: Vec<f64>,
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] ys: Vec<f64>,
        #[wasm_bindgen(unchecked_param_type = "number[][]")] labels: JsValue,
    ) -> Result<Self> {
        let labels = from_js("the labels", labels)?;
        Ok(Self { xs, ys, labels })
    }
}

#[wasm_bindgen]
impl Painter {
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: Graph,
        #[wasm_bindgen(unchecked_param_type = "string[]")] colours: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] markers: Vec<usize>,
    ) -> Result<Self> {
        Ok(Self {
            taxonomy: graph.0,
            colours: from_js("the colours", colours)?,
            markers,
        })
    }

    /// `stripes` makes a pattern of slanting stripes, which takes a canvas of its own.
    pub fn regions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Context")] context: &Context,
        #[wasm_bindgen(unchecked_param_type = "Inks")] inks: JsValue,
        #[wasm_bindgen(unchecked_param_type = "RegionsPicture")] picture: JsValue,
        #[wasm_bindgen(
            unchecked_param_type = "(colours: string[], width: number, spacing: number) => CanvasPattern | null"
        )]
        stripes: &js_sys::Function,
    ) -> Result<()> {
        let picture: regions::RegionsPicture = from_js("the regions", picture)?;
        picture.paint(
            &Brush::new(context, self, from_js("the inks", inks)?),
            stripes,
        );
        Ok(())
    }

    pub fn marks(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Context")] context: &Context,
        #[wasm_bindgen(unchecked_param_type = "Inks")] inks: JsValue,
        #[wasm_bindgen(unchecked_param_type = "MarksPicture")] picture: JsValue,
        scatter: &Scatter,
    ) -> Result<()> {
        let picture: marks::MarksPicture = from_js("the marks", picture)?;
        let brush = Brush::new(context, self, from_js("the inks", inks)?);
        picture.paint(&brush, scatter);
        Ok(())
    }

    /// Gives the ellipses within which the pointer means a node. Each is six numbers: the node,
    /// 1 if it is around the name, its middle, and its reach across and down.
    pub fn links(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Context")] context: &Context,
        #[wasm_bindgen(unchecked_param_type = "Inks")] inks: JsValue,
        #[wasm_bindgen(unchecked_param_type = "LinksPicture")] picture: JsValue,
    ) -> Result<Vec<f64>> {
        let picture: links::LinksPicture = from_js("the links", picture)?;
        Ok(picture.paint(&Brush::new(context, self, from_js("the inks", inks)?)))
    }
}
