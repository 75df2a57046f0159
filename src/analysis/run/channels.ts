/** The channels of probes, which may sit anywhere in the network. */
import { parseConnection } from '../../model/network';
import type { ProbeSpec } from '../../model/types';
import { type Channel, endOfStepChannel, midStepChannel } from '../../solver/nodes/channel';
import type { PipeEnd } from '../../solver/nodes/pipeEnd';
import type { Pipe } from '../../solver/pipe/mesh';
import type { Simulation } from '../../solver/simulation';

const NODE_PROBE_NAMES = ['pressure', 'temperature'] as const;

/** The state at the end itself. Velocity and mass flow are positive from `from` to `to`. */
function endChannels({ gas }: Simulation, end: PipeEnd): Channel[] {
  // A wall that gas has left altogether has a vacuum on it, with no temperature.
  const temperature = (): number =>
    end.density > 0 ? end.pressure / (end.density * gas.gasConstant(end.fractions)) : 0;
  return [
    midStepChannel('pressure', 'pressure', 'pressure', () => end.pressure),
    midStepChannel('temperature', 'temperature', 'temperature', temperature),
    midStepChannel('velocity', 'velocity', 'velocity', () => end.outward * end.velocity),
    midStepChannel('massFlow', 'flow', 'massFlow', () => end.outward * end.massFlow),
  ];
}

/** Linear between cell centres, and level beyond the outermost. */
function interiorChannels({ mesh }: Simulation, pipe: Pipe, at: number): Channel[] {
  const position = at * pipe.cells - 0.5;
  const before = pipe.first + Math.max(0, Math.min(pipe.cells - 1, Math.floor(position)));
  const after = Math.min(pipe.last, before + 1);
  const share = Math.max(0, position - (before - pipe.first));
  const { momentum } = mesh.conserved;
  const [areaBefore, areaAfter] = [before, after].map((i) => mesh.volume[i] * mesh.inverseWidth[i]);
  const massFlow = (): number => (1 - share) * momentum[before] * areaBefore + share * momentum[after] * areaAfter;
  return [
    ...(['pressure', 'temperature', 'velocity'] as const).map((name) => {
      const values = mesh[name];
      return endOfStepChannel(name, name, name, () => values[before] + share * (values[after] - values[before]));
    }),
    endOfStepChannel('massFlow', 'flow', 'massFlow', massFlow),
  ];
}

export function clockChannel(simulation: Simulation): Channel {
  return endOfStepChannel('time', 'time', 'time', () => simulation.time);
}

export function probeChannels(simulation: Simulation, probe: ProbeSpec): Channel[] {
  if ('pipe' in probe) {
    const index = simulation.pipes.findIndex((pipe) => pipe.id === probe.pipe);
    if (probe.at === 0 || probe.at === 1) return endChannels(simulation, simulation.ends[2 * index + probe.at]);
    return interiorChannels(simulation, simulation.pipes[index], probe.at);
  }
  const { node: id } = parseConnection(probe.node);
  const node = simulation.nodes.find((candidate) => candidate.id === id)!;
  // A probe on `cyl1.crankcase` reads `crankcasePressure` and `crankcaseTemperature`.
  const part = probe.node.slice(id.length + 1);
  const own = node.channels();
  const atEnds = node.ends.map((end) => endChannels(simulation, end));
  return NODE_PROBE_NAMES.map((name, k) => {
    const channel = own.find((candidate) => candidate.name.toLowerCase() === `${part}${name}`);
    if (channel) return { ...channel, name, label: name };
    // A node that has none of its own reads as the mean of the ends that meet there.
    return midStepChannel(name, name, name, () => atEnds.reduce((sum, end) => sum + end[k].read() / atEnds.length, 0));
  });
}
