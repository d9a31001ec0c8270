// Runs in the page: times one engine on one file.

/**
 * @typedef {{ paint(page: number, width: number): Promise<HTMLCanvasElement>, close(): Promise<void> }} OpenFile
 * @typedef {{ open(bytes: Uint8Array, aspect?: number): Promise<OpenFile>, memory?(): Promise<number> }} Engine
 *
 * @typedef {object} Trial
 * @property {string} engine
 * @property {string} url
 * @property {number} width
 * @property {number} pages
 * @property {number} rounds after the first
 * @property {number} [aspect] the page's height over its width, for the floor
 * @property {boolean} [embedsFonts] spares an engine its East Asian font
 *
 * @typedef {{ cold: number, warm: number[], aspect: number, memory?: number }} Result `cold` includes the downloads
 */

/** @param {Trial} trial @returns {Promise<Result>} */
export async function measure({ engine: name, url, width, pages, rounds, aspect, embedsFonts }) {
  const asked = performance.now();
  const [module, bytes] = await Promise.all([
    import(`./engines/${name}.js${embedsFonts ? '?embeds-fonts' : ''}`),
    fetch(url).then((response) => response.bytes()),
  ]);
  /** @type {Engine} */
  const engine = module.default;
  const found = { warm: [] };
  for (let round = 0; round <= rounds; round++) {
    // An engine may take the buffer that it is given.
    const copy = bytes.slice();
    const started = performance.now();
    const file = await engine.open(copy, aspect);
    for (let page = 1; page <= pages; page++) {
      const canvas = await file.paint(page, width);
      // Reading a pixel makes the browser finish what it has put off.
      canvas.getContext('2d').getImageData(0, 0, 1, 1);
      found.aspect = canvas.height / canvas.width;
    }
    if (round === 0) found.cold = performance.now() - asked;
    else found.warm.push(performance.now() - started);
    found.memory = await engine.memory?.();
    await file.close();
  }
  return found;
}
