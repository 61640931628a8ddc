import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files named on a command line. Run from source, its first word is the app's own folder. */
export function launchFiles(
  argv: string[],
  { folder, fromSource }: { folder: string; fromSource: boolean },
): string[] {
  const words = argv.slice(1).filter((word) => !word.startsWith('-'));
  // Linux desktops pass addresses.
  return words
    .slice(fromSource ? 1 : 0)
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(folder, word)));
}
