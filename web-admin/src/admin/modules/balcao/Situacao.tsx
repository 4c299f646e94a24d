import { Badge } from '@mantine/core';

const SITUACOES = {
  A_VENCER: ['A vencer', 'blue'],
  VENCIDO: ['Vencido', 'red'],
  VENCIDA: ['Vencida', 'red'],
  SUSPENSO: ['Suspenso', 'yellow'],
  QUITADO: ['Pago', 'green'],
  PAGA: ['Paga', 'green'],
  CANCELADO: ['Cancelado', 'gray'],
  SEM_EFEITO: ['Sem efeito', 'gray'],
  EM_VIGOR: ['Em vigor', 'green'],
  NEGATIVA: ['Negativa', 'green'],
  POSITIVA_COM_EFEITO_DE_NEGATIVA: ['Positiva com efeito de negativa', 'blue'],
  POSITIVA: ['Positiva', 'red'],
} as const;

export type QualSituacao = keyof typeof SITUACOES;

/** The standing of a debt, a guia, a lançamento or a certidão. */
export function Situacao({ qual }: { qual: QualSituacao }) {
  const [nome, cor] = SITUACOES[qual];
  return (
    <Badge component="span" color={cor}>
      {nome}
    </Badge>
  );
}

export const nomeDaSituacao = (qual: QualSituacao): string => SITUACOES[qual][0];

export const colunaDeSituacao = <Linha,>(de: (linha: Linha) => QualSituacao, label = 'Situação') => ({
  label,
  value: (linha: Linha) => nomeDaSituacao(de(linha)),
  render: (linha: Linha) => <Situacao qual={de(linha)} />,
});
