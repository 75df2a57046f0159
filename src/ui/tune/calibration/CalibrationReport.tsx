import { useMemo, type ReactNode } from 'react';
import { adviceOn, inputLines, isPoor, percentText } from '../../../analysis/calibrate/report';
import { useSettings } from '../../../state/persistence/settings';
import { useCalibration } from '../../../state/tune/calibration';
import classes from '../tune.module.css';
import { useRestedWork } from '../useTunable';
import own from './calibration.module.css';

/** What the document's calibration found. All but the warnings of its runs travels with the document. */
export function CalibrationReport(): ReactNode {
  const { document, model } = useRestedWork();
  const units = useSettings((settings) => settings.units);
  const last = useCalibration((state) => state.last);
  const lines = useMemo(() => inputLines(document, units), [document, units]);
  const { calibration } = document;
  if (!calibration) {
    return (
      <p className={own.plain}>
        Calibration fits the few inputs that are seldom known, such as port flow, losses, friction and burn, to what
        your engine made. Your knobs stay as they are. The band about the curves then narrows to what is still
        uncertain.
      </p>
    );
  }

  const errors = [
    ['Error before', calibration.rmsBefore],
    ['After', calibration.rmsAfter],
    ['On points left out', calibration.rmsLeftOut],
  ] as const;
  const advice = [...adviceOn(document, model), ...(last?.calibration === calibration ? last.warnings : [])];
  return (
    <div className={classes.findings} role="group" aria-label="Outcome of the calibration">
      <dl className={own.errors}>
        {errors.map(([name, error]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{percentText(error)}</dd>
          </div>
        ))}
      </dl>
      <p className={classes.note}>RMS errors of torque. The last is the one to expect of a prediction.</p>
      {advice.map((sentence, index) => (
        <p key={sentence} className={index === 0 && isPoor(calibration) ? classes.refusal : undefined}>
          {sentence}
        </p>
      ))}
      <table className={classes.table}>
        <thead>
          <tr>
            <th scope="col">Input</th>
            <th scope="col">Start</th>
            <th scope="col">Fitted</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ label, start, value, hasMoved, remark }, index) => (
            <tr key={index}>
              <th scope="row">
                {label} {remark && <span className={own.remark}>{remark}</span>}
              </th>
              <td>{start}</td>
              <td>{hasMoved ? <b>{value}</b> : value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
