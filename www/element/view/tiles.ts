// Chooses what to draw and in which order, and keeps the canvases within a budget.
import type { ViewerError } from '../../api/errors.js';
import type { Doc, Rect } from '../../api/types.js';
import type { PageView, Tile } from './page.js';

const TILE_SIDE = 512;
/** A page up to this wide is drawn in bands of its full width. */
const MAX_BAND_WIDTH = 2048;
const BACKDROP_PIXELS = 2 ** 18;
/** 56 MB, or on a larger screen five times what is in view. */
const MIN_BUDGET_PIXELS = 14_000_000;
/** The share of the budget that may be drawn ahead. The rest holds old tiles until sharper ones replace them. */
const AHEAD_SHARE = 0.7;
const TILES_IN_FLIGHT = 2;

export interface Demand {
  pages: PageView[];
  /** The page to draw coarsely even if the view has no size. */
  current?: PageView;
  /** Device pixels in view. */
  viewPixels: number;
  /** While the zoom is changing, what is there is scaled and nothing sharp is drawn. */
  zooming: boolean;
  /** The viewer is far from the screen. */
  away: boolean;
}

export interface TileListener {
  onPageDrawn(page: number): void;
  onPageFailed(page: number, error: ViewerError): void;
  /** Nothing in view is waiting to be drawn. */
  onViewDrawn(): void;
}

/** The pixels that each viewer on the page has planned to draw. */
const claims = new Map<TilePainter, number>();

const pixelsOf = (tile: Tile): number => tile.width * tile.height;

/** How far an area is from its page's view, in sizes of that view. Below 0 they overlap. */
function distance([left, top, right, bottom]: Rect, { view }: PageView): number {
  const across = Math.max(left - view[2], view[0] - right) / (view[2] - view[0]);
  const down = Math.max(top - view[3], view[1] - bottom) / (view[3] - view[1]);
  return view[2] > view[0] && view[3] > view[1] ? Math.max(across, down) : Infinity;
}

const tileDistance = (tile: Tile): number => distance(tile.area, tile.page);
const isDrawn = (tile: Tile): boolean => tile.page.tiles.has(tile.key);

function pixelSize({ size }: PageView, scale: number): number[] {
  return [size.width, size.height].map((points) => Math.max(1, Math.round(points * scale)));
}

function backdropOf(page: PageView): Tile {
  const { size, watermark, purpose } = page;
  const scale = Math.min(
    2,
    Math.sqrt(BACKDROP_PIXELS / (size.width * size.height)),
    4096 / Math.max(size.width, size.height),
  );
  const [width, height] = pixelSize(page, scale);
  return {
    page,
    key: `${page.number} ${purpose} ${watermark}`,
    scale,
    watermark,
    purpose,
    x: 0,
    y: 0,
    width,
    height,
    area: [0, 0, 1, 1],
    backdrop: true,
  };
}

/** The sharp tiles within `reach` views of the view. */
function tilesOf(page: PageView, reach: number): Tile[] {
  const { scale, view, watermark, purpose } = page;
  const [across, down] = pixelSize(page, scale);
  const step = across <= MAX_BAND_WIDTH ? across : TILE_SIDE;
  const starts = (from: number, to: number, length: number, side: number): number[] => {
    const margin = (to - from) * reach;
    const found = [];
    const start = Math.max(0, Math.floor(((from - margin) * length) / side)) * side;
    for (let at = start; at < Math.min(1, to + margin) * length; at += side) found.push(at);
    return found;
  };
  return starts(view[1], view[3], down, TILE_SIDE).flatMap((y) =>
    starts(view[0], view[2], across, step).map((x): Tile => {
      const [width, height] = [Math.min(step, across - x), Math.min(TILE_SIDE, down - y)];
      const area: Rect = [x / across, y / down, (x + width) / across, (y + height) / down];
      return {
        page,
        key: `${page.number}:${scale} ${x} ${y} ${purpose} ${watermark}`,
        scale,
        watermark,
        purpose,
        x,
        y,
        width,
        height,
        area,
      };
    }),
  );
}

export class TilePainter {
  readonly failures = new Map<number, ViewerError>();
  private demand?: Demand;
  private budget = MIN_BUDGET_PIXELS;
  /** Most urgent first. */
  private wanted = new Map<string, Tile>();
  private inView: Tile[] = [];
  private readonly inFlight = new Map<string, AbortController>();

  constructor(
    private readonly doc: Doc,
    private readonly listener: TileListener,
  ) {}

