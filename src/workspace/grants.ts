import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../model/errors';
import { message } from '../model/message';
import type { FileHandle } from './contract';

export type Access = 'read' | 'write';

export interface Grant {
  path: string;
  access: Access;
  /** An upload or a download, which will not be there later. */
  temporary: boolean;
}

/** The files that the user has chosen. A window can reach no others. */
export class Grants {
  private readonly byToken = new Map<string, Grant>();

  add(wanted: Grant): FileHandle {
    const grant = { ...wanted, path: resolve(wanted.path) };
    const token = [...this.byToken].find(([, other]) => isDeepStrictEqual(other, grant))?.[0] ?? randomUUID();
    this.byToken.set(token, grant);
    return { token, name: basename(grant.path) };
  }

  get(handle: FileHandle, access: Access): Grant {
    const grant = this.byToken.get(handle.token);
    if (grant?.access !== access) throw new UserError(message('disk.notChosen', { file: handle.name }));
    return grant;
  }

  readablePaths(handles: FileHandle[]): string[] {
    return handles.map((handle) => this.get(handle, 'read').path);
  }
}
