import { infracaoDeExemplo, INFRACOES_DE_EXEMPLO } from 'erario/plugin';

export const infracoes = [
  ...INFRACOES_DE_EXEMPLO,
  infracaoDeExemplo({
    codigo: 'servico_sem_nota',
    nome: 'Prestar serviço sem emitir nota fiscal',
    especie: 'acessoria',
    multa: { base: 'operacao', valor: '10', comDolo: '20', minimo: '250' },
  }),
];
