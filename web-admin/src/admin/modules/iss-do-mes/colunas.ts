import type { EmpresaNoMesFragment } from '@/shared/mes/mes.generated';
import type { Column } from '@/shared/ui';

export const enderecoDoMes = (empresaId: string, mes: string): string =>
  `/empresas/${empresaId}?aba=iss-do-mes&mes=${mes}`;

export const QUEM_E: Column<EmpresaNoMesFragment>[] = [
  {
    label: 'Empresa',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ id, declaracao }) => enderecoDoMes(id, declaracao.mes),
  },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
  { label: 'Inscrição', kind: 'code', value: ({ inscricao }) => inscricao },
];

export const QUANTO_DEVE: Column<EmpresaNoMesFragment>[] = [
  { label: 'Prestados', kind: 'money', value: ({ declaracao }) => declaracao.totais.valorPrestado },
  { label: 'ISS', kind: 'money', value: ({ declaracao }) => declaracao.totais.iss },
  { label: 'Falta pagar', kind: 'money', value: ({ declaracao }) => declaracao.totais.aPagar },
];
