import { ChevronsUpDown } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

type SidebarButtonProps = ComponentProps<'button'> & {
  purpose: string;
  picture: ReactNode;
  name: string;
  note: string;
};

/** Opens one of the sidebar's menus. */
export function SidebarButton({ purpose, picture, name, note, ...props }: SidebarButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="flex min-h-11 shrink-0 items-center gap-x-2.5 gap-y-1 rounded-md p-1.5 hover:bg-sunken data-[state=open]:bg-sunken max-xl:flex-col max-xl:justify-center max-xl:px-0.5 xl:text-left"
      {...props}
    >
      <span className="sr-only">{purpose}</span>
      {picture}
      <span className="min-w-0 max-w-full max-md:sr-only xl:flex-1">
        <span className="wrap-anywhere line-clamp-2 font-semibold text-[11px]/3.5 xl:text-sm/4.5">
          {name}
        </span>
        <span className="block truncate text-muted text-xs max-xl:hidden">{note}</span>
      </span>
      <ChevronsUpDown className="size-3.5 shrink-0 text-muted max-xl:hidden" />
    </button>
  );
}
