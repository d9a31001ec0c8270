// What a static server does with a Range header.

/** The status, the further headers and the body with which to answer `request` for a file. */
export function rangeOf(request, file) {
  const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '') ?? [];
  if (!first) return { status: 200, headers: {}, body: file };
  const body = file.subarray(Number(first), Number(last) + 1);
  const headers = { 'content-range': `bytes ${first}-${Number(first) + body.length - 1}/${file.length}` };
  return { status: 206, headers, body };
}
