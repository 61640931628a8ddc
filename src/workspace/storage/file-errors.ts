import { UserError } from '../../model/errors';
import { message } from '../../model/message';

const CAUSES: Record<string, string> = {
  ENOSPC: 'full',
  EDQUOT: 'full',
  EFBIG: 'full',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'denied',
  EBUSY: 'busy',
  ENOENT: 'missing',
  ENOTDIR: 'notFolder',
  EEXIST: 'notFolder',
  EISDIR: 'folder',
};

/** Puts a failure of the file system in the planner's words. Any other error is returned as it is. */
export function explainFileError(error: unknown, doing: 'read' | 'write', file?: string): unknown {
  const { code, syscall, path } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return new UserError(
    message(`disk.${doing}`, { file: file ?? path ?? '', cause: CAUSES[code] ?? 'other', code }),
  );
}
