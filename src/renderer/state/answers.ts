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
  /** Keeps the last answer until the next, where a gap would make the map flicker. */
  { linger = false } = {},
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
    if (!input) answered.value = null;
    else if (!waiting.value && answered.value?.input !== input) void send(input);
  });
  return computed(() => {
    const last = answered.value;
    return last && question.value && (linger || last.input === question.value) ? last.output : null;
  });
}
