// An independent check that the page counter and the facts name the invoice that is most in view.
import assert from 'node:assert/strict';
import { specimenBytes } from '../support/specimens.js';

/** Each invoice's page, and its top and bottom in fractions of that page. */
const PLACES = {
  merged: [1, 2, 3].map((page) => [page, 0, 1]),
  'two-up-digital-older': [
    [1, 0, 0.495],
    [1, 0.495, 1],
  ],
};

export const PILES = Object.entries(PLACES).map(([name, places]) => ({
  src: `/tests/specimens/facts/${name}.pdf`,
  numbers: JSON.parse(specimenBytes(`facts/${name}.json`)).invoices.map(({ number }) => number),
  places,
}));

/** Runs in the page: how much of each invoice shows, and what the viewer says. */
export function readScreen(places) {
  const root = window.viewer.shadowRoot;
  const element = root.querySelector('.viewport');
  const { left, top } = element.getBoundingClientRect();
  const overlap = (from, to, start, length) =>
    Math.max(0, Math.min(to, start + length) - Math.max(from, start)) / Math.min(to - from, length);
  const shares = places.map(([page, from, to]) => {
    const box = root.querySelector(`[data-page="${page}"]:not([hidden])`)?.getBoundingClientRect();
    if (!box) return 0;
    const down = overlap(box.top + from * box.height, box.top + to * box.height, top, element.clientHeight);
    return down * overlap(box.left, box.right, left, element.clientWidth);
  });
  return {
    shares,
    page: window.viewer.page,
    counter: root.querySelector('.stepper [role=status]')?.textContent,
    number: root.querySelector('.facts [data-field=number] .value')?.textContent,
  };
}

/** Returns the index of the invoice that the facts name, if they are open. */
export function assertNamesWhatShows({ places, numbers }, screen, step) {
  const { shares, page, counter, number } = screen;
  const message = `after ${step}: ${JSON.stringify(screen)}`;
  const leads = (index) => shares[index] > Math.max(...shares) - 0.04;
  assert.ok(Math.max(...shares) > 0.2, message);
  assert.ok(
    places.some(([onPage], index) => onPage === page && leads(index)),
    message,
  );
  if (!number) return undefined;
  const named = Number(/\d+/.exec(counter)[0]) - 1;
  assert.ok(leads(named) && places[named][0] === page && numbers[named] === number, message);
  return named;
}
