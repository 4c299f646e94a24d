import { lerCodigoDeBarras } from '../../formats/febraban/index.js';
import { pareceCodigo, parecePix } from '../../formats/inspecao/index.js';
import { lerBrCode, limparBrCode } from '../../formats/pix/index.js';
import { distintos, formatarData, formatarReais, garantido } from '../../kernel/index.js';
import { unknownCode, type Tx, type Verificacao, type Verifier } from '../../platform/index.js';
import { debitoPorId } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { cobrancaPorChave, type Cobranca } from './cobranca.js';
import { guiaPorId, itensPorGuia, numeroDe, type Guia } from './guia.js';
import { situacaoPorGuia, type SituacaoDaGuia } from './situacao.js';

const VEREDITOS: Record<SituacaoDaGuia, Pick<Verificacao, 'veredito' | 'titulo' | 'explicacao'>> = {
  A_VENCER: {
    veredito: 'valido',
    titulo: 'Guia autêntica',
    explicacao: 'Ela foi emitida pelo município e pode ser paga até o vencimento.',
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
    explicacao: 'Não pague: os débitos dela, ou parte deles, foram cancelados ou pagos por outra guia.',
  },
};

/** A forger can copy a txid into a code that pays someone else, so the whole code must match. */
async function cobrancaDoPix(tx: Tx, texto: string): Promise<Cobranca | undefined> {
  const [cobranca] = await cobrancaPorChave(tx, [lerBrCode(texto).txid ?? '']);
  return cobranca?.copiaECola === limparBrCode(texto) ? cobranca : undefined;
}

async function guiaPorCodigo(tx: Tx, texto: string): Promise<Guia | undefined> {
  const cobranca = parecePix(texto)
    ? await cobrancaDoPix(tx, texto)
    : (await cobrancaPorChave(tx, [lerCodigoDeBarras(texto).codigoBarras]))[0];
  return cobranca && (await guiaPorId(tx, [cobranca.guiaId]))[0];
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
    debito ? `${regras.nomeDoTributo(debito.tributo)} ${debito.exercicio}` : [],
  );
  return distintos(nomes).sort().join(', ');
}

/** Guias are numbered in order, so a code might be guessed: the answer names no person and no property. */
export const verificadorDeGuias: Verifier = {
  accepts: 'a linha digitável ou o código Pix de uma guia',
  recognises: pareceCodigo,
  async verify(tx, texto) {
    const guia = await guiaPorCodigo(tx, texto);
    if (!guia) {
      return unknownCode(
        'Não encontramos esta guia',
        'O código não é de nenhuma guia deste portal. Não pague por ele: tire uma segunda via aqui ou procure o atendimento.',
      );
    }
    return {
      ...VEREDITOS[garantido((await situacaoPorGuia(tx, [guia.id]))[0])],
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
