import { Info } from 'lucide';
import type { VNode } from 'preact';
import { t } from '../translations';
import { Icon } from './icon';
import { TooltipButton } from './tooltip-button';

/** A term's one-sentence explanation, shown on hover or focus. */
export function Hint({ term, text }: { term: string; text: string }): VNode {
  return (
    <TooltipButton class="hint" aria-label={t('hint.name', { term })} text={text}>
      <Icon shape={Info} />
    </TooltipButton>
  );
}

/** A term followed by its hint. */
export function Term({ term, text }: { term: string; text?: string }): VNode {
  return (
    <span class="term">
      {term}
      {text && <Hint term={term} text={text} />}
    </span>
  );
}
