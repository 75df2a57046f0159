/** Which design a measurement was made on. */
import { tunableKnobs, withRunnerKnob } from '../../analysis/sweep/knobs';
import { withWidenedKnob } from '../../model/editing/knobs';
import { withoutMeasurements, type Tie } from '../../model/measurements';
import { resolveModel } from '../../model/resolve';
import { describeProblems, failure, quote, success, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { decodeLink, encodeLink } from '../link';

/** Tune gives a runner a knob if it has none, so a tie records that one too. */
function withTunableRunner(document: ModelDocument): ModelDocument {
  const model = resolveModel(document);
  return model.ok ? withRunnerKnob(document, model.value) : document;
}

/** To the document with its knobs where they are now. Its other inputs may still be corrected. */
export function tieToKnobs(document: ModelDocument): Tie {
  const knobs = tunableKnobs(withTunableRunner(document));
  return knobs.length > 0 ? { knobs: Object.fromEntries(knobs.map(({ id, value }) => [id, value])) } : {};
}

/** To a copy of a design, which no later edit changes. */
export function tieToDesign(name: string, design: ModelDocument): Tie {
  return { pinned: { name, link: encodeLink({ document: withoutMeasurements(design) }) } };
}

export function retied<One extends Tie>({ knobs: _knobs, pinned: _pinned, ...measurement }: One, tie: Tie): One {
  return { ...measurement, ...tie } as One;
}

function atKnobs(design: ModelDocument, values: Map<string, number>): ModelDocument {
  const tunable = withTunableRunner(design);
  const moved = (tunable.knobs ?? []).filter(({ id, value }) => (values.get(id) ?? value) !== value);
  return moved.length === 0
    ? design
    : moved.reduce((next, { id }) => withWidenedKnob(next, id, values.get(id)!), tunable);
}

/** The design to hold one of the document's measurements against. A knob that has since been removed is passed over. */
export function measuredDesign(document: ModelDocument, { knobs = {}, pinned }: Tie): Result<ModelDocument> {
  if (!pinned) return success(atKnobs(withoutMeasurements(document), new Map(Object.entries(knobs))));
  const link = decodeLink(pinned.link);
  if (link.ok && link.value.document.engine) return success(withoutMeasurements(link.value.document));
  const cause = link.ok ? 'It has no engine.' : describeProblems(link.problems);
  return failure(`The design ${quote(pinned.name)}, on which this was measured, cannot be used. ${cause}`);
}
