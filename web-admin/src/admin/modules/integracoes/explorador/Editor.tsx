import { graphql, updateSchema } from 'cm6-graphql';
import { basicSetup, EditorView } from 'codemirror';
import type { GraphQLSchema } from 'graphql';
import { useEffect, useEffectEvent, useRef } from 'react';
import { town } from '@/shared/town';
import classes from './Explorador.module.css';

interface EditorProps {
  label: string;
  /** What it starts with. Give it another `key` to start again. */
  initial: string;
  schema?: GraphQLSchema;
  onChange: (text: string) => void;
}

/** Completes field names, and underlines what the schema would refuse. */
export function Editor({ label, initial, schema, onChange }: EditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const report = useEffectEvent(onChange);
  const create = useEffectEvent(
    (parent?: HTMLElement) =>
      new EditorView({
        parent,
        doc: initial,
        extensions: [
          basicSetup,
          graphql(schema),
          EditorView.lineWrapping,
          EditorView.cspNonce.of(town.nonce),
          EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
          EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
        ],
      }),
  );

  useEffect(() => {
    const editor = (view.current = create(host.current ?? undefined));
    return () => editor.destroy();
  }, []);

  useEffect(() => view.current && updateSchema(view.current, schema), [schema]);

  return <div ref={host} className={classes.editor} />;
}
