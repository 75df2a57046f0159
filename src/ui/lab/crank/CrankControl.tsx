import { Switch } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { withValue } from '../../../model/edit';
import type { Result } from '../../../model/result';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { useScreen } from '../../../state/page/screen';
import { HelpLine, useRefusal } from '../../controls/HelpLine';
import panel from '../panel/panel.module.css';
import { CRANK, withCrankHeld } from './holdCrank';
import { Tachometer } from './Tachometer';
import { typicalCrank } from './typicalCrank';

function hold(): Result<unknown> {
  const work = useDocument.getState();
  const { document, remembered } = withCrankHeld(work.document, work.remembered);
  return work.edit(document, remembered);
}

function letGo(): Result<unknown> {
  const { document, model, remembered, edit } = useDocument.getState();
  const restored = remembered.crank ? edit(withValue(document, CRANK, remembered.crank)) : undefined;
  if (restored?.ok) return restored;
  const { figures } = useLive.getState();
  const isPulling = figures !== undefined && figures.rpm === model.engine!.rpm && figures.torque > 0;
  return edit(withValue(document, CRANK, typicalCrank(model, isPulling ? figures.torque : undefined)));
}

export function CrankControl(): ReactNode {
  const isFree = useDocument(({ model }) => model.engine?.crank !== undefined);
  const isTuning = useScreen(({ screen }) => screen === 'tune');
  const { refusal, report } = useRefusal(String(isFree));
  const helpId = useId();
  const help = isFree && isTuning ? 'The curves hold it at each speed.' : 'Its own torque and a load set the speed.';
  return (
    <div>
      <Switch
        size="xs"
        label="Free-running crank"
        labelPosition="left"
        classNames={{ body: panel.switchBody, label: panel.switchLabel }}
        aria-describedby={helpId}
        checked={isFree}
        onChange={() => report(isFree ? hold() : letGo())}
      />
      <HelpLine id={helpId} help={help} refusal={refusal} />
      {isFree && !isTuning && <Tachometer />}
    </div>
  );
}
