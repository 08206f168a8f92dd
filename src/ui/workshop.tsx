import { type ReactElement, useState } from 'react';
import type { Line } from '../markdown/blocks.ts';
import { wrap } from '../markdown/wrap.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Surround } from './components/frame.tsx';
import { type ClassLink, useClass } from './hooks/use-class.ts';
import { usePlace } from './hooks/use-place.ts';
import { ClassScreen } from './screens/class-screen.tsx';
import { CourseMap } from './screens/course-map.tsx';
import { HELP_PAGE } from './screens/help-page.ts';
import { LessonScreen } from './screens/lesson-screen.tsx';
import { Pager } from './screens/pager.tsx';
import type { Departure, Session } from './session.ts';

function classLines({ membership, isOffline }: ClassLink, width: number): Line[] {
  if (membership?.status !== 'member') return [];
  const { announcement, hand } = membership;
  const handText = isOffline ? 'Your hand goes up once the class is within reach.' : 'Your hand is up.';
  return [
    ...(announcement
      ? wrap([{ text: 'Teacher: ', tone: 'warn', bold: true }, { text: announcement.text }], width)
      : []),
    ...(hand ? wrap([{ text: handText, tone: 'warn' }], width) : []),
  ];
}

interface Props {
  surround: Surround;
  session: Session;
  workspace: Workspace;
  onDepart(why: Departure): void;
}

/** Moves between the screens of a workspace. */
export function Workshop({ session, workspace, onDepart, ...props }: Props): ReactElement {
  const { progress, lesson, onProgress, onOpen } = usePlace(session, workspace);
  const [cover, setCover] = useState<'help' | 'class'>();
  const link = useClass(workspace.root, progress);
  const surround = {
    ...props.surround,
    banner: [...props.surround.banner, ...classLines(link, props.surround.width)],
  };

  const onKey = (key: string): void => {
    if (key === 'q') onDepart({ kind: 'quit' });
    if (key === '?') setCover('help');
    if (key === 'c') setCover('class');
  };
  const uncover = (): void => {
    setCover(undefined);
    link.refresh();
  };

  if (cover === 'help') return <Pager surround={surround} page={HELP_PAGE} onClose={uncover} />;
  if (cover === 'class')
    return <ClassScreen {...{ surround, workspace }} membership={link.membership} onClose={uncover} />;
  if (!lesson) return <CourseMap {...{ surround, progress, onOpen, onKey }} course={workspace.course} />;
  return (
    <LessonScreen
      key={lesson.id}
      {...{ surround, workspace, lesson, progress, onProgress, onOpen, onDepart, onKey }}
      scroll={session.scroll}
      hasWorked={session.hasWorked}
    />
  );
}
