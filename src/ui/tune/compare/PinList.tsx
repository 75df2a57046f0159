import { Button, TextInput } from '@mantine/core';
import { IconPin, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { engineKey } from '../../../analysis/sweep/sweep';
import { useDocument } from '../../../state/document';
import { addPin, LONGEST_PIN_NAME, MOST_PINS, removePin, renamePin, usePins, type Pin } from '../../../state/tune/pins';
import { useTuneView } from '../tuneView';
import { ToolButton } from '../../app/ToolButton';
import { SERIES_COLOURS, type ColourScheme } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import { takeDesign } from '../openInLab';
import classes from '../tune.module.css';

/** The first colour is the current design's. */
export function pinColour({ place }: Pin, scheme: ColourScheme): string {
  return SERIES_COLOURS[scheme][place + 1];
}

/** The pin, if any, that holds the current design. */
function useCurrentPin(): Pin | undefined {
  const pins = usePins((state) => state.pins);
  return useDocument(({ document }) => pins.find((pin) => engineKey(pin.document) === engineKey(document)));
}

export function PinButton(): ReactNode {
  const isFull = usePins(({ pins }) => pins.length >= MOST_PINS);
  const isPinned = useCurrentPin() !== undefined;
  function pin(): void {
    if (!isPinned) addPin(useDocument.getState().document);
    useTuneView.setState({ tab: 'compare' });
  }
  // The longer words take the icon's room, or the row would wrap and the curves jump.
  const icon = !isPinned && !isFull && <IconPin size={15} aria-hidden />;
  return (
    <Button size="compact-sm" variant="default" leftSection={icon} onClick={pin}>
      {isPinned ? 'Pinned' : isFull ? 'Pins full' : 'Pin'}
    </Button>
  );
}

export function PinList(): ReactNode {
  const { pins, offered } = usePins();
  const current = useCurrentPin();
  const scheme = useColourScheme();
  return (
    <>
      <ul className={classes.pins} aria-label="Pinned designs">
        {pins.map((pin) => (
          <li key={pin.place}>
            <span className={classes.pinSwatch} style={{ background: pinColour(pin, scheme) }} />
            <TextInput
              key={pin.packed}
              size="xs"
              flex={1}
              aria-label={`Name of ${pin.name}`}
              defaultValue={pin.name}
              maxLength={LONGEST_PIN_NAME}
              onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
              onBlur={({ currentTarget }) => {
                currentTarget.value = currentTarget.value.trim() || pin.name;
                if (currentTarget.value !== pin.name) renamePin(pin.place, currentTarget.value);
              }}
            />
            <Button
              size="compact-xs"
              variant="default"
              aria-label={`Use ${pin.name}`}
              disabled={pin === current}
              onClick={() => takeDesign(pin.document, { rpm: useDocument.getState().model.engine?.rpm })}
            >
              Use
            </Button>
            <ToolButton label={`Remove ${pin.name}`} icon={IconTrash} onClick={() => removePin(pin.place)} />
          </li>
        ))}
      </ul>
      {pins.length >= MOST_PINS && (
        <p className={classes.aside}>
          All {MOST_PINS} pins are in use. Remove one to make room
          {offered.length > 0 && ` for the link's ${offered.map(({ name }) => name).join(', ')}`}.
        </p>
      )}
    </>
  );
}
