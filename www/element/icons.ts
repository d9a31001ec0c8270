const SHEET = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8z';

/** The icons that the first screen may need. */
export const ICONS = {
  previousPage: 'm14.5 6-6 6 6 6',
  nextPage: 'm9.5 6 6 6-6 6',
  zoomOut: 'M6 12h12',
  zoomIn: 'M6 12h12M12 6v12',
  sidebar: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zm4.5 0v14',
  facts: 'M6 3h12v18l-3-2-3 2-3-2-3 2zm3.5 5.5h5m-5 4h5',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM20 20l-4.8-4.8',
  rotate: 'M19.5 14A7.8 7.8 0 1 1 18 7l2 2.5M20 4.5v5h-5',
  mode: `${SHEET}v5h5`,
  fullscreen: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  print: 'M7 8V4h10v4M7 17H4V8h16v9h-3M7 13h10v7H7z',
  pdf: `${SHEET}M12 10v7m-3-3 3 3 3-3`,
  download: 'M12 4v11m-4.5-4 4.5 4.5 4.5-4.5M5 20h14',
  more: 'M5 11.4a.6.6 0 1 0 .01 0zm7 0a.6.6 0 1 0 .01 0zm7 0a.6.6 0 1 0 .01 0z',
  close: 'm6.5 6.5 11 11m0-11-11 11',
  alert: 'M12 3a9 9 0 1 0 .01 0zm0 5v5m0 3v.2',
  broken: `${SHEET}M12 9v4.5m0 3v.2`,
};
