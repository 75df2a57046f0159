/** Every kind of control as plain data: where it stands, and what it can change. */
import type { Datum } from '../../io/teaching/worksheet';
import { rawValueAt, withKnob, withValue } from '../../model/edit';
import { isLossOn } from '../../model/editing/losses';
import { VALVE_EVENTS, withEventDegrees } from '../../model/editing/timing';
import { presetsFor } from '../../model/examples/presets';
import type { Path } from '../../model/result';
import { SCHEME_NAMES, schemeOf, SCHEMES } from '../../model/schemes';
import type { ModelDocument } from '../../model/types';
import { CRANK } from '../lab/crank/holdCrank';
import { deadCentreWord, eventDegrees } from '../lab/panel/camCard';
import type { Control, Subject } from '../lab/panel/controls';
import { panelSections } from '../lab/panel/sections';

const PORTS = ['intake', 'transfer', 'exhaust'] as const;

export function controlsOf(subject: Subject): Control[] {
  return panelSections(subject).flatMap((section) => section.controls);
}

const switched = (label: string, isOn: boolean): Datum[] => [{ label, value: isOn ? 'On' : 'Off' }];

/** None for a control that is no setting. */
export function valuesOf(control: Control, { document, model }: Subject): Datum[] {
  const { engine } = model;
  switch (control.kind) {
    case 'number':
      return [{ label: control.quantity.label, dimension: control.quantity.dimension, value: control.value }];
    case 'choice':
      return [
        { label: control.label, value: control.options.find(({ value }) => value === control.value)?.label ?? null },
      ];
    case 'loss':
      return switched(control.loss.label, isLossOn(control.loss, document, model));
    case 'crank':
      return switched('Free-running crank', engine?.crank !== undefined);
    case 'quasi3d':
      return switched(
        'Quasi-3D pipes',
        model.pipes.some((pipe) => pipe.quasi3d),
      );
    case 'scheme':
      return [{ label: 'Scheme', value: SCHEMES[schemeOf(model)].label }];
    case 'presets': {
      const chosen = presetsFor(document).find(({ knobs }) =>
        document.knobs?.every(({ id, value }) => (knobs[id] ?? value) === value),
      );
      return [{ label: 'Preset', value: chosen?.label ?? 'None' }];
    }
    case 'timing':
      if (engine?.strokes !== 4) return [];
      return VALVE_EVENTS.map((event) => ({
        label: `${event.label} ${deadCentreWord(event, 1)}`,
        dimension: 'angle',
        value: eventDegrees(engine, event),
      }));
    case 'ports':
      if (engine?.strokes !== 2) return [];
      return PORTS.map((port) => ({
        label: `Duration of the ${port} port`,
        dimension: 'angle',
        value: engine[port].duration,
      }));
    default:
      return [];
  }
}

/** Where the named controls stand. */
export function settingsOf(ids: string[], subject: Subject): Datum[] {
  return controlsOf(subject).flatMap((control) => (ids.includes(control.id) ? valuesOf(control, subject) : []));
}

/** Documents that between them differ from this one in every field that the control can change. Not all of them run. */
export function variantsOf(control: Control, { document, model }: Subject): ModelDocument[] {
  const { engine } = model;
  const toggled = (path: Path, value: unknown = {}): ModelDocument =>
    withValue(document, path, rawValueAt(document, path) === undefined ? value : undefined);
  switch (control.kind) {
    case 'number': {
      const { min, max, usual = [min, max], integer } = control.quantity;
      // The ends may not run, and a small step shows what follows the control.
      const near = integer ? [] : [control.value + (usual[1] - usual[0]) / 50];
      return [...usual, ...near].map(control.apply);
    }
    case 'choice':
      return control.options.map(({ value }) => control.apply(value));
    case 'loss':
      return control.loss.sites(document, model).map((site) => toggled(site.path, site.typical()));
    case 'crank':
      return [toggled(CRANK)];
    case 'quasi3d':
      return document.pipes.map((_, index) => toggled(['pipes', index, 'quasi3d']));
    case 'scheme':
      return SCHEME_NAMES.map((name) => withValue(document, ['solver', 'scheme'], name));
    case 'presets':
      return presetsFor(document).map(({ knobs }) =>
        Object.entries(knobs).reduce((next, [id, value]) => withKnob(next, id, value), document),
      );
    case 'timing':
      if (engine?.strokes !== 4) return [];
      return VALVE_EVENTS.flatMap((event) => {
        const moved = withEventDegrees(document, engine, event, eventDegrees(engine, event) + 1);
        return moved.ok ? [moved.value] : [];
      });
    case 'ports':
      if (engine?.strokes !== 2) return [];
      return PORTS.map((port) => withValue(document, ['engine', port, 'duration'], engine[port].duration + 1));
    default:
      return [];
  }
}
