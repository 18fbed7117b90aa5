export { checkCourse } from './check/check-course.js';
export { loadCourse } from './formats/load-course.js';
export { buildSite } from './site/build-site.js';
export { inspect } from './workflows/inspect.js';
export { learn } from './workflows/learn.js';
