/** What the user wrote around a declaration or statement, without comment markers, one entry to a line. */
export interface Comments {
  readonly doc?: readonly string[] | undefined;
  readonly leading?: readonly string[] | undefined;
  readonly blankLineBefore?: boolean | undefined;
}
