export interface Reply {
  readonly status: number;
  readonly body: string;
}

/** A request that is under way. */
export interface Exchange {
  /** Rejected when no reply can be had. */
  readonly reply: Promise<Reply>;
  readonly abort: () => void;
}
