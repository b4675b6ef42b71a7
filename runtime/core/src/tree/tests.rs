use super::TokenTree;

#[test]
fn freed_cells_are_reused() {
    let mut tree = TokenTree::new();
    for round in 0..100 {
        let node = tree.push(round);
        let parent = tree.reduce(node, node, round).unwrap();
        tree.remove(parent).unwrap();
        tree.remove(node).unwrap();
    }
    assert_eq!(tree.cells.len(), 6);
}
