// Whether two pictures of a page have the same marks, in the same places and colours. Both are blurred first, so that
// anti-aliasing and the choice of a substitute typeface make little difference.

/** @typedef {{ width: number, height: number, data: Uint8Array }} Pixels opaque RGBA */

const BLOCKS_ACROSS = 160;
/** The levels by which a block may be lighter or darker than all near it in the other picture. */
const TOLERANCE = 44;
/** Of the marked blocks, the share that may be unexplained. */
const MAX_UNEXPLAINED = 0.02;
const FORGIVEN_BLOCKS = 2;

/** The mean red, green and blue of each block. @param {Pixels} picture @param {number} rows @returns {number[][]} */
function blocksOf({ width, height, data }, rows) {
  const sums = Array.from({ length: rows * BLOCKS_ACROSS }, () => [0, 0, 0, 0]);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const sum = sums[Math.floor((y * rows) / height) * BLOCKS_ACROSS + Math.floor((x * BLOCKS_ACROSS) / width)];
      for (let channel = 0; channel < 3; channel++) sum[channel] += data[(y * width + x) * 4 + channel];
      sum[3]++;
    }
  }
  return sums.map((sum) => sum.slice(0, 3).map((total) => (sum[3] ? total / sum[3] : 255)));
}

/** @param {number[]} color @param {number[][]} others @param {number} at @returns {boolean} */
function isExplained(color, others, at) {
  const column = at % BLOCKS_ACROSS;
  const near = [-1, 0, 1]
    .filter((step) => column + step >= 0 && column + step < BLOCKS_ACROSS)
    .flatMap((step) => [-BLOCKS_ACROSS, 0, BLOCKS_ACROSS].map((row) => others[at + row + step]))
    .filter(Boolean);
  return color.every(
    (level, channel) =>
      near.some((other) => other[channel] <= level + TOLERANCE) &&
      near.some((other) => other[channel] >= level - TOLERANCE),
  );
}

/** @param {Pixels} ours @param {Pixels} reference as wide @returns {string | undefined} how they differ, if they do */
export function differenceBetween(ours, reference) {
  if (Math.abs(ours.height - reference.height) > 2 + reference.height / 100)
    return `${ours.height} pixels high, not ${reference.height}`;
  const rows = Math.max(1, Math.floor((Math.min(ours.height, reference.height) / ours.width) * BLOCKS_ACROSS));
  const [one, other] = [ours, reference].map((picture) => blocksOf(picture, rows));
  const marked = one.filter((color, at) => Math.min(...color, ...other[at]) < 255 - TOLERANCE / 2).length;
  const unexplained = one.filter(
    (color, at) => !isExplained(color, other, at) || !isExplained(other[at], one, at),
  ).length;
  if (unexplained <= Math.max(FORGIVEN_BLOCKS, marked * MAX_UNEXPLAINED)) return undefined;
  return `${unexplained} of ${marked} marked blocks differ`;
}
