/** The dots on a node at which pipes join it. */
import { Position } from '@xyflow/react';
import { portsOf } from '../../../model/network';
import type { NodeType } from '../../../model/nodes';
import type { NodePort } from '../../../model/nodes/kind';
import type { ModelDocument } from '../../../model/types';
import { inWords } from '../words';

export interface NodeHandle {
  id: string;
  position: Position;
  title?: string;
  style?: { left: string } | { top: string };
}

/** A node without ports has a dot on each side, and both mean the node. */
const SIDES: NodeHandle[] = [
  { id: 'left', position: Position.Left },
  { id: 'right', position: Position.Right },
];

function faceOf({ isDuctEnd, flow }: NodePort): Position {
  if (isDuctEnd) return Position.Bottom;
  return flow === 'in' ? Position.Left : Position.Right;
}

/** Ports that share a face are spread over its middle three fifths. */
export function handlesOf(type: NodeType, engine: ModelDocument['engine']): NodeHandle[] {
  const ports = portsOf(type, engine);
  if (ports.length === 0) return SIDES;
  return ports.map((port) => {
    const position = faceOf(port);
    const row = ports.filter((other) => faceOf(other) === position);
    const along = `${row.length > 1 ? 20 + (60 * row.indexOf(port)) / (row.length - 1) : 50}%`;
    const style = position === Position.Bottom ? { left: along } : { top: along };
    return { id: port.name, position, title: inWords(port.name), style };
  });
}
