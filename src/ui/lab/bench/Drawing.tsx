import { useEffect, type ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { followHand } from './hand';
import { usePath } from '../labView';
import { subscribeToFrames } from '../../../state/live';
import { EngineDrawing } from '../drawing/EngineDrawing';
import { MEASURING_TOOLS, useIsOnShow } from '../focus';
import classes from './bench.module.css';
import { BenchDrawing } from './drawing/BenchDrawing';
import { isStraight } from './drawing/shape';
import { EndStates } from './tools/EndStates';
import { Ruler } from './tools/Ruler';

function RigDrawing(): ReactElement {
  const model = useDocument((state) => state.model);
  const path = usePath();
  const hasTools = useIsOnShow(MEASURING_TOOLS);
  useEffect(() => subscribeToFrames(followHand), []);
  return (
    <div className={classes.rig}>
      {isStraight(model, path) ? <BenchDrawing model={model} path={path} /> : <EngineDrawing />}
      <EndStates />
      {hasTools && <Ruler />}
    </div>
  );
}

/** An engine in cutaway, or a rig with its measuring tools. */
export function Drawing(): ReactElement {
  return useDocument((state) => state.model.engine !== undefined) ? <EngineDrawing /> : <RigDrawing />;
}
