import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useRef, useState } from 'react';
import { Button } from './button.tsx';
import { Field } from './field.tsx';
import { Input } from './input.tsx';

/** A link or a key for the reader to take away. */
export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: string;
}): ReactElement {
  const t = useTranslations('common');
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  function copy(): void {
    input.current?.select();
    // navigator.clipboard exists only behind TLS, which many plant networks do without.
    setCopied(document.execCommand('copy'));
  }

  return (
    <Field label={label} hint={hint}>
      <div className="flex gap-2">
        <Input
          ref={input}
          readOnly
          value={value}
          className="font-mono text-xs"
          onFocus={({ target }) => target.select()}
        />
        <Button icon={copied ? Check : Copy} onClick={copy}>
          {t(copied ? 'copied' : 'copy')}
        </Button>
      </div>
    </Field>
  );
}
