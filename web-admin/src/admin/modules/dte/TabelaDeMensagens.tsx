import { IconMail } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { Comunicacoes, type ComunicacaoDaListaFragment, type FiltroDeComunicacoes } from '@/shared/dte/dte.generated';
import { comoEstaAComunicacao, ESTADOS_DA_COMUNICACAO } from '@/shared/dte/palavras';
import { DataTable, Empty, statusColumn, useChoice, type Column, type Standing } from '@/shared/ui';

type Linha = ComunicacaoDaListaFragment;

const RESPONDIDAS = 'RESPONDIDAS';

const situacao = (linha: Linha): Standing =>
  linha.vez === 'FISCO' ? ['Resposta por ler', 'red'] : comoEstaAComunicacao(linha);

const DA_PESSOA: Column<Linha>[] = [
  {
    label: 'Contribuinte',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
  },
];

const DO_TEOR: Column<Linha>[] = [
  { label: 'Assunto', value: ({ assunto }) => assunto },
  { label: 'Tipo', value: ({ nomeDoTipo }) => nomeDoTipo },
];

interface Props {
  filtro: FiltroDeComunicacoes;
  /** The inputs behind that filter. */
  filters?: ReactNode;
}

/** It leaves out the columns that its filter makes the same in every row. */
export function TabelaDeMensagens({ filtro, filters }: Props) {
  const situacoes = { [RESPONDIDAS]: 'Com resposta por ler', ...ESTADOS_DA_COMUNICACAO };
  const [escolha, porSituacao] = useChoice('situacao', 'Situação', situacoes, 'Todas');
  const escolhidas: FiltroDeComunicacoes = escolha === RESPONDIDAS ? { vez: 'FISCO' } : { estado: escolha };
  return (
    <DataTable
      label="Mensagens"
      rows={useList(Comunicacoes, { filtro: { ...filtro, ...escolhidas } }, ({ comunicacoes }) => comunicacoes)}
      rowKey={({ id }) => id}
      exportAs="mensagens"
      filters={
        <>
          {filters}
          {porSituacao}
        </>
      }
      columns={[
        { label: 'Protocolo', kind: 'code', value: ({ protocolo }) => protocolo, link: ({ id }) => `/dte/${id}` },
        ...(filtro.contribuinteId ? [] : DA_PESSOA),
        ...(filtro.comunicadoId ? [] : DO_TEOR),
        { label: 'Enviada em', kind: 'instant', value: ({ enviadaEm }) => enviadaEm },
        statusColumn('Situação', situacao),
        { label: 'Ciência em', kind: 'date', value: ({ ciencia }) => ciencia?.dia },
        { label: 'Prazo até', kind: 'date', value: ({ prazoAte }) => prazoAte },
      ]}
      empty={<Empty icon={IconMail} title="Nenhuma mensagem" />}
    />
  );
}
