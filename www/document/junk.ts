/** What macOS, Windows, Office and an interrupted command of ours leave in folders and archives. */
const JUNK = /^(\._|~\$|\.fapiao-viewer-.*\.tmp$|(\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini)$)/i;

/** Whether a file, or a folder on its path, is such a leftover. The path has forward slashes. */
export const isJunk = (path: string): boolean => path.split('/').some((name) => JUNK.test(name));
