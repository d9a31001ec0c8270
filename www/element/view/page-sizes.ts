// In a file that is read by ranges, a page's size is learnt only when it comes near.
import type { Size } from '../../api/types.js';
import type { ViewerStore } from '../state/model.js';
import type { PageView } from './page.js';
import type { Viewport } from './viewport.js';

const isSame = (one: Size, other: Size): boolean => one.width === other.width && one.height === other.height;

export function followPageSizes(store: ViewerStore, viewport: Viewport): void {
  const { doc, pages, scope } = viewport;
  if (!doc.fetchAll) return;

  async function learn({ number, size }: PageView): Promise<void> {
    // A page that cannot be fetched says so when it is drawn.
    const real = await doc.pageSize(number).catch(() => size);
    if (scope.ended || isSame(real, size)) return;
    store.set({ sizes: store.state.sizes.map((known, index) => (index === number - 1 ? real : known)) });
  }

  function layOutAgain(): void {
    const { sizes } = store.state;
    if (sizes.every((size, index) => isSame(size, viewport.sizes[index]))) return;
    viewport.sizes = sizes;
    pages.forEach((page, index) => {
      if (isSame(page.size, sizes[index])) return;
      page.remove();
      pages.delete(index);
    });
    viewport.measure(true);
  }

  pages.forEach(learn);
  viewport.onPageAdded.push(learn);
  store.watch(['sizes'], layOutAgain, scope);
}
