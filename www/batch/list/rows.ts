// From a batch to rows: an invoice's files stay together, whatever the order.
import type { Entry, MarkCode } from '../types.js';
import type { Item, Order, Row } from './model.js';

export const hasMark = ({ marks }: Entry, code: MarkCode): boolean => marks.some((mark) => mark.code === code);

/** Each group starts with the entry that counts. `items` has a batch's entries, in the batch's order. */
function groupsOf(items: Item[]): Item[][] {
  const leaderOf = (index: number): number => {
    const { duplicateOf, partOf } = items[index].entry;
    const next = duplicateOf ?? partOf;
    return next === null ? index : leaderOf(next);
  };
  const groups = new Map<number, Item[]>();
  items.forEach((item, index) => {
    const leader = leaderOf(index);
    if (!groups.has(leader)) groups.set(leader, [items[leader]]);
    if (leader !== index) groups.get(leader)!.push(item);
  });
  return [...groups.values()];
}

/** Groups that lack the value come last, whichever way the rest go. */
function sorted(groups: Item[][], order?: Order): Item[][] {
  if (!order) return groups;
  const { column, descending } = order;
  const collator = new Intl.Collator('zh', { numeric: true });
  const compare = (one: string, other: string): number =>
    (column === 'total' ? Number(one) - Number(other) : collator.compare(one, other)) * (descending ? -1 : 1);
  const keyOf = ({ entry }: Item): string | null | undefined =>
    column === 'total' ? entry.total : entry.invoice?.[column];
  const keyed = groups.map((group, index) => ({ group, index, key: keyOf(group[0]) }));
  // Sorting is not stable in Chromium 69.
  keyed.sort((a, b) => (a.key && b.key ? compare(a.key, b.key) : Number(!a.key) - Number(!b.key)) || a.index - b.index);
  return keyed.map(({ group }) => group);
}

/** `ticks` holds the reader's choices, by id. Without one, only an invoice is ticked, so no other file leaves unasked. */
export function rowsOf(items: Item[], ticks: ReadonlyMap<number, boolean>, order?: Order): Row[] {
  return sorted(groupsOf(items), order).flatMap((members) => {
    const group = members.map(({ id }) => id);
    const choice = group.map((id) => ticks.get(id)).find((tick) => tick !== undefined);
    const isTicked = choice ?? members[0].entry.invoice !== null;
    return members.map((member) => ({ ...member, group, isTicked }));
  });
}

/** Removing an invoice takes its other files along. Where copies differ, the reader is picking out the wrong one. */
export function removedWith({ id, entry, group }: Row): number[] {
  return id === group[0] && !hasMark(entry, 'copies-differ') ? group : [id];
}

/**
 * The ticked entries. A file that could not be read may hold an invoice, so it keeps the total incomplete until it is
 * removed or corrected. Unless it is ticked, it does so without its bytes.
 */
export function entriesToCount(rows: Row[]): Entry[] {
  return rows.flatMap(({ entry, isTicked }) =>
    isTicked ? [entry] : !entry.invoice && hasMark(entry, 'unread') ? [{ ...entry, file: null }] : [],
  );
}

/** Works on the digits, so that a long sum stays exact. */
export function formatSum(sum: string): string {
  return sum.replace(/\B(?=(\d{3})+\.)/g, ',').replace('-', '−');
}
