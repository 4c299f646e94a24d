import {
  descreverMulta,
  descreverReducoes,
  ESPECIES_DE_INFRACAO,
  type Multa,
  type Reducoes,
} from '../../legislacao/index.js';
import { shown, sql, type Vocabulary } from '../../platform/index.js';

export const vocabulario: Vocabulary = {
  acts: {
    definirInfracao: 'Cadastro de infração',
    encerrarInfracao: 'Encerramento de infração',
    cancelarAuto: 'Cancelamento de auto de infração',
  },
  records: {
    infracao: {
      label: 'Infração',
      name: shown.nameIn('infracao', sql`nome`),
      fields: {
        codigo: ['Código', shown.text],
        nome: ['Nome', shown.text],
        especie: ['Espécie', shown.option(ESPECIES_DE_INFRACAO)],
        fundamento: ['Fundamento legal', shown.text],
        inicio: 'Início',
        fim: 'Fim',
        exemplo: 'Exemplo',
        retirada: 'Substituída',
        multa: ['Multa', (multa: Multa) => descreverMulta(multa, null)],
        reducoes: ['Reduções', (reducoes: Reducoes) => descreverReducoes(reducoes).join('\n') || 'Nenhuma'],
      },
    },
  },
};
