import type { ReactElement } from "react";

interface Props {
  id: string;
  className: string;
  path: string;
  /** The side of the square that holds the path. */
  size: number;
  /** How far the square reaches back from the end of the line. */
  back: number;
}

export function Arrowhead({ id, className, path, size, back }: Props): ReactElement {
  return (
    <marker
      id={id}
      viewBox={`${-back} ${-size / 2} ${size} ${size}`}
      markerWidth={size}
      markerHeight={size}
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path className={className} d={path} />
    </marker>
  );
}
