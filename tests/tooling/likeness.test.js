import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differenceBetween } from '../../scripts/conformance/likeness.js';

function page(boxes, height = 400) {
  const data = new Uint8Array(800 * height * 4).fill(255);
  for (const [left, top, side, color] of boxes)
    for (let y = top; y < top + side; y++) for (let x = left; x < left + side; x++) data.set(color, (y * 800 + x) * 4);
  return { width: 800, height, data };
}

const BOX = [100, 100, 100, [0, 0, 0]];
const SEAL = [500, 200, 40, [220, 0, 0]];

test('the scorer forgives a shift of two pixels', () => {
  assert.equal(differenceBetween(page([BOX, SEAL]), page([[102, 101, ...BOX.slice(2)], SEAL])), undefined);
});

test('the scorer sees a lost seal, an added one, another colour and another size', () => {
  const whole = page([BOX, SEAL]);
  assert.match(differenceBetween(page([BOX]), whole), /blocks differ/);
  assert.match(differenceBetween(whole, page([BOX])), /blocks differ/);
  assert.match(differenceBetween(page([BOX, [...SEAL.slice(0, 3), [0, 0, 0]]]), whole), /blocks differ/);
  assert.match(differenceBetween(page([BOX, SEAL], 500), whole), /pixels high/);
});
