/** An entry that is ready to be put into a database. */
export interface Compiled {
  /** The names and the description, as a byte string. */
  readonly header: string;
  /** The primary name, then the aliases. All of them have been validated. */
  readonly names: readonly string[];
  /** The compiled entry, as a byte string. */
  readonly bytes: string;
}
