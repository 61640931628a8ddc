// The open data's own words: cells or populations, species or alleles.
import { computed } from '@preact/signals';
import type { FrontPoint } from '../../model/front';
import { GENETIC_ATTRIBUTES } from '../../model/genetics';
import type { MessageValues } from '../../model/message';
import { LOCALES } from '../../model/messages/catalogue';
import { type ObjectiveName, objectiveAttribute, PLAIN_OBJECTIVES } from '../../model/scenario';
import { claimOf, type RunShape } from '../derived/proof';
import { dataset } from '../state/workspace';
import { language, type TextKey, t } from '.';

const unitKind = computed(() => dataset.value?.unitKind ?? 'units');
const featureKind = computed(() => dataset.value?.featureKind ?? 'features');

const nouns = computed(() => ({
  unit: t(`noun.${unitKind.value}`, { n: 1 }),
  units: t(`noun.${unitKind.value}`, { n: 2 }),
  feature: t(`noun.${featureKind.value}`, { n: 1 }),
  features: t(`noun.${featureKind.value}`, { n: 2 }),
}));

/** A text in which {unit}, {units}, {feature} and {features} are the data's nouns. It starts with a capital. */
export function phrase(key: TextKey, values?: MessageValues): string {
  const text = t(key, { ...nouns.value, ...values });
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const countUnits = (n: number, kind = unitKind.value): string =>
  t('noun.counted', { n, noun: t(`noun.${kind}`, { n }) });

export const countFeatures = (n: number, kind = featureKind.value): string =>
  t('noun.counted', { n, noun: t(`noun.${kind}`, { n }) });

export function formatShare(share: number): string {
  return t('number.share', { share });
}

export function proofText(point: FrontPoint, run: RunShape): string {
  const claim = claimOf(point, run);
  if (claim.kind === 'share') return t('proof.within', { gap: claim.within });
  if (claim.kind === 'features') return t('proof.withinCount', { features: countFeatures(claim.within) });
  return t(`proof.${claim.kind}`);
}

export function formatTime(iso: string): string {
  return new Date(iso).toLocaleString(LOCALES[language.value], { dateStyle: 'short', timeStyle: 'short' });
}

function objectiveKind(objective: ObjectiveName): (typeof PLAIN_OBJECTIVES)[number] | 'min' | 'max' | 'zero' {
  const plain = PLAIN_OBJECTIVES.find((name) => name === objective);
  return plain ?? (['min', 'max'] as const).find((goal) => objective.startsWith(goal)) ?? 'zero';
}

export function objectiveLabel(objective: ObjectiveName): string {
  // A Marxan project states its boundary in lengths of its own.
  if (objective === 'boundary' && dataset.value?.stated?.boundary) return t('objective.statedBoundary');
  const key = `objective.${objectiveKind(objective)}` as const;
  const name = objectiveAttribute(objective);
  return name === null ? phrase(key) : t(key, { name });
}

export function objectiveMeaning(objective: ObjectiveName): string {
  const name = objectiveAttribute(objective) ?? '';
  const meaning = phrase(`term.${objectiveKind(objective)}`, { name });
  const genetic = featureKind.value === 'alleles' && GENETIC_ATTRIBUTES.find((known) => known === name);
  return genetic ? `${meaning} ${t(`genetic.${genetic}`)}` : meaning;
}
