/** A file in an archive. */
export interface Entry {
  name: string;
  size: number;
}

export interface Archive {
  entries: Entry[];
  /** Unpacks some entries. The result gives each one's bytes, or else why it cannot be read. */
  extract(wanted: readonly Entry[]): (entry: Entry) => Uint8Array | string;
}
