'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { lastPlantId } from '../../shell/last-plant.ts';
import { plantPath } from '../../shell/plant.tsx';
import { SignedIn } from '../../shell/signed-in.tsx';
import { useViewer } from '../../shell/viewer.tsx';
import { Button } from '../../ui/button.tsx';
import { Entrance } from '../auth/entrance.tsx';
import { useSignOut } from '../auth/use-sign-out.ts';

export function LandingPage(): ReactElement {
  return (
    <SignedIn>
      <OpenLastPlant />
    </SignedIn>
  );
}

function OpenLastPlant(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const signOut = useSignOut();
  const { plants, email } = useViewer();
  const plantId = (plants.find(({ id }) => id === lastPlantId()) ?? plants.at(0))?.id;

  useEffect(() => {
    if (plantId) router.replace(plantPath(plantId));
  }, [plantId, router]);

  return (
    !plantId && (
      <Entrance title={t('plants.none')} description={t('plants.noneHint', { email })}>
        <Button size="lg" onClick={signOut}>
          {t('auth.signOut')}
        </Button>
      </Entrance>
    )
  );
}
