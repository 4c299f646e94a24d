import { formatarReais } from '../../kernel/index.js';
import { shown, type Context, type Vocabulary } from '../../platform/index.js';
import { ENTREGAS } from '../cobranca-amigavel/index.js';
import { regrasDe } from '../parametros/index.js';
import { EM_ORDEM, NOMES_DAS_ETAPAS, type Linha } from './regua.js';

async function descreverLinha(linha: Linha, context: Context): Promise<string> {
  const etapas = EM_ORDEM.filter((etapa) => linha[etapa].ligada).map((etapa) => {
    const { dias, piso } = linha[etapa];
    return `${NOMES_DAS_ETAPAS[etapa]} em ${dias} dias${piso === '0' ? '' : `, a partir de ${formatarReais(BigInt(piso))}`}`;
  });
  const tributo = linha.tributo ? (await regrasDe(await context.tx())).nomeDoTributo(linha.tributo) : 'Em geral';
  return `${tributo}: ${etapas.join('; ') || 'nenhuma etapa'}`;
}

export const vocabulario: Vocabulary = {
  acts: {
    definirRegua: 'Alteração da régua de cobrança',
    ligarRegua: 'Régua de cobrança ligada ou desligada',
    passarRegua: 'Passagem da régua de cobrança',
    simularRegua: 'Simulação da régua de cobrança',
  },
  records: {
    configuracao: {
      fields: {
        primeiraNoite: 'Régua ligada desde',
        linhasDaRegua: ['Etapas da régua', shown.list(descreverLinha)],
        esperarAUltimaParcela: 'Inscrever só depois da última parcela',
        prazoDaNotificacao: 'Dias de prazo da notificação',
        entregaDaNotificacao: ['Entrega da notificação', shown.option(ENTREGAS)],
        diasParaRever: 'Dias para rever um débito devolvido',
      },
    },
    tarefa: { fields: { passagemId: null, dia: 'Dia', reexaminar: 'Com os débitos devolvidos' } },
  },
};
