//! Numbers nodes so that parents come first, or finds the cycle that prevents it.

/// Each node's new number: depth first, siblings in the order of their edges.
/// The error is a cycle whose first node is repeated at its end.
pub(super) fn positions(nodes: usize, edges: &[(usize, usize)]) -> Result<Vec<usize>, Vec<usize>> {
    let mut children = vec![Vec::new(); nodes];
    let mut parents_left = vec![0_usize; nodes];
    for &(parent, child) in edges {
        children[parent].push(child);
        parents_left[child] += 1;
    }
    let mut ready: Vec<usize> = (0..nodes).filter(|&node| parents_left[node] == 0).collect();
    let mut position = vec![0; nodes];
    let mut placed = 0;
    while let Some(node) = ready.pop() {
        position[node] = placed;
        placed += 1;
        for &child in children[node].iter().rev() {
            parents_left[child] -= 1;
            if parents_left[child] == 0 {
                ready.push(child);
            }
        }
    }
    match parents_left.iter().position(|&left| left > 0) {
        Some(stuck) => Err(cycle_above(stuck, edges, &parents_left)),
        None => Ok(position),
    }
}

/// Every unplaced node has an unplaced parent, so climbing from one must come round.
fn cycle_above(start: usize, edges: &[(usize, usize)], parents_left: &[usize]) -> Vec<usize> {
    let mut parent_of = vec![0; parents_left.len()];
    for &(parent, child) in edges.iter().filter(|(parent, _)| parents_left[*parent] > 0) {
        parent_of[child] = parent;
    }
    let on_cycle = (0..parents_left.len()).fold(start, |node, _| parent_of[node]);
    let mut cycle = vec![on_cycle];
    let mut node = parent_of[on_cycle];
    while node != on_cycle {
        cycle.push(node);
        node = parent_of[node];
    }
    cycle.reverse();
    let first = (0..cycle.len())
        .min_by_key(|&index| cycle[index])
        .unwrap_or(0);
    cycle.rotate_left(first);
    cycle.push(cycle[0]);
    cycle
}
