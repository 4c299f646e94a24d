import type { Tx } from './database/transaction.js';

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

/** A public page that needs no script, such as the one behind a printed QR code. */
export interface Page {
  /** An Express path under `/t/{slug}`. */
  readonly path: string;
  /** Gets the parameters of the path and of the query string. */
  render(
    tx: Tx,
    parameters: Record<string, string | undefined>,
  ): Promise<{ status: number; title: string; body: Html }>;
}
