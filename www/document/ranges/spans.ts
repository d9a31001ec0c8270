/** Bytes of a file, from `start` up to but not including `end`. */
export type Span = [start: number, end: number];

/** The spans in order, with those joined that lie no more than `bridge` bytes apart. */
export function joinSpans(spans: Span[], bridge = 0): Span[] {
  const joined: Span[] = [];
  for (const [start, end] of [...spans].sort((one, other) => one[0] - other[0])) {
    const last = joined[joined.length - 1];
    if (last && start <= last[1] + bridge) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** What `held`, which is joined, leaves out of `wanted`. */
export function gapsIn(held: Span[], [from, to]: Span): Span[] {
  const gaps: Span[] = [];
  for (const [start, end] of [...held, [to, to]]) {
    if (from < Math.min(start, to)) gaps.push([from, Math.min(start, to)]);
    from = Math.max(from, end);
  }
  return gaps;
}
