const LONGEST_NAME = 120;

/** A name that the page suggested, made into one that every system accepts and that holds no folder. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}\\/:*?"<>|]/gu, '-').slice(-LONGEST_NAME);
  return plain.replace(/^[. ]+|[. ]+$/g, '') || 'vereda';
}
