import { Info } from 'lucide';
import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../translations';
import { Icon } from './icon';

const MARGIN = 8;

/** A term's one-sentence explanation, shown on hover or focus. */
export function Hint({ term, text }: { term: string; text: string }): VNode {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const [shown, setShown] = useState(false);

  useLayoutEffect(() => {
    if (!shown || !anchor.current || !tip.current) return;
    // As a popover it lies above dialogs, and no scrolling panel clips it.
    tip.current.showPopover();
    const { left, top, bottom } = anchor.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = tip.current;
    const below = bottom + offsetHeight + 2 * MARGIN < innerHeight;
    style.left = `${Math.max(MARGIN, Math.min(left - 2 * MARGIN, innerWidth - offsetWidth - MARGIN))}px`;
    style.top = `${below ? bottom + MARGIN / 2 : top - offsetHeight - MARGIN / 2}px`;
  }, [shown]);

  return (
    <>
      <button
        ref={anchor}
        type="button"
        class="hint"
        aria-label={t('hint.name', { term })}
        aria-describedby={shown ? id : undefined}
        onMouseEnter={() => setShown(true)}
        onMouseLeave={() => setShown(false)}
        onFocus={() => setShown(true)}
        onBlur={() => setShown(false)}
        onKeyDown={({ key }) => key === 'Escape' && setShown(false)}
      >
        <Icon shape={Info} />
      </button>
      {shown && (
        <span ref={tip} id={id} role="tooltip" class="tooltip" popover="manual">
          {text}
        </span>
      )}
    </>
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
