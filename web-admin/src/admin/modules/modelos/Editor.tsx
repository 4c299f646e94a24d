import '@mantine/tiptap/styles.layer.css';
import { Select, SimpleGrid } from '@mantine/core';
import { RichTextEditor } from '@mantine/tiptap';
import { EditorContent, useEditor } from '@tiptap/react';
import { useState } from 'react';
import { town } from '@/shared/town';
import { extensoesPara, type Campo } from './extensoes';
import classes from './modelos.module.css';

const ROTULOS = {
  boldControlLabel: 'Negrito',
  italicControlLabel: 'Itálico',
  underlineControlLabel: 'Sublinhado',
  h1ControlLabel: 'Título',
  h2ControlLabel: 'Subtítulo',
  bulletListControlLabel: 'Lista com marcadores',
  orderedListControlLabel: 'Lista numerada',
  blockquoteControlLabel: 'Citação',
  alignLeftControlLabel: 'Alinhar à esquerda',
  alignCenterControlLabel: 'Centralizar',
  alignRightControlLabel: 'Alinhar à direita',
  alignJustifyControlLabel: 'Justificar',
  undoControlLabel: 'Desfazer',
  redoControlLabel: 'Refazer',
};

const GRUPOS: Record<string, (campo: Campo) => boolean> = {
  'Exigidos por lei': ({ exigidoPor }) => Boolean(exigidoPor),
  'Deste documento': ({ exigidoPor, comum }) => !exigidoPor && !comum,
  'De todos os documentos': ({ comum }) => comum,
};

interface EscolhaProps {
  label: string;
  campos: readonly Campo[];
  onPick: (nome: string) => void;
}

function EscolhaDeCampo({ label, campos, onPick }: EscolhaProps) {
  const [busca, setBusca] = useState('');
  const data = Object.entries(GRUPOS).map(([group, cabe]) => ({
    group,
    items: campos
      .filter(cabe)
      .map(({ nome, rotulo, tabela }) => ({ value: nome, label: tabela ? `${rotulo} (tabela)` : rotulo })),
  }));
  return (
    <Select
      label={label}
      placeholder="Procure um campo"
      nothingFoundMessage="Nenhum campo com esse nome"
      searchable
      data={data}
      value={null}
      searchValue={busca}
      onSearchChange={setBusca}
      onChange={(nome) => {
        setBusca('');
        if (nome) onPick(nome);
      }}
    />
  );
}

interface EditorProps {
  inicial: string;
  campos: readonly Campo[];
  onChange: (corpo: string) => void;
}

export function Editor({ inicial, campos, onChange }: EditorProps) {
  const [opcoes] = useState(() => ({
    content: inicial,
    extensions: extensoesPara(campos),
    editorProps: {
      attributes: {
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': 'Texto do modelo',
        class: `${classes.texto} ${classes.editor}`,
      },
    },
  }));
  const editor = useEditor({
    ...opcoes,
    injectNonce: town.nonce,
    // They would read the underscores of a field's name as italics.
    enableInputRules: false,
    enablePasteRules: false,
    shouldRerenderOnTransaction: true,
    onUpdate: (mudanca) => onChange(mudanca.editor.getHTML()),
  });

  const inserir = (nome: string) =>
    editor
      .chain()
      .focus()
      .insertContent({ type: 'text', text: `{{ ${nome} }}` })
      .run();

  function condicionar(nome: string) {
    const { $from, $to } = editor.state.selection;
    // "Select all" starts and ends outside any paragraph.
    const [inicio, fim] = [Math.max($from.pos, 1), Math.min($to.pos, editor.state.doc.content.size - 1)];
    editor.view.dispatch(editor.state.tr.insertText('{% endif %}', fim).insertText(`{% if ${nome} %}`, inicio));
    editor.commands.focus();
  }

  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" style={{ alignItems: 'end' }}>
        <EscolhaDeCampo label="Inserir campo" campos={campos} onPick={inserir} />
        <EscolhaDeCampo
          label="Só imprimir a seleção se houver"
          campos={campos.filter(({ comum }) => !comum)}
          onPick={condicionar}
        />
      </SimpleGrid>
      <RichTextEditor editor={editor} labels={ROTULOS} variant="subtle">
        <RichTextEditor.Toolbar>
          <RichTextEditor.ControlsGroup>
            <RichTextEditor.Bold />
            <RichTextEditor.Italic />
            <RichTextEditor.Underline />
          </RichTextEditor.ControlsGroup>
          <RichTextEditor.ControlsGroup>
            <RichTextEditor.H1 />
            <RichTextEditor.H2 />
            <RichTextEditor.BulletList />
            <RichTextEditor.OrderedList />
            <RichTextEditor.Blockquote />
          </RichTextEditor.ControlsGroup>
          <RichTextEditor.ControlsGroup>
            <RichTextEditor.AlignLeft />
            <RichTextEditor.AlignCenter />
            <RichTextEditor.AlignRight />
            <RichTextEditor.AlignJustify />
          </RichTextEditor.ControlsGroup>
          <RichTextEditor.ControlsGroup>
            <RichTextEditor.Undo />
            <RichTextEditor.Redo />
          </RichTextEditor.ControlsGroup>
        </RichTextEditor.Toolbar>
        <EditorContent editor={editor} />
      </RichTextEditor>
    </>
  );
}
