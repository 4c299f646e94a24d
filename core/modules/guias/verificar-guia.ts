import { lerCodigoDePagamento } from '../../formats/boleto/index.js';
import { pareceCodigo, parecePix } from '../../formats/inspecao/index.js';
import { distintos, formatarData, formatarReais, garantido } from '../../kernel/index.js';
import { unknownCode, type Tx, type Verificacao, type Verifier } from '../../platform/index.js';
import { debitoPorId, periodoDe } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { cobrancaPorCodigo, cobrancaPorPix, ehLocal, type Cobranca } from './cobranca.js';
import { guiaPorId, itensPorGuia, numeroDe, type Guia } from './guia.js';
import { situacaoPorGuia, type SituacaoDaGuia } from './situacao.js';

const VEREDITOS: Record<SituacaoDaGuia, Pick<Verificacao, 'veredito' | 'titulo' | 'explicacao'>> = {
  A_VENCER: {
    veredito: 'valido',
    titulo: 'Guia autêntica',
    explicacao: 'Ela foi emitida pelo município e pode ser paga até o vencimento.',
  },
  AGUARDANDO_BANCO: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, ainda sem registro no banco',
    explicacao: 'Não pague por enquanto: o banco ainda não registrou este boleto.',
  },
  RECUSADA: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, mas sem registro no banco',
    explicacao: 'Não pague por ela: procure o atendimento.',
  },
  EM_DEBITO: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, em débito automático',
    explicacao: 'Não é preciso pagá-la: o banco a debita no vencimento.',
  },
  BAIXADA: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, mas este código foi baixado',
    explicacao: 'Não pague por ele: tire uma segunda via.',
  },
  VENCIDA: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, mas vencida',
    explicacao: 'Não pague por ela: tire uma segunda via, com o valor de hoje.',
  },
  PAGA: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica e já paga',
    explicacao: 'O banco já informou o pagamento. Não pague de novo.',
  },
  SEM_EFEITO: {
    veredito: 'sem_validade',
    titulo: 'Guia autêntica, mas sem efeito',
    explicacao: 'Não pague: os débitos dela, ou parte deles, foram cancelados, renegociados ou pagos por outra guia.',
  },
};

async function cobrancaDoCodigo(tx: Tx, texto: string): Promise<Cobranca | undefined> {
  return parecePix(texto) ? cobrancaPorPix(tx, texto) : cobrancaPorCodigo(tx, lerCodigoDePagamento(texto).codigoBarras);
}

/** The guia may be payable by another code, while this one was written off. */
async function situacaoDoCodigo(tx: Tx, cobranca: Cobranca): Promise<SituacaoDaGuia> {
  const situacao = garantido((await situacaoPorGuia(tx, [cobranca.guiaId]))[0]);
  return situacao === 'A_VENCER' && !ehLocal(cobranca) && cobranca.estado === 'retirada' ? 'BAIXADA' : situacao;
}

/** `IPTU 2026, IPTU 2027`. */
async function tributosDe(tx: Tx, guia: Guia): Promise<string> {
  const regras = await regrasDe(tx);
  const itens = (await itensPorGuia(tx, [guia.id])).flat();
  const debitos = await debitoPorId(
    tx,
    itens.map(({ debitoId }) => debitoId),
  );
  const nomes = debitos.flatMap((debito) =>
    debito ? `${regras.nomeDoTributo(debito.tributo)} ${periodoDe(debito)}` : [],
  );
  return distintos(nomes).sort().join(', ');
}

/** Guias are numbered in order, so a code might be guessed: the answer names no person and no property. */
export const verificadorDeGuias: Verifier = {
  accepts: 'a linha digitável ou o código Pix de uma guia',
  recognises: pareceCodigo,
  async verify(tx, texto) {
    const cobranca = await cobrancaDoCodigo(tx, texto);
    if (!cobranca) {
      return unknownCode(
        'Não encontramos esta guia',
        'O código não é de nenhuma guia deste portal. Não pague por ele: tire uma segunda via aqui ou procure o atendimento.',
      );
    }
    const guia = garantido((await guiaPorId(tx, [cobranca.guiaId]))[0]);
    return {
      ...VEREDITOS[await situacaoDoCodigo(tx, cobranca)],
      dados: [
        { rotulo: 'Número da guia', valor: numeroDe(guia) },
        { rotulo: 'Referente a', valor: await tributosDe(tx, guia) },
        { rotulo: 'Valor', valor: formatarReais(guia.valor) },
        { rotulo: 'Vencimento', valor: formatarData(guia.vencimento) },
      ],
      exemplo: guia.exemplo,
    };
  },
};
