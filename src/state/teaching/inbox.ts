import { create } from 'zustand';
import { CLASS_PAGE, LEARN_SCREEN, useScreen } from '../page/screen';

/** A hand-in's link or file that was opened like a model's, and waits for the class page to load and read it. */
export const useInbox = create<{ waiting?: string | File }>(() => ({}));

export function sendToClassPage(waiting: string | File): void {
  useInbox.setState({ waiting });
  useScreen.getState().showScreen(LEARN_SCREEN, CLASS_PAGE);
}
