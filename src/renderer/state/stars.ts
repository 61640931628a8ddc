// Plans that the planner keeps, and the one held up for comparison.
import { computed } from '@preact/signals';
import type { Star } from '../../workspace/contract';
import { say, t } from '../translations';
import { namePrompt, notify } from './alerts';
import { showTab } from './dock';
import { runId } from './front';
import { host } from './host';
import { keptPlan, plan, type ShownPlan, selectKept } from './selection';
import { command, project, projectSignal } from './workspace';

export async function starPlan(): Promise<void> {
  const shown = plan.value;
  const name = shown && (await namePrompt.ask(shown.name));
  if (shown && name) await command('star', { plan: shown.ref, name });
}

export async function renameStar(star: Star): Promise<void> {
  const name = await namePrompt.ask(star.name);
  if (name) await command('renameStar', { star: star.id, name });
}

export async function importPlan(): Promise<void> {
  const files = await host.chooseFiles('files');
  if (files.length === 0) return;
  const result = await command('importPlan', { files });
  if (!result.ok) return;
  selectKept({ kind: 'star', id: result.value.star });
  showTab('starred');
  if (result.value.notes.length > 0) notify(result.value.notes.map(say), 'warning');
}

const pinned = projectSignal<ShownPlan | null>(null);

/** Plan B. A star is followed as it changes; any other plan is held as it was when pinned. */
export const compared = computed<ShownPlan | null>(() => {
  const other = pinned.value;
  if (!other) return null;
  const { ref } = other;
  if (ref.kind === 'star') return keptPlan(ref);
  if (ref.kind === 'draft' || ref.run === runId.value) return other;
  return project.value?.runs.some(({ id }) => id === ref.run)
    ? { ...other, name: t('plan.ofRun', { name: other.name, run: ref.run }) }
    : null;
});

export function compareWith(other: ShownPlan | null): void {
  pinned.value = other;
  if (other) showTab('compare');
}
