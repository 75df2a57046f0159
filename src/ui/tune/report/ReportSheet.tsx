import type { ReactElement } from 'react';
import { FIGURES, MEASURES } from '../../../analysis/figures';
import { measureText } from '../../../analysis/sweep/measureText';
import { isComputed } from '../../../analysis/sweep/point';
import type { SpeedRange } from '../../../analysis/sweep/speedRange';
import type { Work } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import type { Sweep } from '../../../state/tune/sweeps';
import { Differences } from '../compare/Differences';
import { FigureTable } from '../compare/FigureTable';
import type { ComparedDesign } from '../compare/TraceComparison';
import { conditionWords, designWords, differenceWords } from '../runs/runWords';
import type { ShownRun } from '../runs/useShownRuns';
import { assumptionWords, limitWords } from './caveats';
import { inputWords, type InputGroup } from './inputWords';
import classes from './report.module.css';

export interface ReportContent {
  work: Work;
  /** The present one first, each with its whole curve. */
  designs: ComparedDesign[];
  sweeps: Sweep[];
  /** Each with the curve of its own design. */
  runs: (ShownRun & { sweep?: Sweep })[];
  band: SpeedRange;
  /** The address of the curves' picture. */
  chart: string;
}

function Group({ title, entries }: InputGroup): ReactElement {
  return (
    <div className={classes.group}>
      <h4>{title}</h4>
      <dl>
        {entries.map(([label, text], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Sentences({ title, texts }: { title: string; texts: string[] }): ReactElement {
  return (
    <section className={classes.whole}>
      <h3>{title}</h3>
      <ul>
        {texts.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </section>
  );
}

function Points({ sweep }: { sweep: Sweep }): ReactElement {
  const units = useSettings((settings) => settings.units);
  return (
    <table className={classes.points}>
      <thead>
        <tr>
          <th scope="col">Speed</th>
          {MEASURES.map((measure) => (
            <th key={measure} scope="col">
              {FIGURES[measure].label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sweep.points.filter(isComputed).map((point) => (
          <tr key={point.rpm}>
            <th scope="row">{point.rpm} rpm</th>
            {MEASURES.map((measure) => (
              <td key={measure}>{measureText(point[measure], measure, units)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The report as it goes on paper. */
export function ReportSheet({ work, designs, sweeps, runs, band, chart }: ReportContent): ReactElement {
  const units = useSettings((settings) => settings.units);
  const { name, notes } = work.document;
  const inputs = inputWords(work.document, units);
  const runTexts = runs.map((shown) => {
    const design = designWords(shown, work, units) ?? 'the present design';
    return `${shown.run.name} (${conditionWords(shown.run, units)}), against ${design}: ${differenceWords(shown, shown.sweep, units)}`;
  });
  return (
    <article className={classes.sheet}>
      <h2>{name}</h2>
      <p className={classes.aside}>
        Computed with Breathing Lab on {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}. These are a
        simulation’s figures; read them with the assumptions and limits below.
      </p>
      <h3>Curves</h3>
      <img src={chart} alt="Volumetric efficiency, torque and power over engine speed" />
      <section className={classes.whole}>
        <h3>
          Peaks, and means from {band.from} to {band.to} rpm
        </h3>
        <FigureTable designs={designs} sweeps={sweeps} band={band} />
      </section>
      {designs.length > 1 && <Differences designs={designs} className={classes.differences} />}
      {runs.length > 0 && <Sentences title="Dyno runs" texts={runTexts} />}
      <Sentences title="Assumptions" texts={assumptionWords(work, units)} />
      <Sentences title="Limits" texts={limitWords(sweeps[0], runs)} />
      <h3>Inputs</h3>
      {notes?.trim() && <p className={classes.notes}>{notes}</p>}
      <div className={classes.columns}>
        {inputs.engine.map((group) => (
          <Group key={group.title} {...group} />
        ))}
      </div>
      <div className={classes.network}>
        {inputs.network.map((group) => (
          <Group key={group.title} {...group} />
        ))}
      </div>
      <section className={classes.whole}>
        <h3>The present design’s points</h3>
        <Points sweep={sweeps[0]} />
      </section>
    </article>
  );
}
