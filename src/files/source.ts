/** A file's bytes, which can be gone through more than once without holding them all. */
export interface ByteSource {
  name: string;
  size: number;
  chunks(): Iterable<Uint8Array>;
  bytes(): Uint8Array;
}

export const CHUNK_BYTES = 1 << 18;

export function sourceOfBytes(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    bytes: () => bytes,
    *chunks() {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
    },
  };
}

/** The first items, leaving the rest unread. */
export function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

export interface Sheet {
  name: string;
  hidden: boolean;
  rows(): Iterable<unknown[]>;
}
