import { decode, encode } from '../../src/model/binary';
import type { DesktopBridge } from '../../src/renderer/host/desktop';
import type {
  CommandInput,
  CommandName,
  CommandOutput,
  ProjectState,
  Result,
} from '../../src/workspace/contract';
import type { App } from './app';

/** Sends a command the way the page does, to set a scene or to read what the workspace holds. */
export async function call<Name extends CommandName>(
  app: App,
  name: Name,
  input: CommandInput<Name>,
): Promise<CommandOutput<Name>> {
  const bytes = await app.page.evaluate(
    async (command) => {
      const body = Uint8Array.from(command);
      const { vereda } = window as { vereda?: DesktopBridge };
      if (vereda) return [...(await vereda.call(body))];
      const response = await fetch('api/call', { method: 'POST', body });
      return [...new Uint8Array(await response.arrayBuffer())];
    },
    [...encode({ name, input })],
  );
  const answer = decode(Uint8Array.from(bytes));
  const result = (app.kind === 'desktop' ? answer : (answer as { result: unknown }).result) as Result<
    CommandOutput<Name>
  >;
  if (!result.ok) throw new Error(`${name} failed: ${JSON.stringify(result.failure)}`);
  return result.value;
}

export async function openProject(app: App): Promise<ProjectState | null> {
  return (await call(app, 'state', null)).project;
}

export async function starNames(app: App): Promise<string[] | undefined> {
  return (await openProject(app))?.stars.map(({ name }) => name);
}

/** Makes a little unsaved work: a plan of a few units, starred under this name. */
export async function starPlan(app: App, name: string): Promise<void> {
  await call(app, 'edit', { plan: null, action: 'add', units: Int32Array.of(0, 1, 2) });
  await call(app, 'star', { plan: { kind: 'draft' }, name });
}
