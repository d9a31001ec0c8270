// Routes that misbehave as real servers do.
import { setTimeout as wait } from 'node:timers/promises';
import { contentType, root, sendFile } from '../../scripts/lib/files.js';
import { rangeOf } from '../support/ranges.js';

export const neverAnswers = () => undefined;

export const stallsHalfway = (bytes) => (request, response) =>
  response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, bytes.length / 2));

export const answersWith = (status, headers, body) => (request, response) =>
  response.writeHead(status, headers).end(body);

/** The checkout's own file. */
export const asOnDisk = (request, response) => sendFile(root, request.url.replace(/\?.*/, ''), response);

/** Sends the file in `pieces`, with a pause before each. */
export const drips = (bytes, pieces, pauseMs) => async (request, response) => {
  response.writeHead(200, { 'content-length': bytes.length, 'content-type': contentType(request.url) });
  const size = Math.ceil(bytes.length / pieces);
  for (let at = 0; at < bytes.length && !response.destroyed; at += size) {
    await wait(pauseMs);
    response.write(bytes.subarray(at, at + size));
  }
  response.end();
};

/** Gives each request to the next of the routes, and all further ones to the last. */
export function inTurn(...routes) {
  return (...exchange) => (routes.length > 1 ? routes.shift() : routes[0])(...exchange);
}

/** Begins no answer until the one before has ended, as under PHP's session lock. */
export function oneAtATime(route) {
  let last;
  return (request, response) => {
    const closed = new Promise((resolve) => response.once('close', resolve));
    void Promise.resolve(last).then(() => route(request, response));
    last = Promise.all([last, closed]);
  };
}

/** A plain static server, with Range. */
export const takesRanges = (file) => (request, response) => {
  const { status, headers, body } = rangeOf(request, file);
  const common = { 'accept-ranges': 'bytes', etag: '"1"', 'cache-control': 'no-store', 'content-length': body.length };
  response.writeHead(status, { ...common, ...headers }).end(body);
};
