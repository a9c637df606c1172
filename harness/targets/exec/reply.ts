/** Reads one line from an adapter, and says how it breaks the protocol if it does. */
import { isUtf8 } from 'node:buffer';
import { BoundaryFault } from '../driver.ts';

export type Reply = Record<string, unknown>;

export function excerpt(text: string): string {
  const line = text.trim();
  return `\`${line.length > 120 ? `${line.slice(0, 117)}...` : line}\``;
}

export const broken = (problem: string): BoundaryFault => new BoundaryFault('crash', `the adapter ${problem}`);

export const garbage = (problem: string, text: string): BoundaryFault =>
  broken(`answered garbage: ${problem}: ${excerpt(text)}`);

export const isObject = (value: unknown): value is Reply =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function whyNotJson(line: string): string {
  if (/[:,[]\s*(NaN|-?Infinity)\b/.test(line)) return 'JSON has no NaN or Infinity, so write {"$double": "NaN"}';
  return /[{[,]$/.test(line) ? 'a reply has to be on one line' : 'this is not JSON';
}

/** `awaited` is the number of the request that has no reply yet, if there is one. */
export function readReply(bytes: Buffer, awaited: number | undefined): Reply | BoundaryFault {
  const line = bytes.toString('utf8').trim();
  if (!line.startsWith('{')) {
    return broken(`printed ${excerpt(line)} on standard output, which is for replies; print logs on standard error`);
  }
  if (!isUtf8(bytes)) return garbage('this is not UTF-8', line);
  let reply: Reply;
  try {
    reply = JSON.parse(line);
  } catch {
    return garbage(whyNotJson(line), line);
  }
  if (typeof reply.id !== 'number') return garbage('a reply needs the "id" of its request', line);
  if (reply.id === awaited) return reply;
  const expected = awaited === undefined ? 'none was waiting' : `request ${awaited} was waiting`;
  return broken(`answered the wrong request: it replied to request ${reply.id} when ${expected}`);
}