  plan(demand: Demand): void {
    this.demand = demand;
    this.budget = Math.max(MIN_BUDGET_PIXELS, demand.viewPixels * 5);
    const pages = demand.pages.filter((page) => !this.failures.has(page.number));
    // With many viewers on a page, those out of sight make do with their backdrops.
    claims.delete(this);
    const isCrowded = demand.away && [...claims.values()].reduce((sum, pixels) => sum + pixels, 0) > this.budget / 3;
    const coarse = demand.zooming || !demand.viewPixels || isCrowded;
    const nearestFirst = (tiles: Tile[]): Tile[] => tiles.sort((a, b) => tileDistance(a) - tileDistance(b));
    const sharp = coarse ? [] : nearestFirst(pages.flatMap((page) => tilesOf(page, demand.away ? 0 : 0.75)));
    const backdrops = nearestFirst(
      pages.map(backdropOf).filter((tile) => coarse || tile.scale < tile.page.scale || isDrawn(tile)),
    );

    this.inView = (coarse ? backdrops : sharp).filter(
      (tile) => tileDistance(tile) < 0 || (coarse && tile.page === demand.current),
    );
    const ahead = [...backdrops.filter((tile) => !demand.away || tileDistance(tile) < 0), ...sharp];
    this.wanted = new Map();
    let room = this.budget * AHEAD_SHARE;
    [...this.inView, ...ahead].forEach((tile, index) => {
      if (this.wanted.has(tile.key)) return;
      room -= pixelsOf(tile);
      if (room > 0 || index < this.inView.length) this.wanted.set(tile.key, tile);
    });
    claims.set(
      this,
      [...this.wanted.values()].reduce((sum, tile) => sum + pixelsOf(tile), 0),
    );
    this.inFlight.forEach((job, key) => this.wanted.has(key) || job.abort());
    this.advance();
  }

  stop(): void {
    claims.delete(this);
    this.demand = undefined;
    this.wanted.clear();
    this.inView = [];
    this.inFlight.forEach((job) => job.abort());
  }

  private advance(): void {
    const { demand } = this;
    if (!demand) return;
    const waiting = this.inView.filter((tile) => !isDrawn(tile));
    this.dropUnwanted(demand, waiting);
    for (const tile of this.wanted.values()) {
      // Nothing else competes with what is in view.
      if (this.inFlight.size >= TILES_IN_FLIGHT || (waiting.length > 0 && !this.inView.includes(tile))) break;
      if (!isDrawn(tile) && !this.inFlight.has(tile.key)) void this.draw(tile);
    }
    if (demand.zooming) return;
    for (const { page, scale, backdrop } of this.inView) {
      if (backdrop || page.renderedAt === scale || waiting.some((tile) => tile.page === page)) continue;
      page.renderedAt = scale;
      this.listener.onPageDrawn(page.number);
    }
    if (this.demand && waiting.length === 0) this.listener.onViewDrawn();
  }

  /** An old tile stays while it stands in for one that is on its way, as far as the budget goes. */
  private dropUnwanted({ pages, zooming }: Demand, waiting: Tile[]): void {
    const drawn = pages.flatMap((page) => [...page.tiles.values()]);
    let excess = drawn.reduce((sum, tile) => sum + pixelsOf(tile), -this.budget);
    const unwanted = drawn
      .filter((tile) => !this.wanted.has(tile.key))
      .sort((a, b) => tileDistance(b) - tileDistance(a));
    for (const tile of unwanted) {
      const standsIn = zooming || (tileDistance(tile) < 0 && waiting.some(({ page }) => page === tile.page));
      if (standsIn && excess <= 0) continue;
      excess -= pixelsOf(tile);
      tile.page.drop(tile.key);
    }
  }

  private async draw(tile: Tile): Promise<void> {
    const { key, page } = tile;
    const job = new AbortController();
    this.inFlight.set(key, job);
    try {
      const pixels = await this.doc.renderTile(page.number, { ...tile, signal: job.signal });
      if (this.wanted.get(key)?.page === page) page.add(tile, pixels);
    } catch (error) {
      if (this.demand && !job.signal.aborted && !this.failures.has(page.number)) {
        this.failures.set(page.number, error as ViewerError);
        this.listener.onPageFailed(page.number, error as ViewerError);
        if (this.demand) this.plan(this.demand);
      }
    }
    this.inFlight.delete(key);
    this.advance();
  }
}
