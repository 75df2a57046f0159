import { Button, Modal } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { MEASURES } from '../../../analysis/figures';
import { isSameEngine } from '../../../model/editing/carry';
import { useSettings } from '../../../state/persistence/settings';
import { useSpeeds } from '../../../state/tune/speeds';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';
import { chartImage, type ChartImage } from '../../charts/exportChart';
import { useBand, useComparedDesigns, useCurvesOf } from '../compare/useCompared';
import { seriesKey } from '../curves/CurveChart';
import { curveFigure, seriesOf } from '../curves/curveFigure';
import { faultKey } from '../Faults';
import { runSeries } from '../runs/runSeries';
import { useShownRuns } from '../runs/useShownRuns';
import { useRestedWork } from '../useTunable';
import classes from './report.module.css';
import { ReportSheet } from './ReportSheet';

/** Whatever the page's theme. */
const PAPER = 'light';

/** The address of the chart as a picture, which fits any paper without being drawn again. */
function usePicture(image: ChartImage | undefined): string | undefined {
  const [made, setMade] = useState<{ image: ChartImage; address: string }>();
  const [failure, setFailure] = useState<unknown>();
  useEffect(() => {
    if (!image) return undefined;
    const drawing = chartImage(image, 'svg').then((picture) => URL.createObjectURL(picture));
    drawing.then((address) => setMade({ image, address }), setFailure);
    return () => void drawing.then(URL.revokeObjectURL, () => undefined);
  }, [image]);
  if (failure !== undefined) throw failure;
  return made?.image === image ? made?.address : undefined;
}

export function ReportDialog({ onClose }: { onClose(): void }): ReactElement {
  const isPhone = useMediaQuery('(width < 700px)', false, { getInitialValueInEffect: false });
  const units = useSettings((settings) => settings.units);
  const speeds = useSpeeds((state) => state.speeds);
  const [work, band, compared, shownRuns] = [useRestedWork(), useBand(), useComparedDesigns(PAPER), useShownRuns()];
  // Pins outlast the engine that they were made of.
  const designs = useMemo(
    () => compared.filter(({ document }) => isSameEngine(document, compared[0].document)),
    [compared],
  );
  const sweeps = useCurvesOf(designs);
  const comparable = shownRuns.flatMap((run) => (run.design ? { run, document: run.design } : []));
  const runSweeps = useCurvesOf(comparable);

  const image = useMemo((): ChartImage | undefined => {
    if (!sweeps.every(isComplete)) return undefined;
    const computed = designs.map(({ name, colour }, k) =>
      seriesOf(sweeps[k]!, name, colour, k === 0 ? 'main' : 'line'),
    );
    const series = [...computed.reverse(), ...runSeries(shownRuns, speeds, PAPER)];
    const legend = [
      ...seriesKey(series),
      ...faultKey(
        sweeps.flatMap((sweep) => sweep!.points),
        PAPER,
      ),
    ];
    return { title: '', figure: curveFigure(series, speeds, MEASURES, units).figure, legend, scheme: PAPER };
  }, [designs, sweeps, shownRuns, speeds, units]);
  const chart = usePicture(image);

  const runs = shownRuns.map((run) => ({ ...run, sweep: runSweeps[comparable.findIndex((each) => each.run === run)] }));
  const sheet = chart && runSweeps.every(isComplete) && (
    <ReportSheet work={work} designs={designs} sweeps={sweeps as Sweep[]} runs={runs} band={band} chart={chart} />
  );
  return (
    <Modal
      opened
      onClose={onClose}
      title={
        <span className={classes.title}>
          Report
          <Button size="xs" disabled={!sheet} onClick={() => print()}>
            Print, or save as PDF
          </Button>
        </span>
      }
      size={860}
      yOffset="3dvh"
      fullScreen={isPhone}
      attributes={{ header: { role: 'none' } }}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      {sheet || <p role="status">Computing the curves…</p>}
      {/* A dialog scrolls within itself and would print as one page, so paper gets a copy of its own. */}
      {sheet && createPortal(<div className={classes.printed}>{sheet}</div>, document.body)}
    </Modal>
  );
}
