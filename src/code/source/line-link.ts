import type { Forge, Remote } from './parse-remote.js';

const TEMPLATES: Record<Forge, string> = {
  github: 'blob/{commit}/{path}#L{start}-L{end}',
  gitlab: '-/blob/{commit}/{path}#L{start}-{end}',
  gitea: 'src/commit/{commit}/{path}#L{start}-L{end}',
  bitbucket: 'src/{commit}/{path}#lines-{start}:{end}',
  sourcehut: 'tree/{commit}/item/{path}#L{start}-{end}',
};

/** The template of a link to lines. Undefined where the forge is not known, because a guess may lead nowhere. */
export function lineLinkOf({ forge, webUrl }: Remote, commit: string, subfolder: string): string | undefined {
  if (!forge || !webUrl) return undefined;

  const prefix = subfolder.split('/').filter(Boolean).map(encodeURIComponent);
  const page = TEMPLATES[forge].replace('{commit}', commit).replace('{path}', [...prefix, '{path}'].join('/'));
  return `${webUrl}/${page}`;
}
