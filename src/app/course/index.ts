// What the shell needs of the course. As with ui/index.ts, one way in makes one bundle.
export { type ChapterId, CHAPTERS } from './chapters';
export { ContentFiles } from './content/content-files';
export { type LessonFiles } from './content/lesson-files';
export { findLesson, type Lesson, LESSONS, lessonsOf } from './lessons';
export { PassedMark } from './progress/passed-mark';
export { Progress } from './progress/progress';
export { WORKSHOP_PAGES } from './workshop-pages';
