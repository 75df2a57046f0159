import type { Loss } from '../../../model/editing/losses';
import { pipesOnValves, type PipeEnd } from '../../../model/editing/pipes';
import { ductOwner } from '../../../model/network';
import type { PortName } from '../../../model/types';
import { fieldControl, pipeControls, type Control, type NumberControl, type Subject } from './controls';
import type { Section } from './section';

const SCAVENGING_NOTE =
  'Scavenging is an input. It depends on how the ports aim their jets, which a 1D model cannot predict.';

/** The stiffness of a motocross reed, and a width that suits the bore. */
const REED: Loss = {
  id: 'reed',
  label: 'Reed valve',
  help: 'Without it, only a short inlet duration keeps the charge in.',
  sites: (document, { engine }) =>
    document.engine?.strokes === 2 && engine
      ? [
          {
            owner: 'engine',
            path: ['engine', 'reed'],
            value: document.engine.reed,
            typical: () => ({
              width: 2 * engine.bore,
              maxLift: 0.008,
              cd: 0.75,
              openingPressure: 18_000,
              frequency: 400,
            }),
          },
        ]
      : [],
};

/** `cylinder` holds the controls that both kinds of engine have. */
export function twoStrokeSections(subject: Subject, cylinder: Control[]): Section[] {
  const { document, model } = subject;
  if (model.engine?.strokes !== 2) return [];
  const { engine } = model;
  const fields = (part: string, ...names: string[]): NumberControl[] =>
    names.flatMap((name) => fieldControl(document, `${part}.${name}`, ['engine', part, name]));
  const port = (name: PortName): NumberControl[] =>
    fields(name, 'width', ...(typeof engine[name].cd === 'number' ? ['cd'] : []));
  const ducts = model.pipes.flatMap((pipe, index): PipeEnd[] =>
    ductOwner(pipe) ? [{ index, at: pipe.to.endsWith('.transfer') ? 1 : 0 }] : [],
  );
  const durations = ['exhaust', 'transfer', 'intake'].flatMap((name) => fields(name, 'duration'));
  return [
    { id: 'timing', title: 'Port timing', controls: [{ kind: 'ports', id: 'timing' }, ...durations] },
    {
      id: 'scavenging',
      title: 'Scavenging',
      controls: [
        { kind: 'note', id: 'scavenging.note', text: SCAVENGING_NOTE },
        ...fields('scavenging', 'displacement', 'shortCircuit'),
      ],
    },
    {
      id: 'intake',
      title: 'Inlet',
      controls: [
        ...pipeControls(subject, 'runner', 'Inlet pipe', pipesOnValves(model, 'intake')),
        ...port('intake'),
        { kind: 'loss', id: REED.id, loss: REED },
        ...(engine.reed ? fields('reed', 'width', 'maxLift', 'openingPressure', 'frequency') : []),
      ],
    },
    {
      id: 'transfer',
      title: 'Crankcase and transfer',
      controls: [
        ...fields('crankcase', 'compressionRatio'),
        ...pipeControls(subject, 'duct', 'Transfer duct', ducts),
        ...port('transfer'),
      ],
    },
    {
      id: 'exhaust',
      title: 'Exhaust',
      controls: [
        ...port('exhaust'),
        ...pipeControls(subject, 'header', 'Exhaust pipe', pipesOnValves(model, 'exhaust')),
      ],
    },
    { id: 'cylinder', title: 'Cylinder', controls: cylinder },
  ];
}
