import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { CommandInput, CommandName, CommandOutput } from '../../workspace/contract';
import { reportFailure } from './alerts';
import { host } from './host';

/**
 * The workspace's answer to a question that follows other signals: null while there is no question, or the
 * answer is on its way. One question is out at a time, so holding an arrow key builds no queue.
 */
export function answerTo<Name extends CommandName>(
  name: Name,
  ask: () => CommandInput<Name> | null,
): ReadonlySignal<CommandOutput<Name> | null> {
  const question = computed(ask);
  const answered = signal<{ input: CommandInput<Name>; output: CommandOutput<Name> | null } | null>(null);
  const waiting = signal(false);

  async function send(input: CommandInput<Name>): Promise<void> {
    waiting.value = true;
    const result = await host.call(name, input);
    if (!result.ok && result.failure.kind === 'bug') reportFailure(result.failure);
    answered.value = { input, output: result.ok ? result.value : null };
    waiting.value = false;
  }

  effect(() => {
    const input = question.value;
    if (input && !waiting.value && answered.value?.input !== input) void send(input);
  });
  return computed(() => (answered.value?.input === question.value ? answered.value.output : null));
}
