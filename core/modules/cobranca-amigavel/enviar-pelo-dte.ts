import { agrupar, descreverPrazo, formatarData, formatarReais, type Prazo } from '../../kernel/index.js';
import { loadAll, updateRows, type Act } from '../../platform/index.js';
import { adesaoPorContribuinte, comunicar, type ComunicacaoDoSistema } from '../dte/index.js';
import type { AvisoDeCobranca } from './aviso.js';
import { campanhaPorId, type TipoDeAviso } from './campanha.js';
import { PAPEIS } from './papeis.js';

/** Both take ciência, which is their proof of delivery. */
export const MENSAGENS: Record<TipoDeAviso, ComunicacaoDoSistema> = {
  carta: { codigo: 'carta_de_cobranca', nome: PAPEIS.carta.nome, cor: 'amarelo', exigeCiencia: true },
  notificacao: {
    codigo: 'notificacao_de_inscricao',
    nome: PAPEIS.notificacao.nome,
    cor: 'vermelho',
    exigeCiencia: true,
  },
};

function mensagemDe({ id, tipo, contribuinteId, documentoId, valor, prazo: dia }: AvisoDeCobranca, dias: number) {
  const prazo: Prazo | null = tipo === 'notificacao' ? { dias, contagem: 'corridos', recesso: false } : null;
  const daCiencia = prazo ? ` O prazo para pagar ou parcelar é de ${descreverPrazo(prazo)}, contados da ciência.` : '';
  return {
    contribuinteId,
    assunto: PAPEIS[tipo].nome,
    texto: `O documento anexo trata de débitos em seu nome, que somam ${formatarReais(valor)}, e diz como regularizá-los até ${formatarData(dia)}.${daCiencia}`,
    prazo,
    pecas: [{ documentoId }],
    referencia: { tipo: 'aviso_de_cobranca', id },
  };
}

/** One whose debtor left the DT-e while it waited for the bank would never lapse, so it stays unsent. */
export async function enviarPeloDte(act: Act, prontos: readonly AvisoDeCobranca[]): Promise<void> {
  if (prontos.length === 0) return;
  const adesoes = await adesaoPorContribuinte(
    act,
    prontos.map(({ contribuinteId }) => contribuinteId),
  );
  const campanhaDe = await loadAll(
    act,
    campanhaPorId,
    prontos.map(({ campanhaId }) => campanhaId),
  );
  const deQuemAderiu = prontos.filter((_, indice) => adesoes[indice]);
  for (const [tipo, avisos] of agrupar(deQuemAderiu, (aviso) => aviso.tipo)) {
    const mensagens = avisos.map((aviso) => mensagemDe(aviso, campanhaDe(aviso.campanhaId).diasDePrazo));
    const ids = await comunicar(act, MENSAGENS[tipo], mensagens);
    await updateRows(
      act,
      'aviso_de_cobranca',
      avisos.map(({ id }, indice) => ({ id, comunicacaoId: ids[indice] })),
    );
  }
}
