import { quote } from '../../report/format.js';
import { scenarios as entries, themes } from '../../scenarios/all.js';
import type { Scenario } from '../../scenarios/scenario.js';
import { find, html } from '../dom.js';
import { drawBlock } from './result.js';
import { drawSources } from './source.js';

/** Lists the scenarios, and shows the one that the address names after its `#`. */
export function startScenarios(): void {
  const list = find('#scenario-list');
  const picker = find<HTMLSelectElement>('#scenario-picker select');
  const article = find('#scenario');
  const error = find('#scenario-error');
  const pageTitle = document.title;
  find('#scenarios-title').textContent = `${entries.length} scenarios`;

  for (const { title, scenarios } of themes) {
    const links = scenarios.map((entry) =>
      html('li', {}, html('a', { href: `#${entry.id}` }, entry.title)),
    );
    const options = scenarios.map((entry) => html('option', { value: entry.id }, entry.title));
    list.append(html('h3', {}, title), html('ul', {}, ...links));
    picker.append(html('optgroup', { label: title }, ...options));
  }

  function show(entry: Scenario): void {
    picker.value = entry.id;
    for (const link of list.querySelectorAll('a')) {
      link.ariaCurrent = link.hash === `#${entry.id}` ? 'true' : null;
    }
    article.replaceChildren(...drawScenario(entry));
  }

  function followAddress(): boolean {
    const entry = entries.find(({ id }) => location.hash === `#${id}`);
    document.title = entry ? `${entry.title} · sortkit` : pageTitle;
    const name = location.hash.slice(1);
    const isUnknown = !entry && name !== '' && name !== 'top' && !document.getElementById(name);
    error.textContent = isUnknown
      ? `There is no scenario named ${quote(name)}. Choose one below.`
      : '';
    if (isUnknown) find('#scenarios').scrollIntoView();
    if (!entry) return false;
    show(entry);
    find('#scenarios .browser').scrollIntoView();
    // A long list scrolls by itself, so a link from outside may name an entry that is out of view.
    find('[aria-current]', list).scrollIntoView({ block: 'nearest' });
    // The picker keeps the focus, so that the arrow keys can continue to select scenarios.
    if (document.activeElement !== picker) find('h3', article).focus({ preventScroll: true });
    return true;
  }

  picker.addEventListener('change', () => (location.hash = picker.value));
  window.addEventListener('hashchange', followAddress);
  if (!followAddress()) show(entries[0]);
}

function drawScenario(entry: Scenario): HTMLElement[] {
  const command = html('code', {}, `npm run demo -- run ${entry.id}`);
  const result = html('div', { class: 'result', 'aria-busy': 'true' }, html('p', {}, 'Running…'));
  void entry
    .run()
    .then(
      ({ blocks }) => blocks.map(drawBlock),
      // For example, shared memory needs headers that not every server sends.
      ({ message }: Error) => [
        html('p', {}, html('b', {}, 'This scenario cannot run here.'), ` ${message}`),
      ],
    )
    .then((parts) => {
      result.replaceChildren(...parts);
      result.ariaBusy = null;
    });
  const link = html(
    'a',
    { href: `#${entry.id}`, 'aria-label': `Link to ${entry.title}` },
    `#${entry.id}`,
  );
  return [
    html('header', {}, html('h3', { tabindex: -1 }, entry.title), link),
    html('p', { class: 'lesson' }, entry.lesson),
    html('h4', {}, 'Result'),
    result,
    html('h4', {}, 'Source'),
    ...drawSources(entry.id),
    html('p', { class: 'how' }, 'In a clone, run ', command, '.'),
  ];
}
