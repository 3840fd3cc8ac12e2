import type { RuleSubject } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { Popover } from 'radix-ui';
import {
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { cn } from '../../../ui/cn.ts';
import { SubjectName } from '../../editing/subject-name.tsx';

const MOST_SUGGESTED = 50;
const LEAVING_KEYS = ['Enter', 'Tab', 'ArrowUp', 'ArrowDown'];

export interface Suggesting {
  subject: RuleSubject;
  suggest: (typed: string) => string[];
  /** Whether the text is the suggestion already, by its name, code or an alias. */
  means: (typed: string, name: string) => boolean;
}

interface CellEditorProps {
  label: string;
  value: string;
  isNumeric: boolean;
  isInvalid: boolean;
  suggesting: Suggesting | undefined;
  onCommit: (text: string) => void;
}

/**
 * The active cell is always a real input, unseen and with its text selected until typing begins.
 * Only so can an input method for Chinese start on the first key.
 */
export function CellEditor({
  label,
  value,
  isNumeric,
  isInvalid,
  suggesting,
  onCommit,
}: CellEditorProps): ReactElement {
  const t = useTranslations('orders.grid');
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [typing, setTyping] = useState<{
    text: string;
    options: string[];
    typedAt?: number;
    chosen: number;
  }>();
  const options = typing?.options ?? [];
  const chosenId =
    typing && typing.chosen >= 0 && options.length > 0 ? `${listId}-${typing.chosen}` : undefined;

  useLayoutEffect(() => {
    if (!typing) input.current?.setSelectionRange(0, value.length);
  }, [typing, value]);

  function type(text: string): void {
    const typed = text.trim();
    const found = suggesting?.suggest(typed).slice(0, MOST_SUGGESTED) ?? [];
    // A new name may be the start of a known one, so what was typed is on offer too.
    const isNew = typed !== '' && found.length > 0 && !suggesting?.means(typed, found[0]);
    setTyping({
      text,
      options: isNew ? [...found, typed] : found,
      typedAt: isNew ? found.length : undefined,
      chosen: typed ? 0 : -1,
    });
  }

  function open(): void {
    if (typing) return;
    setTyping({ text: value, options: suggesting?.suggest('').slice(0, MOST_SUGGESTED) ?? [], chosen: -1 });
    input.current?.setSelectionRange(value.length, value.length);
  }

  function commit(text: string): void {
    setTyping(undefined);
    onCommit(text);
  }

  function press(event: KeyboardEvent): void {
    const { key } = event;
    if (event.nativeEvent.isComposing || key === 'Process') {
      event.stopPropagation();
    } else if (!typing) {
      if (key !== 'F2' && !(event.altKey && key === 'ArrowDown')) return;
      event.stopPropagation();
      event.preventDefault();
      open();
    } else if (options.length > 0 && (key === 'ArrowDown' || key === 'ArrowUp')) {
      event.stopPropagation();
      event.preventDefault();
      const chosen =
        key === 'ArrowDown' ? typing.chosen + 1 : Math.max(typing.chosen, 0) - 1 + options.length;
      setTyping({ ...typing, chosen: chosen % options.length });
      document.getElementById(`${listId}-${chosen % options.length}`)?.scrollIntoView({ block: 'nearest' });
    } else if (LEAVING_KEYS.includes(key)) {
      // The grid hears the key next, and moves on.
      commit(options[typing.chosen] ?? typing.text);
    } else {
      event.stopPropagation();
      if (key === 'Escape') setTyping(undefined);
    }
  }

  /** While typing, the clipboard and the pointer work on the text and not on the grid. */
  function keepWhileTyping(event: SyntheticEvent): void {
    if (typing) event.stopPropagation();
  }

  return (
    <Popover.Root open={options.length > 0}>
      <Popover.Anchor asChild>
        <input
          ref={input}
          data-cursor
          aria-label={label}
          aria-invalid={isInvalid || undefined}
          {...(suggesting && {
            role: 'combobox',
            'aria-autocomplete': 'list',
            'aria-expanded': options.length > 0,
            'aria-controls': options.length > 0 ? listId : undefined,
            'aria-activedescendant': chosenId,
          })}
          autoComplete="off"
          spellCheck={false}
          inputMode={isNumeric ? 'numeric' : undefined}
          className={cn(
            'absolute inset-0 size-full bg-surface px-3 outline-none',
            isNumeric && 'text-right tabular-nums',
            !typing && 'cursor-cell opacity-0',
          )}
          value={typing?.text ?? value}
          onChange={({ target }) => type(target.value)}
          onBlur={() => typing && commit(typing.text)}
          onKeyDown={press}
          onDoubleClick={open}
          onMouseDown={keepWhileTyping}
          onCopy={keepWhileTyping}
          onCut={keepWhileTyping}
          onPaste={keepWhileTyping}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={listId}
          role="listbox"
          aria-label={t('suggestions')}
          align="start"
          sideOffset={2}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => {
            event.preventDefault();
            event.stopPropagation();
          }}
          className="z-50 max-h-64 min-w-(--radix-popover-trigger-width) max-w-80 overflow-y-auto rounded-lg border bg-surface p-1 shadow-overlay"
        >
          {options.map((name, index) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the input keeps the focus and takes the keys.
            <div
              key={name}
              id={`${listId}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === typing?.chosen}
              onClick={() => commit(name)}
              className="flex h-control cursor-pointer items-center rounded-md px-2 hover:bg-sunken aria-selected:bg-accent-soft"
            >
              {suggesting && index !== typing?.typedAt ? (
                <SubjectName subject={suggesting.subject} name={name} />
              ) : (
                <span className="truncate text-muted">{t('asTyped', { name })}</span>
              )}
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
