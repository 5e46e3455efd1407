const FIRST_LINE = 'version https://git-lfs.github.com/spec/';
/** Git LFS takes nothing larger for a pointer. */
const MAX_POINTER_BYTES = 1024;

/** Whether a file holds the pointer that Git LFS commits in place of its content. */
export function isLfsPointer(content: string | Buffer): boolean {
  return content.length <= MAX_POINTER_BYTES && String(content).startsWith(FIRST_LINE);
}

export function lfsPointerIn(content: string | Buffer): { oid: string; size: number } | undefined {
  if (!isLfsPointer(content)) return undefined;
  const [, oid, size] = /^oid sha256:([\da-f]{64})\r?\nsize (\d+)/m.exec(String(content)) ?? [];
  return oid === undefined ? undefined : { oid, size: Number(size) };
}
