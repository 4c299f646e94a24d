import { shown, sql, type Vocabulary } from '../../platform/index.js';
import { numeroDaGuia } from '../guias/index.js';

export const vocabulario: Vocabulary = {
  acts: {
    processarRetorno: 'Baixa de retorno bancário',
    estornarPagamento: 'Estorno de pagamento',
    restabelecerPagamento: 'Restabelecimento de pagamento',
    identificarPagamento: 'Identificação de pagamento',
  },
  records: {
    pagamento: {
      label: 'Pagamento',
      name: shown.nameIn('pagamento', sql`'de ' || to_char(pago_em, 'DD/MM/YYYY')`),
      fields: { guiaId: ['Guia', numeroDaGuia], estornoId: ['Estornado', () => 'Sim'] },
    },
  },
};
