const files = import.meta.glob<string>('../../../../../../schema/examples/*.graphql', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Each is named by its first line, a comment. */
export const EXAMPLES = Object.values(files).map((text) => ({ title: /^# (.*)/.exec(text)?.[1] ?? '', text }));
