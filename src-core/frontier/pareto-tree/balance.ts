// The tree's nodes, with the paper's removal (Algorithm 2) and rebalancing (Algorithm 3).

export type Node<Item> = { item: Item; size: number; west: Tree<Item>; east: Tree<Item> };
export type Tree<Item> = Node<Item> | undefined;
type Side = "west" | "east";

/** The paper's δ: neither side of a subtree of k nodes holds more than k / (2 − δ). */
export const IMBALANCE = 0.3;

const opposite = (side: Side): Side => side === "west" ? "east" : "west";
const sizeOf = (tree: Tree<unknown>): number => tree?.size ?? 0;

export function nodeOf<Item>(item: Item, east?: Tree<Item>): Node<Item> {
  return { item, size: 1 + sizeOf(east), west: undefined, east };
}

export function counted<Item>(node: Node<Item>): Node<Item> {
  node.size = 1 + sizeOf(node.west) + sizeOf(node.east);
  return node;
}

/** From items in order, west to east. */
export function treeOf<Item>(items: readonly Item[], from: number, to: number): Tree<Item> {
  if (from === to) return undefined;
  const middle = (from + to) >> 1;
  const [west, east] = [treeOf(items, from, middle), treeOf(items, middle + 1, to)];
  return counted({ item: items[middle], size: 0, west, east });
}

/** Overwrites the node's item with its neighbour from the larger side. */
export function withoutItem<Item>(node: Node<Item>): Tree<Item> {
  if (!node.west && !node.east) return undefined;
  pullNeighbour(node, sizeOf(node.west) > sizeOf(node.east) ? "west" : "east");
  return counted(node);
}

function pullNeighbour<Item>(node: Node<Item>, side: Side): void {
  const inward = opposite(side);
  let [parent, link, neighbour] = [node, side, node[side]!];
  while (neighbour[inward]) {
    neighbour.size--;
    [parent, link, neighbour] = [neighbour, inward, neighbour[inward]];
  }
  node.item = neighbour.item;
  parent[link] = neighbour[side];
}

/** Makes the rule hold at this node, and returns the subtree's new root. */
export function balanced<Item>(node: Node<Item>): Node<Item> {
  const most = node.size / (2 - IMBALANCE);
  if (sizeOf(node.west) <= most && sizeOf(node.east) <= most) return node;
  const heavy = sizeOf(node.west) > most ? "west" : "east", light = opposite(heavy);
  const child = node[heavy]!;
  if (sizeOf(child[heavy]) >= (1 - IMBALANCE) * most - 1) {
    node[heavy] = child[light];
    // The paper's proof covers only the new root.
    child[light] = balanced(counted(node));
    if (sizeOf(child[light]) <= most) return balanced(counted(child));
    return shifted(counted(child), light, most);
  }
  return shifted(node, heavy, most);
}

/** Passes items through the root, one at a time. */
function shifted<Item>(node: Node<Item>, heavy: Side, most: number): Node<Item> {
  const light = opposite(heavy);
  while (sizeOf(node[heavy]) > most) {
    node[light] = withOutermost(node[light], heavy, node.item);
    pullNeighbour(node, heavy);
  }
  return node;
}

function withOutermost<Item>(tree: Tree<Item>, side: Side, item: Item): Node<Item> {
  if (!tree) return nodeOf(item);
  tree[side] = withOutermost(tree[side], side, item);
  return balanced(counted(tree));
}

/** Children before their parent. */
export function allBalanced<Item>(tree: Tree<Item>): Tree<Item> {
  if (!tree) return undefined;
  tree.west = allBalanced(tree.west);
  tree.east = allBalanced(tree.east);
  return balanced(tree);
}

/** Instead of Algorithm 3, whose shifts recur at every insertion when the input is sorted. */
export function rebuilt<Item>(node: Node<Item>): Node<Item> {
  if (Math.max(sizeOf(node.west), sizeOf(node.east)) <= node.size / (2 - IMBALANCE)) return node;
  const nodes: Node<Item>[] = [];
  const collect = (tree: Tree<Item>): void => {
    if (!tree) return;
    collect(tree.west);
    nodes.push(tree);
    collect(tree.east);
  };
  const build = (from: number, to: number): Tree<Item> => {
    if (from === to) return undefined;
    const middle = (from + to) >> 1, root = nodes[middle];
    root.west = build(from, middle);
    root.east = build(middle + 1, to);
    return counted(root);
  };
  collect(node);
  return build(0, nodes.length)!;
}
