import { SITUACOES_DA_EMPRESA, TIPOS_DE_EMPRESA } from '@/shared/empresas';
import { REGIMES } from '@/shared/iss';
import { statusColumn, type Column } from '@/shared/ui';
import type { EmpresaDaListaFragment as Empresa } from './cadastro.generated';

export const COLUNAS_DE_EMPRESAS: Column<Empresa>[] = [
  { label: 'Inscrição', kind: 'code', value: ({ inscricao }) => inscricao, order: 'INSCRICAO' },
  { label: 'Nome', value: ({ contribuinte }) => contribuinte.nome, link: ({ id }) => `/empresas/${id}`, order: 'NOME' },
  { label: 'Nome fantasia', value: ({ nomeFantasia }) => nomeFantasia },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
  { label: 'Tipo', value: ({ tipo }) => TIPOS_DE_EMPRESA[tipo] },
  {
    label: 'Regime',
    value: ({ enquadramento }) =>
      REGIMES[enquadramento?.regime ?? 'NORMAL'] + (enquadramento?.substituto ? ', substituto' : ''),
  },
  {
    label: 'Emite NFS-e',
    value: ({ autorizadaDesde, situacao }) => (autorizadaDesde && situacao === 'ATIVA' ? 'Sim' : 'Não'),
  },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DA_EMPRESA[situacao]),
];
