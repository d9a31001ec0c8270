// Markdown tables of medians.

/** @param {number[]} values @returns {number} */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** @param {string} label @param {string[]} cells */
export const printRow = (label, cells) => console.log(`| ${label} | ${cells.join(' | ')} |`);

/** @param {string} title @param {string[]} engines */
export function printHeading(title, engines) {
  console.log();
  printRow(title, engines);
  console.log(`|${'---|'.repeat(engines.length + 1)}`);
}
