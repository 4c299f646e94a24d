import { formatarInstante, garantido } from '../kernel/index.js';
import { ANEXO, anotar } from '../modules/anotacoes/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { enviarArquivoPara } from '../platform/files/upload.js';
import { read, sql, timbreOf, type Session } from '../platform/index.js';
import { renderCarta } from '../platform/reports/carta.pdf.js';

async function laudoDeVistoria(session: Session, inscricao: string): Promise<string> {
  const pdf = renderCarta(timbreOf(session), {
    titulo: 'Laudo de vistoria',
    paragrafos: [`No imóvel ${inscricao} foi encontrada uma edícula nos fundos, ainda sem cobertura.`],
    emitidoPor: session.actor.nome,
    emitidoEm: formatarInstante(session.app.clock(), session.tenant.fuso),
    exemplo: true,
  });
  return (await enviarArquivoPara(session, ANEXO.finalidade, 'laudo-de-vistoria.pdf', pdf)).id;
}

/** A few notes on the roll's first property and its owner. It can be run again. */
export async function fazerAnotacoes(session: Session): Promise<void> {
  const [primeiro] = await read(session, (tx) =>
    tx.query<{ id: string; inscricao: string; dono: string }>(sql`
      select i.id, i.inscricao, t.contribuinte_id as dono from imovel i join titularidade t on t.imovel_id = i.id
      where t.fim is null order by i.inscricao limit 1`),
  );
  const { id, inscricao, dono } = garantido(primeiro);
  const anotacoes = [
    { assuntoId: dono, texto: 'Prefere receber as guias por e-mail. Ficou de trazer o comprovante de residência.' },
    { assuntoId: dono, texto: 'O último carnê voltou dos Correios. Confirme o endereço.', alerta: true },
    {
      assuntoId: id,
      texto: 'Vistoria feita: há uma edícula em obras nos fundos.\nVoltar em seis meses para medir a área.',
      arquivoIds: [await laudoDeVistoria(session, inscricao)],
    },
  ];
  for (const [posicao, anotacao] of anotacoes.entries()) {
    const umaVez = { key: `demo anotação ${posicao}`, input: null };
    await performOnce(session, { tipo: 'anotar' }, umaVez, (act) => anotar(act, anotacao));
  }
}
