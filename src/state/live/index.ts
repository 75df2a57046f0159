/** The live simulation of the current document, which the Lab, the lessons and the Build screen's preview show. */
import { startLiveWorker } from '../../workers/browser';
import { useDocument } from '../document';
import { LiveSession } from './session';
import { usualSpeed } from './speeds';
import { createLiveStore } from './store';

export { SPEEDS, usualSpeed } from './speeds';

export const useLive = createLiveStore({
  playing: !matchMedia('(prefers-reduced-motion: reduce)').matches,
  speed: usualSpeed(useDocument.getState().model),
});

const session = new LiveSession(useLive, startLiveWorker);

export const { subscribeToFrames, latestFrame, playhead, seekTo, scrubTo, stepBy } = session;
export const { setPlaying, setSpeed, setSettleAfterEdits, setGrip, commandCrank, refitScales } = session;

/** Runs the current document from now on. A rig that is opened plays from its start, at a speed that suits it. */
export function runDocumentLive(): void {
  session.show(useDocument.getState());
  useDocument.subscribe((now, before) => {
    const { model } = now;
    const isOpened = now.documentId !== before.documentId;
    const isOtherKind = !model.engine?.crank !== !before.model.engine?.crank;
    if (isOtherKind || (isOpened && !(model.engine && before.model.engine))) {
      useLive.setState({ speed: usualSpeed(model) });
    }
    session.show(useDocument.getState());
    if (isOpened && !model.engine) seekTo(0);
  });
  session.setVisible(!document.hidden);
  document.addEventListener('visibilitychange', () => session.setVisible(!document.hidden));
}
