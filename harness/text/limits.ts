/** The limits on input files. docs/formats.md states them. */
export const limits = {
  /** Bytes in a file that the product reads. */
  fileBytes: 16 * 2 ** 20,
  /** Bytes in a YAML file, which is much slower to parse than the others. */
  yamlBytes: 4 * 2 ** 20,
  nesting: 64,
  /** Values that the aliases of one file stand for. */
  aliasedValues: 100_000,
  /** Values that the templates of one spec make. */
  templateValues: 1_000_000,
  /** Characters that the templates of one spec make. */
  templateCharacters: 16 * 2 ** 20,
  /** Files in a chain of `include` and `base`. */
  fileDepth: 32,
  nameLength: 128,
  /** Further checks of an invalid spec, to find the changes from which its errors follow. */
  partialChecks: 16,
  /** Diagnostics that are printed. */
  shownDiagnostics: 100,
} as const;
