/** The panel's controls for the throttle and for a free crank. */
import { roundBound } from '../../../analysis/scale';
import { rounded } from '../../../model/arithmetic';
import { withValue } from '../../../model/edit';
import { inletsOf } from '../../../model/editing/air';
import { EDIT_FIGURES, knobsOf, numberAt, roundedMean } from '../../../model/editing/values';
import { presetsFor } from '../../../model/examples/presets';
import { butterflyOpening, butterflyTravel } from '../../../model/nodes/throttle';
import { pipeSides } from '../../../model/path';
import type { Quantity } from '../../../model/quantities';
import type { ModelDocument } from '../../../model/types';
import { fieldControl, isKnobDriven, type Control, type NumberControl, type Subject } from '../panel/controls';
import type { Section } from '../panel/section';
import { CRANK } from './holdCrank';
import { typicalCrank, typicalTorque } from './typicalCrank';

export const STARTING_SPEED = { label: 'Starting speed', help: 'Moving it throws the crank to this speed.' };

const THROTTLE: Omit<Quantity, 'help'> = { label: 'Throttle opening', dimension: 'percent', min: 0, max: 1 };

/** An engine without a throttle gets one at its intake mouths, as their discharge coefficient. */
function mouthThrottle({ document, model }: Subject): NumberControl[] {
  const sides = pipeSides(model);
  const exhausts = model.pipes.filter(({ id }) => sides[id] === 'exhaust').flatMap(({ from, to }) => [from, to]);
  const inlets = inletsOf(document, model).filter(({ node }) => !exhausts.includes(node.id));
  const paths = inlets.map(({ index }) => ['nodes', index, 'cd']).filter((path) => !isKnobDriven(document, path));
  const open = roundedMean(paths.map((path) => Math.min(1, numberAt(document, path) ?? 1)));
  if (paths.length === 0 || (open === 1 && !model.engine!.crank)) return [];
  const apply = (travel: number): ModelDocument =>
    paths.reduce(
      (next, path) => withValue(next, path, travel < 1 ? rounded(butterflyOpening(travel), EDIT_FIGURES) : undefined),
      document,
    );
  const quantity = { ...THROTTLE, help: 'A butterfly across each intake mouth.' };
  return [{ kind: 'number', id: 'throttle', quantity, value: Number(butterflyTravel(open).toFixed(5)), apply }];
}

function throttleControls(subject: Subject, controls: Control[]): Control[] {
  const { document, model } = subject;
  const throttles = document.nodes.flatMap((node, index) => (node.type === 'throttle' ? [{ node, index }] : []));
  if (throttles.length === 0) return mouthThrottle(subject);
  const knobs = throttles.flatMap(({ node }) => knobsOf(node.opening)).map((id) => `knob:${id}`);
  if (knobs.length > 0) return model.engine!.crank ? controls.filter(({ id }) => knobs.includes(id)) : [];
  const paths = throttles.map(({ index }) => ['nodes', index, 'opening']);
  return fieldControl(document, 'throttle', paths[0], {
    value: roundedMean(paths.map((path) => numberAt(document, path))),
    apply: (opening) => paths.reduce((next, path) => withValue(next, path, opening), document),
  });
}

/** The sliders' ranges are scaled to the engine. */
function loadControls({ document, model }: Subject): NumberControl[] {
  const { crank } = model.engine!;
  if (!crank) return [];
  const typical = typicalCrank(model);
  const torque = typicalTorque(model);
  const halfLimit = (typical.revLimit * Math.PI) / 60;
  const control = (field: string, value: number, low: number, high: number): NumberControl[] =>
    fieldControl(document, `crank.${field}`, [...CRANK, ...field.split('.')], { value, words: { usual: [low, high] } });
  return [
    ...control('load.quadratic', crank.load?.quadratic ?? 0, 0, (2 * torque) / halfLimit ** 2),
    ...control('load.torque', crank.load?.torque ?? 0, 0, roundBound(1.5 * torque)),
    ...control('load.inertia', crank.load?.inertia ?? 0, 0, roundBound(10 * typical.inertia)),
    ...control('inertia', crank.inertia, roundBound(typical.inertia / 5), roundBound(4 * typical.inertia)),
    ...(crank.revLimit ? control('revLimit', crank.revLimit, 1000, roundBound(typical.revLimit)) : []),
    ...(crank.starter
      ? control('starter.torque', crank.starter.torque, 0, roundBound(2 * typical.starter.torque))
      : []),
  ];
}

/**
 * The first sections of an engine's panel. The speed and the knobs lead; then come the crank's switch and what drives
 * it: the throttle, a load knob and any presets. The knobs that presets set are folded away.
 */
export function leadingSections(subject: Subject, controls: Control[]): Section[] {
  const { document } = subject;
  const among = (knobs: string[]): Control[] =>
    controls.filter(({ id }) => knobs.some((knob) => id === `knob:${knob}`));
  const preset = among(presetsFor(document).flatMap(({ knobs }) => Object.keys(knobs)));
  const driving: Control[] = [
    { kind: 'crank', id: 'crank' },
    ...throttleControls(subject, controls),
    ...among(Object.values(document.engine!.crank?.load ?? {}).flatMap(knobsOf)),
    ...(preset.length > 0 ? [{ kind: 'presets', id: 'presets' } as const] : []),
  ];
  const leading = controls.filter((control) => !preset.includes(control) && !driving.includes(control));
  return [
    { id: 'main', controls: [...new Set([...leading, ...driving])] },
    { id: 'crank', title: 'Load and flywheel', controls: loadControls(subject) },
    { id: 'preset', title: 'Preset values', controls: preset, startsFolded: true },
  ];
}
