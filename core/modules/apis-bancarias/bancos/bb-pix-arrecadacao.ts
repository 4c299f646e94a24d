// Banco do Brasil's Pix Arrecadação: a dynamic Pix tied to a guia's barcode. The bank chooses the txid.
import { z } from 'zod';
import { RecusaDoBanco, seNaoExiste, type Adaptador, type Titulo } from './adaptador.js';
import { brCode, diaEm, endToEndId } from './campos.js';
import { entender, type Conexao } from './conexao.js';
import { quantia, Reais } from './json-exato.js';

const RAIZ = '/arrecadacao-qrcodes';
const GUIA_QUE_NAO_EXISTE = '0'.repeat(44);

const gerado = z.object({ codigoConciliacaoSolicitante: z.string().regex(/^[A-Za-z\d]{1,35}$/), qrCode: brCode });
const situacao = z.object({
  estadoSolicitacao: z.string().nullish(),
  codigoIdentificadorPagamento: z.string().nullish(),
});

export interface ConvenioNoBb {
  readonly convenio: string;
  readonly chavePix: string;
  readonly fuso: string;
}

export function bbPixArrecadacao(conexao: Conexao, { convenio, chavePix, fuso }: ConvenioNoBb): Adaptador {
  const pagamento = z.object({
    codigoIdentificadorPagamento: endToEndId,
    valorPagamento: quantia.refine((valor) => valor > 0n),
    timestampPagamento: diaEm(fuso),
  });

  const daGuia = (codigoGuiaRecebimento: string) =>
    conexao.chamar('GET', RAIZ, { consulta: { numeroConvenio: convenio, codigoGuiaRecebimento } }).catch(seNaoExiste);

  function criada(json: unknown) {
    const { codigoConciliacaoSolicitante, qrCode } = entender(gerado, json);
    return { idNoBanco: codigoConciliacaoSolicitante, copiaECola: qrCode };
  }

  async function conferir({ chave, idNoBanco, codigoBarras }: Titulo) {
    const json = await daGuia(codigoBarras);
    if (json === null || !entender(situacao, json).codigoIdentificadorPagamento?.trim()) return null;
    const pago = entender(pagamento, json);
    return {
      chave: pago.codigoIdentificadorPagamento,
      titulo: idNoBanco ?? chave,
      valor: pago.valorPagamento,
      pagoEm: pago.timestampPagamento,
      creditadoEm: null,
      pix: true,
      devolucoes: [],
    };
  }

  return {
    async criar({ codigoBarras, valor, segundosDeValidade, descricao }) {
      const corpo = {
        numeroConvenio: BigInt(convenio),
        indicadorCodigoBarras: 'S',
        codigoGuiaRecebimento: codigoBarras,
        codigoSolicitacaoBancoCentralBrasil: chavePix,
        valorOriginalSolicitacao: new Reais(valor),
        quantidadeSegundoExpiracao: segundosDeValidade,
        descricaoSolicitacaoPagamento: descricao.slice(0, 140),
      };
      return criada(await conexao.chamar('POST', RAIZ, { corpo, cria: true }));
    },

    async achar({ codigoBarras }) {
      const json = await daGuia(codigoBarras);
      return json === null ? null : criada(json);
    },

    async retirar({ idNoBanco, codigoBarras }) {
      try {
        await conexao.chamar('POST', `${RAIZ}/${idNoBanco}/baixar`, { corpo: { numeroConvenio: BigInt(convenio) } });
      } catch (erro) {
        const json = erro instanceof RecusaDoBanco ? await daGuia(codigoBarras) : null;
        if (json === null || (entender(situacao, json).estadoSolicitacao ?? 'ATIVA') === 'ATIVA') throw erro;
      }
    },

    conferir,

    async testar() {
      await daGuia(GUIA_QUE_NAO_EXISTE);
    },
  };
}
