// A loader for webpack 4, which ships in pkg/legacy/. It emits the files that a list names, and gives their addresses.
/* eslint-disable @typescript-eslint/no-require-imports -- webpack 4 reads loaders as CommonJS */
const { createHash } = require('crypto');
const { readFileSync } = require('fs');
const { join, parse } = require('path');

/** @param {string} list paths from the package's root, one to a line @returns {string} */
module.exports = function emitAssets(list) {
  const lines = list.split(/\r?\n/).map((path) => {
    const content = readFileSync(join(__dirname, '../..', path));
    const { name, ext } = parse(path);
    const emitted = `static/fapiao-viewer/${name}.${createHash('sha256').update(content).digest('hex').slice(0, 8)}${ext}`;
    this.emitFile(emitted, content, undefined, { immutable: true, minimized: true });
    return `${JSON.stringify(path)}: __webpack_public_path__ + ${JSON.stringify(emitted)}`;
  });
  return `module.exports = {${lines.join(',\n')}};`;
};
