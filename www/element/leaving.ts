import type { Scope } from './scope.js';

/** Has the browser ask before the page is left, for as long as `scope` lasts. */
export function askBeforeUnload(scope: Scope, isDue = (): boolean => true): void {
  scope.listen(window, 'beforeunload', (event: BeforeUnloadEvent) => {
    if (!isDue()) return;
    event.preventDefault();
    // Chromium before 119 asks only if this is set.
    event.returnValue = true;
  });
}
