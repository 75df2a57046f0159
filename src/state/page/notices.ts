import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one on the same topic. */
  topic: string;
  title: string;
  text: string;
  /** Makes the notice an offer instead of a warning. */
  action?: { label: string; run(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismissNotice(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function showNotice(notice: Notice): void {
  dismissNotice(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}
