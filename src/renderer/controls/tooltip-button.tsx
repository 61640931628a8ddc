import type { ComponentProps, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

const MARGIN = 8;

/** A button that shows a text on hover or focus, where it has one. */
export function TooltipButton({ text, ...button }: ComponentProps<'button'> & { text?: string }): VNode {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const [wanted, setWanted] = useState(false);
  const shown = wanted && Boolean(text);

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
        {...button}
        ref={anchor}
        type="button"
        aria-describedby={shown ? id : undefined}
        onMouseEnter={() => setWanted(true)}
        onMouseLeave={() => setWanted(false)}
        onFocus={() => setWanted(true)}
        onBlur={() => setWanted(false)}
        onKeyDown={({ key }) => key === 'Escape' && setWanted(false)}
      />
      {shown && (
        <span ref={tip} id={id} role="tooltip" class="tooltip" popover="manual">
          {text}
        </span>
      )}
    </>
  );
}
