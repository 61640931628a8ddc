import type { VNode } from 'preact';
import { ALGORITHMS, type SearchOptions } from '../../model/front';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { NumberField, Select } from '../controls/fields';
import { dialog } from '../state/alerts';
import { findPlans, searchOptions, solving } from '../state/solving';
import { study } from '../state/workspace';
import { t } from '../translations';

const PARAMETERS = [
  { name: 'time', positive: true, suffix: 's' },
  { name: 'generations', positive: true, whole: true },
  { name: 'population', min: 4, whole: true },
  { name: 'seed', min: 0, whole: true },
  { name: 'crossover', min: 0, max: 1 },
  { name: 'mutation', min: 0, max: 1 },
  { name: 'threads', positive: true, whole: true },
] as const;

function set(change: SearchOptions): void {
  searchOptions.value = { ...searchOptions.value, ...change };
}

function solveAfresh(): void {
  dialog.close();
  void findPlans({ afresh: true });
}

export function AdvancedDialog(): VNode {
  const options = searchOptions.value;
  const algorithm = options.algorithm ?? 'hybrid';
  return (
    <Dialog
      size="medium"
      title={t('advanced.title')}
      onClose={dialog.close}
      actions={
        <>
          <Button look="quiet" label={t('advanced.reset')} onClick={() => (searchOptions.value = {})} />
          <Button
            label={t('advanced.afresh')}
            title={t('term.afresh')}
            disabled={solving.value || study.value?.obstacles.length !== 0}
            onClick={solveAfresh}
          />
          <Button look="primary" label={t('action.done')} onClick={dialog.close} />
        </>
      }
    >
      <p class="muted">{t('advanced.text')}</p>
      <Select
        label={t('advanced.algorithm')}
        value={algorithm}
        choices={ALGORITHMS.map((value) => ({ value, label: t(`algorithm.${value}`) }))}
        onChange={(chosen) => set({ algorithm: chosen === 'hybrid' ? undefined : chosen })}
      />
      <p class="help">{t(`term.algorithm.${algorithm}`)}</p>
      <div class="field-pairs">
        {PARAMETERS.map(({ name, ...limits }) => (
          <NumberField
            key={name}
            {...limits}
            label={t(`parameter.${name}`)}
            hint={t(`term.parameter.${name}`)}
            placeholder={t('choice.automatic')}
            value={options[name]}
            onChange={(value) => set({ [name]: value })}
            onClear={() => set({ [name]: undefined })}
          />
        ))}
      </div>
    </Dialog>
  );
}
