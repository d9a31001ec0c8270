import { ATTRIBUTE_DEFAULTS, attributeName, CONTROLS, type ViewerAttributes, type Zoom } from './api.js';
import { clamp } from './clamp.js';
import { listIn, MAX_SCALE, MIN_SCALE } from './state/navigation.js';

function parseZoom(text: string): Zoom {
  if (text === 'page-width' || text === 'page-fit') return text;
  const factor = parseFloat(text) / (text.endsWith('%') ? 100 : 1);
  return factor > 0 ? clamp(factor, MIN_SCALE, MAX_SCALE) : 'auto';
}

export function parsePage(value: unknown): number {
  return Math.max(1, Math.trunc(Number(value)) || 1);
}

const PARSERS: { [Name in keyof ViewerAttributes]?: (text: string) => ViewerAttributes[Name] } = {
  page: parsePage,
  zoom: parseZoom,
  rotation: (text) => (Math.round(Number(text) / 90) & 3) * 90,
  scrollMode: (text) => (text === 'page' ? text : 'continuous'),
  spread: (text) => (text === 'odd' || text === 'even' ? text : 'none'),
  theme: (text) => (text === 'light' || text === 'dark' ? text : 'auto'),
  toolbar: (text) => (listIn(text).some((name) => ['none', ...CONTROLS].includes(name)) ? text : ''),
  loading: (text) => (text === 'lazy' ? text : 'eager'),
  // Frameworks write a false value out as text.
  withCredentials: (text) => text !== 'false',
  flow: (text) => text !== 'false',
  wholeFile: (text) => text !== 'false',
};

/** An attribute's value, or its default if it is absent or makes no sense. */
export function readAttribute<Name extends keyof ViewerAttributes>(host: Element, name: Name): ViewerAttributes[Name] {
  const text = host.getAttribute(attributeName(name))?.trim();
  if (text === undefined) return ATTRIBUTE_DEFAULTS[name];
  return PARSERS[name]?.(text) ?? (text as ViewerAttributes[Name]);
}
