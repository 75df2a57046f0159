import { Button, Notification } from '@mantine/core';
import type { ReactElement } from 'react';
import { dismissNotice, useNotices } from '../../state/page/notices';
import classes from './App.module.css';

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className={classes.notices}>
      {notices.map(({ topic, title, text, action }) => (
        <Notification
          key={topic}
          withBorder
          color={action ? undefined : 'red'}
          title={title}
          closeButtonProps={{ 'aria-label': 'Dismiss' }}
          onClose={() => dismissNotice(topic)}
        >
          {text}
          {action && (
            <Button display="block" mt="xs" size="xs" onClick={action.run}>
              {action.label}
            </Button>
          )}
        </Notification>
      ))}
    </div>
  );
}
