import { shown, sql, type Format, type Vocabulary } from '../../platform/index.js';
import { numeroDaGuia, type LinhaGuardada } from '../guias/index.js';
import { receitaPorCodigo } from '../parametros/index.js';

const nomeDoPagamento = shown.nameIn('pagamento', sql`'de ' || to_char(pago_em, 'DD/MM/YYYY')`);

const receita: Format<LinhaGuardada> = async ([codigo, , valor], context) =>
  `${(await context.load(receitaPorCodigo, codigo))?.nome ?? codigo}: ${shown.money(valor)}`;

export const vocabulario: Vocabulary = {
  acts: {
    processarRetorno: 'Baixa de retorno bancário',
    estornarPagamento: 'Estorno de pagamento',
    restabelecerPagamento: 'Restabelecimento de pagamento',
    identificarPagamento: 'Identificação de pagamento',
    classificarPagamento: 'Classificação de pagamento como receita',
    decidirPar: 'Decisão sobre pagamento talvez repetido',
    reabrirPar: 'Reabertura de dúvida sobre pagamento',
    registrarBaixaManual: 'Baixa manual',
    compensarCredito: 'Compensação de crédito',
    restituirCredito: 'Restituição',
  },
  records: {
    pagamento: {
      label: 'Pagamento',
      name: nomeDoPagamento,
      fields: {
        guiaId: ['Guia', numeroDaGuia],
        receitas: ['Receita', shown.list(receita)],
        estornoId: ['Estornado', () => 'Sim'],
        par: ['Repete outro pagamento', shown.option({ confirmado: 'Sim', duvidoso: 'Talvez' })],
        parId: null,
        decididoComId: ['Dúvida decidida com o pagamento', nomeDoPagamento],
      },
    },
  },
};
