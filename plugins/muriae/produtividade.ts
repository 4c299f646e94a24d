import { valorDeExemplo, type AtividadePontuada } from 'erario/plugin';

// The activities and their points are invented examples, not the town's regimento.
const vale = (pontos: string) => [valorDeExemplo('2020-01-01', pontos)];

const NA_FISCALIZACAO = { processo: 'acao_fiscal', emEquipe: true, umaVez: true };

export const produtividade: AtividadePontuada[] = [
  {
    codigo: 'inicio',
    nome: 'Início de fiscalização',
    andamento: 'termo_de_inicio',
    ...NA_FISCALIZACAO,
    pontos: vale('20'),
  },
  {
    codigo: 'encerramento',
    nome: 'Fiscalização encerrada',
    andamento: 'conclusao',
    ...NA_FISCALIZACAO,
    pontos: vale('100'),
  },
  { codigo: 'auto', nome: 'Auto de infração', andamento: 'auto', emEquipe: true, pontos: vale('50') },
  { codigo: 'vistoria', nome: 'Vistoria', andamento: 'vistoria', pontos: vale('10') },
  { codigo: 'replica', nome: 'Réplica a impugnação', andamento: 'replica', umaVez: true, pontos: vale('25') },
  { codigo: 'plantao', nome: 'Dia de plantão fiscal', pontos: vale('15') },
];
