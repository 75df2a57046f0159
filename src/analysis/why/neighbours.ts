/** The points close by that a design can be compared with. */
import { rounded } from '../../model/arithmetic';
import { withValue } from '../../model/edit';
import type { Model, ModelDocument } from '../../model/types';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { tickStep } from '../scale';
import { intakeTracts } from '../sweep/intakeTract';

/** A design at a speed, to compare with. */
export interface Baseline {
  id: string;
  /** Follows "Compared with". */
  label: string;
  /** Follows "than". */
  phrase: string;
  document: ModelDocument;
  rpm: number;
}

/** Steps are the round numbers at or above these shares, which move the filling well clear of its numerical error. */
const [SPEED_SHARE, RUNNER_SHARE] = [0.06, 0.1];

function otherSpeeds(document: ModelDocument, rpm: number): Baseline[] {
  const step = tickStep(SPEED_SHARE * rpm);
  return Object.entries({ slower: rpm - step, faster: rpm + step }).map(([id, speed]) => ({
    id,
    label: `${Math.round(speed)} rpm`,
    phrase: `at ${Math.round(speed)} rpm`,
    document,
    rpm: speed,
  }));
}

/** The longest pipe of each runner changes, whether a number, a knob or a schedule sets its length. */
function otherRunners(document: ModelDocument, model: Model, rpm: number, units: UnitSystem): Baseline[] {
  const lengthOf = (index: number): number => model.pipes[index].length;
  const runners = intakeTracts(model).flatMap((tract) =>
    tract.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 1),
  );
  if (runners.length === 0) return [];
  const step = tickStep(RUNNER_SHARE * Math.min(...runners.map(lengthOf)));
  return Object.entries({ shorter: -step, longer: step }).map(([id, change]) => {
    const label = `${runners.length > 1 ? 'runners' : 'a runner'} ${formatQuantity(step, 'length', units)} ${id}`;
    const changed = runners.reduce(
      (edited, index) => withValue(edited, ['pipes', index, 'length'], rounded(lengthOf(index) + change, 12)),
      document,
    );
    return { id, label, phrase: `with ${label}`, document: changed, rpm };
  });
}

/** None for a rig. */
export function neighboursOf(document: ModelDocument, model: Model, units: UnitSystem): Baseline[] {
  if (!model.engine) return [];
  const { rpm } = model.engine;
  return [...otherSpeeds(document, rpm), ...otherRunners(document, model, rpm, units)];
}
