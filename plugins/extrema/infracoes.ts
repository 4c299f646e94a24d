import { infracaoDeExemplo, INFRACOES_DE_EXEMPLO } from 'erario/plugin';

export const infracoes = [
  ...INFRACOES_DE_EXEMPLO,
  infracaoDeExemplo({
    codigo: 'nota_nao_emitida',
    nome: 'Deixar de emitir nota fiscal',
    especie: 'acessoria',
    inicio: '2020-01-01',
    multa: { base: 'fixa', valor: '25', naReincidencia: '50', unidade: 'nota', emUnidadeFiscal: true, maximo: '2500' },
  }),
  infracaoDeExemplo({
    codigo: 'passeio_obstruido',
    nome: 'Obstruir o passeio com material ou entulho',
    especie: 'urbana',
    inicio: '2020-01-01',
    multa: { base: 'fixa', valor: '10', unidade: 'm²', emUnidadeFiscal: true, minimo: '50' },
    reducoes: { pagamentoNoPrazo: '25' },
  }),
];
