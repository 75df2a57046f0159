import { withValue } from '../edit';
import { pipeSides } from '../path';
import type { Path } from '../result';
import type { Model, ModelDocument } from '../types';

/** The user's values for losses that are switched off, which the document has no place for. */
export type RememberedValues = Record<string, unknown>;

/** A field whose presence switches a loss on. */
interface Site {
  /** The id of its pipe or node. */
  owner: string;
  path: Path;
  value: unknown;
  /** For a model that has never had the loss. */
  typical(): unknown;
}

export interface Loss {
  id: string;
  label: string;
  help: string;
  sites(document: ModelDocument, model: Model): Site[];
}

const TYPICAL = {
  roughness: 0.00005,
  exhaustWallTemperature: 750,
  heatTransfer: { wallTemperature: 450 },
  friction: { constant: 40000, peakPressure: 0.005, speed: 5000, speedSquared: 90 },
  combustion: { start: -20, duration: 60, a: 5, m: 2, fuel: 'gasoline', lambda: 1 },
};

function typicalWallTemperature(model: Model, id: string): number {
  return pipeSides(model)[id] === 'exhaust' ? TYPICAL.exhaustWallTemperature : model.ambient.temperature;
}

function onPipes(field: 'roughness' | 'wallTemperature', typical: (model: Model, id: string) => number): Loss['sites'] {
  return (document, model) =>
    document.pipes.map((pipe, index) => ({
      owner: pipe.id,
      path: ['pipes', index, field],
      value: pipe[field],
      typical: (): number => typical(model, pipe.id),
    }));
}

function onEngine(field: 'heatTransfer' | 'friction' | 'combustion'): Loss['sites'] {
  const typical = (): unknown => TYPICAL[field];
  return ({ engine }) => (engine ? [{ owner: 'engine', path: ['engine', field], value: engine[field], typical }] : []);
}

/** A plenum's wall is a flange to the pipes that open into it. */
function onMouths(document: ModelDocument): Site[] {
  return document.nodes.flatMap((node, index) => {
    if (node.type !== 'ambient' && node.type !== 'volume') return [];
    const typical = (): string => (node.type === 'volume' ? 'flanged' : 'unflanged');
    return [{ owner: node.id, path: ['nodes', index, 'endCorrection'], value: node.endCorrection, typical }];
  });
}

export const LOSSES: Loss[] = [
  {
    id: 'pipeFriction',
    label: 'Pipe friction',
    help: 'The walls drag on the gas and damp its waves.',
    sites: onPipes('roughness', () => TYPICAL.roughness),
  },
  {
    id: 'pipeHeatTransfer',
    label: 'Pipe heat transfer',
    help: 'The walls warm or cool the gas.',
    sites: onPipes('wallTemperature', typicalWallTemperature),
  },
  {
    id: 'cylinderHeatTransfer',
    label: 'Cylinder heat transfer',
    help: 'Heat passes between charge and walls.',
    sites: onEngine('heatTransfer'),
  },
  {
    id: 'engineFriction',
    label: 'Engine friction',
    help: 'Bearings and rings take some of the torque.',
    sites: onEngine('friction'),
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
    sites: onEngine('combustion'),
  },
];

export function isLossOn(loss: Loss, document: ModelDocument, model: Model): boolean {
  return loss.sites(document, model).some(({ value }) => value !== undefined);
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
    const own = sites.filter(({ value }) => value !== undefined).map((site) => [keyOf(site), site.value]);
    return { document: written(() => undefined), remembered: Object.fromEntries([...others, ...own]) };
  }
  const hasOwn = sites.some((site) => keyOf(site) in remembered);
  return {
    document: written((site) => (hasOwn ? remembered[keyOf(site)] : site.typical())),
    remembered: Object.fromEntries(others),
  };
}
