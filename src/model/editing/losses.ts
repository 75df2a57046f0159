import { rawValueAt, withValue } from '../edit';
import { UsualPhysics } from '../form/usualPhysics';
import { pipeSides } from '../path';
import type { Path } from '../result';
import type { EngineSpec, Model, ModelDocument, ValveSide } from '../types';

/** The user's values for losses that are switched off, which the document has no place for. */
export type RememberedValues = Record<string, unknown>;

/** A field that switches a loss on. */
interface Site {
  /** Names it among the remembered values. It starts with the id of its pipe or node. */
  owner: string;
  path: Path;
  value: unknown;
  /** The value that switches it off, where leaving it out would not. */
  off?: number;
  /** For a model that has never had the loss. */
  typical(): unknown;
}

export interface Loss {
  id: string;
  label: string;
  help: string;
  sites(document: ModelDocument, model: Model): Site[];
}

const TYPICAL = { roughness: 0.00005, exhaustWallTemperature: 750, lambda: 0.88 };

function usualFor({ bore }: EngineSpec): UsualPhysics {
  return new UsualPhysics(bore);
}

function siteAt(document: ModelDocument, owner: string, path: Path, typical: () => unknown, off?: number): Site {
  return { owner, path, value: rawValueAt(document, path), typical, off };
}

function onPorts(document: ModelDocument, { engine }: Model, field: 'roughness' | 'heatMultiplier', off?: 0): Site[] {
  if (engine?.strokes !== 4) return [];
  const sides = (['intake', 'exhaust'] as ValveSide[]).filter((side) => engine[side].port);
  return sides.map((side) =>
    siteAt(document, `engine/${side}`, ['engine', side, 'port', field], () => usualFor(engine).port(side)[field], off),
  );
}

function onRings(document: ModelDocument, { engine }: Model, field: 'creviceShare' | 'leakDiameter'): Site[] {
  if (!engine?.rings) return [];
  return [siteAt(document, 'engine/rings', ['engine', 'rings', field], () => usualFor(engine).rings()[field], 0)];
}

function onEngine(field: keyof EngineSpec, typical: (engine: EngineSpec) => unknown): Loss['sites'] {
  return (document, { engine }) =>
    engine ? [siteAt(document, 'engine', ['engine', field], () => typical(engine))] : [];
}

function frictionSites(document: ModelDocument, model: Model): Site[] {
  return [
    ...document.pipes.map(({ id }, index) =>
      siteAt(document, id, ['pipes', index, 'roughness'], () => TYPICAL.roughness),
    ),
    ...onPorts(document, model, 'roughness'),
  ];
}

function wallSites(document: ModelDocument, model: Model): Site[] {
  const { engine, ambient } = model;
  const pipes = document.pipes.flatMap(({ id }, index) => {
    const exhaustWall = (): ReturnType<UsualPhysics['exhaustWall']> | undefined =>
      engine?.combustion && pipeSides(model)[id] === 'exhaust'
        ? usualFor(engine).exhaustWall(TYPICAL.exhaustWallTemperature)
        : undefined;
    const temperature = (): number => exhaustWall()?.wallTemperature ?? ambient.temperature;
    return [
      siteAt(document, id, ['pipes', index, 'wallTemperature'], temperature),
      siteAt(document, `${id}/outside`, ['pipes', index, 'outside'], () => exhaustWall()?.outside),
    ];
  });
  return [...pipes, ...onPorts(document, model, 'heatMultiplier', 0)];
}

/** Crevices take heat from the gas too, by holding it at the wall's temperature. */
function cylinderWallSites(document: ModelDocument, model: Model): Site[] {
  const walls = onEngine('heatTransfer', (engine) => usualFor(engine).heatTransfer(engine.strokes === 4));
  return [...walls(document, model), ...onRings(document, model, 'creviceShare')];
}

/** Only for a model that names the flow losses of its pipes. */
function separationSites(document: ModelDocument): Site[] {
  if (!document.pipeFlow) return [];
  const site = siteAt(document, 'pipeFlow', ['pipeFlow', 'separation'], () => true);
  return [{ ...site, value: site.value || undefined }];
}

