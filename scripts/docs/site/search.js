// Tunes TypeDoc's search index, which by default has one result for a whole page of the manual.
import { DocumentReflection, ReflectionKind, Slugger } from 'typedoc';

/** How much a match in the manual counts, relative to one in the reference. */
const MANUAL_BOOST = 3;

/**
 * How much a match in a guide counts. It is higher than for the rest of the manual, because the
 * guides cover the common tasks, and the search library (Lunr) ranks their long headings too low.
 */
const GUIDE_BOOST = 5;

/** Interfaces repeat the members of the classes, and would otherwise crowd them out. */
const INTERFACE_METHOD_BOOST = 0.3;

/**
 * Replaces each page in the index by its sections, and lets `TreeMap.floor` find that member.
 * `pages` maps a document to the page that it shows.
 */
export function tuneSearch(event, pages, router) {
  const entries = event.searchResults.flatMap((reflection) => {
    const page = pages.get(reflection);
    if (page) return page.isListed ? sectionsOf(page, reflection, router) : [];
    const { name, parent } = reflection;
    if (reflection.kindOf(ReflectionKind.Method) && parent.kindOf(ReflectionKind.Interface)) {
      reflection.relevanceBoost = INTERFACE_METHOD_BOOST;
    }
    const isMember = parent.kindOf(ReflectionKind.ClassOrInterface);
    return [[reflection, isMember ? { qualified: `${parent.name}.${name}` } : {}]];
  });
  event.searchResults = entries.map(([reflection]) => reflection);
  event.searchFields = entries.map(([, fields]) => fields);
  event.searchFieldWeights.qualified = 1;
}

function sectionsOf({ path, title, sections }, document, router) {
  const slugger = new Slugger({ lowercase: true });
  return sections.map(({ heading, text }, index) => {
    const name = index === 0 ? title : `${heading} – ${title}`;
    const section = new DocumentReflection(name, document.project, [], {});
    section.relevanceBoost = path.startsWith('docs/guides/') ? GUIDE_BOOST : MANUAL_BOOST;
    const anchor = slugger.slug(heading);
    router.addSection(section, document, index === 0 ? undefined : anchor);
    return [section, { name: heading, document: text }];
  });
}
