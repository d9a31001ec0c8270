// The language and the theme, which every page of the demo offers.
import type { Wording } from './specimens.js';
import { WORDS } from './words.js';

export const byId = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
export const [language, theme] = ['language', 'theme'].map(byId<HTMLSelectElement>);
export const query = new URLSearchParams(location.search);

language.value = query.get('lang') ?? '';
language.value ||= navigator.language.startsWith('zh') ? 'zh-CN' : 'en';
theme.value = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export const say = ([en, zh]: Wording): string => (language.value.startsWith('zh') ? zh : en);

export function dressPage(): void {
  document.documentElement.lang = language.value.startsWith('zh') ? 'zh-CN' : 'en';
  document.documentElement.dataset.theme = theme.value;
  for (const element of document.querySelectorAll<HTMLElement>('[data-text], [data-label]')) {
    const { text, label } = element.dataset;
    if (text) element.textContent = say(WORDS[text]);
    if (label) element.title = say(WORDS[label]);
    if (label) element.setAttribute('aria-label', element.title);
  }
  document.querySelector('a')!.search = `lang=${language.value}`;
}
