import { infracaoDeExemplo, INFRACOES_DE_EXEMPLO } from 'erario/plugin';

export const infracoes = [
  ...INFRACOES_DE_EXEMPLO,
  infracaoDeExemplo({
    codigo: 'nota_irregular',
    nome: 'Emitir nota fiscal com dados inexatos',
    especie: 'acessoria',
    multa: { base: 'fixa', valor: '40', unidade: 'nota', minimo: '120', maximo: '4000' },
  }),
];
