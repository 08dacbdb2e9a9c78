// Lays out a treemap.

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/**
 * Shares a box among items by weight. Halving the weight, always across the longer side, keeps
 * tiles near to square and neighbours together.
 * @template {{weight: number}} T
 * @param {T[]} items @param {Box} box @param {(item: T, tile: Box) => void} place
 */
function layOut(items, box, place) {
  if (items.length < 2) {
    items.forEach((item) => place(item, box));
    return;
  }
  const total = items.reduce((sum, item) => sum + item.weight, 0);
  let split = 1;
  let weight = items[0].weight;
  while (split < items.length - 1 && weight + items[split].weight / 2 < total / 2) {
    weight += items[split++].weight;
  }
  const [start, side] = box.width > box.height ? ["x", "width"] : ["y", "height"];
  const length = box[side] * weight / total;
  layOut(items.slice(0, split), { ...box, [side]: length }, place);
  layOut(items.slice(split), { ...box, [start]: box[start] + length, [side]: box[side] - length }, place);
}

