import { CircleAlert, type LucideIcon, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './button.tsx';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, description, actions }: EmptyStateProps): ReactElement {
  return (
    <div className="flex h-full flex-col items-center justify-center px-6 py-10 text-center">
      <span className="mb-3 grid size-10 place-items-center rounded-full bg-sunken text-muted">
        <Icon className="size-5" />
      </span>
      <p className="font-semibold">{title}</p>
      {description && <p className="mt-1 max-w-md text-balance text-muted">{description}</p>}
      {actions && <div className="mt-4 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

export function LoadingState(): ReactElement {
  const t = useTranslations('common');
  return (
    <div role="status" aria-busy aria-label={t('loading')} className="flex animate-late flex-col gap-3 p-4">
      {['w-1/4', 'w-full', 'w-11/12', 'w-2/3'].map((width) => (
        <div key={width} className={`h-5 animate-pulse rounded bg-border/70 ${width}`} />
      ))}
    </div>
  );
}

export function ErrorState({ message, onRetry }: { message: string; onRetry: () => void }): ReactElement {
  const t = useTranslations('common');
  return (
    <div role="alert">
      <EmptyState
        icon={CircleAlert}
        title={t('loadFailed')}
        description={message}
        actions={
          <Button icon={RotateCw} onClick={onRetry}>
            {t('retry')}
          </Button>
        }
      />
    </div>
  );
}
