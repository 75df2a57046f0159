import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { useDocument } from '../../../state/document';
import { useLabView } from '../labView';
import { ErrorBoundary } from '../../app/ErrorBoundary';
import { useFocus } from '../focus';
import { CYCLE_TABS } from './cycleTabs';
import classes from './labCharts.module.css';
import { NoCycle } from './NoCycle';
import { useRecordedCycle } from './useRecordedCycle';

const CROWDED_TABS = 6;

export function CycleCharts(): ReactNode {
  const cycle = useRecordedCycle();
  const focus = useFocus();
  const onShow = CYCLE_TABS.filter(({ id }) => focus?.charts.includes(id) ?? true);
  const tabs = useDocument(useShallow(({ model }) => onShow.filter((tab) => tab.suits(model))));
  const chosen = useLabView((view) => view.cycleTab);
  const tab = tabs.find(({ id }) => id === chosen) ?? tabs.at(0);
  if (!tab) return <p className={classes.message}>This model has no probes, whose pressures would be shown here.</p>;
  return (
    <Tabs
      classNames={{ root: classes.chart, list: classes.tabList, tab: classes.tab, panel: classes.body }}
      value={tab.id}
      onChange={(cycleTab) => cycleTab && useLabView.setState({ cycleTab })}
    >
      <Tabs.List aria-label="Charts of the cycle">
        {tabs.map(({ id, label, short = label }) => (
          <Tabs.Tab key={id} value={id} aria-label={label}>
            {tabs.length < CROWDED_TABS ? label : short}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={tab.id} value={tab.id}>
        <ErrorBoundary name="This chart">
          {cycle && tab.suits(cycle.record.model) ? tab.chart(cycle) : <NoCycle />}
        </ErrorBoundary>
      </Tabs.Panel>
    </Tabs>
  );
}
