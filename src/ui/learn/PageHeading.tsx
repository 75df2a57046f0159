import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { isGuest } from '../../state/page/embedding';
import classes from './learn.module.css';

/** Takes the focus that the link which led here has dropped, so that keyboards and screen readers start at the top. */
export function PageHeading({ children }: { children: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // An embedded page must not pull its host's focus and scroll to itself as it loads.
    if (document.activeElement !== document.body || (isGuest() && !document.hasFocus())) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <h2 ref={heading} tabIndex={-1} className={classes.heading}>
      {children}
    </h2>
  );
}
