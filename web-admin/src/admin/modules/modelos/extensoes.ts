import TextAlign from '@tiptap/extension-text-align';
import { Plugin } from '@tiptap/pm/state';
import { Decoration, DecorationSet } from '@tiptap/pm/view';
import { Extension } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import type { ModeloAbertoFragment } from './modelos.generated';

export type Campo = ModeloAbertoFragment['campos'][number];

const ALINHAVEIS = ['heading', 'paragraph'];

/** As `align`, since the pages' policy allows no `style` in markup. */
const Alinhamento = TextAlign.extend({
  addGlobalAttributes() {
    const textAlign = {
      default: null,
      parseHTML: (elemento: HTMLElement) =>
        this.options.alignments.find((um) => um === (elemento.getAttribute('align') ?? elemento.style.textAlign)),
      renderHTML: (atributos: Record<string, unknown>) => ({ align: atributos.textAlign }),
    };
    return [{ types: ALINHAVEIS, attributes: { textAlign } }];
  },
}).configure({ types: ALINHAVEIS });

function realceDe(campo: Campo | undefined) {
  if (!campo) return { 'data-campo': 'desconhecido', title: 'Este campo não existe' };
  const { rotulo, exigidoPor } = campo;
  return exigidoPor
    ? { 'data-campo': 'exigido', title: `${rotulo} (${exigidoPor})` }
    : { 'data-campo': 'livre', title: rotulo };
}

/** Fields stay plain text, to be cut, pasted and made bold like any other. This only colours them. */
const realce = (campos: readonly Campo[]) =>
  new Plugin({
    props: {
      decorations({ doc }) {
        const realces: Decoration[] = [];
        doc.descendants(({ text = '' }, inicio) => {
          for (const { 0: trecho, 1: nome, index } of text.matchAll(/\{\{\s*(\w+)[^{}]*\}\}|\{%[^{}]*%\}/g)) {
            const atributos = nome
              ? realceDe(campos.find((campo) => campo.nome === nome))
              : { 'data-campo': 'condicao' };
            realces.push(Decoration.inline(inicio + index, inicio + index + trecho.length, atributos));
          }
        });
        return DecorationSet.create(doc, realces);
      },
    },
  });

/** Only what the server accepts, so that pasted text sheds the rest. */
export const extensoesPara = (campos: readonly Campo[]) => [
  StarterKit.configure({
    heading: { levels: [1, 2, 3] },
    code: false,
    codeBlock: false,
    link: false,
    strike: false,
    trailingNode: false,
  }),
  Alinhamento,
  Extension.create({ name: 'campos', addProseMirrorPlugins: () => [realce(campos)] }),
];
