/* global document */
// Runs in the browser. TypeDoc passes a query to Lunr as typed, and Lunr throws an error for most
// uses of its operators, as in "lt: 5". Replace them before TypeDoc reads the field.
document.addEventListener(
  'input',
  ({ target }) => {
    if (target.id === 'tsd-search-input' && /[:^~]/.test(target.value)) {
      target.value = target.value.replace(/[:^~]/g, ' ');
    }
  },
  { capture: true },
);
