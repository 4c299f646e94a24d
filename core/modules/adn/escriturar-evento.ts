import type { EventoNacional, TipoDeEventoNacional } from '../../formats/nfse-nacional/index.js';
import { sql, type Act } from '../../platform/index.js';
import { escriturar, eventosPorNota, foiEmitidaAqui, type NovoEvento } from '../nfse/index.js';
import type { DocumentoDoAdn } from './documento.js';
import { ignorado, travarPorChave, type Destino } from './escriturar-nota.js';
import { daquiA } from './servico.js';

/** Two rounds of fetching. The new note may never come, if it no longer concerns this town. */
const SEGUNDOS_A_ESPERA_DA_SUBSTITUTA = 2 * 3600;

/** A request to cancel is not among them: it is decided where the note was issued, and only the outcome counts here. */
const NOS_LIVROS: Partial<Record<TipoDeEventoNacional, Pick<NovoEvento, 'tipo' | 'autor'>>> = {
  cancelamento: { tipo: 'cancelamento', autor: 'prestador' },
  substituicao: { tipo: 'cancelamento', autor: 'prestador' },
  deferimento: { tipo: 'cancelamento', autor: 'municipio' },
  cancelamento_de_oficio: { tipo: 'cancelamento', autor: 'municipio' },
  aceite_do_tomador: { tipo: 'aceite', autor: 'tomador' },
  aceite_do_intermediario: { tipo: 'aceite', autor: 'intermediario' },
  contestacao_do_tomador: { tipo: 'contestacao', autor: 'tomador' },
  contestacao_do_intermediario: { tipo: 'contestacao', autor: 'intermediario' },
};

async function semNota(act: Act, chave: string): Promise<Destino> {
  const ignorada = await act.first(
    sql`select from documento_do_adn where chave = ${chave} and tipo = 'nota' and situacao = 'ignorado'`,
  );
  return ignorada
    ? ignorado('A sua nota ficou fora dos livros.')
    : { situacao: 'aguardando', observacao: 'A nota ainda não chegou.' };
}

export async function escriturarEvento(act: Act, documento: DocumentoDoAdn, lido: EventoNacional): Promise<Destino> {
  const { evento, chave, motivo, justificativa, ocorridoEm } = lido;
  const nota = await travarPorChave(act, chave);
  const nfseId = nota?.id;
  const efeito = evento && NOS_LIVROS[evento];
  if (!efeito) return { ...ignorado('Este evento não muda os livros.'), nfseId };
  if (!nota) return semNota(act, chave);

  if (efeito.tipo !== 'cancelamento') {
    const [anteriores = []] = await eventosPorNota(act, [nota.id]);
    if (anteriores.some(({ autor }) => autor === efeito.autor))
      return { ...ignorado('A nota já tinha sido aceita ou contestada.'), nfseId };
  } else if (nota.cancelamentoId) {
    return { situacao: 'escriturado', nfseId };
  } else if (foiEmitidaAqui(nota)) {
    return {
      situacao: 'com_erro',
      nfseId,
      observacao: 'A nota foi emitida aqui, e aqui continua valendo. Se for o caso, cancele-a de ofício.',
    };
  } else if (evento === 'substituicao') {
    // The new note cancels the old one as it enters, so that the month never stands without either.
    const tentarEm = daquiA(documento.recebidoEm, SEGUNDOS_A_ESPERA_DA_SUBSTITUTA);
    if (act.agora < tentarEm)
      return { situacao: 'aguardando', nfseId, tentarEm, observacao: 'A nota substituta ainda não chegou.' };
  }
  await escriturar(act, [], [{ ...efeito, nota, motivo, justificativa, ocorridoEm }], { recebida: true });
  return { situacao: 'escriturado', nfseId };
}
