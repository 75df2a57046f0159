import { lazy, Suspense, type ReactElement } from 'react';
import { useLesson } from './runningLesson';
import { useScreen } from '../../state/page/screen';
import { LessonList, TEACHER_PAGE } from './LessonList';
import { LessonView } from './LessonView';

const TeacherPage = lazy(async () => ({ default: (await import('./TeacherPage')).TeacherPage }));

export function LearnScreen(): ReactElement {
  const page = useScreen((state) => state.page);
  const lesson = useLesson((state) => state.lesson);
  if (lesson) return <LessonView key={lesson.id} lesson={lesson} />;
  if (page !== TEACHER_PAGE) return <LessonList missing={page} />;
  return (
    <Suspense>
      <TeacherPage />
    </Suspense>
  );
}
