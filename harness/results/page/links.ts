/** Addresses within the report, and those of the reference beside it. They are made of names, so they outlast a run. */
import { visible } from '../../text/words.ts';
import { type Content, markup } from '../render/markup.ts';
import type { TargetResult } from '../results.ts';

/** A spec's reference, written beside the report. */
export interface Reference {
  file: string;
  page: string;
  requirements: ReadonlySet<string>;
}

/** By the spec's digest. */
export type References = ReadonlyMap<string, Reference>;

export function encoded(text: string): string {
  return encodeURIComponent(visible(text)).replaceAll('%2F', '/');
}

export function failureKey(target: TargetResult, requirement: string, signature: string): string {
  return encoded(`${target.name}/${requirement}/${signature}`);
}

/** An anchor is also the element's id, so that its link works without the script. */
export function findingAnchor(target: TargetResult, finding: { requirement: string; signature: string }): string {
  return `finding=${failureKey(target, finding.requirement, finding.signature)}`;
}

export function requirementAnchor(id: string): string {
  return `requirement=${encoded(id)}`;
}

/** A section, under these filters. */
export function filtered(section: string, filters: Record<string, string>): string {
  return [...Object.entries(filters).map(([name, value]) => `${name}=${encoded(value)}`), section].join('&');
}

export function inPage(anchor: string, text: Content): Content {
  return markup`<a href="#${anchor}">${text}</a>`;
}

export function requirementInReference(reference: Reference | undefined, id: string, text: Content): Content {
  return reference?.requirements.has(id) && markup`<a href="./${reference.file}#${encoded(id)}">${text}</a>`;
}

export function operationInReference(reference: Reference | undefined, target: TargetResult, name: string): Content {
  const code = markup`<code>${name}</code>`;
  const isListed = reference && target.driver !== 'tap' && target.operations.some((it) => it.name === name);
  return isListed ? markup`<a href="./${reference.file}#op:${encoded(name)}">${code}</a>` : code;
}
