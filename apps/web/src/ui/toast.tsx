import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Toast } from 'radix-ui';
import type { ReactElement } from 'react';
import { Button, IconButton } from './button.tsx';
import { cn } from './cn.ts';
import { createStore, useStore } from './store.ts';
import { TONES, type Tone } from './tone.ts';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; onClick: () => void };
}

const MOST_SHOWN = 3;
const toasts = createStore<(ToastOptions & { id: number; text: string })[]>([]);
let lastId = 0;

/** Says in passing that something has happened. What needs an answer belongs in a Callout. */
export function toast(text: string, options: ToastOptions = {}): void {
  toasts.set([...toasts.get(), { id: ++lastId, text, ...options }].slice(-MOST_SHOWN));
}

export function Toaster(): ReactElement {
  const t = useTranslations('common');
  return (
    <Toast.Provider label={t('notification')}>
      {useStore(toasts).map(({ id, text, tone = 'success', action }) => {
        const { icon: Icon, text: iconColour } = TONES[tone];
        return (
          <Toast.Root
            key={id}
            type="background"
            duration={tone === 'danger' || action ? 10_000 : 4_000}
            onOpenChange={() => toasts.set(toasts.get().filter((other) => other.id !== id))}
            className="pointer-events-auto flex animate-appear items-center gap-2.5 rounded-lg border bg-surface py-2 pr-2 pl-3 shadow-overlay"
          >
            <Icon className={cn('size-4 shrink-0', iconColour)} />
            <Toast.Description className="wrap-anywhere flex-1">{text}</Toast.Description>
            {action && (
              <Toast.Action asChild altText={action.label}>
                <Button size="sm" onClick={action.onClick}>
                  {action.label}
                </Button>
              </Toast.Action>
            )}
            <Toast.Close asChild>
              <IconButton icon={X} size="sm" label={t('dismiss')} />
            </Toast.Close>
          </Toast.Root>
        );
      })}
      <Toast.Viewport
        label={t('notifications')}
        className="pointer-events-none fixed right-4 bottom-4 z-60 flex w-96 max-w-[calc(100vw-2rem)] flex-col gap-2 outline-none print:hidden"
      />
    </Toast.Provider>
  );
}
