import type { Readable } from 'node:stream';
import { formatarInstante, garantido } from '../../kernel/index.js';
import { defineDocument, timbreOf, type Tx } from '../../platform/index.js';
import { certidaoPorId, enderecoDeVerificacao, identificacaoDe, numeroDe, VER_CERTIDOES } from './certidao.js';
import { renderCertidao } from './certidao.pdf.js';

export async function imprimirCertidao(tx: Tx, id: string): Promise<{ nome: string; pdf: Readable }> {
  const certidao = garantido((await certidaoPorId(tx, [id]))[0]);
  const { sujeito, pendencias, ano, sequencial } = certidao;
  const pdf = renderCertidao(timbreOf(tx), {
    ...certidao,
    numero: numeroDe(certidao),
    urlDeVerificacao: enderecoDeVerificacao(tx, certidao),
    emitidaEm: formatarInstante(certidao.emitidaEm, tx.tenant.fuso),
    sujeito: { tipo: sujeito.tipo, identificacao: identificacaoDe(sujeito, 'papel') },
    pendencias: (certidao.resumida ? [] : pendencias).map((pendencia) => ({
      ...pendencia,
      situacao: [pendencia.situacao, ...pendencia.andamento].join(' · '),
      valor: BigInt(pendencia.valor),
    })),
  });
  return { nome: `certidao-${ano}-${sequencial}.pdf`, pdf };
}

export const pdfDaCertidao = defineDocument({ tipo: 'certidao', permissao: VER_CERTIDOES }, imprimirCertidao);
