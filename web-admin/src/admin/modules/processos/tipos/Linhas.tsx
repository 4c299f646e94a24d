import { ActionIcon, Fieldset, Group, Stack } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconTrash, type Icon } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { AddButton } from '@/shared/ui';
import { novaEtapa, novaPergunta, novoDocumento, type FormDoTipo } from './valores';

const LISTAS = {
  perguntas: { nome: 'Pergunta', nova: novaPergunta, minimo: 0 },
  documentos: { nome: 'Documento', nova: novoDocumento, minimo: 0 },
  etapas: { nome: 'Etapa', nova: novaEtapa, minimo: 1 },
};

/** One that cannot act stays focusable, so that the keyboard keeps its place when a row reaches the end. */
function Botao({ icon: Symbol, label, onClick }: { icon: Icon; label: string; onClick: (() => void) | false }) {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      data-disabled={!onClick || undefined}
      onClick={onClick || undefined}
    >
      <Symbol size={16} aria-hidden />
    </ActionIcon>
  );
}

interface LinhasProps {
  form: FormDoTipo;
  lista: keyof typeof LISTAS;
  /** No row is added, moved or removed. */
  fixa?: boolean;
  children: (path: string, indice: number) => ReactNode;
}

/** A list in the editor. The cursor goes into a row that is added, and to the button that adds when one is removed. */
export function Linhas({ form, lista, fixa, children }: LinhasProps) {
  const { nome, nova, minimo } = LISTAS[lista];
  const linhas = form.values[lista];
  const caixa = useRef<HTMLDivElement>(null);
  const focar = (seletor: string) => caixa.current?.querySelector<HTMLElement>(seletor)?.focus();

  function incluir() {
    flushSync(() => form.insertListItem(lista, nova()));
    focar('fieldset:last-of-type input');
  }

  function tirar(indice: number) {
    form.removeListItem(lista, indice);
    focar(':scope > button');
  }

  const mover = (from: number, to: number) => to in linhas && (() => form.reorderListItem(lista, { from, to }));

  return (
    <Stack gap="sm" ref={caixa}>
      {linhas.map(({ chave }, indice) => {
        const qual = `${nome.toLowerCase()} ${indice + 1}`;
        return (
          <Fieldset key={chave} legend={`${nome} ${indice + 1}`} miw={0}>
            <Group align="start" gap="xs" wrap="nowrap">
              <Stack gap="sm" flex={1} miw={0}>
                {children(`${lista}.${indice}`, indice)}
              </Stack>
              {!fixa && (
                <Stack gap={0}>
                  <Botao icon={IconArrowUp} label={`Subir ${qual}`} onClick={mover(indice, indice - 1)} />
                  <Botao icon={IconArrowDown} label={`Descer ${qual}`} onClick={mover(indice, indice + 1)} />
                  <Botao
                    icon={IconTrash}
                    label={`Tirar ${qual}`}
                    onClick={linhas.length > minimo && (() => tirar(indice))}
                  />
                </Stack>
              )}
            </Group>
          </Fieldset>
        );
      })}
      {!fixa && (
        <AddButton style={{ alignSelf: 'start' }} onClick={incluir}>
          Incluir {nome.toLowerCase()}
        </AddButton>
      )}
    </Stack>
  );
}
