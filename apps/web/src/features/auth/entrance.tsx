import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { LANGUAGES } from '../../i18n/languages.ts';
import { usePreferences } from '../../shell/providers.tsx';
import { Logo } from '../../ui/logo.tsx';
import { PageTitle } from '../../ui/page-header.tsx';
import { Segmented } from '../../ui/segmented.tsx';

interface EntranceProps {
  title: string;
  description?: ReactNode;
  children?: ReactNode;
}

/** The frame of every page that is seen outside a plant. */
export function Entrance({ title, description, children }: EntranceProps): ReactElement {
  const t = useTranslations('shell');
  const [{ locale }, choose] = usePreferences();
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-108 flex-col justify-center gap-5 px-4 pt-6 pb-[10vh]">
      <PageTitle title={title} />
      <div className="flex items-center justify-between">
        <p className="flex items-center gap-2.5 font-semibold text-lg tracking-tight">
          <Logo className="size-7" />
          Paintloop
        </p>
        <Segmented
          label={t('language')}
          value={locale}
          onChange={(next) => choose('locale', next)}
          options={LANGUAGES}
        />
      </div>
      <div className="flex flex-col gap-5 rounded-xl border bg-surface p-7 shadow-card">
        <div className="wrap-anywhere">
          <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
          {description && <p className="mt-1.5 text-muted">{description}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
