import { MantineProvider } from '@mantine/core';
import { Suspense, type CSSProperties, type ReactElement } from 'react';
import { isEmbedded } from '../../state/page/embedding';
import { usePresentation } from '../../state/page/presentation';
import { TermMeaning } from '../controls/Term';
import classes from './App.module.css';
import { ErrorBoundary } from './ErrorBoundary';
import { FileDrop } from './FileDrop';
import { EmbedHeader, Header } from './Header';
import { Notices } from './Notices';
import { useCurrentScreen } from './screens';
import { cssVariables, theme } from './theme';

export function App(): ReactElement {
  const { id, label, Component } = useCurrentScreen();
  const scale = usePresentation((presentation) => presentation.scale);
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <div
        className={classes.frame}
        data-enlarged={scale > 1 || undefined}
        style={{ '--page-scale': scale } as CSSProperties}
      >
        {isEmbedded() ? <EmbedHeader /> : <Header />}
        <main className={classes.screen}>
          <ErrorBoundary key={id} name={`The ${label} screen`}>
            <Suspense>
              <Component />
            </Suspense>
          </ErrorBoundary>
        </main>
      </div>
      <Notices />
      <TermMeaning />
      <FileDrop />
    </MantineProvider>
  );
}
