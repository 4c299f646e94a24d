import { formatarInstante, garantido } from '../../kernel/index.js';
import { defineDocument, timbreOf } from '../../platform/index.js';
import { certidaoPorId, enderecoDeVerificacao, identificacaoDe, numeroDe, VER_CERTIDOES } from './certidao.js';
import { renderCertidao } from './certidao.pdf.js';

export const pdfDaCertidao = defineDocument({ tipo: 'certidao', permissao: VER_CERTIDOES }, async (tx, id) => {
  const certidao = garantido((await certidaoPorId(tx, [id]))[0]);
  const { sujeito, pendencias, ano, sequencial } = certidao;
  const pdf = renderCertidao(timbreOf(tx), {
    ...certidao,
    numero: numeroDe(certidao),
    urlDeVerificacao: enderecoDeVerificacao(tx, certidao),
    emitidaEm: formatarInstante(certidao.emitidaEm, tx.tenant.fuso),
    sujeito: { tipo: sujeito.tipo, identificacao: identificacaoDe(sujeito, 'papel') },
    pendencias: pendencias.map((pendencia) => ({ ...pendencia, valor: BigInt(pendencia.valor) })),
  });
  return { nome: `certidao-${ano}-${sequencial}.pdf`, pdf };
});
