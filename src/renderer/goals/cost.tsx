import type { VNode } from 'preact';
import { MISSING_COST_RULES, type Scenario } from '../../model/scenario';
import { Button } from '../controls/button';
import { Select } from '../controls/fields';
import { addLayer, changeScenario, replaceObjective } from '../state/scenario';
import { dataset } from '../state/workspace';
import { t } from '../translations';
import { phrase } from '../translations/vocabulary';

export function describeCost({ cost, objectives }: Scenario): string {
  if (cost === null) return t('choice.none');
  return objectives.includes('cost') ? cost : t('cost.idle', { name: cost });
}

export function CostEditor({ cost, missingCost, objectives }: Scenario): VNode {
  const attributes = dataset.value?.attributes ?? [];
  const hasGaps = attributes.some(({ values }) => values.some(Number.isNaN));
  const replaced = objectives.find((name) => name === 'units' || name === 'area');
  return (
    <>
      {attributes.length > 0 && (
        <Select
          label={t('cost.column')}
          value={cost}
          choices={[
            { value: null, label: t('choice.none') },
            ...attributes.map(({ name }) => ({ value: name, label: name })),
          ]}
          onChange={(name) => changeScenario({ cost: name })}
        />
      )}
      <Button label={t('cost.fromFile')} onClick={() => addLayer('cost')} />
      {hasGaps && (
        <Select
          label={phrase('cost.missing')}
          value={missingCost}
          choices={MISSING_COST_RULES.map((value) => ({ value, label: t(`cost.missing.${value}`) }))}
          onChange={(rule) => changeScenario({ missingCost: rule })}
        />
      )}
      {cost !== null && !objectives.includes('cost') && (
        <div class="callout">
          <p>{t('cost.unused')}</p>
          {replaced && (
            <Button look="link" label={t('cost.use')} onClick={() => replaceObjective(replaced, 'cost')} />
          )}
        </div>
      )}
    </>
  );
}
