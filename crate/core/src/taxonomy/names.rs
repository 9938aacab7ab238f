//! Names that tell namesakes apart.

use std::collections::HashMap;

use super::Taxonomy;

/// Beyond so many ancestors, a name would be too long to help.
const MOST_ANCESTORS: usize = 8;

impl Taxonomy {
    /// Each node's name, after as many of its ancestors' as tell it from every other node.
    ///
    /// ```
    /// # use nhsvm::{Node, Taxonomy};
    /// let names = ["all", "alarm", "weather", "query", "query", "set"];
    /// let node = |(id, name): (usize, &str)| Node { id: id.to_string(), name: name.into() };
    /// let nodes = names.into_iter().enumerate().map(node).collect();
    /// let taxonomy = Taxonomy::new(nodes, &[(0, 1), (0, 2), (1, 3), (2, 4), (1, 5)])?;
    /// let short = taxonomy.short_names();
    /// let of = |id| &short[taxonomy.find(id).unwrap()];
    /// assert_eq!([of("4"), of("5")], ["weather › query", "set"]);
    /// # Ok::<(), nhsvm::Error>(())
    /// ```
    pub fn short_names(&self) -> Vec<String> {
        let mut names = Vec::from_iter((0..self.len()).map(|node| self.name(node).to_owned()));
        let mut tops = Vec::from_iter(0..self.len());
        for _ in 0..MOST_ANCESTORS {
            let mut bearers = HashMap::<String, usize>::new();
            for name in &names {
                *bearers.entry(name.clone()).or_default() += 1;
            }
            let mut has_grown = false;
            for (name, top) in names
                .iter_mut()
                .zip(&mut tops)
                .filter(|(name, _)| bearers[*name] > 1)
            {
                if let Some(&parent) = self.parents(*top).first().filter(|&&parent| parent > 0) {
                    (*name, *top, has_grown) =
                        ([self.name(parent), " › ", name].concat(), parent, true);
                }
            }
            if !has_grown {
                break;
            }
        }
        names
    }
}
