// Runs in the page: times a viewer that fills it, from before the package is asked for.

/** @param {string} src @returns {Promise<{ page: number, facts: number }>} when each was shown */
export async function watchElement(src) {
  const asked = performance.now();
  const viewer = document.createElement('pdf-viewer');
  viewer.setAttribute('src', src);
  viewer.style.height = '100vh';
  const page = new Promise((resolve, reject) => {
    viewer.addEventListener('load', () => resolve(performance.now() - asked));
    viewer.addEventListener('error', ({ detail }) => reject(detail));
  });
  document.body.append(viewer);
  await import('/pkg/index.js');
  const facts = new Promise((resolve) => {
    const check = () => viewer.shadowRoot.querySelector('[part=facts] .list') && resolve(performance.now() - asked);
    new MutationObserver(check).observe(viewer.shadowRoot, { childList: true, subtree: true });
  });
  return { page: await page, facts: await facts };
}
