import { lazy, Suspense, type ReactElement } from 'react';
import { useLesson } from './runningLesson';
import { CLASS_PAGE, TEACHER_PAGE, useScreen } from '../../state/page/screen';
import { LessonList } from './LessonList';
import { LessonView } from './LessonView';

const TeacherPage = lazy(async () => ({ default: (await import('./TeacherPage')).TeacherPage }));
const ClassPage = lazy(async () => ({ default: (await import('../teaching/classPage/ClassPage')).ClassPage }));

export function LearnScreen(): ReactElement {
  const page = useScreen((state) => state.page);
  const lesson = useLesson((state) => state.lesson);
  if (lesson) return <LessonView key={lesson.id} lesson={lesson} />;
  if (page !== TEACHER_PAGE && page !== CLASS_PAGE) return <LessonList missing={page} />;
  return <Suspense>{page === CLASS_PAGE ? <ClassPage /> : <TeacherPage />}</Suspense>;
}
