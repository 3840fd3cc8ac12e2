import { useTranslations } from 'next-intl';
import { toast } from '../ui/toast.tsx';
import { languageHeader } from './client.ts';
import { fetchSignedIn } from './session.ts';

/** Saves a file from the server. A plain link would ignore the page's language, and leave the page on an error. */
export function useDownload(): (path: string) => Promise<void> {
  const t = useTranslations('common');
  return async (path) => {
    try {
      const response = await fetchSignedIn(path, { headers: languageHeader() });
      if (response.ok) return saveFile(await response.blob(), fileNameOf(response));
      const { message } = (await response.json()) as { message: string };
      toast(message, { tone: 'danger' });
    } catch {
      toast(t('unreachable'), { tone: 'danger' });
    }
  };
}

function fileNameOf({ headers, url }: Response): string {
  const encoded = headers.get('content-disposition')?.match(/filename\*=UTF-8''([^;]+)/i)?.[1];
  return decodeURIComponent(encoded ?? new URL(url).pathname.replace(/.*\//, ''));
}

function saveFile(content: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
