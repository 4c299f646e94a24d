import { pruneStyles } from './lib/prune-styles.js';

const SCRIPT = 'const classes = { root: "m_aaaaaaaa" };';

test.each(['body', '.m_aaaaaaaa:hover', '.m_bbbbbbbb,.m_aaaaaaaa', '.m_bbbbbbbb,input', 'a:not(.m_bbbbbbbb)'])(
  'a rule for %s may match, and stays',
  (selector) => expect(pruneStyles(`${selector}{top:0}`, SCRIPT)).toBe(`${selector}{top:0}`),
);

test('a rule for a component that no script has goes, and what is around it stays', () => {
  const css = '@layer a;.m_bbbbbbbb{top:0}@media print{.m_bbbbbbbb a{top:0}b{top:1px}}';
  expect(pruneStyles(css, SCRIPT)).toBe('@layer a;@media print{b{top:1px}}');
});
