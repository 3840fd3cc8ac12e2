import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { ButtonLink } from '../../ui/button.tsx';
import { Entrance } from './entrance.tsx';

export function DeadLink(): ReactElement {
  const t = useTranslations('auth');
  return (
    <Entrance title={t('deadLink.title')} description={t('deadLink.description')}>
      <ButtonLink href="/" size="lg">
        {t('open')}
      </ButtonLink>
    </Entrance>
  );
}
