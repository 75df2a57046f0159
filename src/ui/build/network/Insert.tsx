import { Button, NativeSelect, Popover, Stack } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { rounded } from '../../../model/arithmetic';
import { splitRoom, type SplitRoom } from '../../../model/editing/split';
import { isInLine, isTwoPipePart, kindOf, NODE_TYPES, type NodeType } from '../../../model/nodes';
import type { Quantity } from '../../../model/quantities';
import { success, type Result } from '../../../model/result';
import { formatQuantity } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import { QuantityControl } from '../../controls/QuantityControl';
import { insertNode } from '../actions';
import shared from '../build.module.css';
import { useEdited } from '../useEdited';

/** Those made for two pipes come first. */
const IN_LINE_TYPES = [...new Set([...NODE_TYPES.filter(isTwoPipePart), ...NODE_TYPES.filter(isInLine)])];

function Cut({ pipeId, room, onDone }: { pipeId: string; room: SplitRoom; onDone(): void }): ReactElement {
  const units = useSettings((settings) => settings.units);
  const pipe = useEdited().pipes.find(({ id }) => id === pipeId)!;
  const { length, min, max, keeps, port, knob } = room;
  const [type, setType] = useState(IN_LINE_TYPES[0]);
  const [distance, setDistance] = useState(Math.min(max, Math.max(min, rounded((min + max) / 2))));
  const [whole, rest] = [length, length - distance].map((each) => formatQuantity(each, 'length', units));
  const quantity: Quantity = {
    label: `Distance from ${pipe.from}`,
    help: `That leaves ${rest} to ${pipe.to}. The whole stays ${whole}.`,
    dimension: 'length',
    min,
    max,
  };
  const move = (next: number): Result<unknown> => success(setDistance(next));

  function insert(): void {
    onDone();
    insertNode(pipeId, type, distance);
  }

  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label="Part to insert"
        data={IN_LINE_TYPES.map((value) => ({ value, label: kindOf(value).label }))}
        value={type}
        onChange={(event) => setType(event.currentTarget.value as NodeType)}
      />
      <QuantityControl quantity={quantity} value={distance} onChange={move} />
      {port > 0 && (
        <p className={shared.note}>The {formatQuantity(port, 'length', units)} of port in the head cannot be cut.</p>
      )}
      {knob && (
        <p className={shared.note}>
          {knob.isShared
            ? `This pipe stops following the knob “${knob.label}”, which other parts share.`
            : `The knob “${knob.label}” will set the piece at ${pipe[keeps]}.`}
        </p>
      )}
      <Button size="xs" onClick={insert}>
        Split the pipe here
      </Button>
    </Stack>
  );
}

function Choices({ pipeId, onDone }: { pipeId: string; onDone(): void }): ReactElement {
  const room = splitRoom(useEdited(), pipeId);
  if (!room) return <p className={shared.fault}>Give this pipe a length first.</p>;
  return <Cut key={`${pipeId} ${room.min} ${room.max}`} pipeId={pipeId} room={room} onDone={onDone} />;
}

/** Puts a node in the selected pipe, at a chosen place. */
export function Insert({ pipe }: { pipe: string | undefined }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover
      opened={isOpen && pipe !== undefined}
      onChange={setOpen}
      position="bottom-start"
      shadow="md"
      width={290}
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button
          size="xs"
          variant="default"
          px={8}
          disabled={pipe === undefined}
          title="Put a node in the selected pipe"
          onClick={() => setOpen(!isOpen)}
        >
          Insert
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        {pipe !== undefined && <Choices pipeId={pipe} onDone={() => setOpen(false)} />}
      </Popover.Dropdown>
    </Popover>
  );
}
