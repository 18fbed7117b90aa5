import { render, type VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { fill } from '../../base/strings/fill.js';
import { fillCount } from '../../base/strings/site/fill-count.js';
import { Icon } from '../shared/icon.js';
import type { PageData, SearchDocument } from '../shared/page-data.js';
import { createDialog } from './create-dialog.js';
import { delegate } from './delegate.js';
import type { createSearch, Search } from './lazy/search-engine.js';
import { loadScript } from './load-script.js';

export function setUpSearch(data: PageData): void {
  const dialog = createDialog('search', data.labels.search);

  const open = () => {
    render(<SearchBox data={data} onClose={() => dialog.close()} />, dialog);
    if (!dialog.open) dialog.showModal();
    dialog.querySelector('input')?.select();
  };

  delegate('click', '.search-button', open);
  dialog.addEventListener('keydown', (event) => moveThroughResults(dialog, event));
  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  });
}

function moveThroughResults(dialog: HTMLDialogElement, event: KeyboardEvent): void {
  if (event.isComposing) return;

  const stops = [...dialog.querySelectorAll<HTMLElement>('input, li a')];
  const at = stops.indexOf(event.target as HTMLElement);

  // A search field would take the first Escape to clear itself.
  if (event.key === 'Escape') dialog.close();
  else if (event.key === 'Enter' && at === 0) stops[1]?.click();
  else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else return;
  event.preventDefault();
}

async function loadSearch({ engine, documents }: PageData['search']): Promise<Search> {
  const [create, loaded] = await Promise.all([
    loadScript<typeof createSearch>(engine),
    loadScript<SearchDocument[]>(documents),
  ]);
  return create(loaded);
}

function SearchBox({ data, onClose }: { data: PageData; onClose: () => void }): VNode {
  const { labels } = data;
  const [query, setQuery] = useState('');
  const [engine, setEngine] = useState<{ search?: Search; failed?: boolean }>({});
  const hits = useMemo(() => engine.search?.(query) ?? [], [engine, query]);

  useEffect(() => {
    loadSearch(data.search).then(
      (search) => setEngine({ search }),
      () => setEngine({ failed: true }),
    );
  }, [data]);

  let status = labels.searchHint;
  if (engine.failed) status = labels.loadFailed;
  else if (hits.length > 0) status = fillCount(labels.resultCount, hits.length);
  else if (engine.search && query.trim()) status = fill(labels.noResults, { query });

  return (
    <div class="search-box">
      <div class="search-field">
        <Icon name="search" />
        <input
          type="search"
          aria-label={labels.search}
          placeholder={labels.search}
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button type="button" class="icon-button" aria-label={labels.close} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      <p class="search-status" role="status">
        {status}
      </p>
      <ul>
        {hits.map(({ href, page, title, snippet: [before, match, after] }) => (
          <li key={href}>
            <a href={data.root + href} onClick={onClose}>
              <strong>{title}</strong> <span class="hit-page">{page}</span>
              <span class="hit-text">
                {before}
                {match && <mark>{match}</mark>}
                {after}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
