// A page under construction: seeded choices, the objects that they need, and the names of the features used.
import { onePage, stream } from '../../support/pdf.js';

export const SIDE = 120;
const FIRST_OBJECT = 5;

export class Page {
  features = [];
  objects = [];
  resources = {};

  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From 0 up to 1. */
  random() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between = (low, high) => +(low + this.random() * (high - low)).toFixed(2);
  levels = (count) => Array.from({ length: count }, () => this.between(0, 1)).join(' ');
  bytes = (count) => Buffer.from(Array.from({ length: count }, () => this.random() * 256));
  oneOf = (...values) => values[Math.floor(this.random() * values.length)];

  /** Runs one of the named features. */
  pick(features, ...args) {
    const name = this.oneOf(...Object.keys(features));
    this.features.push(name);
    return features[name](this, ...args);
  }

  maybe = (chance, features, ...args) => (this.random() < chance ? this.pick(features, ...args) : '');

  add(object) {
    return `${FIRST_OBJECT + this.objects.push(object) - 1} 0 R`;
  }

  addStream = (content, entries) => this.add(stream(content, entries));

  /** Gives the name of a new resource. */
  name(category, value, name = `R${Object.values(this.resources).flat().length}`) {
    (this.resources[category] ??= []).push(`/${name} ${value}`);
    return `/${name}`;
  }

  parameters = (entries) => `${this.name('ExtGState', `<< ${entries} >>`)} gs`;

  /** Forms, patterns and glyphs share the page's resources, as `SHARED`. */
  finish(content, entries = '') {
    const lists = Object.entries(this.resources).map(([category, list]) => `/${category} << ${list.join(' ')} >>`);
    const resources = lists.join(' ');
    const shared = `${FIRST_OBJECT + this.objects.length} 0 R`;
    const fill = (object) =>
      Buffer.from(Buffer.from(object, 'latin1').toString('latin1').replace('SHARED', shared), 'latin1');
    const objects = [...this.objects.map(fill), `<< ${resources} >>`];
    return onePage(content, { size: [SIDE, SIDE], resources, objects, page: entries });
  }
}
