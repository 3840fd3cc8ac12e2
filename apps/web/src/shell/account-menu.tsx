import { KeyRound, LogOut, UserRound, UserRoundPen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { ChangeNameDialog } from '../features/auth/change-name-dialog.tsx';
import { ChangePasswordDialog } from '../features/auth/change-password-dialog.tsx';
import { useSignOut } from '../features/auth/use-sign-out.ts';
import { LANGUAGES } from '../i18n/languages.ts';
import { Menu, MenuChoice, MenuItem, MenuLabel, MenuSeparator } from '../ui/menu.tsx';
import { usePlant } from './plant.tsx';
import { THEMES } from './preferences.ts';
import { usePreferences } from './providers.tsx';
import { SidebarButton } from './sidebar-button.tsx';
import { useViewer } from './viewer.tsx';

export function AccountMenu(): ReactElement {
  const t = useTranslations();
  const viewer = useViewer();
  const { role } = usePlant();
  const signOut = useSignOut();
  const [{ locale, theme }, choose] = usePreferences();
  const [dialog, setDialog] = useState<'name' | 'password'>();
  const picture = (
    <span className="grid size-7 shrink-0 place-items-center rounded-full border bg-sunken text-muted">
      <UserRound className="size-4" />
    </span>
  );
  return (
    <>
      <Menu
        align="start"
        trigger={
          <SidebarButton
            purpose={t('shell.account')}
            picture={picture}
            name={viewer.name}
            note={t(`shell.roles.${role}`)}
          />
        }
      >
        <MenuChoice
          label={t('shell.language')}
          value={locale}
          onChange={(next) => choose('locale', next)}
          options={LANGUAGES}
        />
        <MenuSeparator />
        <MenuChoice
          label={t('shell.theme')}
          value={theme}
          onChange={(next) => choose('theme', next)}
          options={THEMES.map((value) => ({ value, label: t(`shell.themes.${value}`) }))}
        />
        <MenuSeparator />
        <MenuLabel>{viewer.email}</MenuLabel>
        <MenuItem icon={UserRoundPen} onSelect={() => setDialog('name')}>
          {t('auth.changeName')}
        </MenuItem>
        {viewer.hasPassword && (
          <MenuItem icon={KeyRound} onSelect={() => setDialog('password')}>
            {t('auth.changePassword')}
          </MenuItem>
        )}
        <MenuItem icon={LogOut} onSelect={signOut}>
          {t('auth.signOut')}
        </MenuItem>
      </Menu>
      {dialog === 'name' && <ChangeNameDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'password' && <ChangePasswordDialog onClose={() => setDialog(undefined)} />}
    </>
  );
}
