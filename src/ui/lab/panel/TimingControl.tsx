import { useId, type ReactElement } from 'react';
import { withEventDegrees, VALVE_EVENTS, type ValveEvent } from '../../../model/editing/timing';
import type { Quantity } from '../../../model/quantities';
import { failure } from '../../../model/result';
import type { FourStrokeSpec } from '../../../model/types';
import { parseQuantity } from '../../../model/units';
import { useDocument } from '../../../state/document';
import { HelpLine, useRefusal } from '../../controls/HelpLine';
import { Term } from '../../controls/Term';
import { TypedValue } from '../../controls/TypedValue';
import { deadCentreWord, describeCardDegrees, eventDegrees, splitCardText, CARD_LIMIT } from './camCard';
import { camsInUse, idleCams } from './idleCams';
import classes from './panel.module.css';
import { TimingDial } from './TimingDial';

const CARD_FIGURE: Quantity = { label: '', help: '', dimension: 'angle', min: -CARD_LIMIT, max: CARD_LIMIT };

/** A table's events are read off its ramps, and are good to a degree. */
function shownDegrees(engine: FourStrokeSpec, event: ValveEvent): number {
  const degrees = eventDegrees(engine, event);
  return 'lift' in engine[event.side] ? Math.round(degrees) : degrees;
}

/** The timing diagram, with each event's typed value in the corner nearest to it. */
export function TimingControl(): ReactElement | null {
  const engine = useDocument(({ model }) => (model.engine?.strokes === 4 ? model.engine : undefined));
  const shown = useDocument(({ document }) => document);
  const helpId = useId();
  const texts = engine ? VALVE_EVENTS.map((event) => describeCardDegrees(event, shownDegrees(engine, event))) : [];
  const { refusal, report, clear } = useRefusal(texts.join());
  if (!engine) return null;

  function move(event: ValveEvent, degrees: number): void {
    const { document, model, edit } = useDocument.getState();
    if (model.engine?.strokes !== 4) return;
    const moved = withEventDegrees(document, model.engine, event, degrees);
    report(moved.ok ? edit(moved.value) : moved);
  }

  function commit(event: ValveEvent, text: string): void {
    const parts = splitCardText(event, text);
    if (!parts)
      return report(failure(`Give ${event.name} as ${deadCentreWord(event, 1)} or ${deadCentreWord(event, -1)}.`));
    const typed = parseQuantity(parts.number, CARD_FIGURE, 'metric');
    return typed.ok ? move(event, parts.sign * typed.value) : report(typed);
  }

  const hasTable = 'lift' in engine.intake || 'lift' in engine.exhaust;
  const help = hasTable
    ? 'A lift table fixes its own timing. Cam advance moves it.'
    : 'Drag a handle. The crank turns clockwise.';
  return (
    <div className={classes.timing}>
      {VALVE_EVENTS.map((event, index) => (
        <div key={event.name} className={classes.event} style={{ gridArea: event.name }} title={event.label}>
          <Term name="valveEvents" skipsTab>
            {event.name}
          </Term>{' '}
          <TypedValue
            name={`${event.name}, ${event.label.toLowerCase()}`}
            text={texts[index]}
            describedBy={helpId}
            isInvalid={false}
            isReadOnly={'lift' in engine[event.side]}
            onCommit={(text) => commit(event, text)}
            onRevert={clear}
          />
        </div>
      ))}
      <TimingDial engine={engine} idle={idleCams(shown, engine)} describedBy={helpId} onMove={move} />
      <HelpLine
        id={helpId}
        help={`${camsInUse(shown)} ${help} Angles count from a dead centre, as in BTDC.`.trim()}
        refusal={refusal}
      />
    </div>
  );
}
