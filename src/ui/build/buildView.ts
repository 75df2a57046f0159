/** What the Build screen remembers while another screen is shown. The tab and the form's answers also outlast a reload. */
import { create } from 'zustand';
import type { Selection } from '../../model/editing/parts';
import { FIRST_ANSWERS, type Answers } from '../../model/form/answers';
import { restoreAnswers } from '../../model/form/fill';
import { isObject } from '../../model/json';
import { useDocument } from '../../state/document';
import { registerLinkExtra } from '../../state/link/linkExtras';
import { useScreen } from '../../state/page/screen';
import { storageSlot } from '../../state/persistence/storage';

const TABS = ['form', 'network', 'library'] as const;
export type BuildTab = (typeof TABS)[number];

interface BuildView {
  tab: BuildTab;
  answers: Answers;
  selection: Selection;
}

export const NOTHING: Selection = { nodes: [], pipes: [] };

const answerSlots = (['sessionStorage', 'localStorage'] as const).map((area) =>
  storageSlot({
    area,
    name: 'form',
    version: 1,
    restore: (data) => (isObject(data) ? restoreAnswers(data) : undefined),
  }),
);

const tabSlot = storageSlot({
  area: 'sessionStorage',
  name: 'build tab',
  version: 1,
  restore: (data) => TABS.find((tab) => tab === data),
});

export const useBuildView = create<BuildView>(() => ({ tab: 'form', answers: FIRST_ANSWERS, selection: NOTHING }));

export function showTab(tab: BuildTab): void {
  useBuildView.setState({ tab });
  tabSlot.write(tab);
}

export function setAnswers(answers: Answers): void {
  useBuildView.setState({ answers });
  for (const slot of answerSlots) slot.write(answers);
  showTab('form');
}

export function select(selection: Partial<Selection>): void {
  useBuildView.setState({ selection: { ...NOTHING, ...selection } });
}

/** Loads the stored tab and answers, and follows links and opened documents from now on. */
export function keepBuildView(): void {
  useBuildView.setState({
    tab: tabSlot.read() ?? (useDocument.getState().draft ? 'network' : 'form'),
    answers: answerSlots[0].read() ?? answerSlots[1].read() ?? FIRST_ANSWERS,
  });

  // The form and the library are the sender's own, so a link from this screen opens on the network.
  registerLinkExtra('b', {
    write: () => (useScreen.getState().screen === 'build' ? 1 : undefined),
    read(value: unknown): void {
      if (value === 1 && tabSlot.read() === undefined) showTab('network');
    },
  });

  useDocument.subscribe((now, before) => {
    if (now.documentId !== before.documentId) select(NOTHING);
  });
}
