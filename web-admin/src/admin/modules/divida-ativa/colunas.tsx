import { Group } from '@mantine/core';
import { andamentoDe } from '@/shared/fases';
import { Status, statusColumn, type Column } from '@/shared/ui';
import type { CdaNaListaFragment } from './cdas/cdas.generated';
import type { DebitoComDevedorFragment, DevedorNomeadoFragment } from './divida-ativa.generated';
import type { InscricaoListadaFragment } from './inscricoes/inscricoes.generated';
import { SITUACOES_DA_CDA, SITUACOES_DA_INSCRICAO } from './palavras';

type ComDevedor = Pick<CdaNaListaFragment, 'contribuinte'>;

const DO_DEVEDOR: Column<ComDevedor>[] = [
  {
    label: 'Devedor',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
  },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
];

export const colunasDaInscricao = (comDevedor = true): Column<InscricaoListadaFragment>[] => [
  {
    label: 'Termo',
    kind: 'code',
    value: ({ numero, livro, folha }) => `nº ${numero}, livro ${livro.numero}, fl. ${folha}`,
    link: ({ id }) => `/inscricoes/${id}`,
  },
  ...(comDevedor ? DO_DEVEDOR : []),
  { label: 'Crédito', value: ({ descricao }) => descricao },
  { label: 'Inscrita em', kind: 'date', value: ({ inscritaEm }) => inscritaEm, order: 'RECENTES' },
  { label: 'Valor inscrito', kind: 'money', value: ({ valor }) => valor, order: 'VALOR' },
  { label: 'CDA', kind: 'code', value: ({ cda }) => cda?.numero, link: ({ cda }) => cda && `/cdas/${cda.id}` },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DA_INSCRICAO[situacao]),
];

/** An open CDA stands wherever its collection has got to. */
const andamentoDaCda = ({ situacao, fase, bloqueios }: CdaNaListaFragment) =>
  situacao === 'EM_ABERTO' ? andamentoDe(fase, bloqueios) : [SITUACOES_DA_CDA[situacao]];

export function AndamentoDaCda({ cda }: { cda: CdaNaListaFragment }) {
  return (
    <Group component="span" display="inline-flex" gap={4}>
      {andamentoDaCda(cda).map((standing) => (
        <Status key={standing[0]} of={standing} />
      ))}
    </Group>
  );
}

export const colunasDaCda = (tributos: Record<string, string>, comDevedor = true): Column<CdaNaListaFragment>[] => [
  { label: 'CDA', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/cdas/${id}` },
  ...(comDevedor ? DO_DEVEDOR : []),
  { label: 'Tributo', value: ({ tributo }) => tributos[tributo] ?? tributo },
  { label: 'Emitida em', kind: 'date', value: ({ emitidaEm }) => emitidaEm, order: 'RECENTES' },
  { label: 'Valor da CDA', kind: 'money', value: ({ valor }) => valor, order: 'VALOR' },
  { label: 'Devido hoje', kind: 'money', value: ({ devido, situacao }) => (situacao === 'CANCELADA' ? null : devido) },
  {
    label: 'Situação',
    value: (cda) =>
      andamentoDaCda(cda)
        .map(([rotulo]) => rotulo)
        .join(', '),
    render: (cda) => <AndamentoDaCda cda={cda} />,
  },
];

export const COLUNAS_DO_DEVEDOR: Column<DevedorNomeadoFragment>[] = [
  { label: 'Nome', value: ({ nome }) => nome, link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}` },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ cpfCnpj }) => cpfCnpj },
  { label: 'Endereço', value: ({ endereco }) => endereco },
  { label: 'Responde como', value: ({ qualidade }) => qualidade },
];

type ComDebito = { debito: DebitoComDevedorFragment };
const devedorDe = ({ debito }: ComDebito) => debito.responsaveis.find(({ encerradaEm }) => !encerradaEm)?.contribuinte;

export const COLUNAS_DO_DEBITO: Column<ComDebito>[] = [
  { label: 'Débito', value: ({ debito }) => debito.descricao, link: ({ debito }) => `/debitos/${debito.id}` },
  { label: 'Origem', value: ({ debito: { origem } }) => `${origem.especie} ${origem.numero}` },
  {
    label: 'Devedor',
    value: (linha) => devedorDe(linha)?.nome ?? 'Desconhecido',
    link: (linha) => {
      const devedor = devedorDe(linha);
      return devedor && `/contribuintes/${devedor.id}`;
    },
  },
  { label: 'Vencimento', kind: 'date', value: ({ debito }) => debito.vencimento },
  { label: 'Principal', kind: 'money', value: ({ debito }) => debito.saldo },
];
