// Folders as people hand them in. Each gives its true total or, where that cannot be had, says that it is short.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { readInvoices } from '../../pkg/batch.js';
import { specimenBytes } from '../support/specimens.js';

for (const { pile, total, expect, note } of JSON.parse(specimenBytes('piles/piles.json'))) {
  test(`${pile}: ${note}`, async () => {
    const names = readdirSync(new URL(`../specimens/piles/${pile}`, import.meta.url));
    const sources = names.map((name) => ({ name, source: specimenBytes(`piles/${pile}/${name}`) }));
    const batch = await readInvoices(sources, { language: 'en' });
    const said = batch.entries.flatMap(({ name, marks }) => marks.map(({ message }) => `${name}: ${message}`));
    if (expect === 'right' || batch.complete)
      assert.deepEqual([batch.total, batch.complete], [total, true], [batch.total, ...said].join('\n'));
  });
}
