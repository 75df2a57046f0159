import { Tabs } from '@mantine/core';
import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { showTab, useBuildView, type BuildTab } from './buildView';
import { useDocument } from '../../state/document';
import { subscribeToFrames } from '../../state/live';
import { ErrorBoundary } from '../app/ErrorBoundary';
import { Readouts } from '../lab/readouts/Readouts';
import classes from './build.module.css';
import { EngineForm } from './form/EngineForm';
import { Library } from './library/Library';

const NetworkEditor = lazy(async () => ({ default: (await import('./network/NetworkEditor')).NetworkEditor }));

const TABS = [
  { id: 'form', label: 'New engine', Panel: EngineForm },
  { id: 'network', label: 'Network', Panel: NetworkEditor },
  { id: 'library', label: 'Library', Panel: Library },
];

export function BuildScreen(): ReactElement {
  const tab = useBuildView((view) => view.tab);
  const hasDraft = useDocument((state) => state.draft !== undefined);
  // The model runs only while someone listens.
  useEffect(() => subscribeToFrames(() => undefined), []);
  return (
    <Tabs className={classes.screen} value={tab} keepMounted={false} onChange={(next) => showTab(next as BuildTab)}>
      <div className={classes.bar}>
        <Tabs.List aria-label="Build" className={classes.tabs}>
          {TABS.map(({ id, label }) => (
            <Tabs.Tab key={id} value={id}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {hasDraft && <p className={classes.stale}>Figures of the last network without faults</p>}
        <div className={classes.results}>
          <Readouts />
        </div>
      </div>
      {TABS.map(({ id, label, Panel }) => (
        <Tabs.Panel key={id} value={id} className={classes.panel}>
          <ErrorBoundary name={`The ${label} tab`}>
            <Suspense>
              <Panel />
            </Suspense>
          </ErrorBoundary>
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
