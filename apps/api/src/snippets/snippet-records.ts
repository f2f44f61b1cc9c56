// What a store of links must offer. docs/sharing.md describes the record.

export interface SnippetHead {
  format: number;
  /** Of the content. The id is the start of it. */
  digest: string;
  /** A `Standing` as JSON. Records of version 1 have none. */
  standing: string | null;
}

export interface SnippetRecord extends SnippetHead {
  /** Empty once the link has ended. */
  data: Uint8Array;
}

/** Each write resolves only when it would survive a crash. */
export interface SnippetRecords {
  /** False when the id is taken; that record stays as it is. */
  insert(id: string, record: SnippetRecord): Promise<boolean>;
  /** False when the standing is no longer `before`. Without `data`, the record keeps what it has. */
  update(id: string, before: string | null, change: SnippetChange): Promise<boolean>;
  head(id: string): Promise<SnippetHead | undefined>;
  read(id: string): Promise<SnippetRecord | undefined>;
  close(): Promise<void>;
}

export interface SnippetChange {
  format: number;
  standing: string;
  data?: Uint8Array;
}
