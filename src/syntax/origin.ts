/** The decoded text of one file. `path` is absolute for a file on disk, and always has forward slashes. */
export interface Source {
  readonly path: string;
  readonly text: string;
}

/** A range of UTF-16 units in the file that the user wrote. Generated nodes take the origin of what made them. */
export interface Origin {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}
