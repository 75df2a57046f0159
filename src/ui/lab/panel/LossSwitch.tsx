import { Switch } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import { isLossOn, withLoss, type Loss } from '../../../model/editing/losses';
import { useDocument } from '../../../state/document';
import { HelpLine, useRefusal } from '../../controls/HelpLine';
import classes from './panel.module.css';

export function LossSwitch({ loss }: { loss: Loss }): ReactElement {
  const isOn = useDocument(({ document, model }) => isLossOn(loss, document, model));
  const { refusal, report } = useRefusal(String(isOn));
  const helpId = useId();

  function toggle(): void {
    const work = useDocument.getState();
    const { document, remembered } = withLoss(work, loss, !isOn);
    report(work.edit(document, remembered));
  }

  return (
    <div>
      <Switch
        size="xs"
        label={loss.label}
        labelPosition="left"
        classNames={{ body: classes.switchBody, label: classes.switchLabel }}
        aria-describedby={helpId}
        checked={isOn}
        onChange={toggle}
      />
      <HelpLine id={helpId} help={loss.help} refusal={refusal} />
    </div>
  );
}
