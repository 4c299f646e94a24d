const MANTINE_CLASS = /\bm_[\da-f]{6,8}\b/g;
const INNERMOST_RULE = /([^{};]+)\{[^{}]*\}/g;

/**
 * Mantine's one stylesheet dresses every component. This drops the rules that name only classes which no script mentions,
 * and so can match nothing.
 */
export function pruneStyles(css, scripts) {
  const used = new Set(scripts.match(MANTINE_CLASS));
  const canMatch = (selector) =>
    !/\.m_/.test(selector) ||
    /:not\([^)]*\.m_/.test(selector) ||
    selector.split(',').some((part) => part.match(MANTINE_CLASS)?.some((name) => used.has(name)) ?? true);
  return css.replace(INNERMOST_RULE, (rule, selector) => (canMatch(selector) ? rule : ''));
}

/** @returns {import('vite').Plugin} */
export const withoutUnusedStyles = () => ({
  name: 'without-unused-styles',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const files = Object.values(bundle);
    const scripts = files.map(({ code = '' }) => code).join();
    for (const file of files)
      if (file.fileName.endsWith('.css')) file.source = pruneStyles(String(file.source), scripts);
  },
});
