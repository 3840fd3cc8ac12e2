'use client';

import { useParams, useSelectedLayoutSegments } from 'next/navigation';
import { NextIntlClientProvider, useLocale, useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useEffect, useMemo } from 'react';
import { StationChoice } from '../features/station/station-choice.tsx';
import { NotFoundState } from '../ui/not-found-state.tsx';
import { ConnectionNotice } from './connection-notice.tsx';
import { rememberPlant } from './last-plant.ts';
import { PlantContext, plantOf } from './plant.tsx';
import { PlantActivity } from './plant-activity.tsx';
import { Sidebar } from './sidebar.tsx';
import { SwatchProvider } from './swatches.tsx';
import { useViewer } from './viewer.tsx';

/** Everything around the pages of one plant. */
export function PlantShell({ children }: { children: ReactNode }): ReactElement {
  const { plantId } = useParams<{ plantId: string }>();
  const locale = useLocale();
  const membership = useViewer().plants.find(({ id }) => id === plantId);
  const plant = useMemo(() => membership && plantOf(membership), [membership]);
  // The loading station is read from across the floor, and takes the whole screen.
  const isStation = useSelectedLayoutSegments().at(-1) === 'station';

  useEffect(() => rememberPlant(plantId), [plantId]);

  if (!plant) {
    return (
      <main>
        <NotFoundState />
      </main>
    );
  }
  return (
    <PlantContext value={plant}>
      <NextIntlClientProvider locale={locale} timeZone={plant.timeZone}>
        {isStation ? children : plant.role === 'OPERATOR' ? <StationChoice /> : <Frame>{children}</Frame>}
        <ConnectionNotice />
      </NextIntlClientProvider>
    </PlantContext>
  );
}

function Frame({ children }: { children: ReactNode }): ReactElement {
  const t = useTranslations('shell');
  return (
    <div className="flex min-h-dvh max-md:flex-col print:block">
      <a
        href="#page"
        className="fixed top-2 left-2 z-50 not-focus:-translate-y-16 rounded-md border bg-surface px-3 py-2 print:hidden"
      >
        {t('skip')}
      </a>
      <Sidebar />
      <main id="page" className="min-w-0 flex-1">
        <div className="mx-auto flex max-w-[100rem] flex-col gap-4 p-4 md:p-5 xl:px-7 xl:py-6 print:p-0">
          <SwatchProvider>{children}</SwatchProvider>
        </div>
      </main>
      <PlantActivity />
    </div>
  );
}
