/** Joins a document's measurements to the fit, and the fit's outcome to the document. */
import type { Evidence } from '../../analysis/calibrate/evidence';
import { fitRequest, type Fit, type FitRequest } from '../../analysis/calibrate/fit';
import { FIT_FIGURES, inputsOf, withPlaces } from '../../analysis/calibrate/inputs';
import { rounded } from '../../model/arithmetic';
import { mapMeasurements, withMeasurements, type DynoRun, type PressureTrace } from '../../model/measurements';
import type { Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { measuredDesign, retied, tieToDesign } from './tie';

/** A fit to all of the document's runs and traces, each on the design that it is tied to. */
export function calibrationRequest(document: ModelDocument): Result<FitRequest> {
  const evidence: Evidence = { runs: [], traces: [] };
  const { runs = [], traces = [] } = document.measurements ?? {};
  for (const one of [...runs, ...traces]) {
    const design = measuredDesign(document, one);
    if (!design.ok) return design;
    if ('place' in one) evidence.traces.push([one, design.value]);
    else evidence.runs.push([one, design.value]);
  }
  return fitRequest(document, evidence);
}

/** Another build of the engine, at the same places. Its record has its own starts, which need not be the document's. */
function withFit(design: ModelDocument, { places, calibration }: Fit): ModelDocument {
  const moved = withPlaces(design, places);
  const [before, after] = [inputsOf(design), inputsOf(moved)];
  const inputs = calibration.inputs.flatMap((fitted) => {
    const [was, is] = [before, after].map((all) => all.find(({ name }) => name === fitted.name));
    if (!was || !is) return [];
    const [start, value, min, max] = [was.start, is.value, was.min, was.max].map((level) =>
      rounded(level, FIT_FIGURES),
    );
    return [{ ...fitted, start, value, min, max }];
  });
  return { ...moved, calibration: { ...calibration, inputs } };
}

/** The designs that its measurements hold copies of are calibrated with it. */
export function calibrated(document: ModelDocument, fit: Fit): ModelDocument {
  const moved = { ...withPlaces(document, fit.places), calibration: fit.calibration };
  const withOwnDesign = <One extends DynoRun | PressureTrace>(one: One): One => {
    const design = measuredDesign(document, one);
    return one.pinned && design.ok ? retied(one, tieToDesign(one.pinned.name, withFit(design.value, fit))) : one;
  };
  return withMeasurements(moved, mapMeasurements(moved.measurements ?? {}, withOwnDesign));
}
