import { type ReactElement, useId } from 'react';

export const SELECTION_OUTLINE = { className: 'fill-none stroke-accent', strokeWidth: 2.5 };

/** A broken rule, centred on the origin. */
export function FaultMark(): ReactElement {
  return (
    <>
      <circle r={6.5} className="fill-danger stroke-surface" />
      <path d="M-2.5 -2.5l5 5m0 -5l-5 5" className="stroke-surface" strokeWidth={1.6} />
    </>
  );
}

/** Skids that are frozen. Fading them instead would turn white into silver. */
export function Hatched({ path }: { path: string }): ReactElement {
  const id = useId();
  return (
    <>
      <pattern id={id} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path d="M1 0v6" stroke="#000000" opacity={0.3} />
        <path d="M2 0v6" stroke="#ffffff" opacity={0.4} />
      </pattern>
      <path d={path} fill={`url(#${id})`} className="stroke-ink" strokeWidth={1.25} />
    </>
  );
}
