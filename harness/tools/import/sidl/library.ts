/** Finds what a name refers to: in the files being imported, in the base package, or in a file of a search folder. */
import { resolve } from 'node:path';
import { type Diagnostics, shownSpot } from '../../../text/diagnostics.ts';
import { InputError } from '../../../text/input-error.ts';
import { shownPath } from '../../../text/read-text.ts';
import { Source } from '../../../text/source.ts';
import { nearest } from '../../../text/suggest.ts';
import { readSource } from '../read-source.ts';
import { interfaceFilesIn } from '../search-folders.ts';
import { BASE_PACKAGE } from './base-package.ts';
import { parseSidl } from './parse.ts';
import type { Declaration, Declared, Name, SidlFile } from './syntax.ts';

let base: SidlFile | undefined;

export function isBase({ package: name }: Pick<Declared, 'package'>): boolean {
  return name === 'sidl' || name.startsWith('sidl.');
}

export function versionOf(file: SidlFile, packageName: string): string | undefined {
  return file.packages.find(({ fullName, version }) => fullName === packageName && version)?.version;
}

/** 1.0 and 1.0.0 are the same version. */
function compareVersions(a = '0', b = '0'): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = Number(left[index] ?? 0) - Number(right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/**
 * Of several versions: the one that is required, else one that has all that its user names. Among those the one that
 * is imported or has its user's version, else the highest.
 */
function bestOffer(offers: Declaration[], from: Declared, files: SidlFile[]): Declaration | undefined {
  const name = offers[0]?.package;
  const version = (offer: Declared): string | undefined => versionOf(offer.file, offer.package);
  const asked = [from.file, ...files]
    .flatMap((file) => file.dependencies)
    .find((each) => each.name.text === name && each.version);
  const differs = (offer: Declared): number =>
    Number(compareVersions(version(offer), asked?.version ?? version(from)) !== 0);
  const words = new Set(from.file.source.text.match(/[\w.]+/g));
  const supplies = ({ file }: Declared): number =>
    file.declarations.filter(({ fullName }) => words.has(fullName)).length;
  return offers
    .filter((offer) => asked?.kind !== 'require' || !differs(offer))
    .sort((a, b) => supplies(b) - supplies(a) || differs(a) - differs(b) || compareVersions(version(b), version(a)))[0];
}

export class Library {
  /** The files being imported, then those that were found for them. */
  readonly files: SidlFile[];
  readonly declarations = new Map<string, Declaration>();
  readonly #diagnostics: Diagnostics;
  readonly #folders: string[];
  readonly #resolved = new Map<Name, Declaration | undefined>();
  readonly #broken: { text: string; error: InputError }[] = [];
  #nearby: SidlFile[] | undefined;

  constructor(files: SidlFile[], folders: string[], diagnostics: Diagnostics) {
    this.files = [...files];
    this.#folders = folders;
    this.#diagnostics = diagnostics;
    for (const declaration of files.flatMap((file) => file.declarations)) {
      const { name, fullName, kind } = declaration;
      const first = this.declarations.get(fullName);
      if (first) diagnostics.report(name.at, 'duplicate-name', kind, fullName, shownSpot(first.name.at));
      else this.declarations.set(fullName, declaration);
    }
    base ??= parseSidl(new Source('the base package', BASE_PACKAGE));
    this.#adopt(base);
    for (const file of files) this.#checkDependencies(file);
  }

  /** What a name means where `from` is declared. It reports a name that means nothing, once. */
  find(name: Name, from: Declared): Declaration | undefined {
    if (!this.#resolved.has(name)) this.#resolved.set(name, this.#lookUp(name, from));
    return this.#resolved.get(name);
  }

  #adopt(file: SidlFile): void {
    for (const declaration of file.declarations) {
      if (!this.declarations.has(declaration.fullName)) this.declarations.set(declaration.fullName, declaration);
    }
  }

  #lookUp(name: Name, from: Declared): Declaration | undefined {
    const scopes = from.package.split('.').map((_, index, parts) => parts.slice(0, parts.length - index).join('.'));
    const imports = from.file.dependencies.filter(({ kind }) => kind === 'import').map((each) => each.name.text);
    const candidates = name.text.startsWith('.')
      ? [name.text.slice(1)]
      : [...scopes, ...imports]
          .map((scope) => `${scope}.${name.text}`)
          .concat(
            name.text,
            imports.filter((each) => each.endsWith(`.${name.text}`)),
          );
    const known = candidates.map((candidate) => this.declarations.get(candidate)).find(Boolean);
    const found = known ?? this.#search(candidates, from);
    if (found) return found;
    this.#blameBroken(candidates.map((candidate) => candidate.split('.').at(-2)));
    const spellings = [...this.declarations.values()].flatMap((each) => [each.fullName, each.name.text]);
    const elsewhere = [...this.declarations.values()].find((each) => each.name.text === name.text);
    const meant = elsewhere?.fullName ?? nearest(name.text, spellings);
    const hint = meant
      ? `Did you mean \`${meant}\`?`
      : 'Name the file that declares it too, or its folder with --include.';
    this.#diagnostics.report(name.at, 'bad-interface', `there is no type \`${name.text}\``, hint);
    return undefined;
  }

  #search(candidates: string[], from: Declared): Declaration | undefined {
    for (const candidate of candidates) {
      const offers = this.#nearbyFiles()
        .flatMap((file) => file.declarations.filter(({ fullName }) => fullName === candidate))
        .filter((offer) => !this.files.some((file) => this.#isRival(file, offer)));
      const chosen = bestOffer(offers, from, this.files);
      if (!chosen) continue;
      this.files.push(chosen.file);
      this.#adopt(chosen.file);
      return chosen;
    }
    return undefined;
  }

  /** Another version or an old copy of a file in use must not fill its gaps. */
  #isRival(file: SidlFile, offer: Declared): boolean {
    const version = versionOf(file, offer.package);
    if (version && compareVersions(version, versionOf(offer.file, offer.package)) !== 0) return true;
    return offer.file.declarations.some(({ fullName }) => this.declarations.get(fullName)?.file === file);
  }

  #nearbyFiles(): SidlFile[] {
    const given = new Set(this.files.map(({ source }) => resolve(source.file)));
    this.#nearby ??= [...new Set(this.#folders.flatMap(interfaceFilesIn).map((file) => resolve(file)))]
      .filter((file) => !given.has(file))
      .flatMap((file) => {
        let text = '';
        try {
          const source = readSource(file);
          text = source.text;
          return [parseSidl(source)];
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          this.#broken.push({ text, error });
          return [];
        }
      });
    return this.#nearby;
  }

  /** A mistake in a file of a search folder matters only once its package is needed. */
  #blameBroken(packages: (string | undefined)[]): void {
    const missing = packages.filter(
      (name) => !this.files.some((file) => file.packages.some((p) => p.name.text === name)),
    );
    for (const { text, error } of this.#broken) {
      if ([...text.matchAll(/\bpackage\s+(\w+)/g)].some(([, name]) => missing.includes(name))) throw error;
    }
  }

  #checkDependencies(file: SidlFile): void {
    for (const { kind, name, version } of file.dependencies) {
      if (isBase({ package: name.text })) continue;
      const declares = (each: SidlFile): boolean =>
        [...each.packages, ...each.declarations].some(({ fullName }) => fullName === name.text);
      const given = this.files.filter(declares);
      const sources = given.length > 0 ? given : this.#nearbyFiles().filter(declares);
      const versions = sources.map((each) => versionOf(each, name.text));
      if (sources.length === 0) {
        this.#blameBroken([name.text.split('.').at(-1)]);
        const code = kind === 'import' ? 'bad-interface' : 'left-out';
        const hint = 'Name its file too, or its folder with --include.';
        this.#diagnostics.report(name.at, code, `no file declares the package \`${name.text}\``, hint);
      } else if (version && versions.every((each) => each && compareVersions(each, version) !== 0)) {
        const found = sources.map((each, index) => `${shownPath(each.source.file)} has ${versions[index]}`).join('; ');
        const message = `version ${version} of \`${name.text}\` is not there`;
        // Babel heeds the version of a `require` alone.
        this.#diagnostics.report(name.at, kind === 'require' ? 'bad-interface' : 'left-out', message, `${found}.`);
      }
    }
  }
}
