/** What an emitter gives. Only the file writer touches the disk. */
export interface GeneratedFile {
  /** Relative to the output root, with forward slashes. */
  path: string;
  role: 'bindings' | 'header' | 'skeleton' | 'migration' | 'docs';
  text: string;
}
