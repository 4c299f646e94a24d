/** Markup. Only `html` makes it, so whatever else goes into a page stays text. */
export class Html {
  constructor(readonly markup: string) {}
}

type Content = string | Html | readonly Html[];

function markupOf(content: Content): string {
  if (typeof content === 'string') return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return content instanceof Html ? content.markup : content.map(markupOf).join('');
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(markupOf)));
}