/** A plenum's wall is a flange to the pipes that open into it. */
function onMouths(document: ModelDocument): Site[] {
  return document.nodes.flatMap(({ id, type }, index) => {
    if (type !== 'ambient' && type !== 'volume') return [];
    const typical = (): string => (type === 'volume' ? 'flanged' : 'unflanged');
    return [siteAt(document, id, ['nodes', index, 'endCorrection'], typical)];
  });
}

export const LOSSES: Loss[] = [
  {
    id: 'pipeFriction',
    label: 'Pipe friction',
    help: 'The walls of pipes and ports drag on the gas and damp its waves.',
    sites: frictionSites,
  },
  {
    id: 'pipeHeatTransfer',
    label: 'Pipe heat transfer',
    help: 'The walls of pipes and ports warm or cool the gas.',
    sites: wallSites,
  },
  {
    id: 'separation',
    label: 'Flow separation',
    help: 'Flow that widens in a cone loses pressure.',
    sites: separationSites,
  },
  {
    id: 'cylinderHeatTransfer',
    label: 'Cylinder heat transfer',
    help: 'Heat passes between charge and walls, valves and crevices.',
    sites: cylinderWallSites,
  },
  {
    id: 'blowBy',
    label: 'Blow-by',
    help: 'Some of the charge leaks past the rings.',
    sites: (document, model) => onRings(document, model, 'leakDiameter'),
  },
  {
    id: 'engineFriction',
    label: 'Engine friction',
    help: 'Bearings and rings take some of the torque.',
    sites: onEngine('friction', (engine) =>
      engine.strokes === 4 ? usualFor(engine).friction('direct', 'pumps') : usualFor(engine).friction('none', 'none'),
    ),
  },
  {
    id: 'endCorrection',
    label: 'End correction',
    help: 'An open pipe acts a little longer than it is.',
    sites: onMouths,
  },
  {
    id: 'combustion',
    label: 'Combustion',
    help: 'Without it the engine is motored.',
    sites: onEngine('combustion', (engine) =>
      usualFor(engine).combustion('gasoline', TYPICAL.lambda, engine.strokes === 4 ? 'injector' : 'carburettor'),
    ),
  },
];

const isActive = ({ value, off }: Site): boolean => value !== off;

export function isLossOn(loss: Loss, document: ModelDocument, model: Model): boolean {
  return loss.sites(document, model).some(isActive);
}

/** Switching off parks the user's values. Switching on puts them back, on just the parts that had them. */
export function withLoss(
  { document, model, remembered }: { document: ModelDocument; model: Model; remembered: RememberedValues },
  loss: Loss,
  isOn: boolean,
): { document: ModelDocument; remembered: RememberedValues } {
  const sites = loss.sites(document, model);
  const keyOf = (site: Site): string => `${loss.id}/${site.owner}`;
  const others = Object.entries(remembered).filter(([key]) => !key.startsWith(`${loss.id}/`));
  const written = (valueOf: (site: Site) => unknown): ModelDocument =>
    sites.reduce((next, site) => withValue(next, site.path, valueOf(site)), document);

  if (!isOn) {
    // A field that was on by being left out is remembered as null, which survives JSON.
    const own = sites.filter(isActive).map((site) => [keyOf(site), site.value ?? null]);
    const cleared = sites.reduce((next, { path }) => withValue(next, path, undefined), document);
    return {
      // Clearing a field first unties it from its knob, which would otherwise be moved.
      document: sites.reduce((next, { path, off }) => withValue(next, path, off), cleared),
      remembered: Object.fromEntries([...others, ...own]),
    };
  }
  const hasOwn = sites.some((site) => keyOf(site) in remembered);
  const restored = (site: Site): unknown =>
    keyOf(site) in remembered ? (remembered[keyOf(site)] ?? undefined) : site.value;
  return {
    document: written((site) => (hasOwn ? restored(site) : site.typical())),
    remembered: Object.fromEntries(others),
  };
}
