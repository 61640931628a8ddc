import type { IconNode } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from './icon';

interface ButtonProps {
  label: string;
  icon?: IconNode;
  /** Shows the icon alone; the label becomes its name and tooltip. */
  iconOnly?: boolean;
  look?: 'plain' | 'primary' | 'quiet' | 'link';
  title?: string;
  disabled?: boolean;
  pressed?: boolean;
  /** Without it, the button submits its form. */
  onClick?(): unknown;
}

export function Button({
  label,
  icon,
  iconOnly,
  look,
  title,
  disabled,
  pressed,
  onClick,
}: ButtonProps): VNode {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${look ?? (iconOnly ? 'quiet' : 'plain')}${iconOnly ? ' icon-only' : ''}`}
      aria-label={iconOnly ? label : undefined}
      title={title ?? (iconOnly ? label : undefined)}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick?.()}
    >
      {icon && <Icon shape={icon} />}
      {!iconOnly && <span>{label}</span>}
    </button>
  );
}
