import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useOpenExercise, type Focus } from '../../state/teaching/exercise';
import { usePresentation } from '../../state/page/presentation';
import { ErrorBoundary } from '../app/ErrorBoundary';
import { onDemand } from '../app/onDemand';
import { useDocument } from '../../state/document';
import { connectTune } from '../app/wiring';
import { Drawing } from './bench/Drawing';
import { CycleCharts } from './charts/CycleCharts';
import { CYCLE_TABS } from './charts/cycleTabs';
import { PipeChart } from './charts/PipeChart';
import { WaveDiagram } from './charts/WaveDiagram';
import { FocusContext, PIPE_CHART, WAVE_DIAGRAM } from './focus';
import classes from './LabScreen.module.css';
import { ControlPanel } from './panel/ControlPanel';
import { PresentedView } from './PresentedView';
import { Readouts } from './readouts/Readouts';
import { StateInWords } from './StateInWords';
import { useWaveTrace } from './tracing/tracedWave';
import { Transport } from './transport/Transport';

const ExercisePanel = onDemand(async () => (await import('../teaching/ExercisePanel')).ExercisePanel);
const WhyPanel = onDemand(async () => (await import('./why/WhyPanel')).WhyPanel, connectTune);

interface PartProps {
  name: string;
  className: string;
  children?: ReactNode;
}

function Part({ name, className, children }: PartProps): ReactElement {
  return (
    <div className={className}>
      <ErrorBoundary name={name}>{children}</ErrorBoundary>
    </div>
  );
}

/** The running model with its charts, beside a column of controls. With a `focus`, that column leads. */
export function LabLayout({ panel, focus }: { panel: ReactNode; focus?: Focus }): ReactElement {
  const shows = ({ id }: { id: string }): boolean => focus?.charts.includes(id) ?? true;
  const [hasWaves, hasCycle] = [shows(WAVE_DIAGRAM), CYCLE_TABS.some(shows)];
  const presented = usePresentation(({ scale, view }) => (scale > 1 && (hasWaves || hasCycle) ? view : undefined));
  const isEngine = useDocument(({ model }) => model.engine !== undefined);
  const isWhy = useWaveTrace(({ subject }) => subject === 'why') && isEngine && hasWaves;
  const controls = (
    <Part name="The controls" className={classes.panel}>
      {panel}
    </Part>
  );
  return (
    <FocusContext value={focus}>
      <div className={classes.lab} data-focus={focus && Number(hasWaves) + Number(hasCycle)} data-presented={presented}>
        {presented && <PresentedView />}
        {focus && controls}

        <div className={classes.stage}>
          <Part name="The results" className={classes.readouts}>
            <Readouts />
            <StateInWords />
          </Part>

          <Part name="The drawing" className={classes.part}>
            <Drawing />
          </Part>

          {isWhy && (
            <Part name="The explanation" className={classes.why}>
              <Suspense>
                <WhyPanel />
              </Suspense>
            </Part>
          )}

          {shows(PIPE_CHART) && !isWhy && (
            <Part name="The pipe chart" className={classes.part}>
              <PipeChart />
            </Part>
          )}
        </div>

        <Part name="The playback controls" className={classes.transport}>
          <Transport />
        </Part>

        {!focus && controls}

        {hasWaves && (
          <Part name="The wave diagram" className={classes.waves}>
            <WaveDiagram />
          </Part>
        )}

        {hasCycle && (
          <Part name="The cycle charts" className={classes.cycle}>
            <CycleCharts />
          </Part>
        )}
      </div>
    </FocusContext>
  );
}

export function LabScreen(): ReactElement {
  const open = useOpenExercise();
  const panel = open ? (
    <Suspense>
      <ExercisePanel />
    </Suspense>
  ) : (
    <ControlPanel />
  );
  return <LabLayout focus={open?.mode === 'focused' ? open.exercise : undefined} panel={panel} />;
}
