import '@mantine/core/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from './state/link/address';
import { linkExercises } from './state/teaching/exercise';
import { keepOffline } from './state/persistence/offline';
import { keepDrafts } from './state/persistence/library';
import { keepSettings } from './state/persistence/settings';
import { keepWork } from './state/persistence/storedWork';
import { keepPins } from './state/tune/pins';
import { followView, linkView } from './ui/app/viewLink';
import { App } from './ui/app/App';

keepSettings();
keepPins();
const tabHasWork = keepWork();
linkExercises();
linkView();
keepDrafts();
followAddress(tabHasWork);
followView();
if (import.meta.env.PROD) keepOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
