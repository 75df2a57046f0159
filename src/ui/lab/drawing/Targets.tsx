import { useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { holdsGas } from '../../../model/nodes';
import type { FlowPath, Selection } from '../../../model/path';
import { localPoint } from '../../controls/pointer';
import { useLabView } from '../labView';
import classes from './drawing.module.css';
import { editDocument } from './editDocument';
import { nearestFraction, outline, type Point } from './layout/band';
import type { Layout } from './layout/layout';
import { withProbe, type ProbeSite } from './probes';

interface Props {
  layout: Layout;
  path: FlowPath;
  probing: boolean;
}

interface Target {
  name: string;
  corners: Point[];
  followed: boolean;
  selection?: Selection;
  /** Where a probe goes for a click at a point, or for a key press. */
  site(point?: Point): ProbeSite;
}

function corners(left: number, top: number, right: number, bottom: number): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** Later targets lie on top: a header runs along its cylinder. */
function targetsOf({ layout, path, probing }: Props): Target[] {
  const cylinders = layout.cylinders.map(({ id, number, x, y, size, shape: { box, lying } }): Target => {
    const top = lying ? -box.bottom : box.top;
    return {
      name: `Cylinder ${number} (${id})`,
      corners: corners(x + box.left * size, y + top * size, x + box.right * size, y + box.bottom * size),
      followed: id === path.cylinder,
      selection: { kind: 'cylinder', id },
      site: () => ({ node: id }),
    };
  });
  const pipes = layout.pipes.map(({ spec: { id }, band }): Target => ({
    name: `Pipe ${id}`,
    corners: outline(band, 2),
    followed: path.pipes.some((pipe) => pipe.id === id),
    selection: { kind: 'pipe', id },
    site: (point) => ({ pipe: id, at: point ? Math.round(100 * nearestFraction(band, point)) / 100 : 0.5 }),
  }));
  const chambers = layout.nodes
    .filter(({ spec }) => probing && holdsGas(spec))
    .map(({ spec: { id }, left, top, right, bottom }): Target => ({
      name: `Chamber ${id}`,
      corners: corners(left, top, right, bottom),
      followed: false,
      site: () => ({ node: id }),
    }));
  return [...cylinders, ...pipes, ...chambers];
}

/** The parts of the drawing as buttons: one tab stop, with the arrow keys moving among them. */
export function Targets(props: Props): ReactElement {
  const { layout, probing } = props;
  const targets = targetsOf(props);
  const [lastFocused, setLastFocused] = useState(0);

  function activate({ selection, site }: Target, point?: Point): void {
    if (probing) editDocument((document) => withProbe(document, site(point)));
    else useLabView.setState({ selection });
  }

  function onClick(event: MouseEvent<SVGElement>, target: Target): void {
    // A click that a screen reader makes has no place.
    activate(target, event.detail > 0 ? localPoint(event, event.currentTarget.ownerSVGElement!) : undefined);
  }

  function onKeyDown(event: KeyboardEvent<SVGElement>, index: number): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, Enter: 0, ' ': 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    if (step === 0) activate(targets[index]);
    const next = event.currentTarget.ownerSVGElement!.children[(index + step + targets.length) % targets.length];
    (next as SVGElement).focus();
  }

  return (
    <svg
      className={classes.targets}
      width={layout.width}
      height={layout.height}
      role="toolbar"
      aria-label={probing ? 'Where to place a probe' : 'The path that the charts follow'}
      data-probing={probing || undefined}
    >
      {targets.map((target, index) => (
        <polygon
          key={target.name}
          points={target.corners.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ')}
          role="button"
          tabIndex={index === Math.min(lastFocused, targets.length - 1) ? 0 : -1}
          aria-label={target.name}
          aria-pressed={probing ? undefined : target.followed}
          onClick={(event) => onClick(event, target)}
          onKeyDown={(event) => onKeyDown(event, index)}
          onFocus={() => setLastFocused(index)}
        >
          <title>{target.name}</title>
        </polygon>
      ))}
    </svg>
  );
}
